import { fundamentalsScore, sentimentScore } from "@tickwell/analytics";
import type { Figures } from "@tickwell/feeds";
import { BENCHMARK } from "../candles/store.ts";
import type { Mention } from "../sentiment/items.ts";

/** What belongs to an asset whatever the interval. NaN is unknown. */
export type AssetFacts = Record<
  "price" | "change24h" | "volume24h" | "supply" | "marketCap" | "dominance" | "fundamentalsScore" | "sentimentScore",
  number
>;

interface Sources {
  figures: Figures;
  /** For each asset, the close to value it at if it has no figures of the last 24 hours. */
  closes: Map<string, number | undefined>;
  mentions: Map<string, Mention[]>;
  nowMs: number;
}

export function factsOf({ figures, closes, mentions, nowMs }: Sources): Map<string, AssetFacts> {
  const all = new Map<string, AssetFacts>();
  for (const [asset, close] of closes) {
    const [day, supply] = [figures.dayOf(asset, nowMs), figures.supplyOf(asset)];
    const price = day?.price ?? close ?? Number.NaN;
    const [circulating, volume] = [supply?.circulating_supply ?? Number.NaN, day?.volume_usd ?? Number.NaN];
    const issuedShare = circulating / (supply?.max_supply ?? supply?.total_supply ?? Number.NaN);
    const marketCap = Math.round(circulating * price);
    all.set(asset, {
      ...{ price, volume24h: volume, supply: circulating, marketCap, dominance: Number.NaN },
      change24h: 100 * (price / (day?.price_before ?? Number.NaN) - 1),
      fundamentalsScore: fundamentalsScore({ marketCap, volume, issuedShare }),
      sentimentScore: sentimentScore(mentions.get(asset) ?? [], nowMs),
    });
  }

  // A share of a market without Bitcoin in it, or with nothing else, would mislead.
  const valued = [...all.values()].filter(({ marketCap }) => marketCap > 0);
  if (valued.length < 2 || !valued.includes(all.get(BENCHMARK) as AssetFacts)) return all;
  const total = valued.reduce((sum, { marketCap }) => sum + marketCap, 0);
  for (const facts of valued) facts.dominance = (100 * facts.marketCap) / total;
  return all;
}
