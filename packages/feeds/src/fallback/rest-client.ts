import { type Clock, sleep } from "@tickwell/core/clock";
import { TokenBucket } from "@tickwell/core/limits";
import type { Logger } from "@tickwell/core/telemetry";
import type { RestProtocol } from "../protocol/protocol.ts";
import { MAX_CLOCK_SKEW_MS } from "../protocol/values.ts";
import { callRest } from "./rest-call.ts";

const LIMITS = { timeoutMs: 2000, maxBytes: 256 * 1024 };
/** A call that would wait longer than this for the exchange's rate limit is not made. */
const MAX_QUEUE_MS = 1200;

export interface LastPrice {
  quotePrice: number;
  /** Undefined where the exchange does not say. */
  tradedAtMs: number | undefined;
  askedAtMs: number;
}

/** "unlisted" is the exchange's own word. "unavailable" means that we could not ask it. */
export type RestResult = LastPrice | "unlisted" | "unavailable";

/** Tier 3: one exchange's last-price endpoint, called inside its rate limit. */
export class RestClient {
  readonly perSecond: number;
  readonly #clock: Clock;
  readonly #log: Logger;
  readonly #bucket: TokenBucket;
  #pausedUntilMs = 0;

  constructor(perSecond: number, clock: Clock, log: Logger) {
    this.perSecond = perSecond;
    this.#clock = clock;
    this.#log = log;
    this.#bucket = new TokenBucket(perSecond, Math.ceil(perSecond), clock.now());
  }

  /** How long a call would wait for its turn. */
  waitMs(nowMs: number): number {
    return Math.max(this.#pausedUntilMs - nowMs, this.#bucket.msUntilToken(nowMs));
  }

  async lastPrice(protocol: RestProtocol, symbol: string): Promise<RestResult> {
    const clock = this.#clock;
    const waitMs = clock.now() < this.#pausedUntilMs ? undefined : this.#bucket.reserve(clock.now(), MAX_QUEUE_MS);
    if (waitMs) await sleep(clock, waitMs);
    if (waitMs === undefined || clock.now() < this.#pausedUntilMs) return "unavailable";

    const askedAtMs = clock.now();
    const reply = await callRest(protocol.urlFor(symbol), protocol, LIMITS);
    if ("pauseMs" in reply) return this.#pause(reply.pauseMs, reply.cause);

    const { ok, body } = reply;
    const quotePrice = ok ? protocol.priceOf(body) : undefined;
    if (quotePrice === undefined) return "unlisted";
    const tradedAtMs = protocol.timeOf?.(body);
    const isDated = tradedAtMs !== undefined && tradedAtMs <= clock.now() + MAX_CLOCK_SKEW_MS;
    return protocol.timeOf && !isDated ? "unavailable" : { quotePrice, tradedAtMs, askedAtMs };
  }

  #pause(forMs: number, cause: string): "unavailable" {
    const nowMs = this.#clock.now();
    if (nowMs >= this.#pausedUntilMs) this.#log.warn({ cause, pause_ms: forMs }, "Pausing calls to a REST API");
    this.#pausedUntilMs = Math.max(this.#pausedUntilMs, nowMs + forMs);
    return "unavailable";
  }
}
