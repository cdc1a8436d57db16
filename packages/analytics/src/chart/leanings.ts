// Each part of a chart's analysis leans one way, from -1, strongly short, to 1, strongly long.
import { macd, rsi } from "../indicators/momentum.ts";
import { atr } from "../indicators/trend.ts";
import { at, type Bars, barsOf, last } from "../series/bars.ts";
import { ema } from "../series/windows.ts";

export interface Leaning {
  score: number;
  /** One sentence. */
  reason: string;
}

export type Bias = "bullish" | "bearish" | "neutral";

/** A score nearer to 0 than this is neutral. */
const LEAST_LEANING = 0.25;
const LEAST_TREND_BARS = 15;
const SLOPE_BARS = 5;

export function biasOf(score: number): Bias {
  return score >= LEAST_LEANING ? "bullish" : score <= -LEAST_LEANING ? "bearish" : "neutral";
}

/** Keeps it from -1 to 1. */
export function toScore(score: number): number {
  return Math.max(-1, Math.min(1, score));
}

export function mean(scores: number[]): number {
  return scores.reduce((total, score) => total + score, 0) / scores.length;
}

/** The usual size of a candle. Distances are counted in it, so that they mean the same at any price. */
export function usualRange(bars: Bars): number {
  return last(atr(bars, 14));
}

/** Undefined with too few candles, or ones that never move. */
export function trendOf(bars: Bars): Leaning | undefined {
  const range = usualRange(bars);
  if (bars.close.length < LEAST_TREND_BARS || !(range > 0)) return undefined;
  const [short, long] = bars.close.length >= 60 ? [20, 50] : bars.close.length >= 26 ? [9, 21] : [5, 10];
  const [fast, slow] = [ema(bars.close, short), ema(bars.close, long)];
  const lead = (last(bars.close) - last(slow)) / (2 * range);
  const gap = (last(fast) - last(slow)) / range;
  const slope = (last(slow) - last(slow, SLOPE_BARS)) / (0.5 * range);
  const score = mean([lead, gap, slope].map(toScore));
  const side = (value: number): string => (value >= 0 ? "above" : "below");
  const verdict = { bullish: "The trend is up", bearish: "The trend is down", neutral: "There is no clear trend" };
  return {
    score,
    reason: `${verdict[biasOf(score)]}: the last close is ${side(lead)} the ${long}-candle average, which is ${slope >= 0 ? "rising" : "falling"}, and the ${short}-candle average is ${side(gap)} it.`,
  };
}

/** MACD needs 34 candles. With fewer, RSI stands alone. */
export function momentumOf(bars: Bars): Leaning {
  const strength = last(rsi(bars.close, 14));
  const histogram = last(macd(bars.close).histogram) / (0.25 * usualRange(bars));
  const score = mean([(strength - 50) / 20, histogram].filter(Number.isFinite).map(toScore));
  const verdict = {
    bullish: "Momentum is with the buyers",
    bearish: "Momentum is with the sellers",
    neutral: "Momentum is mixed",
  };
  const stretch = strength > 70 ? ", which is overbought" : strength < 30 ? ", which is oversold" : "";
  const crossing = Number.isFinite(histogram)
    ? `, and MACD is ${histogram >= 0 ? "above" : "below"} its signal line`
    : "";
  return { score, reason: `${verdict[biasOf(score)]}: RSI is ${Math.round(strength)}${stretch}${crossing}.` };
}

/** Candles of `size` times the length, counted back from the newest, so that the last one is whole. */
export function coarser(bars: Bars, size: number): Bars {
  const spare = bars.close.length % size;
  return barsOf(
    Array.from({ length: Math.floor(bars.close.length / size) }, (_, group) => {
      const [first, end] = [spare + group * size, spare + (group + 1) * size];
      return {
        ...{ time: at(bars.time, first), open: at(bars.open, first), close: at(bars.close, end - 1) },
        high: Math.max(...bars.high.subarray(first, end)),
        low: Math.min(...bars.low.subarray(first, end)),
        volume: bars.volume.subarray(first, end).reduce((total, volume) => total + volume),
      };
    }),
  );
}
