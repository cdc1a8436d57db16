import type { Clock } from "@tickwell/core/clock";
import { TokenBucket } from "@tickwell/core/limits";
import type { Logger, Metrics, Tally } from "@tickwell/core/telemetry";
import { LRUCache } from "lru-cache";
import type { PriceBook } from "../book/price-book.ts";
import type { Listing, Trade } from "../book/trade.ts";
import type { Catalog, Exchange } from "../catalog/catalog.ts";
import { isListed, listingsOf } from "../catalog/listings.ts";
import { type LastPrice, RestClient } from "./rest-client.ts";
import type { SharedTrades } from "./shared-trades.ts";

/** No further exchange is asked once a lookup has taken this long. */
const DEADLINE_MS = 2500;
/** After a lookup, the asset is answered from memory for this long; for longer if every exchange disowned it. */
const REST_MS = 5000;
const DISOWNED_REST_MS = 10 * 60_000;
const MAX_REMEMBERED = 10_000;
/** First lookups of tickers outside the map, by all callers together. Past this, such a ticker is unknown at once. */
const GUESSES = { perSecond: 0.5, burst: 10 };
/** Tickers outside the map whose prices are kept. The least recently asked for goes first. */
const MAX_DISCOVERED = 1000;

/** Where a lookup found something new. */
export type Found = "valkey" | "rest" | "nothing";

interface Dependencies {
  book: PriceBook;
  shared: SharedTrades;
  catalog(): Catalog;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** Fills the book from Valkey, then from REST, for an asset that has nothing fresh in memory. */
export class Fallback {
  readonly #dependencies: Dependencies;
  readonly #inFlight = new Map<string, Promise<Found>>();
  readonly #resting = new LRUCache<string, { untilMs: number; disowned: boolean }>({ max: MAX_REMEMBERED });
  readonly #discovered: LRUCache<string, true>;
  readonly #guesses: TokenBucket;
  readonly #clients = new Map<string, RestClient>();
  readonly #calls: (exchange: string, result: string) => Tally;

  constructor(dependencies: Dependencies) {
    const { book, catalog, clock, metrics } = dependencies;
    this.#dependencies = dependencies;
    this.#guesses = new TokenBucket(GUESSES.perSecond, GUESSES.burst, clock.now());
    this.#calls = metrics.counter("rest_lookups_total", "Last prices asked of an exchange", ["exchange", "result"]);
    this.#discovered = new LRUCache({
      max: MAX_DISCOVERED,
      dispose(_value, ticker) {
        if (!catalog().assets.has(ticker)) book.retain((listing) => listing.asset !== ticker);
      },
    });
  }

  /** The asset's lookup, shared by all who ask. Undefined if it is too soon for another. Never rejects. */
  lookUp(asset: string, nowMs: number): Promise<Found> | undefined {
    const running = this.#inFlight.get(asset);
    if (running) return running;
    if (nowMs < (this.#resting.get(asset)?.untilMs ?? 0)) return undefined;
    const isKnown = this.#dependencies.catalog().assets.has(asset) || this.#discovered.get(asset);
    if (!isKnown && !this.#guesses.take(nowMs)) return undefined;

    const lookup = this.#search(asset, nowMs + DEADLINE_MS)
      .catch((error: unknown): Found => {
        this.#dependencies.log.error({ err: error, asset }, "A price lookup failed");
        return "nothing";
      })
      .finally(() => this.#inFlight.delete(asset));
    this.#inFlight.set(asset, lookup);
    return lookup;
  }

  /** Whether every exchange that could be asked has lately said that it has no such ticker. */
  isDisowned(asset: string, nowMs: number): boolean {
    const rest = this.#resting.get(asset);
    return rest?.disowned === true && nowMs < rest.untilMs;
  }

  /** After a change to the tables, what was missing may be there. */
  forgetMisses(): void {
    this.#resting.clear();
  }

  async #search(asset: string, deadlineMs: number): Promise<Found> {
    const { book, shared, catalog, clock } = this.#dependencies;
    const listings = listingsOf(catalog(), asset);
    const isMapped = catalog().assets.has(asset);
    const keep = (trade: Trade): void => {
      // The tables can change while a call is under way.
      if (!isListed(catalog(), trade.listing)) return;
      book.record(trade);
      if (!catalog().assets.has(trade.listing.asset)) this.#discovered.set(asset, true);
    };

    for (const trade of await shared.read([...listings, ...listingsOf(catalog(), "USDT")], clock.now())) keep(trade);
    if (book.quote(asset, clock.now())?.stale === false) return "valkey";

    // Without a recent rate, USDT books would be converted by an old one, or at par.
    if (asset !== "USDT" && listings.some((listing) => listing.quote === "USDT") && !book.quote("USDT", clock.now())) {
      await this.lookUp("USDT", clock.now());
    }

    let found: Found = "nothing";
    let disowned = !isMapped;
    for (const { listing, exchange, client } of this.#soonestFirst(listings)) {
      const { rest } = exchange.protocol;
      const result =
        rest && clock.now() < deadlineMs ? await client.lastPrice(rest, listing.restSymbol) : "unavailable";
      this.#calls(exchange.name, typeof result === "string" ? result : "price").count++;
      disowned &&= result === "unlisted";
      if (typeof result === "string") continue;
      keep(asTrade(result, listing, book.lastTrade(listing)));
      found = "rest";
      // One exchange's word is not enough while there is another to ask.
      const quote = book.quote(asset, clock.now());
      if (quote && !quote.stale && quote.sources >= 2) break;
    }
    this.#resting.set(asset, { untilMs: clock.now() + (disowned ? DISOWNED_REST_MS : REST_MS), disowned });
    return found;
  }

  /** Exchanges that can be asked at once come first, and among those the USD books, which need no conversion. */
  #soonestFirst(listings: Listing[]): { listing: Listing; exchange: Exchange; client: RestClient }[] {
    const { catalog, clock } = this.#dependencies;
    const nowMs = clock.now();
    return listings
      .flatMap((listing) => {
        const exchange = catalog().exchanges.get(listing.exchange);
        return exchange?.protocol.rest ? [{ listing, exchange, client: this.#clientOf(exchange) }] : [];
      })
      .sort(
        (a, b) => a.client.waitMs(nowMs) - b.client.waitMs(nowMs) || a.listing.quote.localeCompare(b.listing.quote),
      );
  }

  #clientOf({ name, protocol }: Exchange): RestClient {
    const { clock, log } = this.#dependencies;
    let client = this.#clients.get(name);
    if (client?.perSecond !== protocol.row.rest_requests_per_sec) {
      client = new RestClient(protocol.row.rest_requests_per_sec, clock, log.child({ exchange: name }));
      this.#clients.set(name, client);
    }
    return client;
  }
}

/** An unchanged price is no evidence of a new trade, so it keeps the old one's time. Any other counts from the fetch. */
function asTrade({ quotePrice, tradedAtMs, askedAtMs }: LastPrice, listing: Listing, held: Trade | undefined): Trade {
  if (held?.quotePrice === quotePrice && (tradedAtMs ?? 0) <= held.timeMs) return { ...held, confirmedAtMs: askedAtMs };
  return { listing, quotePrice, timeMs: tradedAtMs ?? askedAtMs, id: "", confirmedAtMs: askedAtMs };
}
