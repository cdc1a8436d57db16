import { rsiBetween } from "../indicators/momentum.ts";
import { at, clamp, orNull } from "../series/bars.ts";
import { moveOf, type Tape } from "./tape.ts";

/** No factor sees further back, so a scan gives the same result however much history it is handed. Eight hours. */
export const SCAN_BARS = 96;
export const HOUR_BARS = 12;
const VOLUME_BARS = 20;
const BREAKOUT_BARS = 48;
/** A rank among fewer says little. */
const LEAST_PEERS = 5;

/** An asset at the candle that has just closed. */
export interface Moment {
  tape: Tape;
  bar: number;
  /** The last hour's move of every scanned asset, this one included. */
  peers: readonly number[];
}

interface Factor {
  weight: number;
  /** NaN where the data cannot give it. */
  measure(moment: Moment): number;
  /** Cut to between 0 and 1. */
  merit(value: number): number;
}

const asItIs = (share: number): number => share;

export const FACTORS = {
  momentum_5m: { weight: 15, measure: ({ tape, bar }) => moveOf(tape, bar, 1), merit: asItIs },
  momentum_15m: { weight: 15, measure: ({ tape, bar }) => moveOf(tape, bar, 3), merit: (move) => move / 2 },
  relative_volume: { weight: 15, measure: relativeVolume, merit: (times) => (times - 1) / 2 },
  rsi: {
    weight: 10,
    measure: ({ tape, bar }) => rsiBetween(tape.close, bar + 1 - SCAN_BARS, bar, 14),
    merit: (value) => 1 - Math.abs(value - 60) / 25,
  },
  relative_strength: { weight: 15, measure: relativeStrength, merit: asItIs },
  trend_persistence: {
    weight: 10,
    measure: ({ tape, bar }) => countBack(bar, 3, (each) => at(tape.close, each) > at(tape.open, each)) / 3,
    merit: asItIs,
  },
  body_wick_ratio: {
    weight: 10,
    measure: ({ tape: { open, high, low, close }, bar }) =>
      (at(close, bar) - at(open, bar)) / (at(high, bar) - at(low, bar)) || 0,
    merit: asItIs,
  },
  // It takes an order book, and the feeds carry trades.
  spread: { weight: 5, measure: () => Number.NaN, merit: (percent) => 1 - percent / 0.2 },
  breakout_rank: {
    weight: 5,
    measure: ({ tape, bar }) =>
      countBack(bar - 1, BREAKOUT_BARS, (each) => at(tape.high, each) < at(tape.close, bar)) / BREAKOUT_BARS,
    merit: asItIs,
  },
} satisfies Record<string, Factor>;

export type FactorName = keyof typeof FACTORS;
/** Null for one that is left out. */
export type Factors = Record<FactorName, number | null>;

export const FACTOR_NAMES = Object.keys(FACTORS) as FactorName[];

export function factorsOf(moment: Moment): Factors {
  const factors = {} as Factors;
  for (const name of FACTOR_NAMES) factors[name] = orNull(FACTORS[name].measure(moment));
  return factors;
}

/** From 0 to 100. The weight of a factor that is left out is shared among the others. */
export function signalScore(factors: Factors): number {
  let [earned, possible] = [0, 0];
  for (const name of FACTOR_NAMES) {
    const value = factors[name];
    if (value === null) continue;
    earned += FACTORS[name].weight * clamp(FACTORS[name].merit(value), 0, 1);
    possible += FACTORS[name].weight;
  }
  return Math.round((1000 * earned) / possible) / 10;
}

export const CONFIDENCES = ["LOW", "MEDIUM", "HIGH", "SNIPER"] as const;
export type Confidence = (typeof CONFIDENCES)[number];

export function confidenceOf(score: number): Confidence {
  return score >= 80 ? "SNIPER" : score >= 65 ? "HIGH" : score >= 50 ? "MEDIUM" : "LOW";
}

function relativeVolume({ tape: { volume, basis }, bar }: Moment): number {
  let total = 0;
  for (let each = bar - VOLUME_BARS; each < bar; each++) {
    if (basis[each] !== basis[bar]) return Number.NaN;
    total += at(volume, each);
  }
  return (at(volume, bar) * VOLUME_BARS) / total;
}

function relativeStrength({ tape, bar, peers }: Moment): number {
  const own = moveOf(tape, bar, HOUR_BARS);
  return peers.length < LEAST_PEERS
    ? Number.NaN
    : peers.reduce((below, move) => below + +(move < own), 0) / (peers.length - 1);
}

function countBack(newest: number, bars: number, holds: (bar: number) => boolean): number {
  let count = 0;
  for (let bar = newest; bar > newest - bars; bar--) count += +holds(bar);
  return count;
}
