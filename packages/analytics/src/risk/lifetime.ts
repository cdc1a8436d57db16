import { type Bars, last } from "../series/bars.ts";
import { DAY_MS } from "../series/intervals.ts";

/** What is known of an asset's whole past. */
export interface Lifetime {
  high: number;
  low: number;
  firstMs: number;
}

/** Distances are in percent. `known` covers the history that `bars` may not reach. */
export function lifetimeFigures(bars: Bars, known?: Lifetime): Record<"fromHigh" | "fromLow" | "ageDays", number> {
  const high = bars.high.reduce((most, each) => Math.max(most, each), known?.high ?? 0);
  const low = bars.low.reduce((least, each) => Math.min(least, each), known?.low ?? Number.POSITIVE_INFINITY);
  const firstMs = Math.min(bars.time[0] ?? Number.NaN, known?.firstMs ?? Number.POSITIVE_INFINITY);
  const close = last(bars.close);
  return {
    fromHigh: 100 * (close / high - 1),
    fromLow: 100 * (close / low - 1),
    ageDays: Math.floor((last(bars.time) - firstMs) / DAY_MS),
  };
}
