import { ageSeconds, type ServedPrice } from "@tickwell/core/usage";
import { type Consensus, isNear } from "./price-rule.ts";

/** An asset's price until its next trade. It is serialised here, once; only its age differs between answers. */
export class Quote {
  readonly asset: string;
  readonly price: number;
  readonly timeMs: number;
  readonly source: string;
  readonly sources: number;
  readonly stale: boolean;
  readonly disputed: boolean;
  readonly #consensus: Consensus;
  readonly #head: string;
  readonly #tail: string;
  #latest: Reading | undefined;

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
    this.#head =
      `{"asset":"${this.asset}","price":${plainDecimal(price)},"currency":"USD",` +
      `"timestamp":"${new Date(this.timeMs).toISOString()}","source":"${this.source}","sources":${this.sources}`;
    this.#tail = `"stale":${this.stale}${this.disputed ? ',"disputed":true' : ""}${simulated ? ',"simulated":true' : ""}`;
  }

  /** The answer from memory. Ages have two decimals, so requests within 10 ms share one. */
  readAt(nowMs: number): Reading {
    if (this.#latest?.ageSeconds !== ageSeconds(this.timeMs, nowMs)) this.#latest = this.readAfterWait(nowMs, true, 0);
    return this.#latest as Reading;
  }

  readAfterWait(nowMs: number, cached: boolean, latencyMs: number): Reading {
    const age = ageSeconds(this.timeMs, nowMs);
    const open = `${this.#head},"cached":${cached},"cache_age_seconds":${age},"latency_ms":${latencyMs},${this.#tail}`;
    return new Reading(this, open, cached, age, latencyMs);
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
export class Reading implements ServedPrice {
  readonly quote: Quote;
  readonly cached: boolean;
  readonly ageSeconds: number;
  readonly latencyMs: number;
  readonly json: string;
  #openBytes: Uint8Array | undefined;

  constructor(quote: Quote, openJson: string, cached: boolean, ageSeconds: number, latencyMs: number) {
    this.quote = quote;
    this.json = `${openJson}}`;
    this.cached = cached;
    this.ageSeconds = ageSeconds;
    this.latencyMs = latencyMs;
  }

  /** The JSON without its closing brace, so that a reply can add fields of its own. */
  get openBytes(): Uint8Array {
    this.#openBytes ??= Buffer.from(this.json.slice(0, -1), "latin1");
    return this.#openBytes;
  }

  get detailedJson(): string {
    return `${this.json.slice(0, -1)},"venues":${this.quote.venuesJson()}}`;
  }
}

/** A positive number without an exponent: 0.00000012, where JavaScript would print 1.2e-7. */
export function plainDecimal(value: number): string {
  const text = String(value);
  if (!text.includes("e")) return text;
  const [mantissa = "", exponent] = text.split("e");
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  return power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0");
}
