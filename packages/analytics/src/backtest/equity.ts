import { at, last, type Series } from "../series/bars.ts";
import { SIGNAL_LIFE_MS } from "../signals/outcome.ts";
import { type TrackRecord, toFourPlaces, trackRecord } from "../signals/record.ts";
import { STEP_MS } from "../signals/tape.ts";
import type { Trial } from "./backtest.ts";
import { addTo, noTrades, type Trade } from "./trades.ts";

/** The share of the equity that each trade stakes. */
const STAKE = 0.1;

export interface Growth {
  return_pct: number;
  /** The deepest fall from a peak. */
  max_drawdown_pct: number;
}

interface Run {
  record: TrackRecord;
  /** The equity at each candle's close from `fromMs`, for as long as a trade could last. */
  curve: Series;
  lastExitMs: number;
}

/** Reads the trades once, and keeps none. Each is booked when it exits. */
export function stake(trades: Iterable<Trade>, { fromMs, untilMs }: Trial, weight: number): Run {
  const stepOf = (timeMs: number): number => Math.ceil((timeMs - fromMs) / STEP_MS);
  const curve = new Float64Array(stepOf(untilMs + STEP_MS + SIGNAL_LIFE_MS) + 1).fill(1);
  const totals = noTrades();
  let lastExitMs = 0;
  for (const trade of trades) {
    addTo(totals, trade);
    lastExitMs = Math.max(lastExitMs, trade.exitMs);
    const step = stepOf(trade.exitMs);
    curve[step] = at(curve, step) * (1 + (weight * STAKE * trade.profit) / 100);
  }
  for (let step = 0; step < curve.length; step++) curve[step] = at(curve, step) * (curve[step - 1] ?? 100);
  return { record: trackRecord(totals), curve, lastExitMs };
}

export function growthOf(curve: Series): Growth {
  let [peak, deepest] = [0, 0];
  for (const equity of curve) {
    peak = Math.max(peak, equity);
    deepest = Math.max(deepest, 1 - equity / peak);
  }
  return { return_pct: toFourPlaces(last(curve) - 100), max_drawdown_pct: toFourPlaces(100 * deepest) };
}
