import { preloaded } from "@tickwell/core/bytes";
import { type Band, decidePrice, decideUsdtRate, type Freshness, mayBeOutside, nextChangeMs } from "./price-rule.ts";
import { Quote } from "./quote.ts";
import { isNewer, type Listing, type Trade } from "./trade.ts";

/** A power of two, and several times the assets that exchanges list. */
const PLACES = 8192;

/** An asset's trades, and the quote last worked out from them. */
interface Entry extends Span {
  asset: string;
  /** As `slotOf` gave it, or else 0. */
  slot: number;
  /** Whether the asset is in the map, so that its ticker can stand for nothing else. */
  isMapped: boolean;
  quote: Quote | undefined;
  /** The rate that the quote rests on, if any of the trades is in USDT. */
  usdtRate: number | undefined;
  /** One per exchange. */
  trades: Trade[];
  /** Whose each of them is. Asking the trades themselves would mean several waits for memory at every trade. */
  exchanges: string[];
}

/** The time in which something worked out from trades holds. It ends early, at 0, when they change. */
interface Span {
  fromMs: number;
  untilMs: number;
}

/** Tier 1: each venue's last trade. A trade only replaces its predecessor; the price is worked out when asked for. */
export class PriceBook {
  readonly #entries = new Map<string, Entry>();
  /** The entry last asked for at each place. A Map's search reads several strings, and cannot be preloaded. */
  readonly #asked = new Array<Entry | undefined>(PLACES).fill(undefined);
  readonly #slots = new Map<string, number>();
  readonly #simulated: boolean;
  #freshness: Freshness;
  #usdt = { rate: 1, fromMs: 0, untilMs: 0 };

  constructor(freshness: Freshness, simulated: boolean) {
    this.#freshness = freshness;
    this.#simulated = simulated;
  }

  set freshness(freshness: Freshness) {
    this.#freshness = freshness;
    this.retain(() => true);
  }

  set mapped(assets: Iterable<string>) {
    for (const entry of this.#entries.values()) entry.isMapped = false;
    for (const asset of assets) (this.#entries.get(asset) ?? this.#add(asset)).isMapped = true;
  }

  /** Numbers an asset for good, from 1, so that whoever follows its trades need not search for it at each. */
  slotOf(asset: string): number {
    const slot = this.#slots.get(asset) ?? this.#slots.size + 1;
    this.#slots.set(asset, slot);
    const entry = this.#entries.get(asset);
    if (entry) entry.slot = slot;
    return slot;
  }

  /** Keeps the trade, unless its venue has a newer one. Gives its asset's slot, or 0 if it has none. */
  record(trade: Trade): number {
    const { asset, exchange } = trade.listing;
    const entry = this.#entries.get(asset) ?? this.#add(asset);
    const index = entry.exchanges.indexOf(exchange);
    if (index === -1) {
      entry.trades.push(trade);
      entry.exchanges.push(exchange);
    } else if (isNewer(trade, entry.trades[index] as Trade)) entry.trades[index] = trade;
    else return entry.slot;
    forgetQuote(entry);
    if (asset === "USDT") this.#usdt.untilMs = 0;
    return entry.slot;
  }

  /** Undefined if no trade is recent. */
  quote(asset: string, nowMs: number): Quote | undefined {
    const entry = this.#entries.get(asset);
    return entry && this.#quoteOf(entry, nowMs);
  }

  /** The same for a caller's text, if that is exactly a ticker of the map. It spares most requests a second lookup. */
  mappedQuote(text: string, nowMs: number): Quote | undefined {
    const place = placeOf(text);
    let entry = this.#asked[place];
    if (!entry?.isMapped || entry.asset !== text) {
      entry = this.#entries.get(text);
      if (!entry?.isMapped) return undefined;
      this.#asked[place] = entry;
    }
    return this.#quoteOf(entry, nowMs);
  }

  preload(texts: readonly string[]): void {
    const entries = texts.map(placeOf).map((place) => this.#asked[place]);
    let sum = 0;
    // One loop for each step away from the entry, since a step's reads cannot start until those before have ended.
    for (const entry of entries) if (entry) sum += entry.fromMs + entry.untilMs + entry.asset.length;
    for (const entry of entries) sum += entry?.quote?.preloadParts() ?? 0;
    for (const entry of entries) sum += entry?.quote?.preloadText() ?? 0;
    preloaded(sum);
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
    this.#usdt.untilMs = 0;
    for (const [asset, entry] of this.#entries) {
      entry.trades = entry.trades.filter((trade) => keep(trade.listing));
      entry.exchanges = entry.trades.map((trade) => trade.listing.exchange);
      forgetQuote(entry);
      if (entry.trades.length === 0 && !entry.isMapped) this.#entries.delete(asset);
    }
  }

  usdtRate(nowMs: number): number {
    if (!holds(this.#usdt, nowMs)) {
      const trades = this.#entries.get("USDT")?.trades ?? [];
      const untilMs = nextChangeMs(trades, nowMs, this.#freshness);
      this.#usdt = { rate: decideUsdtRate(trades, nowMs, this.#freshness), fromMs: nowMs, untilMs };
    }
    return this.#usdt.rate;
  }

  #add(asset: string): Entry {
    const slot = this.#slots.get(asset) ?? 0;
    const entry = {
      asset,
      slot,
      isMapped: false,
      quote: undefined,
      usdtRate: undefined,
      fromMs: 0,
      untilMs: 0,
      trades: [],
      exchanges: [],
    };
    this.#entries.set(asset, entry);
    return entry;
  }

  #quoteOf(entry: Entry, nowMs: number): Quote | undefined {
    if (holds(entry, nowMs) && (entry.usdtRate === undefined || entry.usdtRate === this.usdtRate(nowMs))) {
      return entry.quote;
    }
    const { trades } = entry;
    entry.usdtRate = trades.some(({ listing }) => listing.quote === "USDT") ? this.usdtRate(nowMs) : undefined;
    const consensus = decidePrice(trades, entry.usdtRate ?? 1, nowMs, this.#freshness);
    entry.quote = consensus && new Quote(consensus, this.#simulated);
    entry.fromMs = nowMs;
    entry.untilMs = nextChangeMs(trades, nowMs, this.#freshness);
    return entry.quote;
  }
}

/** By the first few characters, so that a long text costs no more. */
function placeOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length && at < 8; at++) hash = Math.imul(hash + text.charCodeAt(at), 0x9e3779b1);
  return (hash >>> 16) & (PLACES - 1);
}

function holds({ fromMs, untilMs }: Span, nowMs: number): boolean {
  return nowMs >= fromMs && nowMs < untilMs;
}

function forgetQuote(entry: Entry): void {
  entry.quote = undefined;
  entry.untilMs = 0;
}
