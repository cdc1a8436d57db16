import { isDeepStrictEqual } from "node:util";
import type { Cancel, Clock } from "@tickwell/core/clock";
import { followParameters } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { Refusal } from "@tickwell/core/errors";
import type { Check } from "@tickwell/core/http";
import type { FeedReport } from "@tickwell/core/stats";
import type { Logger, Metrics, Tally } from "@tickwell/core/telemetry";
import type { Valkey } from "@tickwell/core/valkey";
import { PriceBook } from "./book/price-book.ts";
import { type Band, type Freshness, inUsd, isNear } from "./book/price-rule.ts";
import type { Quote, Reading } from "./book/quote.ts";
import type { Trade } from "./book/trade.ts";
import { type OnCross, Tripwires } from "./book/tripwires.ts";
import { UNKNOWN_ASSET } from "./catalog/asset-names.ts";
import { type Catalog, loadCatalog } from "./catalog/catalog.ts";
import { isListed } from "./catalog/listings.ts";
import { Fallback, type Found } from "./fallback/fallback.ts";
import { SharedTrades } from "./fallback/shared-trades.ts";
import { Figures } from "./figures/figures.ts";
import type { SizeListener } from "./stream/connection.ts";
import { type FeedStatus, Streams } from "./stream/streams.ts";

const SHARE_INTERVAL_MS = 1000;
const SWEEP_MS = 100;
const WATCH_LOOKUP_MS = 1000;
/** For this long after the start, a venue may be alone only because the others have not been heard yet. */
const SETTLING_MS = 15_000;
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

export interface PriceWatch extends Disposable {
  /** Undefined stops watching the asset. */
  set(asset: string, band: Band | undefined): void;
}

/** A trade that agrees with its asset's price. */
export interface SoundTrade {
  asset: string;
  /** By the exchange's clock. */
  timeMs: number;
  size: number;
  /** The asset's price after it, which one venue cannot move. */
  price: number;
}

/** Prices for a process: the feeds, the book and the tiers behind it, all following the tables. */
export class Market {
  readonly figures: Figures;
  readonly #dependencies: MarketDependencies;
  readonly #book: PriceBook;
  readonly #streams: Streams;
  readonly #fallback: Fallback;
  readonly #lookups: Record<"memory" | Found, Tally>;
  readonly #stopSharing: Cancel;
  readonly #openedAtMs: number;
  readonly #sizeListeners: SizeListener[] = [];
  #tripwires: Tripwires[] = [];
  #catalog: Catalog;
  #closed = false;

