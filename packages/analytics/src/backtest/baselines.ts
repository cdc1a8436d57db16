// What the engine has to beat.
import { at, type Series } from "../series/bars.ts";
import { profitAfter } from "../signals/outcome.ts";
import { barFrom, STEP_MS, type Tape } from "../signals/tape.ts";
import type { Trial } from "./backtest.ts";
import { type Trade, tradeOf } from "./trades.ts";

/** For each real trade, so that the baseline is not itself a matter of luck. */
export const RANDOM_DRAWS = 10;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The same assets, exits and costs, entered at moments that owe nothing to the price. Each run picks the same. */
export function randomTrades(tapes: ReadonlyMap<string, Tape>, real: readonly Trade[], trial: Trial): Trade[] {
  const trades: Trade[] = [];
  let draws = 0;
  for (const { asset } of real) {
    const tape = tapes.get(asset) as Tape;
    const [first, end] = [barFrom(tape, trial.fromMs), barFrom(tape, trial.untilMs)];
    for (let n = 0; n < RANDOM_DRAWS; n++) {
      // Multiples of the golden ratio cover a range more evenly than a generator's draws do.
      const bar = first + Math.floor(((++draws * GOLDEN) % 1) * (end - first));
      const trade = tradeOf(tapes, asset, at(tape.time, bar) + STEP_MS, trial);
      if (trade) trades.push(trade);
    }
  }
  return trades;
}

/** Equal parts of every asset, each bought at its first open in the range, and valued as if sold. */
export function buyAndHold(tapes: ReadonlyMap<string, Tape>, times: Series, trial: Trial): Series {
  const curve = new Float64Array(times.length).fill(100);
  const held = [...tapes.values()].filter((tape) => barFrom(tape, trial.fromMs) < barFrom(tape, trial.untilMs));
  for (const tape of held) {
    let bar = barFrom(tape, trial.fromMs);
    const entry = at(tape.open, bar);
    let profit = 0;
    for (let step = 0; step < times.length; step++) {
      const untilMs = Math.min(at(times, step), trial.untilMs);
      while (at(tape.time, bar) < untilMs) profit = profitAfter(trial.costs, entry, at(tape.close, bar++));
      curve[step] = at(curve, step) + profit / held.length;
    }
  }
  return curve;
}
