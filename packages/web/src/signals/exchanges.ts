/** Each exchange's own page for an asset, on the book that the feeds follow. A phone opens it in the exchange's app. */
export const EXCHANGES: Record<string, { label: string; page(asset: string): string }> = {
  binance: { label: "Binance", page: (asset) => `https://www.binance.com/en/trade/${asset}_USDT?type=spot` },
  coinbase: { label: "Coinbase", page: (asset) => `https://www.coinbase.com/advanced-trade/spot/${asset}-USD` },
  kraken: { label: "Kraken", page: (asset) => `https://pro.kraken.com/app/trade/${asset.toLowerCase()}-usd` },
  okx: { label: "OKX", page: (asset) => `https://www.okx.com/trade-spot/${asset.toLowerCase()}-usdt` },
  bybit: { label: "Bybit", page: (asset) => `https://www.bybit.com/en/trade/spot/${asset}/USDT` },
  gateio: { label: "Gate", page: (asset) => `https://www.gate.com/trade/${asset}_USDT` },
  gemini: { label: "Gemini", page: (asset) => `https://exchange.gemini.com/trade/${asset}USD` },
};

/** On the preferred exchange, unless the feeds show that it lacks the asset. Of one that has no feed, they show nothing. */
export function exchangeLink(
  asset: string,
  listings: { asset: string; exchanges: string[] }[],
  preferred: string,
): { label: string; href: string } | undefined {
  const listedOn = listings.find((each) => each.asset === asset)?.exchanges ?? [];
  const hasFeed = listings.some(({ exchanges }) => exchanges.includes(preferred));
  const name = hasFeed ? [preferred, ...Object.keys(EXCHANGES)].find((each) => listedOn.includes(each)) : preferred;
  const exchange = EXCHANGES[name ?? ""];
  return exchange && { label: exchange.label, href: exchange.page(encodeURIComponent(asset)) };
}
