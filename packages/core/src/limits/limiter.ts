import type { Cancel, Clock } from "../clock/index.ts";
import type { Pass } from "../keys/api-key.ts";
import type { Account, AccountContext } from "./account.ts";
import { Allowance, type Books } from "./allowance.ts";
import type { Ledger } from "./ledger.ts";
import { monthOf } from "./month.ts";
import { Rota } from "./rota.ts";
import { Rows } from "./rows.ts";

const ROLL_CALL_MS = 1000;
/** Each costs an exchange with Valkey, so this bounds what idle keys cost a node. */
const REPORTS_PER_SECOND = 1000;
/** Leases that are not back by then lapse, as a dead node's do. */
const RELEASE = { atOnce: 200, withinMs: 5000 };

/** Holds a lease and an account for each real key that this node has seen this month. */
export class Limiter {
  readonly #context: AccountContext;
  readonly #timers: Cancel[];
  #books: Books;

  constructor(ledger: Ledger, clock: Clock, reportsPerSecond = REPORTS_PER_SECOND) {
    const active = new Rota<Account>(reportsPerSecond);
    this.#context = { ledger, clock, active };
    this.#books = this.#newBooks(clock.now());
    void ledger.answerRollCall();
    this.#timers = [
      clock.every(ROLL_CALL_MS, () => void ledger.answerRollCall()),
      clock.every(Rota.TICK_MS, () => {
        const nowMs = clock.now();
        for (const account of active.next()) account.tick(nowMs);
      }),
    ];
  }

  allowanceOf(pass: Pass, nowMs: number): Allowance {
    if (nowMs >= this.#books.month.endMs) {
      this.#books = this.#newBooks(nowMs);
      void this.#releaseAll();
    }
    return new Allowance(pass, this.#books);
  }

  preload(slots: readonly number[]): void {
    this.#books.leases.preload(slots);
  }

  /** Reports what was spent and returns every lease. */
  async close(): Promise<void> {
    for (const cancel of this.#timers) cancel();
    await this.#releaseAll();
    await this.#context.ledger.leave();
  }

  #newBooks(nowMs: number): Books {
    return { month: monthOf(nowMs), leases: new Rows(), accounts: new Map(), context: this.#context };
  }

  /** A key that has come back in a new month has a new lease, in the old one's place. */
  #isLatest(account: Account): boolean {
    return (this.#books.accounts.get(account.slot) ?? account) === account;
  }

  async #releaseAll(): Promise<void> {
    const { active, clock } = this.#context;
    const all = active.takeAll();
    const deadlineMs = clock.now() + RELEASE.withinMs;
    while (all.length > 0 && clock.now() < deadlineMs) {
      const some = all.splice(0, RELEASE.atOnce).filter((account) => this.#isLatest(account));
      await Promise.all(some.map((account) => account.release()));
    }
  }
}
