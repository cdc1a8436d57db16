import type { Clock } from "../clock/index.ts";
import { Refusal } from "../errors/index.ts";
import type { ApiKey } from "../keys/api-key.ts";
import { HOLD_MS, type Ledger } from "./ledger.ts";
import type { Month } from "./month.ts";
import { policyLineOf } from "./policy.ts";
import type { UseBySpool } from "./recorded-use.ts";
import type { Rota } from "./rota.ts";
import { TokenBucket } from "./token-bucket.ts";

/** How often a key in use reports to the ledger, and how long an unused lease is kept. */
const REPORT_MS = 1000;
/** Corrections from Postgres come often at first, when an earlier process's usage may still be on its way there. */
const CORRECT_MS = { first: 1000, longest: 60_000 };
/** Requests of one key that may wait for a lease. Further ones are refused as `overloaded`. */
const MAX_WAITING = 10_000;
const OVERLOADED = new Refusal("overloaded", "Too many of this key's requests are waiting. Try again shortly.", 1);

/** Undefined admits the request. */
export type Verdict = Refusal | undefined;
const ASK_LEDGER = Symbol();

export interface AllowanceContext {
  ledger: Ledger;
  clock: Clock;
  /** The allowances that hold a lease or have something to report. */
  active: Rota<Allowance>;
}

/**
 * What one key may still do on this node, in one month. It spends a small lease from the ledger and renews it ahead
 * of need. While the ledger is out of reach, it carries on from its last view of the cluster.
 *
 * On a node with too many keys in use to report each every second, a lease lasts longer and is a slice of the bucket,
 * which refills here. A caller who keeps within it then costs no exchange at all.
 */
export class Allowance {
  readonly month: Month;
  readonly #context: AllowanceContext;
  policyLine: string;
  #key: ApiKey;
  #spent = 0;
  #heldTokens = 0;
  #heldQuota = 0;
  #renewAtQuota = -1;
  #slice = 0;
  #refilledAtMs = 0;
  #leaseEndsAtMs = 0;

  // The cluster, as of the last exchange. The bucket refills by itself, so it is the most that the ledger could grant.
  #bucket: TokenBucket;
  #freeQuota = Number.POSITIVE_INFINITY;
  #usedElsewhere = 0;
  #spentAtExchange = 0;
  #exchangedAtMs = 0;

  #knowsUse = false;
  #recordedElsewhere: UseBySpool = {};
  #correctAtMs = 0;
  #correctAfterMs = CORRECT_MS.first;

  #isActive = false;
  #usedAtMs = 0;
  #exchanging: Promise<void> | undefined;
  #waiting: ((verdict: Verdict) => void)[] = [];

  constructor(key: ApiKey, month: Month, context: AllowanceContext) {
    this.#key = key;
    this.policyLine = policyLineOf(key);
    this.month = month;
    this.#context = context;
    this.#bucket = new TokenBucket(key.rate_limit_qps, key.burst_limit, context.clock.now());
  }

  get key(): ApiKey {
    return this.#key;
  }

  /** A lease taken under other limits is void. */
  set key(key: ApiKey) {
    const old = this.#key;
    this.#key = key;
    if (sameLimits(key, old)) return;
    this.policyLine = policyLineOf(key);
    this.#bucket = new TokenBucket(key.rate_limit_qps, key.burst_limit, this.#context.clock.now());
    this.#freeQuota = Number.POSITIVE_INFINITY;
    this.#dropLease();
  }

  /** Successful requests this month. Those of other nodes count from their last report. */
  get used(): number {
    return this.#usedElsewhere + this.#spent;
  }

  tokensLeft(nowMs: number): number {
    return Math.min(this.#key.burst_limit, Math.floor(this.#bucket.level(nowMs) + this.#heldTokens + 1e-9));
  }

  /** Takes a token and a unit of quota. Answers at once, unless the lease is empty and the ledger may have more. */
  take(nowMs: number): Verdict | Promise<Verdict> {
    this.#touch(nowMs);
    this.#ageLease(nowMs);
    const verdict = this.#decide(nowMs);
    if (verdict !== ASK_LEDGER) {
      if (verdict === undefined && this.#isRunningLow(nowMs)) void this.sync();
      return verdict;
    }
    if (this.#waiting.length >= MAX_WAITING) return OVERLOADED;
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      void this.sync();
    });
  }

  /** Gives back the quota of a request that got no price. Its token stays spent. */
  refund(nowMs: number): void {
    this.#touch(nowMs);
    this.#spent--;
    if (this.#key.query_limit !== null) this.#heldQuota++;
  }

  /** Reports to the ledger, and renews the lease if the key is in use. */
  sync(): Promise<void> {
    this.#exchanging ??= this.#exchange().then(() => {
      this.#exchanging = undefined;
      this.#answerWaiting();
    });
    return this.#exchanging;
  }

