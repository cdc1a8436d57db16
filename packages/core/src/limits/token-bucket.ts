/** Holds up to `burst` tokens and gains `perSecond`. It starts full. */
export class TokenBucket {
  readonly #perMs: number;
  readonly #burst: number;
  #tokens: number;
  #atMs: number;

  constructor(perSecond: number, burst: number, nowMs: number) {
    this.#perMs = perSecond / 1000;
    this.#burst = burst;
    this.#tokens = burst;
    this.#atMs = nowMs;
  }

  level(nowMs: number): number {
    // A clock that is set back neither fills the bucket nor stalls it.
    if (nowMs > this.#atMs) this.#tokens = Math.min(this.#burst, this.#tokens + (nowMs - this.#atMs) * this.#perMs);
    this.#atMs = nowMs;
    return this.#tokens;
  }

  set(tokens: number, nowMs: number): void {
    this.#tokens = Math.min(this.#burst, tokens);
    this.#atMs = nowMs;
  }

  take(nowMs: number): boolean {
    return this.reserve(nowMs, 0) !== undefined;
  }

  /** Takes a token that may only be due within `maxWaitMs`. Returns the wait, or undefined if it took none. */
  reserve(nowMs: number, maxWaitMs: number): number | undefined {
    const waitMs = this.msUntilToken(nowMs);
    if (waitMs > maxWaitMs) return undefined;
    this.#tokens--;
    return waitMs;
  }

  msUntilToken(nowMs: number): number {
    const missing = 1 - this.level(nowMs);
    // The margin absorbs float error: ten gains of 0.1 add up to just under 1.
    return missing < 1e-9 ? 0 : missing / this.#perMs;
  }
}
