import type { PriceBook } from "./price-book.ts";
import type { Band } from "./price-rule.ts";
import type { Quote } from "./quote.ts";

/** Told of a price outside its asset's band. It is told again and again until it moves the band. */
export type OnCross = (quote: Quote, nowMs: number) => void;

/** Watches prices for leaving a band, on every trade, without working the price out on every trade. */
export class Tripwires {
  readonly #book: PriceBook;
  readonly #onCross: OnCross;
  readonly #bands = new Map<string, Band>();
  #usdtRate = 1;

  constructor(book: PriceBook, onCross: OnCross) {
    this.#book = book;
    this.#onCross = onCross;
  }

  get assets(): Iterable<string> {
    return this.#bands.keys();
  }

  /** Undefined stops watching the asset. */
  set(asset: string, band: Band | undefined): void {
    if (band) this.#bands.set(asset, band);
    else this.#bands.delete(asset);
  }

  afterTrade(asset: string, nowMs: number): void {
    if (this.#bands.size === 0) return;
    // A new rate moves every price that has a USDT book.
    if (asset === "USDT" && this.#book.usdtRate(nowMs) !== this.#usdtRate) this.checkAll(nowMs);
    else this.#check(asset, this.#bands.get(asset), nowMs);
  }

  /** A price also changes with no trade on the streams: when a venue's last one ages, or a lookup brings one. */
  checkAll(nowMs: number): void {
    this.#usdtRate = this.#book.usdtRate(nowMs);
    for (const [asset, band] of this.#bands) this.#check(asset, band, nowMs);
  }

  #check(asset: string, band: Band | undefined, nowMs: number): void {
    if (!band || !this.#book.mayBeOutside(asset, band, nowMs)) return;
    const quote = this.#book.quote(asset, nowMs);
    if (!quote || quote.stale || quote.disputed) return;
    if (quote.price < band.low || quote.price > band.high) this.#onCross(quote, nowMs);
  }
}
