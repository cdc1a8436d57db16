import { OperatorError } from "@tickwell/core/errors";
import type { Asset } from "./assets.ts";

/** Parsing every reply would make the generator the bottleneck. A prime, so that it drifts over the rotation. */
export const PARSE_EVERY = 101;
const MAX_DEVIATION = 0.1;

/** How one server's answers look. */
export interface ReplyFormat {
  /** How a reply about this asset begins. */
  opening(ticker: string): string;
  /** The current price in a reply. Absent for a server that has no market behind it. */
  priceOf?(json: string): unknown;
}

export const TICKWELL_REPLY: ReplyFormat = {
  opening: (ticker) => `{"asset":"${ticker}","price":`,
  priceOf(json) {
    const { price, stale } = JSON.parse(json);
    return stale === false ? price : undefined;
  },
};

/** Judges the replies about one asset. */
export class ReplyCheck {
  readonly #asset: Asset;
  readonly #format: ReplyFormat;
  readonly #opening: string;
  #count = 0;
  #firstPrice: number | undefined;
  #moved = false;

  constructor(asset: Asset, format: ReplyFormat) {
    this.#asset = asset;
    this.#format = format;
    this.#opening = format.opening(asset.ticker);
  }

  accept(json: string): void {
    const { ticker, usd } = this.#asset;
    if (!json.startsWith(this.#opening)) throw new OperatorError(`Asked for ${ticker}, and got ${json}`);
    if (this.#count++ % PARSE_EVERY !== 0 || !this.#format.priceOf) return;
    const price = this.#format.priceOf(json);
    if (typeof price !== "number" || !(Math.abs(price / usd - 1) <= MAX_DEVIATION)) {
      throw new OperatorError(`Expected a fresh ${ticker} price near ${usd}, and got ${json}`);
    }
    this.#firstPrice ??= price;
    if (price !== this.#firstPrice) this.#moved = true;
  }

  /** Only for a busy asset: a quiet one may rightly keep its price for a whole round. */
  assertMoved(): void {
    if (this.#format.priceOf && !this.#moved) throw new OperatorError(`The ${this.#asset.ticker} price never changed.`);
  }
}