  /** Brings `used` up to date with both Postgres and the ledger. */
  async refresh(): Promise<void> {
    await this.#correct();
    await this.#exchanging;
    await this.sync();
  }

  /** Housekeeping: reports once a second, and returns a lease that has gone unused for that long. Less often in a crowd. */
  tick(nowMs: number): void {
    if (this.#exchanging) return;
    const isIdle = Math.abs(nowMs - this.#usedAtMs) >= Math.max(REPORT_MS, this.#context.active.roundMs / 2);
    if (this.#key.query_limit !== null && nowMs >= this.#correctAtMs && !isIdle) void this.#correct();
    if (!this.#context.ledger.reachable) return;
    if (isIdle) void this.release();
    else if (Math.abs(nowMs - this.#exchangedAtMs) >= REPORT_MS) void this.sync();
  }

  async release(): Promise<void> {
    if (this.#exchanging) await this.#exchanging;
    this.#isActive = false;
    this.#context.active.delete(this);
    await this.sync();
  }

  #touch(nowMs: number): void {
    this.#usedAtMs = nowMs;
    if (this.#isActive) return;
    this.#isActive = true;
    this.#context.active.add(this);
  }

  #ageLease(nowMs: number): void {
    if (nowMs >= this.#leaseEndsAtMs) this.#dropLease();
    if (this.#slice === 0) return;
    const { rate_limit_qps, burst_limit } = this.#key;
    const gained = (Math.max(0, nowMs - this.#refilledAtMs) * rate_limit_qps * this.#slice) / (1000 * burst_limit);
    this.#heldTokens = Math.min(this.#slice, this.#heldTokens + gained);
    this.#refilledAtMs = nowMs;
  }

  #dropLease(): void {
    this.#heldTokens = this.#heldQuota = this.#slice = 0;
  }

  #decide(nowMs: number): Verdict | typeof ASK_LEDGER {
    const hasQuota = this.#key.query_limit !== null;
    if (!this.#context.ledger.reachable) return hasQuota && !this.#knowsUse ? ASK_LEDGER : this.#decideAlone(nowMs);
    const hasRate = this.#key.rate_limit_qps > 0;
    if (hasQuota && this.#heldQuota === 0) {
      const knownEmpty = this.#freeQuota === 0 && Math.abs(nowMs - this.#exchangedAtMs) < REPORT_MS;
      if (knownEmpty && !this.#exchanging) return this.#quotaExceeded(nowMs);
      if (this.#heldTokens >= 1 || !hasRate) return ASK_LEDGER;
    }
    if (hasRate && this.#heldTokens < 1) {
      return this.#bucket.msUntilToken(nowMs) > 0 && !this.#exchanging ? this.#rateLimited(nowMs) : ASK_LEDGER;
    }
    if (hasQuota) this.#heldQuota--;
    if (hasRate) this.#heldTokens--;
    this.#spent++;
    return undefined;
  }

  /** Each node allows the whole rate, since a caller may reach only one, but only its share of the quota. */
  #decideAlone(nowMs: number): Verdict {
    const { query_limit, rate_limit_qps } = this.#key;
    if (this.#heldTokens > 0) this.#bucket.set(this.#bucket.level(nowMs) + this.#heldTokens, nowMs);
    this.#dropLease();
    if (query_limit !== null) {
      const share = (query_limit - this.#usedElsewhere - this.#spentAtExchange) / this.#context.ledger.nodes;
      if (this.#spent - this.#spentAtExchange + 1 > share) return this.#quotaExceeded(nowMs);
    }
    if (rate_limit_qps > 0 && !this.#bucket.take(nowMs)) return this.#rateLimited(nowMs);
    this.#spent++;
    return undefined;
  }

  /** A tenth of the burst. Without a rate limit, only the ledger's tenth of the quota left bounds a lease. */
  get #leaseSize(): number {
    const { rate_limit_qps, burst_limit, query_limit } = this.#key;
    return rate_limit_qps > 0 ? Math.max(1, Math.floor(burst_limit / 10)) : (query_limit ?? 0);
  }

  #isRunningLow(nowMs: number): boolean {
    if (this.#exchanging || !this.#context.ledger.reachable) return false;
    if (this.#heldQuota <= this.#renewAtQuota) return true;
    if (this.#key.rate_limit_qps === 0) return false;
    if (this.#slice > 0 ? this.#heldTokens >= this.#slice / 2 : this.#heldTokens > this.#leaseSize / 2) return false;
    return this.#bucket.msUntilToken(nowMs) === 0;
  }

  async #correct(isRebuild = false): Promise<void> {
    const { ledger, clock, active } = this.#context;
    this.#correctAtMs = clock.now() + this.#correctAfterMs * Math.max(1, active.roundMs / REPORT_MS);
    const recorded = await ledger.correct(this.#key.id, this.month.name, this.#recordedElsewhere, isRebuild);
    // Even without an answer: a key is served while Postgres is down.
    this.#knowsUse = true;
    if (recorded === undefined) return;
    this.#recordedElsewhere = recorded;
    const elsewhere = Object.values(recorded).reduce((sum, count) => sum + count, 0);
    this.#correctAfterMs = Math.min(this.#correctAfterMs * 2, CORRECT_MS.longest);
    if (elsewhere <= this.#usedElsewhere) return;
    this.#usedElsewhere = elsewhere;
    this.#spentAtExchange = this.#spent;
    // The lease was cut from a quota that looked larger than it is.
    this.#heldQuota = Math.max(0, Math.min(this.#heldQuota, (this.#key.query_limit ?? 0) - this.used));
  }

  async #exchange(mayCorrect = true): Promise<void> {
    const { ledger, clock, active } = this.#context;
    if (!ledger.reachable) return this.#knowsUse ? undefined : this.#correct();
    const key = this.#key;
    const spent = this.#spent;
    const sentAtMs = clock.now();
    const holdMs = HOLD_MS + (active.roundMs > REPORT_MS ? 2 * active.roundMs : 0);
    this.#ageLease(sentAtMs);
    // The ledger may not renew the slice, so it stops refilling until the reply. Only whole tokens are kept.
    const returnedTokens = this.#isActive ? this.#heldTokens % 1 : this.#heldTokens;
    this.#heldTokens = Math.floor(this.#heldTokens);
    this.#slice = 0;
    if (!this.#isActive) this.#dropLease();

    const grant = await ledger.exchange({
      key,
      month: this.month.name,
      spent,
      heldTokens: this.#heldTokens,
      heldQuota: this.#heldQuota,
      returnedTokens,
      waiting: this.#waiting.length,
      lease: this.#isActive ? this.#leaseSize : 0,
      holdMs,
    });
    if (grant === "uncorrected" && mayCorrect) {
      this.#correctAfterMs = CORRECT_MS.first;
      await this.#correct(true);
      return this.#exchange(false);
    }
    // Staying active makes the report go out again when the ledger is back.
    if (typeof grant !== "object") return this.#touch(this.#usedAtMs);

    this.#knowsUse = true;
    this.#exchangedAtMs = clock.now();
    this.#usedElsewhere = grant.used - spent;
    this.#spentAtExchange = spent;
    if (!sameLimits(key, this.#key)) return;
    this.#heldTokens += grant.tokens;
    this.#heldQuota += grant.quota;
    this.#slice = grant.slice;
    this.#refilledAtMs = this.#exchangedAtMs;
    this.#leaseEndsAtMs = sentAtMs + (key.rate_limit_qps > 0 && grant.slice === 0 ? HOLD_MS : holdMs);
    this.#bucket.set(grant.freeTokens, this.#exchangedAtMs);
    this.#freeQuota = grant.freeQuota;
    // The last few units of a quota are never leased ahead, so that any node can have them.
    this.#renewAtQuota = grant.freeQuota >= 10 ? (this.#heldQuota - this.#waiting.length) / 2 : -1;
  }

  /** First come, first served. Whoever came too late for this exchange is answered after the next. */
  #answerWaiting(): void {
    if (this.#waiting.length === 0) return;
    const nowMs = this.#context.clock.now();
    this.#waiting = this.#waiting.filter((resolve) => {
      const verdict = this.#decide(nowMs);
      if (verdict !== ASK_LEDGER) resolve(verdict);
      return verdict === ASK_LEDGER;
    });
    if (this.#waiting.length > 0 || this.#isRunningLow(nowMs)) void this.sync();
  }

  #rateLimited(nowMs: number): Refusal {
    const { rate_limit_qps, burst_limit, minimum_wait_seconds } = this.#key;
    const seconds = Math.ceil(Math.max(minimum_wait_seconds, this.#bucket.msUntilToken(nowMs) / 1000));
    const detail = `This key allows ${rate_limit_qps} a second, in bursts of ${burst_limit}. Wait ${seconds} s.`;
    return new Refusal("rate_limited", detail, seconds);
  }

  #quotaExceeded(nowMs: number): Refusal {
    const limit = this.#key.query_limit ?? 0;
    if (this.used < limit) {
      return new Refusal("quota_exceeded", "Other nodes hold the last of this month's quota. Try again shortly.", 2);
    }
    const detail = `This key's ${limit} requests for ${this.month.name} are used. Wait for next month, or change tier.`;
    return new Refusal("quota_exceeded", detail, Math.ceil((this.month.endMs - nowMs) / 1000));
  }
}

function sameLimits(a: ApiKey, b: ApiKey): boolean {
  return a.query_limit === b.query_limit && a.rate_limit_qps === b.rate_limit_qps && a.burst_limit === b.burst_limit;
}
