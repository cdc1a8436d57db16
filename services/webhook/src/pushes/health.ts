import { KEEP_ALIVE_MS } from "../delivery/connections.ts";
import type { Outcome } from "../delivery/event.ts";

/** Up to this many failures in a row cost a subscriber nothing more. */
const FREE_FAILURES = 4;
const LONGEST_REST_MS = 300_000;

/** `silent` if the last push got no answer, or has none yet. */
export type Link = "open" | "closed" | "silent";

/** How an endpoint's recent pushes went, and so whether it gets the next one. */
export class Health {
  failures = 0;
  firstFailureMs = 0;
  triedAtMs = 0;
  /** Its receiver has asked for no more. */
  isGone = false;
  #restUntilMs = 0;
  #unanswered = 0;
  #wasSilent = false;

  get isFailing(): boolean {
    return this.isGone || this.failures > FREE_FAILURES;
  }

  isRestingAt(dueMs: number): boolean {
    return dueMs < this.#restUntilMs;
  }

  linkAt(nowMs: number): Link {
    if (this.#wasSilent || this.#unanswered > 0) return "silent";
    return nowMs - this.triedAtMs < KEEP_ALIVE_MS ? "open" : "closed";
  }

  begin(nowMs: number): void {
    this.triedAtMs = nowMs;
    this.#unanswered++;
  }

  /** While it is failing, an endpoint gets every second push, then every fourth, and so on. */
  record({ status, status_code, latency_ms, retryAfterMs, ending }: Outcome, dueMs: number, intervalMs: number): void {
    this.#unanswered--;
    this.#wasSilent = status === "failed" && status_code === null;
    this.failures = status === "delivered" ? 0 : this.failures + 1;
    this.isGone = ending === "channel";
    if (this.failures === 1) this.firstFailureMs = dueMs;
    const backoffMs = this.isFailing ? intervalMs * 2 ** (this.failures - FREE_FAILURES) : 0;
    const askedMs = retryAfterMs === undefined ? 0 : latency_ms + retryAfterMs;
    const restMs = this.isGone ? LONGEST_REST_MS : Math.max(backoffMs, askedMs);
    this.#restUntilMs = dueMs + Math.min(restMs, LONGEST_REST_MS);
  }
}
