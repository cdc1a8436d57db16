// Each score runs from 0, the most bearish, to 100, the most bullish. NaN is none. docs/scores.md gives the rules.
import { type Level, nearestLevels } from "../levels/levels.ts";
import { clamp } from "../series/bars.ts";

/** 50 at 0, and about 88 at `strong`. */
export function signedScore(value: number, strong: number): number {
  return 50 + 50 * Math.tanh(value / strong);
}

/** Which way the trend points, by how strong it is. */
export function trendScore({ plus, minus, adx }: Record<"plus" | "minus" | "adx", number>): number {
  return signedScore(Math.sign(plus - minus) * adx, 35);
}

type Technicals = Record<"close" | "atr" | "ema20" | "ema50" | "macdHistogram" | "plus" | "minus" | "adx", number>;

/** Distances are in ATRs, so that one scale suits every asset and interval. */
export function technicalScore(now: Technicals): number {
  return meanOf([
    signedScore((now.close - now.ema50) / now.atr, 3),
    signedScore((now.ema20 - now.ema50) / now.atr, 1.5),
    signedScore(now.macdHistogram / now.atr, 0.25),
    trendScore(now),
  ]);
}

export function momentumScore(now: Record<"atr" | "change5" | "change20" | "rsi", number>): number {
  return meanOf([signedScore(now.change5 / now.atr, 2), signedScore(now.change20 / now.atr, 4), now.rsi]);
}

/** High just above a strong support, and low just under a strong resistance. */
export function levelsScore(levels: Level[], close: number, atr: number): number {
  if (levels.length === 0) return Number.NaN;
  const pull = (level: Level | undefined): number =>
    level ? level.strength * Math.exp(-Math.abs(close - level.price_level) / (2 * atr)) : 0;
  const { support, resistance } = nearestLevels(levels);
  return 50 + (pull(support) - pull(resistance)) / 2;
}

/** The mean of size, turnover and the share already issued. Size is needed, and the others count where known. */
export function fundamentalsScore(facts: Record<"marketCap" | "volume" | "issuedShare", number>): number {
  const between = (value: number, low: number, high: number): number =>
    100 * clamp(Math.log(value / low) / Math.log(high / low), 0, 1);
  const others = [between(facts.volume / facts.marketCap, 1e-4, 0.1), 100 * clamp(facts.issuedShare, 0, 1)];
  return meanOf([between(facts.marketCap, 1e7, 1e12), ...others.filter((score) => !Number.isNaN(score))]);
}

function meanOf(scores: number[]): number {
  return scores.reduce((total, score) => total + score) / scores.length;
}
