import type { Asset, Market } from "./market.ts";
import { type Random, seededRandom, shock } from "./random.ts";

const BASIS_POINT = 1e-4;
const SWEEP_SHARE = 0.12;
const plainDecimal = new Intl.NumberFormat("en-US", { useGrouping: false, maximumSignificantDigits: 21 });

export interface Trade {
  id: number;
  /** Plain decimals, in the book's quote currency. */
  price: string;
  size: string;
  side: "buy" | "sell";
  timeUs: number;
}

export interface BookOptions {
  exchange: string;
  asset: string;
  symbol: string;
  historyLength: number;
  nowMs: number;
}

/** At least five significant digits and never coarser than a cent: a tick is at most one basis point. */
export function decimalsFor(value: number): number {
  return Math.min(100, Math.max(2, 4 - Math.floor(Math.log10(value))));
}

/** The trades of one symbol on one venue. */
export class Book {
  readonly symbol: string;
  readonly asset: Asset;
  /** Oldest first; the oldest is forgotten beyond `historyLength`. */
  readonly history: Trade[] = [];
  /** What REST reports. Until something trades, it is an opening price that no feed carries. */
  last: Trade;
  priceFactor = 1;
  delisted = false;
  readonly #quote: Asset | undefined;
  readonly #random: Random;
  readonly #premium: number;
  readonly #historyLength: number;
  #nextId: number;

  constructor(market: Market, options: BookOptions) {
    this.symbol = options.symbol;
    this.asset = market.asset(options.asset);
    this.#quote = /usdt$/i.test(options.symbol) ? market.asset("USDT") : undefined;
    this.#random = seededRandom(market.seed, `book ${options.exchange} ${options.symbol}`);
    this.#premium = 1 + shock(this.#random) * BASIS_POINT * (this.asset.pegged ? 0.2 : 0.6);
    this.#historyLength = options.historyLength;
    this.#nextId = 1_000_000 + Math.floor(this.#random() * 1e9);
    const price = this.#price();
    this.last = this.#fill(price.toFixed(decimalsFor(price)), "buy", Math.floor(options.nowMs * 1000));
  }

  /** Invents the history that a snapshot needs, a few orders a second up to now. */
  backfill(nowMs: number): void {
    for (let age = this.#historyLength - 1; age >= 0; age--) this.trade(nowMs - age * 400);
  }

  /** One market order: usually one trade, sometimes a sweep of several prices that share a timestamp. */
  trade(nowMs: number): Trade[] {
    const nowUs = Math.floor(nowMs * 1000);
    const timeUs = Math.min(nowUs, Math.max(this.last.timeUs, nowUs - Math.floor(this.#random() * 1000)));
    const side = this.#random() < 0.5 ? "buy" : "sell";
    const fills = this.#random() < SWEEP_SHARE ? 2 + Math.floor(this.#random() * 3) : 1;
    const price = this.#price();
    const decimals = decimalsFor(price);
    const step = (side === "buy" ? 1 : -1) * 10 ** -decimals;
    return Array.from({ length: fills }, (_, depth) =>
      this.#record(this.#fill((price + depth * step).toFixed(decimals), side, timeUs)),
    );
  }

  /** One trade at exactly this price, off the tick if need be. */
  print(price: number, timeMs: number): Trade {
    return this.#record(this.#fill(plainDecimal.format(price), "buy", Math.round(timeMs * 1000)));
  }

  fairPriceAt(timeMs: number): number {
    return this.asset.usdPriceAt(timeMs) / (this.#quote?.usdPriceAt(timeMs) ?? 1);
  }

  #price(): number {
    const fair = this.asset.usdPrice() / (this.#quote?.usdPrice() ?? 1);
    return fair * this.#premium * this.priceFactor * (1 + 0.2 * BASIS_POINT * shock(this.#random));
  }

  #fill(price: string, side: Trade["side"], timeUs: number): Trade {
    const size = 10 ** (1 + 3 * this.#random() ** 2) / this.asset.usd;
    return { id: this.#nextId++, price, size: size.toFixed(decimalsFor(size)), side, timeUs };
  }

  #record(trade: Trade): Trade {
    this.last = trade;
    if (this.history.push(trade) > this.#historyLength) this.history.shift();
    return trade;
  }
}
