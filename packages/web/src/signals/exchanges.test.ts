import { expect, test } from "vitest";
import { exchangeLink } from "./exchanges.ts";

const LISTINGS = [
  { asset: "ETH", exchanges: ["coinbase", "gemini"] },
  { asset: "TRX", exchanges: ["own", "okx"] },
];

test.each([
  ["ETH", "gemini", "https://exchange.gemini.com/trade/ETHUSD"],
  ["TRX", "gemini", "https://www.okx.com/trade-spot/trx-usdt"],
  ["A/B", "binance", "https://www.binance.com/en/trade/A%2FB_USDT?type=spot"],
  ["NEW", "gemini", undefined],
])("%s, for someone who prefers %s, leads to %s", (asset, preferred, href) => {
  expect(exchangeLink(asset, LISTINGS, preferred)?.href).toBe(href);
});
