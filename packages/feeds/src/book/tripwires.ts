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
  slot: number;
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
  /**
   * For each of the book's slots, the lowest and the highest price at which a trade needs no look at its wire, whatever
   * its quote. Both are 0 where every trade needs one.
   */
  readonly #calm = [0, Number.POSITIVE_INFINITY];
  /** When all were last looked at, and at the last trade of USDT. */
  #sweptRate = 1;
  #lastRate = 1;

  constructor(book: PriceBook, onCross: OnCross) {
    this.#book = book;
    this.#onCross = onCross;
    this.#setCalm(book.slotOf("USDT"), 0, 0);
  }

  get assets(): Iterable<string> {
    return this.#wires.keys();
  }

  /** Undefined stops watching the asset. */
  set(asset: string, band: Band | undefined): void {
    const slot = this.#book.slotOf(asset);
    this.#setCalm(slot, 0, 0);
    if (!band) return void this.#wires.delete(asset);
    const [low, high] = [band.low * (1 + MARGIN), band.high * (1 - MARGIN)];
    this.#wires.set(asset, { asset, slot, band, low, high, isTaut: true, isStrained: true });
  }

  /** `slot` is what the book gave for the trade. */
  afterTrade({ listing, quotePrice }: Trade, slot: number, nowMs: number): void {
    if (this.#wires.size === 0) return;
    if (quotePrice >= (this.#calm[2 * slot] ?? 0) && quotePrice <= (this.#calm[2 * slot + 1] ?? 0)) return;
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
    if (wire.isTaut || asset === "USDT") {
      this.#setCalm(wire.slot, 0, 0);
    } else {
      const [least, most] = [Math.min(1, this.#lastRate), Math.max(1, this.#lastRate)];
      this.#setCalm(wire.slot, (wire.low * (1 + MARGIN)) / least, (wire.high * (1 - MARGIN)) / most);
    }
    if (!wire.isStrained) return;
    const quote = this.#book.quote(asset, nowMs);
    if (!quote || quote.stale || quote.disputed) return;
    if (quote.price < band.low || quote.price > band.high) this.#onCross(quote, nowMs);
  }

  #setCalm(slot: number, low: number, high: number): void {
    this.#calm[2 * slot] = low;
    this.#calm[2 * slot + 1] = high;
  }
}
