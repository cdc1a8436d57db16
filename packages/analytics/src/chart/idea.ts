import type { Bars } from "../series/bars.ts";
import { INTERVAL_MS, type Interval } from "../series/intervals.ts";
import { type Bias, biasOf, coarser, type Leaning, momentumOf, trendOf, usualRange } from "./leanings.ts";
import { leaningOf, patternsIn } from "./patterns.ts";
import { type Plan, planOf } from "./plan.ts";

export const IDEA_WEIGHTS = { trend: 0.4, momentum: 0.2, pattern: 0.2, sentiment: 0.2 };
export const LEAST_IDEA_BARS = 30;

/** The higher timeframe of each, and how many candles make one of it. */
const HIGHER: Record<Interval, [name: string, size: number]> = {
  ...{ "1m": ["5m", 5], "5m": ["30m", 6], "15m": ["1h", 4], "1h": ["4h", 4] },
  ...{ "4h": ["1d", 6], "1d": ["1w", 7], "1w": ["4w", 4], "1M": ["3M", 3] },
};
const USUAL_HIGHER_SIZE = 4;

export interface Factor extends Leaning {
  name: string;
  weight: number;
}

export interface Chart {
  bars: Bars;
  /** Undefined if a picture does not show it. */
  interval: Interval | undefined;
  /** Where the levels are counted from. */
  price: number;
}

export interface Idea {
  direction: "LONG" | "SHORT" | "NEUTRAL";
  /** The factors' weighted mean. */
  score: number;
  /** The score's size, from 0 to 100. It says how far the factors agree, and is no chance of winning. */
  confidence: number;
  factors: Factor[];
  patterns: string[];
  bias: Bias;
  /** Its bias is undefined if there are too few candles for it. */
  higher: { timeframe: string | undefined; bias: Bias | undefined };
  position: "scalp" | "swing" | "no_trade";
  plan: Plan | undefined;
  /** The usual size of a candle. */
  range: number;
}

/** Why candles can give no idea, if they cannot. */
export function flawIn(bars: Bars): string | undefined {
  const count = bars.close.length;
  if (count < LEAST_IDEA_BARS)
    return `An analysis needs ${LEAST_IDEA_BARS} candles in a row, and there ${count === 1 ? "is" : "are"} ${count}.`;
  return usualRange(bars) > 0 ? undefined : "The price has not moved.";
}

/** For candles without a flaw. `others` are the factors that candles cannot give: sentiment, and the models'. */
export function ideaOf({ bars, interval, price }: Chart, others: Factor[]): Idea {
  const [trend, patterns] = [trendOf(bars) as Leaning, patternsIn(bars)];
  const factors: Factor[] = [
    { name: "trend", weight: IDEA_WEIGHTS.trend, ...trend },
    { name: "momentum", weight: IDEA_WEIGHTS.momentum, ...momentumOf(bars) },
    { name: "pattern", weight: IDEA_WEIGHTS.pattern, ...leaningOf(patterns) },
    ...others,
  ];
  const total = (of: (factor: Factor) => number): number => factors.reduce((sum, factor) => sum + of(factor), 0);
  const weighted = total(({ score, weight }) => score * weight) / total(({ weight }) => weight);
  const confidence = Math.round(100 * Math.abs(weighted));
  const sign = weighted < 0 && confidence > 0 ? -1 : 1;
  const score = (sign * confidence) / 100;
  const leaning = biasOf(score);

  const [timeframe, size] = interval ? HIGHER[interval] : [undefined, USUAL_HIGHER_SIZE];
  const higherTrend = trendOf(coarser(bars, size));
  const higher = { timeframe, bias: higherTrend && biasOf(higherTrend.score) };
  const plan = leaning === "neutral" ? undefined : planOf(bars, price, sign);
  const isAgainst = higher.bias === (sign > 0 ? "bearish" : "bullish");
  const isLongEnough = interval ? INTERVAL_MS[interval] >= INTERVAL_MS["1h"] : higher.bias === leaning;
  return {
    direction: ({ bullish: "LONG", bearish: "SHORT", neutral: "NEUTRAL" } as const)[leaning],
    ...{ score, confidence, factors, patterns: patterns.map(({ name }) => name) },
    ...{ bias: biasOf(trend.score), higher, plan, range: usualRange(bars) },
    position: !plan ? "no_trade" : isLongEnough && !isAgainst ? "swing" : "scalp",
  };
}
