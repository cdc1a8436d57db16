import type { Cancel, Clock } from "../clock/index.ts";
import type { ApiKey } from "../keys/api-key.ts";
import { Allowance, type AllowanceContext } from "./allowance.ts";
import type { Ledger } from "./ledger.ts";
import { type Month, monthOf } from "./month.ts";

const TICK_MS = 200;
const ROLL_CALL_MS = 1000;

/** Holds one allowance for each real key that this node has seen this month. */
export class Limiter {
  readonly #context: AllowanceContext;
  readonly #allowances = new Map<string, Allowance>();
  readonly #timers: Cancel[];
  #month: Month;

  constructor(ledger: Ledger, clock: Clock) {
    this.#context = { ledger, clock, active: new Set() };
    this.#month = monthOf(clock.now());
    void ledger.answerRollCall();
    this.#timers = [
      clock.every(ROLL_CALL_MS, () => void ledger.answerRollCall()),
      clock.every(TICK_MS, () => {
        const nowMs = clock.now();
        for (const allowance of this.#context.active) allowance.tick(nowMs);
      }),
    ];
  }

  allowanceOf(key: ApiKey, nowMs: number): Allowance {
    if (nowMs >= this.#month.endMs) this.#beginMonth(nowMs);
    let allowance = this.#allowances.get(key.id);
    if (!allowance) {
      allowance = new Allowance(key, this.#month, this.#context);
      this.#allowances.set(key.id, allowance);
    } else if (allowance.key !== key) {
      allowance.key = key;
    }
    return allowance;
  }

  /** Reports what was spent and returns every lease. */
  async close(): Promise<void> {
    for (const cancel of this.#timers) cancel();
    await Promise.all([...this.#context.active].map((allowance) => allowance.release()));
    await this.#context.ledger.leave();
  }

  #beginMonth(nowMs: number): void {
    for (const allowance of [...this.#context.active]) void allowance.release();
    this.#context.active.clear();
    this.#allowances.clear();
    this.#month = monthOf(nowMs);
  }
}
