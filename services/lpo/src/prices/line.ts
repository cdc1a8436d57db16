import type { Clock } from "@tickwell/core/clock";

/** Node accepts one connection in each turn of the event loop, so while they are coming, turns must be very short. */
const PER_TURN = { usually: 64, whileAccepting: 8 };
/** Past this, a request does not wait at all, which makes the turn long and so slows the reading. */
const MAX_WAITING = 50_000;

interface Options<Request> {
  clock: Clock;
  /** Hears which requests are about to be served. */
  prepare(requests: readonly Request[]): void;
  serve(request: Request): void;
  /** Runs at the end of each turn in which a request was served. */
  afterTurn(): void;
  /** Hears, just before a request is served from the line, how long it has waited and how many are behind it. */
  onWait(ms: number, behind: number): void;
}

/**
 * Serves requests together, as the event loop's turn ends, and bounds how many; the rest wait, in order. Otherwise thousands
 * of busy connections would make each turn so long that new connections, feeds and timers hardly got one.
 */
export class Line<Request> {
  readonly #options: Options<Request>;
  /** Those that found room in this turn. */
  readonly #ready: Request[] = [];
  readonly #waiting: { request: Request; sinceMs: number }[] = [];
  #room = PER_TURN.usually;
  #hasAccepted = false;
  #isEnding = false;

  constructor(options: Options<Request>) {
    this.#options = options;
  }

  noteConnection(): void {
    this.#hasAccepted = true;
  }

  add(request: Request): void {
    this.endTurnSoon();
    if (this.#waiting.length >= MAX_WAITING) this.#options.serve(request);
    else if (this.#waiting.length === 0 && this.#ready.length < this.#room) this.#ready.push(request);
    else this.#waiting.push({ request, sinceMs: this.#options.clock.now() });
  }

  endTurnSoon(): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    setImmediate(this.#endTurn);
  }

  /** For a shutdown. */
  flush(): void {
    this.#serveReady();
    this.#serveWaiting(this.#waiting.length);
    this.#options.afterTurn();
  }

  readonly #endTurn = (): void => {
    this.#room = this.#hasAccepted ? PER_TURN.whileAccepting : PER_TURN.usually;
    this.#hasAccepted = false;
    this.#serveReady();
    this.#serveWaiting(this.#room);
    this.#isEnding = false;
    this.#options.afterTurn();
    if (this.#waiting.length > 0) this.endTurnSoon();
  };

  #serveReady(): void {
    const { prepare, serve } = this.#options;
    const requests = this.#ready.splice(0);
    prepare(requests);
    for (const request of requests) serve(request);
  }

  #serveWaiting(count: number): void {
    if (this.#waiting.length === 0) return;
    const { clock, prepare, serve, onWait } = this.#options;
    const nowMs = clock.now();
    let behind = this.#waiting.length;
    const due = this.#waiting.splice(0, count);
    prepare(due.map(({ request }) => request));
    for (const { request, sinceMs } of due) {
      onWait(nowMs - sinceMs, --behind);
      serve(request);
    }
  }
}
