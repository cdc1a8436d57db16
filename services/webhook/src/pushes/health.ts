import type { Outcome } from "../delivery/event.ts";

/** Up to this many failures in a row cost a subscriber nothing more. */
const FREE_FAILURES = 4;
const LONGEST_REST_MS = 300_000;

/** How an endpoint's recent pushes went, and so whether it gets the next one. */
export class Health {
  failures = 0;
  firstFailureMs = 0;
  #restUntilMs = 0;

  get isFailing(): boolean {
    return this.failures > FREE_FAILURES;
  }

  isRestingAt(dueMs: number): boolean {
    return dueMs < this.#restUntilMs;
  }

  /** While it is failing, an endpoint gets every second push, then every fourth, and so on. */
  record({ status, latency_ms, retryAfterMs }: Outcome, dueMs: number, intervalMs: number): void {
    this.failures = status === "delivered" ? 0 : this.failures + 1;
    if (this.failures === 1) this.firstFailureMs = dueMs;
    const backoffMs = this.isFailing ? intervalMs * 2 ** (this.failures - FREE_FAILURES) : 0;
    const askedMs = retryAfterMs === undefined ? 0 : latency_ms + retryAfterMs;
    this.#restUntilMs = dueMs + Math.min(Math.max(backoffMs, askedMs), LONGEST_REST_MS);
  }
}
