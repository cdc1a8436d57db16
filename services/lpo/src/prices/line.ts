import type { Clock } from "@tickwell/core/clock";

/** Node accepts one connection in each turn of the event loop, so while they are coming, turns must be very short. */
const PER_TURN = { usually: 64, whileAccepting: 8 };
/** Past this, a request does not wait at all, which makes the turn long and so slows the reading. */
const MAX_WAITING = 50_000;

interface Options {
  clock: Clock;
  /** Runs at the end of each turn in which a request was served. */
  afterTurn(): void;
  /** Hears, just before a request is served from the line, how long it has waited and how many are behind it. */
  onWait(ms: number, behind: number): void;
}

/**
 * Bounds the requests that one turn of the event loop serves; the rest wait, in order. Otherwise thousands of busy
 * connections would make each turn so long that new connections, feeds and timers hardly got one.
 */
export class Line {
  readonly #options: Options;
  readonly #waiting: { serve(): void; sinceMs: number }[] = [];
  #room = PER_TURN.usually;
  #hasAccepted = false;
  #isEnding = false;

  constructor(options: Options) {
    this.#options = options;
  }

  noteConnection(): void {
    this.#hasAccepted = true;
  }

  /** Whether a request may be served at once. If not, pass it to `wait`. */
  hasRoom(): boolean {
    this.endTurnSoon();
    return this.#waiting.length === 0 ? this.#room-- > 0 : this.#waiting.length >= MAX_WAITING;
  }

  wait(serve: () => void): void {
    this.#waiting.push({ serve, sinceMs: this.#options.clock.now() });
  }

  endTurnSoon(): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    setImmediate(this.#endTurn);
  }

  /** For a shutdown. */
  flush(): void {
    this.#serve(this.#waiting.length);
    this.#options.afterTurn();
  }

  readonly #endTurn = (): void => {
    this.#room = this.#hasAccepted ? PER_TURN.whileAccepting : PER_TURN.usually;
    this.#hasAccepted = false;
    this.#serve(this.#room);
    this.#isEnding = false;
    this.#options.afterTurn();
    if (this.#waiting.length > 0) this.endTurnSoon();
  };

  #serve(count: number): void {
    if (this.#waiting.length === 0) return;
    const { clock, onWait } = this.#options;
    const nowMs = clock.now();
    let behind = this.#waiting.length;
    for (const { serve, sinceMs } of this.#waiting.splice(0, count)) {
      onWait(nowMs - sinceMs, --behind);
      serve();
    }
  }
}