  static async open(dependencies: MarketDependencies): Promise<Market> {
    const figures = await Figures.follow(dependencies);
    const market = new Market(dependencies, await loadCatalog(dependencies.db, undefined), figures);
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

  private constructor(dependencies: MarketDependencies, catalog: Catalog, figures: Figures) {
    const { valkey, clock, metrics } = dependencies;
    const { mode, simulator_url } = catalog.origin;
    const book = new PriceBook(FOR_EVER, mode !== "live");
    const shared = new SharedTrades(valkey, simulator_url ?? mode);
    const lookups = metrics.counter("price_lookups_total", "Prices asked for, by the tier that had them", ["tier"]);

    this.figures = figures;
    this.#dependencies = dependencies;
    this.#catalog = { ...catalog, brokenRows: new Map(), digest: "" };
    this.#book = book;
    this.#openedAtMs = clock.now();
    const onTrade = (trade: Trade, nowMs: number): void => {
      const slot = book.record(trade);
      for (const tripwires of this.#tripwires) tripwires.afterTrade(trade, slot, nowMs);
    };
    const sizeListeners = this.#sizeListeners;
    this.#streams = new Streams({ ...dependencies, onTrade, sizeListeners, expectSilence: mode === "replay" });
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
    const exact = this.#book.mappedQuote(text, nowMs);
    const asset = exact ? text : this.#catalog.names.resolve(text);
    if (typeof asset !== "string") return asset;
    const quote = exact ?? this.#book.quote(asset, nowMs);
    const lookup = quote?.stale === false ? undefined : this.#fallback.lookUp(asset, nowMs);
    if (lookup) return lookup.then((found) => this.#afterLookup(asset, found, nowMs));
    this.#lookups[quote ? "memory" : "nothing"].count++;
    return quote?.readAt(nowMs) ?? this.#missing(asset);
  }

  /** Makes `price` quicker for these. */
  preload(texts: readonly string[]): void {
    this.#book.preload(texts);
  }

  /** The ticker that `text` stands for, if a feed carries it. Only those can be pushed, streamed or watched. */
  listedAsset(text: string): string | Refusal {
    const { names, assets } = this.#catalog;
    const asset = names.resolve(text);
    if (typeof asset === "string" && assets.get(asset)?.listings.length) return asset;
    const shown = JSON.stringify(text.slice(0, 64));
    if (asset instanceof Refusal && asset.code !== "unknown_asset")
      return new Refusal(asset.code, `${shown} cannot be read. ${asset.detail}`);
    const likely = names.suggest(text).filter((ticker) => assets.get(ticker)?.listings.length);
    const hint = likely.length > 0 ? `Did you mean ${likely.join(" or ")}?` : "/assets lists those that are.";
    return new Refusal("unknown_asset", `${shown} is on no feed. ${hint}`);
  }

  /** A ticker's price as memory has it, with no wait. If that is not fresh, a lookup starts, for the next time. */
  latest(asset: string, nowMs: number): Quote | undefined {
    const quote = this.#book.quote(asset, nowMs);
    if (quote?.stale !== false) void this.#fallback.lookUp(asset, nowMs);
    return quote;
  }

  /** The same, but it never starts a lookup, so it suits callers who pay nothing. */
  peek(asset: string, nowMs: number): Quote | undefined {
    return this.#book.quote(asset, nowMs);
  }

  /** Calls `onCross` as soon as a price that is neither stale nor disputed is outside the band set for its asset. */
  watch(onCross: OnCross): PriceWatch {
    const { clock } = this.#dependencies;
    const tripwires = new Tripwires(this.#book, (quote, nowMs) => {
      if (this.#isSettled(quote, nowMs)) onCross(quote, nowMs);
    });
    const timers = [
      clock.every(SWEEP_MS, () => tripwires.checkAll(clock.now())),
      clock.every(WATCH_LOOKUP_MS, () => {
        for (const asset of tripwires.assets) this.latest(asset, clock.now());
      }),
    ];
    this.#tripwires.push(tripwires);
    return {
      set: (asset, band) => tripwires.set(asset, band),
      [Symbol.dispose]: () => {
        for (const cancel of timers) cancel();
        this.#tripwires = this.#tripwires.filter((other) => other !== tripwires);
      },
    };
  }

  /** Passes on each new trade, unless it is an outlier or leaves its asset's price stale or disputed. */
  followTrades(onTrade: (trade: SoundTrade) => void): Disposable {
    const listener: SizeListener = (trade, size, nowMs) => {
      const quote = this.#book.quote(trade.listing.asset, nowMs);
      if (!quote || quote.stale || quote.disputed || !this.#isSettled(quote, nowMs)) return;
      if (!isNear(inUsd(trade, this.#book.usdtRate(nowMs)), quote.price)) return;
      onTrade({ asset: quote.asset, timeMs: trade.timeMs, size, price: quote.price });
    };
    this.#sizeListeners.push(listener);
    return { [Symbol.dispose]: () => void this.#sizeListeners.splice(this.#sizeListeners.indexOf(listener), 1) };
  }

  feedStatus(exchange: string): FeedStatus {
    return this.#streams.statusOf(exchange);
  }

  feedReports(): Record<string, FeedReport> {
    const { exchanges, brokenRows } = this.#catalog;
    const reports = [...new Set([...exchanges.keys(), ...brokenRows.keys()])].map((name): [string, FeedReport] => {
      const { status, lastTradeAtMs, refusedSymbols } = this.feedStatus(name);
      const last_trade_at = lastTradeAtMs === undefined ? null : new Date(lastTradeAtMs).toISOString();
      return [
        name,
        { status: exchanges.has(name) ? status : "misconfigured", last_trade_at, refused_symbols: refusedSymbols },
      ];
    });
    return Object.fromEntries(reports);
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
    const { assets } = this.#catalog;
    const report = Object.fromEntries(Object.entries(this.feedReports()).map(([name, { status }]) => [name, status]));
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

  #isSettled({ asset, sources }: Quote, nowMs: number): boolean {
    const { assets, origin } = this.#catalog;
    if (sources > 1 || nowMs - this.#openedAtMs >= SETTLING_MS) return true;
    return origin.mode === "replay" || assets.get(asset)?.listings.length === 1;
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
    this.#book.mapped = catalog.assets.keys();
    this.#book.retain((listing) => isListed(catalog, listing));
    this.#streams.apply([...catalog.exchanges.values()]);
    if (!isDeepStrictEqual(catalog.assets, previous.assets)) this.#fallback.forgetMisses();
  }
}
