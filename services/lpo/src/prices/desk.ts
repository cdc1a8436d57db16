import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import type { ApiKey, KeyDirectory } from "@tickwell/core/keys";
import type { Allowance, Limiter, Verdict } from "@tickwell/core/limits";
import type { Meter, Transport } from "@tickwell/core/metering";
import type { Market, Reading } from "@tickwell/feeds";

/** A request for prices, on any transport. */
export interface Question {
  secret: string | undefined;
  /** One asset, a batch, or why the request names neither. That is only told to a caller with a key. */
  assets: string | string[] | Refusal;
  transport: Transport;
  address: string;
  queryType: "price" | "prices";
}

export interface Answer {
  /** Absent if the key was refused. */
  allowance: Allowance | undefined;
  timeMs: number;
  /** For a batch, one result for each asset. */
  result: Result | Result[];
}

export type Result = Reading | Refusal;
type Soon<T> = T | Promise<T>;

export interface DeskDependencies {
  keys: KeyDirectory;
  limiter: Limiter;
  market: Market;
  meter: Meter;
  clock: Clock;
}

const NO_PRICES: Reading[] = [];

/**
 * The steps that HTTP and UDP share: key, limits, price, record. Each step usually has its answer in memory, and
 * then the next one is called directly: a warm request creates no promise and waits for no turn of the event loop.
 */
export class PriceDesk {
  readonly #dependencies: DeskDependencies;

  constructor(dependencies: DeskDependencies) {
    this.#dependencies = dependencies;
  }

  answer(question: Question): Soon<Answer> {
    const key = this.#dependencies.keys.authenticate(question.secret);
    return key instanceof Promise ? key.then((late) => this.#admit(question, late)) : this.#admit(question, key);
  }

  #admit(question: Question, key: ApiKey | Refusal): Soon<Answer> {
    const { limiter, clock } = this.#dependencies;
    const nowMs = clock.now();
    if (key instanceof Refusal) return { allowance: undefined, timeMs: nowMs, result: key };
    const allowance = limiter.allowanceOf(key, nowMs);
    const verdict = allowance.take(nowMs);
    return verdict instanceof Promise
      ? verdict.then((late) => this.#price(question, allowance, late, clock.now()))
      : this.#price(question, allowance, verdict, nowMs);
  }

  #price(question: Question, allowance: Allowance, verdict: Verdict, nowMs: number): Soon<Answer> {
    if (verdict) return this.#record(question, allowance, verdict, NO_PRICES, nowMs);
    const result = this.#lookUp(question.assets, nowMs);
    return result instanceof Promise
      ? result.then((late) => this.#settle(question, allowance, late, nowMs))
      : this.#settle(question, allowance, result, nowMs);
  }

  #lookUp(assets: Question["assets"], nowMs: number): Soon<Answer["result"]> {
    const { market } = this.#dependencies;
    if (typeof assets === "string") return market.price(assets, nowMs);
    return assets instanceof Refusal ? assets : Promise.all(assets.map((asset) => market.price(asset, nowMs)));
  }

  /** Quota is spent only on an answer that holds a price. */
  #settle(question: Question, allowance: Allowance, result: Answer["result"], nowMs: number): Answer {
    const prices = Array.isArray(result) ? result.filter(isPrice) : isPrice(result) ? [result] : NO_PRICES;
    if (prices.length === 0) allowance.refund(nowMs);
    return this.#record(question, allowance, result, prices, nowMs);
  }

  #record(
    question: Question,
    allowance: Allowance,
    result: Answer["result"],
    prices: Reading[],
    timeMs: number,
  ): Answer {
    const { transport, address, queryType } = question;
    const first = Array.isArray(result) ? result[0] : result;
    const outcome = prices.length === 0 && first instanceof Refusal ? first.code : "success";
    this.#dependencies.meter.record({ key: allowance.key, timeMs, transport, address, queryType, outcome, prices });
    return { allowance, timeMs, result };
  }
}

export function isPrice(result: Result): result is Reading {
  return !(result instanceof Refusal);
}
