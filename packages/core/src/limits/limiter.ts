import type { Cancel, Clock } from "../clock/index.ts";
import { ALLOWANCE, type ApiKey } from "../keys/api-key.ts";
import { Allowance, type AllowanceContext } from "./allowance.ts";
import type { Ledger } from "./ledger.ts";
import { type Month, monthOf } from "./month.ts";
import { Rota } from "./rota.ts";

const ROLL_CALL_MS = 1000;
/** Each costs an exchange with Valkey, so this bounds what idle keys cost a node. */
const REPORTS_PER_SECOND = 1000;
/** Leases that are not back by then lapse, as a dead node's do. */
const RELEASE = { atOnce: 200, withinMs: 5000 };

/** Holds one allowance for each real key that this node has seen this month. */
export class Limiter {
  readonly #context: AllowanceContext;
  readonly #allowances = new Map<string, Allowance>();
  readonly #timers: Cancel[];
  #month: Month;

  constructor(ledger: Ledger, clock: Clock, reportsPerSecond = REPORTS_PER_SECOND) {
    const active = new Rota<Allowance>(reportsPerSecond);
    this.#context = { ledger, clock, active };
    this.#month = monthOf(clock.now());
    void ledger.answerRollCall();
    this.#timers = [
      clock.every(ROLL_CALL_MS, () => void ledger.answerRollCall()),
      clock.every(Rota.TICK_MS, () => {
        const nowMs = clock.now();
        for (const allowance of active.next()) allowance.tick(nowMs);
      }),
    ];
  }

  allowanceOf(key: ApiKey, nowMs: number): Allowance {
    if (nowMs >= this.#month.endMs) this.#beginMonth(nowMs);
    const known = key[ALLOWANCE] as Allowance | undefined;
    // The month is this limiter's own object, so it also tells its allowances from another's.
    if (known?.month === this.#month && known.key === key) return known;
    let allowance = this.#allowances.get(key.id);
    if (!allowance) {
      allowance = new Allowance(key, this.#month, this.#context);
      this.#allowances.set(key.id, allowance);
    } else if (allowance.key !== key) {
      allowance.key = key;
    }
    key[ALLOWANCE] = allowance;
    return allowance;
  }

  /** Reports what was spent and returns every lease. */
  async close(): Promise<void> {
    for (const cancel of this.#timers) cancel();
    this.#allowances.clear();
    await this.#releaseAll();
    await this.#context.ledger.leave();
  }

  #beginMonth(nowMs: number): void {
    this.#allowances.clear();
    void this.#releaseAll();
    this.#month = monthOf(nowMs);
  }

  async #releaseAll(): Promise<void> {
    const { active, clock } = this.#context;
    const all = active.takeAll();
    const deadlineMs = clock.now() + RELEASE.withinMs;
    while (all.length > 0 && clock.now() < deadlineMs) {
      // A key that has come back in a new month has a new lease, in the old one's place.
      const some = all.splice(0, RELEASE.atOnce).filter(({ key }) => !this.#allowances.has(key.id));
      await Promise.all(some.map((allowance) => allowance.release()));
    }
  }
}
