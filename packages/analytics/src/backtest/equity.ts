import { at, last, type Series } from "../series/bars.ts";
import { toFourPlaces } from "../signals/record.ts";
import { STEP_MS } from "../signals/tape.ts";
import type { Trade } from "./trades.ts";

/** The share of the equity that each trade stakes. */
const STAKE = 0.1;

export interface Growth {
  return_pct: number;
  /** The deepest fall from a peak. */
  max_drawdown_pct: number;
}

/** The equity at each of `times`, which are a candle apart. A trade is booked when it exits. */
export function stakedCurve(trades: readonly Trade[], times: Series, weight: number): Series {
  const curve = new Float64Array(times.length).fill(1);
  for (const { exitMs, profit } of trades) {
    const step = Math.ceil((exitMs - at(times, 0)) / STEP_MS);
    curve[step] = at(curve, step) * (1 + (weight * STAKE * profit) / 100);
  }
  for (let step = 0; step < curve.length; step++) curve[step] = at(curve, step) * (curve[step - 1] ?? 100);
  return curve;
}

export function growthOf(curve: Series): Growth {
  let [peak, deepest] = [0, 0];
  for (const equity of curve) {
    peak = Math.max(peak, equity);
    deepest = Math.max(deepest, 1 - equity / peak);
  }
  return { return_pct: toFourPlaces(last(curve) - 100), max_drawdown_pct: toFourPlaces(100 * deepest) };
}
