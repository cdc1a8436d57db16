import { compositeScore, DAY_MS, DEFAULT_WEIGHTS, DIMENSIONS, type Dimension, type Weights } from "@tickwell/analytics";
import type { Database } from "@tickwell/core/db";
import { type Entry, isStale } from "../screener/board.ts";

/** A dimension is stale once what it rests on is this old. Those from candles go stale with their series. */
const KEEPS_MS = { sentiment: DAY_MS, fundamentals: 30 * DAY_MS };

export interface Scored {
  symbol: string;
  name: string;
  composite_score: number | null;
  composite_stale: boolean;
  dimensions: { dimension: Dimension; score: number; is_stale: boolean; computed_at: Date }[];
  missing_dimensions: Dimension[];
  stale_dimensions: Dimension[];
}

export function scoreOf(entry: Entry, weights: Weights, nowMs: number): Scored {
  const { symbol, name, values, analysis, sentimentMs = 0, supplyMs = 0 } = entry;
  const dimensions = DIMENSIONS.flatMap((dimension) => {
    const value = values[`${dimension}_score`];
    if (typeof value !== "number") return [];
    const score = Math.round(value * 100) / 100;
    if (dimension !== "sentiment" && dimension !== "fundamentals") {
      return { dimension, score, is_stale: isStale(entry, nowMs), computed_at: analysis?.computedAt as Date };
    }
    const timeMs = dimension === "sentiment" ? sentimentMs : supplyMs;
    return { dimension, score, is_stale: nowMs - timeMs > KEEPS_MS[dimension], computed_at: new Date(timeMs) };
  }) as Scored["dimensions"];
  const stale_dimensions = dimensions.filter(({ is_stale }) => is_stale).map(({ dimension }) => dimension);
  return {
    ...{ symbol, name, dimensions, stale_dimensions },
    composite_score: compositeScore(dimensions, weights),
    composite_stale: stale_dimensions.some((dimension) => weights[dimension] > 0),
    missing_dimensions: DIMENSIONS.filter((each) => !dimensions.some(({ dimension }) => dimension === each)),
  };
}

/** Those that have candles and a composite, best first. */
export function rank(entries: Map<string, Entry>, weights: Weights, nowMs: number): Scored[] {
  return [...entries.values()]
    .filter(({ analysis }) => analysis)
    .map((entry) => scoreOf(entry, weights, nowMs))
    .filter(({ composite_score }) => composite_score !== null)
    .sort((a, b) => Number(b.composite_score) - Number(a.composite_score) || (a.symbol < b.symbol ? -1 : 1));
}

export async function weightsOf(db: Database, ownerId: string): Promise<Weights> {
  const row = await db.selectFrom("score_weights").select("weights").where("owner_id", "=", ownerId).executeTakeFirst();
  return { ...DEFAULT_WEIGHTS, ...row?.weights };
}
