import { isDeepStrictEqual } from "node:util";
import type { Cancel, Clock } from "@tickwell/core/clock";
import { followParameters } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { Refusal } from "@tickwell/core/errors";
import type { Check } from "@tickwell/core/http";
import type { Logger, Metrics, Tally } from "@tickwell/core/telemetry";
import type { Valkey } from "@tickwell/core/valkey";
import { PriceBook } from "./book/price-book.ts";
import type { Freshness } from "./book/price-rule.ts";
import type { Reading } from "./book/quote.ts";
import { UNKNOWN_ASSET } from "./catalog/asset-names.ts";
import { type Catalog, loadCatalog } from "./catalog/catalog.ts";
import { Fallback, type Found, isListed } from "./fallback/fallback.ts";
import { SharedTrades } from "./fallback/shared-trades.ts";
import { type FeedStatus, Streams } from "./stream/streams.ts";

const SHARE_INTERVAL_MS = 1000;
/** A replayed trade keeps its recorded time, and never ages. */
const FOR_EVER: Freshness = { freshMs: Number.POSITIVE_INFINITY, recentMs: Number.POSITIVE_INFINITY };
const NO_PRICE = new Refusal(
  "price_unavailable",
  "No exchange has a recent trade of that asset. Try again shortly.",
  5,
);

const UNCHECKED_ASSET = new Refusal(
  "unknown_asset",
  "That ticker is not in /assets, and the exchanges could not be asked about it just now. If it is real, try again.",
);

export interface MarketDependencies {
  db: Database;
  changes: ChangeFeed;
  valkey: Valkey;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** Prices for a process: the feeds, the book and the tiers behind it, all following the tables. */
export class Market {
  readonly #dependencies: MarketDependencies;
  readonly #book: PriceBook;
  readonly #streams: Streams;
  readonly #fallback: Fallback;
  readonly #lookups: Record<"memory" | Found, Tally>;
  readonly #stopSharing: Cancel;
  #catalog: Catalog;
  #closed = false;

  static async open(dependencies: MarketDependencies): Promise<Market> {
    const market = new Market(dependencies, await loadCatalog(dependencies.db, undefined));
    try {
      await followParameters(dependencies, ({ cache_ttl_seconds: ttl, max_stale_seconds: maxStale }) => {
        if (market.#catalog.origin.mode === "replay") return;
        market.#book.freshness = { freshMs: ttl * 1000, recentMs: Math.max(ttl, maxStale) * 1000 };
      });
      await dependencies.changes.follow("market", () => market.#reload());
    } catch (error) {
      market.close();
      throw error;
    }
    return market;
  }

  private constructor(dependencies: MarketDependencies, catalog: Catalog) {
    const { valkey, clock, metrics } = dependencies;
    const { mode, simulator_url } = catalog.origin;
    const book = new PriceBook(FOR_EVER, mode !== "live");
    const shared = new SharedTrades(valkey, simulator_url ?? mode);
    const lookups = metrics.counter("price_lookups_total", "Prices asked for, by the tier that had them", ["tier"]);

    this.#dependencies = dependencies;
    this.#catalog = { ...catalog, brokenRows: new Map() };
    this.#book = book;
    this.#streams = new Streams({ ...dependencies, onTrade: book.record.bind(book), expectSilence: mode === "replay" });
    this.#fallback = new Fallback({ ...dependencies, book, shared, catalog: () => this.#catalog });
    this.#lookups = {
      memory: lookups("memory"),
      valkey: lookups("valkey"),
      rest: lookups("rest"),
      nothing: lookups("none"),
    };
    this.#stopSharing = clock.every(SHARE_INTERVAL_MS, () => void shared.write(book.allTrades()));
  }

  get catalog(): Catalog {
    return this.#catalog;
  }

  /** The price of an asset, named as people type it. A fresh one is answered at once; others may need a lookup. */
  price(text: string, nowMs: number): Reading | Refusal | Promise<Reading | Refusal> {
    const asset = this.#catalog.names.resolve(text);
    if (typeof asset !== "string") return asset;
    const quote = this.#book.quote(asset, nowMs);
    const lookup = quote?.stale === false ? undefined : this.#fallback.lookUp(asset, nowMs);
    if (lookup) return lookup.then((found) => this.#afterLookup(asset, found, nowMs));
    this.#lookups[quote ? "memory" : "nothing"].count++;
    return quote?.readAt(nowMs) ?? this.#missing(asset);
  }

  feedStatus(exchange: string): FeedStatus {
    return this.#streams.statusOf(exchange);
  }

  /** Whether every feed is live, and every asset on one has a price. */
  isWarm(): boolean {
    const nowMs = this.#dependencies.clock.now();
    return this.#catalog.exchanges
      .values()
      .every(
        ({ name, listings }) =>
          this.feedStatus(name).status === "live" && listings.every(({ asset }) => this.#book.quote(asset, nowMs)),
      );
  }

  /** One lost exchange is routine, and the median covers for it. Losing them all is not. */
  check(): Check {
    const { exchanges, brokenRows, assets } = this.#catalog;
    const report: Record<string, string> = {};
    for (const name of brokenRows.keys()) report[name] = "misconfigured";
    for (const name of exchanges.keys()) report[name] = this.feedStatus(name).status;
    const nowMs = this.#dependencies.clock.now();
    const hasPrice = assets.keys().some((asset) => this.#book.quote(asset, nowMs));
    return {
      report,
      degraded: !Object.values(report).includes("live"),
      notReady: hasPrice ? undefined : "no asset has a recent trade",
    };
  }

  close(): void {
    this.#closed = true;
    this.#stopSharing();
    this.#streams.apply([]);
  }

  #afterLookup(asset: string, found: Found, askedAtMs: number): Reading | Refusal {
    const nowMs = this.#dependencies.clock.now();
    this.#lookups[found].count++;
    const quote = this.#book.quote(asset, nowMs);
    return quote?.readAfterWait(nowMs, found !== "rest", Math.max(0, nowMs - askedAtMs)) ?? this.#missing(asset);
  }

  #missing(asset: string): Refusal {
    if (this.#catalog.assets.has(asset)) return NO_PRICE;
    return this.#fallback.isDisowned(asset, this.#dependencies.clock.now()) ? UNKNOWN_ASSET : UNCHECKED_ASSET;
  }

  async #reload(): Promise<void> {
    const { db, log } = this.#dependencies;
    const previous = this.#catalog;
    const catalog = await loadCatalog(db, previous);
    if (this.#closed) return;
    // Prices are labelled by the origin that the process started with, so it must not follow another kind.
    if (catalog.origin.mode !== previous.origin.mode) {
      log.error(`The database's market changed to ${catalog.origin.mode}; restart this process to follow it`);
      return;
    }
    for (const [exchange, cause] of catalog.brokenRows) {
      if (previous.brokenRows.get(exchange) !== cause) log.error({ exchange, cause }, "Ignoring a bad exchange row");
    }
    this.#catalog = catalog;
    this.#book.retain((listing) => isListed(catalog, listing));
    this.#streams.apply([...catalog.exchanges.values()]);
    if (!isDeepStrictEqual(catalog.assets, previous.assets)) this.#fallback.forgetMisses();
  }
}
