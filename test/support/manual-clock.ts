import type { Cancel, Clock } from "../../packages/core/src/clock/index.ts";

interface Timer {
  dueMs: number;
  intervalMs: number | undefined;
  run(): void;
}

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  #nowMs: number;
  readonly #timers = new Set<Timer>();

  constructor(nowMs = Date.UTC(2026, 5, 15)) {
    this.#nowMs = nowMs;
  }

  readonly now = (): number => this.#nowMs;

  after(delayMs: number, run: () => void): Cancel {
    return this.#add({ dueMs: this.#nowMs + delayMs, intervalMs: undefined, run });
  }

  every(intervalMs: number, run: () => void): Cancel {
    return this.#add({ dueMs: this.#nowMs + intervalMs, intervalMs, run });
  }

  /** Runs every timer that falls due, in order. */
  advance(ms: number): void {
    const endMs = this.#nowMs + ms;
    for (;;) {
      const [next] = [...this.#timers].sort((a, b) => a.dueMs - b.dueMs);
      if (!next || next.dueMs > endMs) break;
      this.#nowMs = Math.max(this.#nowMs, next.dueMs);
      if (next.intervalMs === undefined) this.#timers.delete(next);
      else next.dueMs = this.#nowMs + next.intervalMs;
      next.run();
    }
    this.#nowMs = endMs;
  }

  /** Changes the time without running any timer. */
  jump(ms: number): void {
    this.#nowMs += ms;
  }

  #add(timer: Timer): Cancel {
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }
}
