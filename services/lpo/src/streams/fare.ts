import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import type { Channel } from "@tickwell/core/usage";
import type { Cashier } from "./cashier.ts";

const MINUTE_MS = 60_000;
/** A key's other requests can empty its bucket at any moment, so a payment is tried again, for this long. */
const GRACE_MS = 60_000;
const RETRY_MS = 250;

/** One stream's request a minute. The minutes run only while the stream has a price to show. */
export class Fare {
  readonly #cashier: Cashier;
  readonly #channel: Channel;
  readonly #clock: Clock;
  /** Undefined while the minutes are not running. */
  #paidUntilMs: number | undefined;
  #refusedSinceMs: number | undefined;
  #triedAtMs = 0;
  #isPaying = false;

  constructor(cashier: Cashier, channel: Channel, clock: Clock, isPaid: boolean) {
    this.#cashier = cashier;
    this.#channel = channel;
    this.#clock = clock;
    if (isPaid) this.#paidUntilMs = clock.now() + MINUTE_MS;
  }

  /** Whether prices may leave. They go on while the next minute is being paid for, but never precede the first. */
  get isRunning(): boolean {
    return this.#paidUntilMs !== undefined;
  }

  isDue(nowMs: number): boolean {
    const isResting = this.#refusedSinceMs !== undefined && Math.abs(nowMs - this.#triedAtMs) < RETRY_MS;
    return !this.#isPaying && !isResting && nowMs >= (this.#paidUntilMs ?? nowMs);
  }

  stop(): void {
    this.#paidUntilMs = this.#refusedSinceMs = undefined;
  }

  /** Returns why the stream must end, if it must. `assets` is read after the wait, when the stream may have closed. */
  async pay(key: ApiKey, assets: () => string[]): Promise<Refusal | undefined> {
    this.#isPaying = true;
    const { allowance, verdict } = await this.#cashier.take(key);
    this.#isPaying = false;
    const nowMs = this.#clock.now();
    this.#triedAtMs = nowMs;

    if (verdict) {
      this.#refusedSinceMs ??= nowMs;
      // Short of its limit, a quota is only in other nodes' leases for a moment.
      const isUsedUp = verdict.code === "quota_exceeded" && allowance.used >= (key.query_limit ?? 0);
      if (!isUsedUp && nowMs - this.#refusedSinceMs < GRACE_MS) return undefined;
    }
    const outcome = verdict ?? this.#cashier.settle(allowance, this.#channel, assets());
    if (outcome instanceof Refusal) {
      this.#cashier.recordRefusal(key.id, this.#channel, outcome, assets().join());
      return outcome;
    }
    // A late payment covers the time since the last minute ended. A clock that leaps ahead runs up no debt.
    const endedMs = this.#paidUntilMs ?? nowMs;
    const fromMs = nowMs - endedMs > GRACE_MS + MINUTE_MS ? nowMs : endedMs;
    this.stop();
    if (outcome === "paid") this.#paidUntilMs = fromMs + MINUTE_MS;
    return undefined;
  }
}
