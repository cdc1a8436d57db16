/** One asset's book on one exchange. */
export interface Listing {
  exchange: string;
  asset: string;
  symbol: string;
  restSymbol: string;
  quote: "USD" | "USDT";
}

export interface Trade {
  listing: Listing;
  /** In the listing's quote currency. */
  quotePrice: number;
  /** By the exchange's clock. */
  timeMs: number;
  id: string | number;
  /** When REST last said that this is the venue's latest trade; 0 if it came from the stream alone. */
  confirmedAtMs: number;
}

/** A total order, so that the trade a node holds never depends on the order of arrival. */
export function isNewer(trade: Trade, than: Trade): boolean {
  if (trade.timeMs !== than.timeMs) return trade.timeMs > than.timeMs;
  if (trade.id !== than.id) {
    // Ids can pass 2^53, so they are compared as digits.
    const [a, b] = [String(trade.id), String(than.id)];
    if (a !== b) return a.length === b.length ? a > b : a.length > b.length;
  }
  if (trade.quotePrice !== than.quotePrice) return trade.quotePrice > than.quotePrice;
  return trade.confirmedAtMs > than.confirmedAtMs;
}

export function listingId({ exchange, symbol, quote, asset }: Listing): string {
  return `${asset} ${exchange} ${quote} ${symbol}`;
}
