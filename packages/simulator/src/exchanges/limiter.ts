export interface Limit {
  count: number;
  perMs: number;
  /** Everything is refused for this long after the limit is broken. */
  banMs?: number;
}

interface Window {
  /** When each admitted unit was spent, oldest first; never more than the limit's count. */
  spentAtMs: number[];
  bannedUntilMs: number;
}

/** Sliding windows, the strictest reading of "n per period". Each `Limit` object has its own. */
export class Limiter {
  readonly #windows = new Map<Limit, Window>();
  readonly #now: () => number;
  readonly #onViolation: () => void;

  constructor(now: () => number, onViolation: () => void) {
    this.#now = now;
    this.#onViolation = onViolation;
  }

  admit(limit: Limit, weight = 1): boolean {
    const nowMs = this.#now();
    const window = this.#windows.get(limit) ?? { spentAtMs: [], bannedUntilMs: -Infinity };
    this.#windows.set(limit, window);
    window.spentAtMs = window.spentAtMs.filter((timeMs) => timeMs > nowMs - limit.perMs);

    if (nowMs >= window.bannedUntilMs) {
      if (window.spentAtMs.length + weight <= limit.count) {
        window.spentAtMs.push(...Array<number>(weight).fill(nowMs));
        return true;
      }
      window.bannedUntilMs = nowMs + (limit.banMs ?? 0);
    }
    this.#onViolation();
    return false;
  }
}
