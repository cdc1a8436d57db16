import type { Clock } from "@tickwell/core/clock";
import { Refusal, type RefusalCode } from "@tickwell/core/errors";
import type { Governor } from "@tickwell/core/governor";
import type { Exchange } from "@tickwell/core/http";
import type { Credential, KeyDirectory, Pass } from "@tickwell/core/keys";
import type { Allowance, Limiter, Verdict } from "@tickwell/core/limits";
import type { Meter, Receipt } from "@tickwell/core/metering";
import type { Metrics, Tally } from "@tickwell/core/telemetry";
import type { Channel, Transport } from "@tickwell/core/usage";
import type { Market, Reading } from "@tickwell/feeds";

/** A request for prices, on any transport. */
export interface Question extends Channel {
  transport: "http" | "udp";
  secret: Credential | undefined;
  /** One asset, a batch, or why the request names neither. That is only told to a caller with a key. */
  assets: string | string[] | Refusal;
  /** Turns the prices of a batch that will not be sent into refusals, before any is recorded. */
  sift?: ((results: Result[]) => Result[]) | undefined;
}

/** How another service's API names its caller and words its answers. */
export interface Dialect extends Pick<Question, "secret" | "sift"> {
  send(exchange: Exchange, answer: Answer, outcome: Outcome): void;
}

/** Its result is only to be read through `release`. */
export interface Answer {
  question: Question;
  /** Absent if the key was refused. */
  allowance: Allowance | undefined;
  timeMs: number;
  result: Outcome;
  /** Present if the answer is billed. */
  receipt: Receipt | undefined;
}

export type Result = Reading | Refusal;
/** For a batch, one result for each asset. */
type Outcome = Result | Result[];
type Soon<T> = T | Promise<T>;

export interface DeskDependencies {
  keys: KeyDirectory;
  governor: Governor;
  limiter: Limiter;
  market: Market;
  meter: Meter;
  clock: Clock;
  metrics: Metrics;
}

export const UNRECORDED = new Refusal("overloaded", "This node cannot record usage just now. Try again shortly.", 5);

/**
 * The steps that HTTP and UDP share: key, limits, price, record. Each step usually has its answer in memory, and
 * then the next one is called directly: a warm request creates no promise and waits for no turn of the event loop.
 */
export class PriceDesk {
  readonly #dependencies: DeskDependencies;
  readonly #answers: (transport: Transport, outcome: string) => Tally;
  readonly #successes: Record<Question["transport"], Tally>;

  constructor(dependencies: DeskDependencies) {
    this.#dependencies = dependencies;
    this.#answers = answerCounter(dependencies.metrics);
    this.#successes = { http: this.#answers("http", "success"), udp: this.#answers("udp", "success") };
  }

  /** Among very many keys and assets, questions are answered sooner if what they need is first read together. */
  preload(questions: readonly Question[]): void {
    const { keys, limiter, market } = this.#dependencies;
    limiter.preload(keys.preload(questions.map(({ secret }) => secret)));
    market.preload(questions.map(({ assets }) => assets).filter((assets) => typeof assets === "string"));
  }

  answer(question: Question, nowMs = this.#dependencies.clock.now()): Soon<Answer> {
    const { keys, clock } = this.#dependencies;
    const pass = keys.passFor(question.secret);
    return pass instanceof Promise
      ? pass.then((late) => this.#admit(question, late, clock.now()))
      : this.#admit(question, pass, nowMs);
  }

  /** What to send, at the moment of sending. A price leaves only once its record is written. */
  release({ question, allowance, timeMs, result, receipt }: Answer): Outcome {
    if (!receipt || !allowance) return result;
    if (this.#dependencies.meter.isWritten(receipt)) {
      this.#successes[question.transport].count++;
      return result;
    }
    allowance.refund(timeMs);
    this.#recordRefusal(question, allowance, UNRECORDED.code, timeMs);
    return UNRECORDED;
  }

  #admit(question: Question, pass: Pass | Refusal, nowMs: number): Soon<Answer> {
    const { keys, governor, limiter } = this.#dependencies;
    const shed = governor.admit(pass instanceof Refusal ? 0 : pass.terms.priority, nowMs);
    if (pass instanceof Refusal)
      return { question, allowance: undefined, timeMs: nowMs, result: shed ?? pass, receipt: undefined };
    const allowance = limiter.allowanceOf(pass, nowMs);
    const verdict = shed ?? keys.paymentDue(pass.terms, nowMs) ?? allowance.take(nowMs);
    return verdict instanceof Promise
      ? verdict.then((late) => this.#price(question, allowance, late, this.#timeAfterWait(allowance)))
      : this.#price(question, allowance, verdict, nowMs);
  }

  #price(question: Question, allowance: Allowance, verdict: Verdict, nowMs: number): Soon<Answer> {
    if (verdict) {
      this.#recordRefusal(question, allowance, verdict.code, nowMs);
      return { question, allowance, timeMs: nowMs, result: verdict, receipt: undefined };
    }
    const result = this.#lookUp(question.assets, nowMs);
    return result instanceof Promise
      ? result.then((late) => this.#settle(question, allowance, late, this.#timeAfterWait(allowance)))
      : this.#settle(question, allowance, result, nowMs);
  }

  /** A request is billed in the month whose quota it took, even if it was answered a moment into the next. */
  #timeAfterWait(allowance: Allowance): number {
    return Math.min(this.#dependencies.clock.now(), allowance.month.endMs - 1);
  }

  #lookUp(assets: Question["assets"], nowMs: number): Soon<Outcome> {
    const { market } = this.#dependencies;
    if (typeof assets === "string") return market.price(assets, nowMs);
    if (assets instanceof Refusal) return assets;
    const results = assets.map((asset) => market.price(asset, nowMs));
    return results.some((result) => result instanceof Promise) ? Promise.all(results) : (results as Result[]);
  }

  /** Quota is spent only on an answer that holds a price. */
  #settle(question: Question, allowance: Allowance, found: Outcome, timeMs: number): Answer {
    const result = question.sift && Array.isArray(found) ? question.sift(found) : found;
    const prices = Array.isArray(result) ? pricesIn(result) : result instanceof Refusal ? [] : [result];
    if (prices.length > 0) {
      const receipt = this.#dependencies.meter.record(allowance.pass.id, question, timeMs, prices);
      return { question, allowance, timeMs, result, receipt };
    }
    allowance.refund(timeMs);
    // An empty batch only counts against the rate.
    const refusal = Array.isArray(result) ? result[0] : result;
    if (refusal instanceof Refusal) this.#recordRefusal(question, allowance, refusal.code, timeMs);
    return { question, allowance, timeMs, result, receipt: undefined };
  }

  #recordRefusal(question: Question, allowance: Allowance, code: RefusalCode, timeMs: number): void {
    const { assets, transport } = question;
    const asked = assets instanceof Refusal ? "" : String(assets);
    this.#dependencies.meter.recordRefusal(allowance.keyId, question, timeMs, code, asked);
    this.#answers(transport, code).count++;
  }
}

export function answerCounter(metrics: Metrics): (transport: Transport, outcome: string) => Tally {
  return metrics.counter("answers_total", "Price requests of known keys", ["transport", "outcome"]);
}

/** Two spellings of one asset give one price. */
export function pricesIn(results: Result[]): Reading[] {
  const byAsset = new Map<string, Reading>();
  for (const result of results) if (!(result instanceof Refusal)) byAsset.set(result.quote.asset, result);
  return [...byAsset.values()];
}
