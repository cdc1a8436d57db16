import type { Cancel, Clock } from "@tickwell/core/clock";

/** Gives out turns in order of asking, `gapMs` apart. */
export class Pace {
  readonly #gapMs: number;
  readonly #clock: Clock;
  readonly #waiting = new Set<() => void>();
  #lastTurnMs = Number.NEGATIVE_INFINITY;
  #cancelTimer: Cancel | undefined;

  constructor(gapMs: number, clock: Clock) {
    this.#gapMs = gapMs;
    this.#clock = clock;
  }

  /** Runs it before returning, if the turn is free. */
  inTurn(run: () => void): Cancel {
    this.#waiting.add(run);
    if (!this.#cancelTimer) this.#awaitTurn();
    return () => {
      this.#waiting.delete(run);
      if (this.#waiting.size > 0) return;
      this.#cancelTimer?.();
      this.#cancelTimer = undefined;
    };
  }

  #awaitTurn(): void {
    // No longer than the gap, should the clock have been set back.
    const waitMs = Math.min(this.#gapMs, this.#lastTurnMs + this.#gapMs - this.#clock.now());
    if (waitMs > 0) this.#cancelTimer = this.#clock.after(waitMs, () => this.#giveTurn());
    else this.#giveTurn();
  }

  #giveTurn(): void {
    this.#cancelTimer = undefined;
    const [run] = this.#waiting;
    if (!run) return;
    this.#waiting.delete(run);
    this.#lastTurnMs = this.#clock.now();
    run();
    if (this.#waiting.size > 0 && !this.#cancelTimer) this.#awaitTurn();
  }
}
