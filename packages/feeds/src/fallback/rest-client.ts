import { type Clock, sleep } from "@tickwell/core/clock";
import { messageOf } from "@tickwell/core/errors";
import { TokenBucket } from "@tickwell/core/limits";
import type { Logger } from "@tickwell/core/telemetry";
import type { RestProtocol } from "../protocol/protocol.ts";
import { MAX_CLOCK_SKEW_MS } from "../protocol/values.ts";

const TIMEOUT_MS = 2000;
/** A call that would wait longer than this for the exchange's rate limit is not made. */
const MAX_QUEUE_MS = 1200;
const MAX_BODY_BYTES = 256 * 1024;
/** How long an exchange is left alone. A 403 or 418 is a ban, which further calls would only lengthen. */
const PAUSE_MS = { failed: 2000, busy: 60_000, banned: 600_000 };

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
    let response: Response;
    let body: unknown;
    try {
      response = await fetch(protocol.urlFor(symbol), { redirect: "error", signal: AbortSignal.timeout(TIMEOUT_MS) });
      body = await readJson(response);
    } catch (error) {
      return this.#pause(PAUSE_MS.failed, messageOf(error instanceof Error ? (error.cause ?? error) : error));
    }

    const { status } = response;
    if (status === 403 || status === 418 || status === 451) return this.#pause(PAUSE_MS.banned, `HTTP ${status}`);
    if (status === 429 || protocol.isBusy(body)) {
      const askedMs = Number(response.headers.get("retry-after")) * 1000;
      return this.#pause(askedMs > 0 ? Math.min(askedMs, PAUSE_MS.banned) : PAUSE_MS.busy, "its rate limit");
    }
    if (status >= 500 || (response.ok && body === undefined)) return this.#pause(PAUSE_MS.failed, `HTTP ${status}`);

    const quotePrice = response.ok && !protocol.isError(body) ? protocol.priceOf(body) : undefined;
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

/** Undefined if the body is not JSON. */
async function readJson(response: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > MAX_BODY_BYTES) throw new Error(`its answer is over ${MAX_BODY_BYTES} bytes`);
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    return undefined;
  }
}
