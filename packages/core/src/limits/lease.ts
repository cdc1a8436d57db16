import type { Terms } from "../keys/api-key.ts";
import { rowOf } from "./rows.ts";

export type Limits = Pick<Terms, "query_limit" | "rate_limit_qps" | "burst_limit" | "minimum_wait_seconds">;

/** An active lease is one that the node renews and reports. */
export const STATE = { unopened: 0, idle: 1, active: 2 } as const;

/** Absorbs float error: ten gains of 0.1 add up to just under 1. */
const MARGIN = 1e-9;

/**
 * What one key may do on this node without asking anyone, and all else that a warm request reads or writes.
 *
 * On a node with too many keys in use to report each every second, a lease lasts longer and is a slice of the bucket,
 * which refills here. A caller who keeps within it then costs no exchange at all.
 */
export class Lease extends rowOf([
  "state",
  // The key's limits. No rate limit is 0, and no quota is Infinity.
  "rate",
  "burst",
  "quota",
  // What the ledger has granted.
  "heldTokens",
  "heldQuota",
  "slice",
  "endsAtMs",
  "renewAtQuota",
  // The cluster, as of the last exchange. Free tokens refill here too, so they are the most that the ledger could grant.
  "freeTokens",
  "usedElsewhere",
  "spent",
  "refilledAtMs",
  "usedAtMs",
]) {
  get hasQuota(): boolean {
    return this.quota !== Number.POSITIVE_INFINITY;
  }

  /** Successful requests this month. Those of other nodes count from their last report. */
  get used(): number {
    return this.usedElsewhere + this.spent;
  }

  /** A tenth of the burst. Without a rate limit, only the ledger's tenth of the quota left bounds a lease. */
  get wantedSize(): number {
    if (this.rate > 0) return Math.max(1, Math.floor(this.burst / 10));
    return this.hasQuota ? this.quota : 0;
  }

  get msUntilFreeToken(): number {
    const missing = 1 - this.freeTokens;
    return missing < MARGIN ? 0 : (1000 * missing) / this.rate;
  }

  /** Whether it is half spent, and the ledger could add to it. */
  get isRunningLow(): boolean {
    if (this.heldQuota <= this.renewAtQuota) return true;
    if (this.rate === 0) return false;
    if (this.slice > 0 ? this.heldTokens >= this.slice / 2 : this.heldTokens > this.wantedSize / 2) return false;
    return this.msUntilFreeToken === 0;
  }

  isFor(limits: Limits): boolean {
    return (
      this.rate === limits.rate_limit_qps &&
      this.burst === limits.burst_limit &&
      this.quota === (limits.query_limit ?? Number.POSITIVE_INFINITY)
    );
  }

  /** A lease taken under other limits is void. */
  beginUnder(limits: Limits, nowMs: number): void {
    this.rate = limits.rate_limit_qps;
    this.burst = this.freeTokens = limits.burst_limit;
    this.quota = limits.query_limit ?? Number.POSITIVE_INFINITY;
    this.renewAtQuota = -1;
    this.refilledAtMs = nowMs;
    this.drop();
  }

  drop(): void {
    this.heldTokens = this.heldQuota = this.slice = 0;
  }

  /** Brings it up to `nowMs`. */
  age(nowMs: number): void {
    if (nowMs >= this.endsAtMs) this.drop();
    const gained = this.#gainedBy(nowMs);
    this.refilledAtMs = nowMs;
    this.freeTokens = Math.min(this.burst, this.freeTokens + gained);
    if (this.slice > 0) this.heldTokens = Math.min(this.slice, this.heldTokens + (gained * this.slice) / this.burst);
  }

  /** Takes a token and a unit of quota, if it holds both. */
  spend(): boolean {
    const { hasQuota, rate } = this;
    if ((hasQuota && this.heldQuota === 0) || (rate > 0 && this.heldTokens < 1)) return false;
    if (hasQuota) this.heldQuota--;
    if (rate > 0) this.heldTokens--;
    this.spent++;
    return true;
  }

  /** Changes nothing, since answers ask about their own times, which later requests have already passed. */
  tokensLeft(nowMs: number): number {
    const free = Math.floor(this.freeTokens + this.#gainedBy(nowMs) + MARGIN);
    return Math.min(this.burst, free + Math.floor(this.heldTokens));
  }

  /** A clock that is set back neither fills the bucket nor stalls it. */
  #gainedBy(nowMs: number): number {
    return (Math.max(0, nowMs - this.refilledAtMs) * this.rate) / 1000;
  }
}
