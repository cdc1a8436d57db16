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
export function* randomTrades(
  tapes: ReadonlyMap<string, Tape>,
  real: readonly Trade[],
  trial: Trial,
): Generator<Trade> {
  const entries = new Map([...tapes].map(([asset, { time }]) => [asset, new Uint32Array(time.length)]));
  let draws = 0;
  for (const { asset } of real) {
    const [tape, counts] = [tapes.get(asset) as Tape, entries.get(asset) as Uint32Array];
    const [first, end] = [barFrom(tape, trial.fromMs), barFrom(tape, trial.untilMs)];
    for (let n = 0; n < RANDOM_DRAWS; n++) {
      // Multiples of the golden ratio cover a range more evenly than a generator's draws do.
      const turns = ++draws * GOLDEN;
      const bar = first + Math.floor((turns - Math.floor(turns)) * (end - first));
      counts[bar] = (counts[bar] as number) + 1;
    }
  }
  // In the tape's order, not that of the draws, in which each trade of a long range would wait for main memory.
  for (const [asset, counts] of entries) {
    const { time } = tapes.get(asset) as Tape;
    for (let bar = 0; bar < counts.length; bar++) {
      const trade = counts[bar] ? tradeOf(tapes, asset, at(time, bar) + STEP_MS, trial) : undefined;
      for (let n = 0; trade && n < (counts[bar] as number); n++) yield trade;
    }
  }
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
