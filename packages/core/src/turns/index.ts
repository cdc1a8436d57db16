import type { Clock } from "../clock/index.ts";
import type { RefusalError } from "../errors/index.ts";

/** For each caller. They are read at every use, so they can change while callers wait. */
export interface TurnLimits {
  running: number;
  waiting: number;
  waitMs: number;
  /** For a caller past either bound on waiting. */
  refusal(): RefusalError;
}

interface Line {
  running: number;
  waiting: Set<() => void>;
}

/** Lets each caller run only a few things at a time, in order, so that none can take all of a node's connections. */
export class Turns {
  readonly #clock: Clock;
  readonly #limits: () => TurnLimits;
  readonly #lines = new Map<string, Line>();

  constructor(clock: Clock, limits: () => TurnLimits) {
    this.#clock = clock;
    this.#limits = limits;
  }

  /** Waits for a turn, which lasts until it is disposed. */
  async take(caller: string): Promise<Disposable> {
    const line = this.#lines.get(caller) ?? { running: 0, waiting: new Set() };
    this.#lines.set(caller, line);
    this.#admitWaiting(line);
    if (line.running < this.#limits().running) line.running++;
    else await this.#wait(line);
    return {
      [Symbol.dispose]: () => {
        line.running--;
        this.#admitWaiting(line);
        if (line.running === 0) this.#lines.delete(caller);
      },
    };
  }

  async run<T>(caller: string, work: () => Promise<T>): Promise<T> {
    using _turn = await this.take(caller);
    return await work();
  }

  #admitWaiting(line: Line): void {
    for (const admit of line.waiting) {
      if (line.running >= this.#limits().running) return;
      line.running++;
      admit();
    }
  }

  #wait({ waiting }: Line): Promise<void> {
    const limits = this.#limits();
    if (waiting.size >= limits.waiting) throw limits.refusal();
    return new Promise((resolve, reject) => {
      const admit = (): void => {
        waiting.delete(admit);
        cancel();
        resolve();
      };
      const cancel = this.#clock.after(limits.waitMs, () => {
        waiting.delete(admit);
        reject(limits.refusal());
      });
      waiting.add(admit);
    });
  }
}
