import { type Band, decidePrice, decideUsdtRate, type Freshness, mayBeOutside, nextChangeMs } from "./price-rule.ts";
import { Quote } from "./quote.ts";
import { isNewer, type Listing, type Trade } from "./trade.ts";

/** Something worked out from an asset's trades, and the span of time in which it holds. */
interface Derived<T> {
  value: T;
  fromMs: number;
  untilMs: number;
  usdtRate: number;
}

interface Entry {
  /** One per exchange. */
  trades: Trade[];
  quote: Derived<Quote | undefined> | undefined;
}

/** Tier 1: each venue's last trade. A trade only replaces its predecessor; the price is worked out when asked for. */
export class PriceBook {
  readonly #entries = new Map<string, Entry>();
  readonly #simulated: boolean;
  #freshness: Freshness;
  #usdt: Derived<number> | undefined;

  constructor(freshness: Freshness, simulated: boolean) {
    this.#freshness = freshness;
    this.#simulated = simulated;
  }

  set freshness(freshness: Freshness) {
    this.#freshness = freshness;
    this.retain(() => true);
  }

  /** Keeps the trade, unless its venue has a newer one. */
  record(trade: Trade): void {
    const { asset, exchange } = trade.listing;
    let entry = this.#entries.get(asset);
    if (!entry) {
      entry = { trades: [], quote: undefined };
      this.#entries.set(asset, entry);
    }
    const index = entry.trades.findIndex((held) => held.listing.exchange === exchange);
    if (index === -1) entry.trades.push(trade);
    else if (isNewer(trade, entry.trades[index] as Trade)) entry.trades[index] = trade;
    else return;
    entry.quote = undefined;
    if (asset === "USDT") this.#usdt = undefined;
  }

  /** Undefined if no trade is recent. */
  quote(asset: string, nowMs: number): Quote | undefined {
    const entry = this.#entries.get(asset);
    if (!entry) return undefined;
    const usdtRate = this.usdtRate(nowMs);
    if (!holds(entry.quote, nowMs) || entry.quote.usdtRate !== usdtRate) {
      const consensus = decidePrice(entry.trades, usdtRate, nowMs, this.#freshness);
      entry.quote = this.#derived(consensus && new Quote(consensus, this.#simulated), entry.trades, nowMs, usdtRate);
    }
    return entry.quote.value;
  }

  mayBeOutside(asset: string, band: Band, nowMs: number): boolean {
    const entry = this.#entries.get(asset);
    return entry !== undefined && mayBeOutside(entry.trades, this.usdtRate(nowMs), nowMs, this.#freshness, band);
  }

  lastTrade({ asset, exchange }: Listing): Trade | undefined {
    return this.#entries.get(asset)?.trades.find((trade) => trade.listing.exchange === exchange);
  }

  allTrades(): Trade[] {
    return [...this.#entries.values()].flatMap((entry) => entry.trades);
  }

  /** Forgets the trades of every other listing. */
  retain(keep: (listing: Listing) => boolean): void {
    this.#usdt = undefined;
    for (const [asset, entry] of this.#entries) {
      entry.trades = entry.trades.filter((trade) => keep(trade.listing));
      entry.quote = undefined;
      if (entry.trades.length === 0) this.#entries.delete(asset);
    }
  }

  usdtRate(nowMs: number): number {
    if (!holds(this.#usdt, nowMs)) {
      const trades = this.#entries.get("USDT")?.trades ?? [];
      this.#usdt = this.#derived(decideUsdtRate(trades, nowMs, this.#freshness), trades, nowMs, 1);
    }
    return this.#usdt.value;
  }

  #derived<T>(value: T, trades: Trade[], nowMs: number, usdtRate: number): Derived<T> {
    return { value, fromMs: nowMs, untilMs: nextChangeMs(trades, nowMs, this.#freshness), usdtRate };
  }
}

function holds<T>(derived: Derived<T> | undefined, nowMs: number): derived is Derived<T> {
  return derived !== undefined && nowMs >= derived.fromMs && nowMs < derived.untilMs;
}
