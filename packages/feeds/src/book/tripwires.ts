import type { PriceBook } from "./price-book.ts";
import type { Band } from "./price-rule.ts";
import type { Quote } from "./quote.ts";
import type { Trade } from "./trade.ts";

/** How far the USDT rate may move before every asset is looked at again. */
const RATE_DRIFT = 0.0001;
/** Room for a drift from one end of that range to the other. */
const MARGIN = 3 * RATE_DRIFT;
/** More than a converted price's rounding. */
const ROUNDING = 1e-7;

/** Told of a price outside its asset's band. It is told again and again until it moves the band. */
export type OnCross = (quote: Quote, nowMs: number) => void;

interface Wire extends Band {
  asset: string;
  /** `low` and `high` are a little inside it. */
  band: Band;
  /** Whether half of the venues were past `low` or `high` when last counted. */
  isTaut: boolean;
  /** Whether half of them were past the band itself. */
  isStrained: boolean;
}

/**
 * Watches prices for leaving a band, on every trade. Most trades cost two comparisons: while under half of the venues
 * are near the band's edge, one that is well inside cannot take the median out.
 */
export class Tripwires {
  readonly #book: PriceBook;
  readonly #onCross: OnCross;
  readonly #wires = new Map<string, Wire>();
  /** When all were last looked at, and at the last trade of USDT. */
  #sweptRate = 1;
  #lastRate = 1;

  constructor(book: PriceBook, onCross: OnCross) {
    this.#book = book;
    this.#onCross = onCross;
  }

  get assets(): Iterable<string> {
    return this.#wires.keys();
  }

  /** Undefined stops watching the asset. */
  set(asset: string, band: Band | undefined): void {
    if (!band) this.#wires.delete(asset);
    else
      this.#wires.set(asset, {
        asset,
        band,
        low: band.low * (1 + MARGIN),
        high: band.high * (1 - MARGIN),
        isTaut: true,
        isStrained: true,
      });
  }

  afterTrade({ listing, quotePrice }: Trade, nowMs: number): void {
    if (this.#wires.size === 0) return;
    if (listing.asset === "USDT" && this.#followRate(nowMs)) return;
    const wire = this.#wires.get(listing.asset);
    if (!wire) return;
    const price = listing.quote === "USD" ? quotePrice : quotePrice * this.#lastRate;
    // A taut wire is counted again at each new rate, so it needs no margin for one.
    const isPast = wire.isTaut
      ? price < wire.band.low * (1 + ROUNDING) || price > wire.band.high * (1 - ROUNDING)
      : price < wire.low || price > wire.high;
    if (isPast || wire.isStrained) this.#check(wire, nowMs);
  }

  /** A price also changes with no trade on the streams: when a venue's last one ages, or a lookup brings one. */
  checkAll(nowMs: number): void {
    this.#sweptRate = this.#lastRate = this.#book.usdtRate(nowMs);
    for (const wire of this.#wires.values()) this.#check(wire, nowMs);
  }

  /** A new rate moves every price that has a USDT book. Returns whether USDT's own wire has been seen to. */
  #followRate(nowMs: number): boolean {
    const rate = this.#book.usdtRate(nowMs);
    if (rate === this.#lastRate) return false;
    this.#lastRate = rate;
    if (Math.abs(rate / this.#sweptRate - 1) > RATE_DRIFT) this.checkAll(nowMs);
    else for (const wire of this.#wires.values()) if (wire.isTaut || wire.asset === "USDT") this.#check(wire, nowMs);
    return true;
  }

  #check(wire: Wire, nowMs: number): void {
    const { asset, band } = wire;
    wire.isTaut = this.#book.mayBeOutside(asset, wire, nowMs);
    wire.isStrained = wire.isTaut && this.#book.mayBeOutside(asset, band, nowMs);
    if (!wire.isStrained) return;
    const quote = this.#book.quote(asset, nowMs);
    if (!quote || quote.stale || quote.disputed) return;
    if (quote.price < band.low || quote.price > band.high) this.#onCross(quote, nowMs);
  }
}
