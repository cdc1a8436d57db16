import { Refusal } from "@tickwell/core/errors";
import { type Market, plainDecimal, type Reading } from "@tickwell/feeds";
import { MAX_BATCH } from "./query.ts";

// `GET /api/v1/rates` is a bare map from ticker to price. It has no room for a warning, so it holds no price that needs one.

const NONE = new Refusal("price_unavailable", "No asset has a fresh price just now. Try again shortly.", 5);

/** The largest assets whose prices are neither stale nor disputed. */
export function ratedAssets(market: Market, nowMs: number): string[] | Refusal {
  const rated = market.catalog.assets
    .values()
    .map(({ asset, listings }) => (listings.length > 0 ? market.latest(asset, nowMs) : undefined))
    .flatMap((quote) => (quote && !quote.stale && !quote.disputed ? [quote.asset] : []))
    .take(MAX_BATCH)
    .toArray();
  return rated.length > 0 ? rated : NONE;
}

export function ratesJson(prices: Reading[]): string {
  const sound = prices.filter(({ quote }) => !quote.stale && !quote.disputed);
  return `{${sound.map(({ quote }) => `"${quote.asset}":${plainDecimal(quote.price)}`)}}`;
}

export function ratesHeaderLines(market: Market): string {
  return market.catalog.origin.mode === "live" ? "" : "Tickwell-Simulated: true\r\n";
}
