import { at, type Bars } from "../series/bars.ts";
import { HOUR_MS, MINUTE_MS } from "../series/intervals.ts";
import { barFrom, STEP_MS } from "./tape.ts";

export const ENTRY_WINDOW_MS = 20 * MINUTE_MS;
/** From a signal to the end of its hold. */
export const SIGNAL_LIFE_MS = ENTRY_WINDOW_MS + 4 * HOUR_MS;

/** In percent, each paid on the way in and again on the way out. */
export interface Costs {
  fee_pct: number;
  slippage_pct: number;
}

export const USUAL_COSTS: Costs = { fee_pct: 0.1, slippage_pct: 0.05 };

export interface Exits {
  target_pct: number;
  stop_loss_pct: number;
}

export interface Outcome {
  entry: number;
  highest: number;
  lowest: number;
  /** Undefined while the candles so far do not decide it. */
  exit: { status: "WIN" | "LOSS" | "INCOMPLETE"; price: number; timeMs: number } | undefined;
}

export function exitPrices(entry: number, exits: Exits): { target: number; stop: number } {
  return { target: entry * (1 + exits.target_pct / 100), stop: entry * (1 - exits.stop_loss_pct / 100) };
}

/** Follows a signal from the next candle's open, as far as the candles go without a gap. Undefined before that open. */
export function follow(bars: Bars, signalMs: number, exits: Exits): Outcome | undefined {
  const course = courseOf(bars, signalMs, exits);
  if (!course) return undefined;
  const { entry, exit, first, end } = course;
  const highest = Math.max(entry, ...bars.high.subarray(first, end));
  return { entry, highest, lowest: Math.min(entry, ...bars.low.subarray(first, end)), exit };
}

/** The candles that a signal lives through, from `first` to just before `end`. */
type Course = Pick<Outcome, "entry" | "exit"> & { first: number; end: number };

/** `follow` without the extremes, which would cost a backtest more than the rest does. */
export function courseOf(bars: Bars, signalMs: number, exits: Exits): Course | undefined {
  let openMs = Math.ceil(signalMs / STEP_MS) * STEP_MS;
  const first = barFrom(bars, openMs);
  if (at(bars.time, first) !== openMs) return undefined;
  const entry = at(bars.open, first);
  const { target, stop } = exitPrices(entry, exits);
  const { time, open, high, low, close } = bars;
  let bar = first;
  let exit: Outcome["exit"];
  for (; !exit && bar < time.length && time[bar] === openMs; bar++, openMs += STEP_MS) {
    const timeMs = openMs + STEP_MS;
    // The stop comes first, since a candle does not say which was hit first. One that opens below it fills there.
    if ((low[bar] as number) <= stop) exit = { status: "LOSS", price: Math.min(stop, at(open, bar)), timeMs };
    else if ((high[bar] as number) >= target) exit = { status: "WIN", price: target, timeMs };
    else if (timeMs + STEP_MS > signalMs + SIGNAL_LIFE_MS)
      exit = { status: "INCOMPLETE", price: at(close, bar), timeMs };
  }
  return { entry, exit, first, end: bar };
}

/** In percent of what was staked. */
export function profitAfter(costs: Costs, entry: number, exit: number): number {
  const [fee, slippage] = [costs.fee_pct / 100, costs.slippage_pct / 100];
  return 100 * ((exit * (1 - slippage) * (1 - fee)) / (entry * (1 + slippage) * (1 + fee)) - 1);
}
