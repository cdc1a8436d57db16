import type { Clock } from "../clock/index.ts";
import { Refusal } from "../errors/index.ts";
import type { Pass } from "../keys/api-key.ts";
import { Lease, type Limits, STATE } from "./lease.ts";
import type { Ledger } from "./ledger.ts";
import { HOLD_MS } from "./ledger-scripts.ts";
import type { Month } from "./month.ts";
import type { UseBySpool } from "./recorded-use.ts";
import type { Rota } from "./rota.ts";
import type { Rows } from "./rows.ts";

/** How often a key in use reports to the ledger, and how long an unused lease is kept. */
const REPORT_MS = 1000;
/** Corrections from Postgres come often at first, when an earlier process's usage may still be on its way there. */
const CORRECT_MS = { first: 1000, longest: 60_000 };
/** Requests of one key that may wait for a lease. Further ones are refused as `overloaded`. */
const MAX_WAITING = 10_000;
const OVERLOADED = new Refusal("overloaded", "Too many of this key's requests are waiting. Try again shortly.", 1);
const NO_USE: UseBySpool = {};

/** Undefined admits the request. */
export type Verdict = Refusal | undefined;
const ASK_LEDGER = Symbol();

export interface AccountContext {
  ledger: Ledger;
  clock: Clock;
  /** The accounts that hold a lease or have something to report. */
  active: Rota<Account>;
}

/**
 * One key's dealings with the ledger, in one month. It renews the lease, and decides what the lease alone cannot. While
 * the ledger is out of reach, it carries on from its last view of the cluster.
 */
export class Account {
  readonly keyId: string;
  readonly slot: number;
  readonly #lease: Lease;
  readonly #month: Month;
  readonly #context: AccountContext;
  #minimumWaitSeconds = 0;

  #freeQuota = Number.POSITIVE_INFINITY;
  #spentAtExchange = 0;
  #exchangedAtMs = 0;

  #knowsUse = false;
  #recordedElsewhere = NO_USE;
  #correctAtMs = 0;
  #correctAfterMs = CORRECT_MS.first;

  #exchanging: Promise<void> | undefined;
  #waiting: ((verdict: Verdict) => void)[] | undefined;

  constructor(pass: Pass, leases: Rows, month: Month, context: AccountContext) {
    this.keyId = pass.id.toString();
    this.slot = pass.slot;
    this.#lease = new Lease(leases, pass.slot);
    this.#month = month;
    this.#context = context;
    this.#lease.state = STATE.idle;
    this.changeLimits(pass.terms);
  }

  changeLimits(limits: Limits): void {
    this.#lease.beginUnder(limits, this.#context.clock.now());
    this.#freeQuota = Number.POSITIVE_INFINITY;
  }

  activate(): void {
    this.#lease.state = STATE.active;
    this.#context.active.add(this);
  }

  /** For a request that the lease did not admit. It waits if the ledger may have more. */
  consider(limits: Limits, nowMs: number): Verdict | Promise<Verdict> {
    this.#minimumWaitSeconds = limits.minimum_wait_seconds;
    const verdict = this.#decide(nowMs);
    if (verdict !== ASK_LEDGER) return verdict;
    this.#waiting ??= [];
    const waiting = this.#waiting;
    if (waiting.length >= MAX_WAITING) return OVERLOADED;
    return new Promise((resolve) => {
      waiting.push(resolve);
      void this.sync();
    });
  }

