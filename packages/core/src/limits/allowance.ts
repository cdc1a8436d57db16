import type { Pass } from "../keys/api-key.ts";
import { Account, type AccountContext, type Verdict } from "./account.ts";
import { Lease, STATE } from "./lease.ts";
import type { Month } from "./month.ts";
import type { Rows } from "./rows.ts";

/** One month's leases and accounts, by slot. */
export interface Books {
  readonly month: Month;
  readonly leases: Rows;
  readonly accounts: Map<number, Account>;
  readonly context: AccountContext;
}

/** What one request's key may still do on this node. It reaches for the key's account only if the lease is not enough. */
export class Allowance {
  readonly pass: Pass;
  readonly #books: Books;
  readonly #lease: Lease;

  constructor(pass: Pass, books: Books) {
    const lease = new Lease(books.leases, pass.slot);
    this.pass = pass;
    this.#books = books;
    this.#lease = lease;
    if (lease.state === STATE.unopened) {
      books.accounts.set(pass.slot, new Account(pass, books.leases, books.month, books.context));
    } else if (!lease.isFor(pass.terms)) {
      this.#account.changeLimits(pass.terms);
    }
  }

  get keyId(): string {
    return this.#account.keyId;
  }

  get month(): Month {
    return this.#books.month;
  }

  /** Successful requests this month. Those of other nodes count from their last report. */
  get used(): number {
    return this.#lease.used;
  }

  tokensLeft(nowMs: number): number {
    return this.#lease.tokensLeft(nowMs);
  }

  /** Takes a token and a unit of quota. Answers at once, unless the lease is empty and the ledger may have more. */
  take(nowMs: number): Verdict | Promise<Verdict> {
    const lease = this.#lease;
    this.#touch(nowMs);
    lease.age(nowMs);
    if (!this.#books.context.ledger.reachable || !lease.spend()) return this.#account.consider(this.pass.terms, nowMs);
    if (lease.isRunningLow) void this.#account.sync();
    return undefined;
  }

  /** Gives back the quota of a request that got no price. Its token stays spent. */
  refund(nowMs: number): void {
    const lease = this.#lease;
    this.#touch(nowMs);
    lease.spent--;
    if (lease.hasQuota) lease.heldQuota++;
  }

  /** Brings `used` up to date with both Postgres and the ledger. */
  refresh(): Promise<void> {
    return this.#account.refresh();
  }

  get #account(): Account {
    return this.#books.accounts.get(this.pass.slot) as Account;
  }

  #touch(nowMs: number): void {
    this.#lease.usedAtMs = nowMs;
    if (this.#lease.state !== STATE.active) this.#account.activate();
  }
}
