import type { Clock } from "@tickwell/core/clock";
import { RefusalError } from "@tickwell/core/errors";

const MAX_RUNNING = 3;
const MAX_WAITING = 100;
const MAX_WAIT_MS = 10_000;

interface Line {
  running: number;
  waiting: Set<() => void>;
}

/** Lets each key run only a few requests at a time, so that none can take all of a node's connections. */
export class Turns {
  readonly #clock: Clock;
  readonly #lines = new Map<string, Line>();

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  /** Waits for a turn, which lasts until it is disposed. */
  async take(keyId: string): Promise<Disposable> {
    const line = this.#lines.get(keyId) ?? { running: 0, waiting: new Set() };
    this.#lines.set(keyId, line);
    if (line.running < MAX_RUNNING) line.running++;
    else await this.#wait(line);
    return {
      [Symbol.dispose]: () => {
        const [next] = line.waiting;
        if (next) next();
        else if (--line.running === 0) this.#lines.delete(keyId);
      },
    };
  }

  #wait({ waiting }: Line): Promise<void> {
    return new Promise((resolve, reject) => {
      const refuse = (): void => {
        waiting.delete(admit);
        reject(
          new RefusalError("rate_limited", `A key runs ${MAX_RUNNING} reports at a time. Wait for one to end.`, 5),
        );
      };
      const admit = (): void => {
        waiting.delete(admit);
        cancel();
        resolve();
      };
      const cancel = this.#clock.after(waiting.size < MAX_WAITING ? MAX_WAIT_MS : 0, refuse);
      if (waiting.size < MAX_WAITING) waiting.add(admit);
    });
  }
}