  /** Reports to the ledger, and renews the lease if the key is in use. */
  sync(): Promise<void> {
    this.#exchanging ??= this.#exchange().then(() => {
      this.#exchanging = undefined;
      this.#answerWaiting();
    });
    return this.#exchanging;
  }

  /** Brings the use up to date with both Postgres and the ledger. */
  async refresh(): Promise<void> {
    await this.#correct();
    await this.#exchanging;
    await this.sync();
  }

  /** Housekeeping: reports once a second, and returns a lease that has gone unused for that long. Less often in a crowd. */
  tick(nowMs: number): void {
    if (this.#exchanging) return;
    const isIdle = Math.abs(nowMs - this.#lease.usedAtMs) >= Math.max(REPORT_MS, this.#context.active.roundMs / 2);
    if (this.#lease.hasQuota && nowMs >= this.#correctAtMs && !isIdle) void this.#correct();
    if (!this.#context.ledger.reachable) return;
    if (isIdle) void this.release();
    else if (Math.abs(nowMs - this.#exchangedAtMs) >= REPORT_MS) void this.sync();
  }

  async release(): Promise<void> {
    if (this.#exchanging) await this.#exchanging;
    this.#lease.state = STATE.idle;
    this.#context.active.delete(this);
    await this.sync();
  }

  #decide(nowMs: number): Verdict | typeof ASK_LEDGER {
    const lease = this.#lease;
    if (!this.#context.ledger.reachable)
      return lease.hasQuota && !this.#knowsUse ? ASK_LEDGER : this.#decideAlone(nowMs);
    if (lease.spend()) return undefined;
    if (this.#exchanging) return ASK_LEDGER;
    const knownEmpty = this.#freeQuota === 0 && Math.abs(nowMs - this.#exchangedAtMs) < REPORT_MS;
    if (lease.hasQuota && lease.heldQuota === 0 && knownEmpty) return this.#quotaExceeded(nowMs);
    return lease.rate > 0 && lease.heldTokens < 1 && lease.msUntilFreeToken > 0 ? this.#rateLimited() : ASK_LEDGER;
  }

  /** Each node allows the whole rate, since a caller may reach only one, but only its share of the quota. */
  #decideAlone(nowMs: number): Verdict {
    const lease = this.#lease;
    lease.freeTokens = Math.min(lease.burst, lease.freeTokens + lease.heldTokens);
    lease.drop();
    const share = (lease.quota - lease.usedElsewhere - this.#spentAtExchange) / this.#context.ledger.nodes;
    if (lease.spent - this.#spentAtExchange + 1 > share) return this.#quotaExceeded(nowMs);
    if (lease.rate > 0) {
      if (lease.msUntilFreeToken > 0) return this.#rateLimited();
      lease.freeTokens--;
    }
    lease.spent++;
    return undefined;
  }

  async #correct(isRebuild = false): Promise<void> {
    const { ledger, clock, active } = this.#context;
    const lease = this.#lease;
    this.#correctAtMs = clock.now() + this.#correctAfterMs * Math.max(1, active.roundMs / REPORT_MS);
    const recorded = await ledger.correct(this.keyId, this.#month.name, this.#recordedElsewhere, isRebuild);
    // Even without an answer: a key is served while Postgres is down.
    this.#knowsUse = true;
    if (recorded === undefined) return;
    const elsewhere = Object.values(recorded).reduce((sum, count) => sum + count, 0);
    this.#recordedElsewhere = elsewhere > 0 ? recorded : NO_USE;
    this.#correctAfterMs = Math.min(this.#correctAfterMs * 2, CORRECT_MS.longest);
    if (elsewhere <= lease.usedElsewhere) return;
    lease.usedElsewhere = elsewhere;
    this.#spentAtExchange = lease.spent;
    // The lease was cut from a quota that looked larger than it is.
    lease.heldQuota = Math.max(0, Math.min(lease.heldQuota, lease.quota - lease.used));
  }

  async #exchange(mayCorrect = true): Promise<void> {
    const { ledger, clock, active } = this.#context;
    if (!ledger.reachable) return this.#knowsUse ? undefined : this.#correct();
    const lease = this.#lease;
    const { rate, burst, quota, spent } = lease;
    const isActive = lease.state === STATE.active;
    const sentAtMs = clock.now();
    const holdMs = HOLD_MS + (active.roundMs > REPORT_MS ? 2 * active.roundMs : 0);
    lease.age(sentAtMs);
    // The ledger may not renew the slice, so it stops refilling until the reply. Only whole tokens are kept.
    const returnedTokens = isActive ? lease.heldTokens % 1 : lease.heldTokens;
    lease.heldTokens = Math.floor(lease.heldTokens);
    lease.slice = 0;
    if (!isActive) lease.drop();

    const grant = await ledger.exchange({
      keyId: this.keyId,
      month: this.#month.name,
      rate,
      burst,
      quota,
      spent,
      heldTokens: lease.heldTokens,
      heldQuota: lease.heldQuota,
      returnedTokens,
      waiting: this.#waiting?.length ?? 0,
      lease: isActive ? lease.wantedSize : 0,
      holdMs,
    });
    if (grant === "uncorrected" && mayCorrect) {
      this.#correctAfterMs = CORRECT_MS.first;
      await this.#correct(true);
      return this.#exchange(false);
    }
    // Staying active makes the report go out again when the ledger is back.
    if (typeof grant !== "object") return this.activate();

    this.#knowsUse = true;
    this.#exchangedAtMs = clock.now();
    this.#spentAtExchange = spent;
    lease.usedElsewhere = grant.used - spent;
    if (rate !== lease.rate || burst !== lease.burst || quota !== lease.quota) return;
    this.#freeQuota = grant.freeQuota;
    lease.heldTokens += grant.tokens;
    lease.heldQuota += grant.quota;
    lease.slice = grant.slice;
    lease.freeTokens = grant.freeTokens;
    lease.refilledAtMs = this.#exchangedAtMs;
    lease.endsAtMs = sentAtMs + (rate > 0 && grant.slice === 0 ? HOLD_MS : holdMs);
    // The last few units of a quota are never leased ahead, so that any node can have them.
    lease.renewAtQuota = grant.freeQuota >= 10 ? (lease.heldQuota - (this.#waiting?.length ?? 0)) / 2 : -1;
  }

  /** First come, first served. Whoever came too late for this exchange is answered after the next. */
  #answerWaiting(): void {
    if (!this.#waiting) return;
    const { clock, ledger } = this.#context;
    const nowMs = clock.now();
    const left = this.#waiting.filter((resolve) => {
      const verdict = this.#decide(nowMs);
      if (verdict !== ASK_LEDGER) resolve(verdict);
      return verdict === ASK_LEDGER;
    });
    this.#waiting = left.length > 0 ? left : undefined;
    if (this.#waiting || (ledger.reachable && this.#lease.isRunningLow)) void this.sync();
  }

  #rateLimited(): Refusal {
    const { rate, burst, msUntilFreeToken } = this.#lease;
    const seconds = Math.ceil(Math.max(this.#minimumWaitSeconds, msUntilFreeToken / 1000));
    const detail = `This key allows ${rate} a second, in bursts of ${burst}. Wait ${seconds} s.`;
    return new Refusal("rate_limited", detail, seconds);
  }

  #quotaExceeded(nowMs: number): Refusal {
    const { quota, used } = this.#lease;
    if (used < quota) {
      return new Refusal("quota_exceeded", "Other nodes hold the last of this month's quota. Try again shortly.", 2);
    }
    const detail = `This key's ${quota} requests for ${this.#month.name} are used. Wait for next month, or change tier.`;
    return new Refusal("quota_exceeded", detail, Math.ceil((this.#month.endMs - nowMs) / 1000));
  }
}
