import { at, type Bars, type Series } from "../series/bars.ts";
import { INTERVAL_MS } from "../series/intervals.ts";

export const STEP_MS = INTERVAL_MS["5m"];

/** One asset's closed, whole 5m candles. */
export interface Tape extends Bars {
  /** Candles whose volumes can be compared have the same number: one venue's volume is not that of six. */
  basis: Series;
}

/** The first candle that opens at or after this moment, or the tape's length. */
export function barFrom({ time }: Bars, timeMs: number): number {
  // Without a gap, it is a matter of counting.
  const guess = ((timeMs - at(time, 0)) / STEP_MS) | 0;
  if (at(time, guess) === timeMs) return guess;
  let [low, high] = [0, time.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((time[middle] as number) < timeMs) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** In percent, over the `bars` candles that end with `bar`. NaN if one of them is missing. */
export function moveOf({ time, close }: Bars, bar: number, bars: number): number {
  const isWhole = at(time, bar) - at(time, bar - bars) === bars * STEP_MS;
  return isWhole ? 100 * (at(close, bar) / at(close, bar - bars) - 1) : Number.NaN;
}
