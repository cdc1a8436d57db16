import { serveLoopback } from "../loopback.ts";
import { Market } from "../market/market.ts";
import { OrderFlow } from "../market/order-flow.ts";
import { seededRandom } from "../market/random.ts";
import { binance } from "./protocols/binance.ts";
import { bybit } from "./protocols/bybit.ts";
import { coinbase } from "./protocols/coinbase.ts";
import { gateio } from "./protocols/gateio.ts";
import { gemini } from "./protocols/gemini.ts";
import { kraken } from "./protocols/kraken.ts";
import { okx } from "./protocols/okx.ts";
import { Venue, type VenueControl } from "./venue.ts";

const PROTOCOLS = { coinbase, gemini, kraken, gateio, bybit, okx, binance };
const TICK_MS = 25;
const MAX_TRADES_PER_SECOND = 200_000;

/** Real exchanges list more than the asset map holds. */
const UNMAPPED_LISTINGS: Listing[] = ["GNO", "NMR"].flatMap((asset) => [
  { exchange: "coinbase", asset, symbol: `${asset}-USD` },
  { exchange: "gemini", asset, symbol: `${asset.toLowerCase()}usd` },
  { exchange: "kraken", asset, symbol: `${asset}/USD` },
]);

export interface Listing {
  /** A listing on an exchange that is not simulated is ignored. */
  exchange: string;
  asset: string;
  /** As the exchange's trade frames spell it. */
  symbol: string;
}

export interface ExchangesOptions {
  listings: Listing[];
  seed?: number;
  /** When each asset stood at its usual level. The same seed and epoch give the same prices. By default, now. */
  epochMs?: number;
  port?: number;
  /** All venues together. With 0, the only trades are those a test prints. */
  tradesPerSecond?: number;
  /** Drives timestamps, rate limits, heartbeats and deadlines. The pace of trading follows real time. */
  now?: () => number;
}

export interface Exchanges {
  url: string;
  list(listings: Listing[]): void;
  venue(name: string): VenueControl;
  /** Stops or restarts trading on every venue. The orders of a halt are never made up. */
  halt(isHalted: boolean): void;
  close(): Promise<void>;
}

/** Starts every simulated exchange on one loopback port, each under `/<exchange>`. */
export async function startExchanges(options: ExchangesOptions): Promise<Exchanges> {
  const { seed = 1, port = 0, tradesPerSecond = 300, now = Date.now } = options;
  if (!(tradesPerSecond >= 0 && tradesPerSecond <= MAX_TRADES_PER_SECOND)) {
    throw new RangeError(`tradesPerSecond must be from 0 to ${MAX_TRADES_PER_SECOND}, not ${tradesPerSecond}`);
  }

  const market = new Market(seed, options.epochMs ?? now());
  market.nowMs = now();
  const flow = new OrderFlow(tradesPerSecond, seededRandom(seed, "order flow"));
  const venues = new Map<string, Venue>();
  for (const [name, protocol] of Object.entries(PROTOCOLS)) {
    venues.set(name, new Venue({ name, protocol, market, trading: tradesPerSecond > 0, now }));
  }

  function list(listings: Listing[]): void {
    // Venue by venue, so that the turns of one asset's books are spread out in time.
    for (const [name, venue] of venues) {
      for (const { exchange, asset, symbol } of listings) {
        const book = exchange === name && venue.list(asset, symbol);
        if (book) flow.add({ rank: book.asset.rank, trade: () => venue.trade(book) });
      }
    }
  }
  list([...options.listings, ...UNMAPPED_LISTINGS]);

  const server = await serveLoopback(port, {
    get: (address) => venues.get(address.exchange)?.get(address),
    upgrade: (address) => venues.get(address.exchange)?.upgrade(address) ?? 404,
  });

  let isHalted = false;
  let lastTickMs = performance.now();
  const walking = setInterval(() => {
    market.nowMs = now();
  }, 1000);
  const ticking = setInterval(() => {
    const elapsedMs = performance.now() - lastTickMs;
    lastTickMs += elapsedMs;
    if (!isHalted) flow.advance(elapsedMs);
    for (const venue of venues.values()) venue.tick();
  }, TICK_MS);

  return {
    url: server.url,
    list,
    venue(name) {
      const venue = venues.get(name);
      if (!venue) throw new Error(`${name} is not simulated; choose one of ${[...venues.keys()].join(", ")}`);
      return venue;
    },
    halt(halted) {
      isHalted = halted;
    },
    close() {
      clearInterval(walking);
      clearInterval(ticking);
      return server.close();
    },
  };
}
