import type { OpenJson } from "@tickwell/core/udp";
import { ageSeconds, type ServedPrice } from "@tickwell/core/usage";
import { type Consensus, isNear } from "./price-rule.ts";

const IN_DEMAND_SECONDS = 0.015;

/** An asset's price until its next trade. It is serialised here, once; only its age differs between answers. */
export class Quote {
  readonly asset: string;
  readonly price: number;
  readonly timeMs: number;
  readonly source: string;
  readonly sources: number;
  readonly stale: boolean;
  readonly disputed: boolean;
  spooledAs = 0;
  readonly #consensus: Consensus;
  readonly #head: string;
  readonly #tail: string;
  #latest: Reading | undefined;
  #latestAge = Number.NEGATIVE_INFINITY;
  #warmBytes: Uint8Array | undefined;

  constructor(consensus: Consensus, simulated: boolean) {
    const { trade, price, fresh } = consensus.chosen;
    this.asset = trade.listing.asset;
    this.price = price;
    this.timeMs = trade.timeMs;
    this.source = `${trade.listing.exchange}-${trade.confirmedAtMs === 0 ? "ws" : "rest"}`;
    this.sources = consensus.sources;
    this.stale = !fresh;
    this.disputed = consensus.disputed;
    this.#consensus = consensus;
    // Tickers and exchange names need no escaping: the schema allows only letters, digits, "_" and "-".
    // Joined, because V8 would keep a sum as a tree of its parts, and walk that for every answer.
    this.#head = [
      `{"asset":"${this.asset}","price":${plainDecimal(price)},"currency":"USD"`,
      `"timestamp":"${new Date(this.timeMs).toISOString()}","source":"${this.source}","sources":${this.sources}`,
    ].join();
    this.#tail = [
      `"stale":${this.stale}`,
      this.disputed ? ',"disputed":true' : "",
      simulated ? ',"simulated":true' : "",
    ].join("");
  }

  /** The answer from memory. Ages have two decimals, so requests within 10 ms share one. */
  readAt(nowMs: number): Reading {
    const age = ageSeconds(this.timeMs, nowMs);
    if (this.#latest?.ageSeconds === age) return this.#latest;
    const reading = new Reading(this, true, age, 0);
    // Kept only for an asset in demand. A rarer one's would outlive the cheap collections, and never be used again.
    this.#latest = age - this.#latestAge < IN_DEMAND_SECONDS ? reading : undefined;
    this.#latestAge = age;
    return reading;
  }

  preloadParts(): number {
    return this.price + this.timeMs + this.#latestAge + this.#head.length + this.#tail.length + this.source.length;
  }

  preloadText(): number {
    return this.#head.charCodeAt(this.#head.length >> 1) + this.#head.charCodeAt(this.#head.length - 1);
  }

  readAfterWait(nowMs: number, cached: boolean, latencyMs: number): Reading {
    return new Reading(this, cached, ageSeconds(this.timeMs, nowMs), latencyMs);
  }

  json({ cached, lastValue, latencyMs }: Reading): string {
    return `${this.#head},"cached":${cached},"cache_age_seconds":${lastValue},"latency_ms":${latencyMs},${this.#tail}}`;
  }

  /** The same fields with the age last, up to where its value goes, so that all warm answers share these bytes. */
  bytesBeforeAge({ cached, latencyMs }: Reading): Uint8Array {
    const isWarm = cached && latencyMs === 0;
    if (isWarm && this.#warmBytes) return this.#warmBytes;
    const text = `${this.#head},"cached":${cached},"latency_ms":${latencyMs},${this.#tail},"cache_age_seconds":`;
    const bytes = Buffer.from(text, "latin1");
    if (isWarm) this.#warmBytes = bytes;
    return bytes;
  }

  /** One exchange's own price, in its own quote. */
  freshPriceOn(exchange: string): number | undefined {
    const venue = this.#consensus.venues.find(({ trade }) => trade.listing.exchange === exchange);
    return venue?.fresh && isNear(venue.price, this.price) ? venue.trade.quotePrice : undefined;
  }

  venuesJson(): string {
    const venues = this.#consensus.venues
      .toSorted((a, b) => (a.trade.listing.exchange < b.trade.listing.exchange ? -1 : 1))
      .map(
        ({ trade, price, fresh }) =>
          `{"exchange":"${trade.listing.exchange}","quote":"${trade.listing.quote}",` +
          `"quote_price":${plainDecimal(trade.quotePrice)},"price":${plainDecimal(price)},` +
          `"timestamp":"${new Date(trade.timeMs).toISOString()}","fresh":${fresh},"outlier":${!isNear(price, this.price)}}`,
      );
    return `[${venues.join()}]`;
  }
}

/** A quote as one answer shows it. */
export class Reading implements ServedPrice, OpenJson {
  readonly quote: Quote;
  readonly cached: boolean;
  readonly ageSeconds: number;
  readonly latencyMs: number;
  readonly lastValue: string;
  #json: string | undefined;

  constructor(quote: Quote, cached: boolean, ageSeconds: number, latencyMs: number) {
    this.quote = quote;
    this.cached = cached;
    this.ageSeconds = ageSeconds;
    this.latencyMs = latencyMs;
    this.lastValue = ageText(ageSeconds);
  }

  get json(): string {
    this.#json ??= this.quote.json(this);
    return this.#json;
  }

  get head(): Uint8Array {
    return this.quote.bytesBeforeAge(this);
  }

  get detailedJson(): string {
    return `${this.json.slice(0, -1)},"venues":${this.quote.venuesJson()}}`;
  }
}

/** From "" through ".01" and ".1" to ".99". */
const HUNDREDTHS = Array.from({ length: 100 }, (_, n) => String(n / 100).slice(1));

/** As JavaScript prints a number of two decimals, which it does far more slowly than a whole one. */
function ageText(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${whole}${HUNDREDTHS[Math.round((seconds - whole) * 100)]}`;
}

/** A number without an exponent: 0.00000012, where JavaScript would print 1.2e-7. */
export function plainDecimal(value: number): string {
  const text = String(value);
  if (!text.includes("e")) return text;
  if (value < 0) return `-${plainDecimal(-value)}`;
  const [mantissa = "", exponent] = text.split("e");
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  return power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0");
}
