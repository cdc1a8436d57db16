import { at, seriesOf } from "../series/bars.ts";
import { CONFIDENCES, type Confidence, confidenceOf, FACTOR_NAMES, type FactorName } from "../signals/factors.ts";
import type { Costs } from "../signals/outcome.ts";
import type { SignalProfile } from "../signals/profiles.ts";
import type { TrackRecord } from "../signals/record.ts";
import { type Rejection, scan } from "../signals/scan.ts";
import { barFrom, STEP_MS, type Tape } from "../signals/tape.ts";
import { buyAndHold, RANDOM_DRAWS, randomTrades } from "./baselines.ts";
import { type Growth, growthOf, stake } from "./equity.ts";
import { recordOf, type Trade, tradeOf } from "./trades.ts";

const CURVE_POINTS = 500;

export interface Trial {
  /** Signals come from the candles that open in this range. The tapes should reach a scan before, and a hold after. */
  fromMs: number;
  untilMs: number;
  profile: SignalProfile;
  costs: Costs;
}

export interface Replay {
  signals: { asset: string; timeMs: number; score: number }[];
  rejections: Partial<Record<Rejection, number>>;
  /** How many signals lacked each factor. */
  leftOut: Partial<Record<FactorName, number>>;
  /** The spells in which the crash guard stopped signals. */
  crashes: { fromMs: number; untilMs: number }[];
}

export interface Backtest extends Replay {
  /** The signals that the candles decide. */
  trades: (Trade & { score: number })[];
  strategy: TrackRecord & Growth;
  byConfidence: (TrackRecord & { confidence: Confidence })[];
  random: TrackRecord & Growth;
  held: Growth;
  /** Each starts at 100. */
  curve: { timeMs: number; strategy: number; random: number; held: number }[];
}

/** Runs the engine at each close in the range. */
export function replay(tapes: ReadonlyMap<string, Tape>, { fromMs, untilMs, profile }: Omit<Trial, "costs">): Replay {
  const result: Replay = { signals: [], rejections: {}, leftOut: {}, crashes: [] };
  const lastSignalMs = new Map<string, number>();
  for (let openMs = nextOpen(tapes, fromMs); openMs < untilMs; openMs = nextOpen(tapes, openMs + 1)) {
    const timeMs = openMs + STEP_MS;
    const { guard, signals, verdicts } = scan(tapes, timeMs, profile, lastSignalMs);
    for (const { rejection } of verdicts) if (rejection) count(result.rejections, rejection);
    for (const { asset, score, factors } of signals) {
      result.signals.push({ asset, timeMs, score });
      lastSignalMs.set(asset, timeMs);
      for (const name of FACTOR_NAMES) if (factors[name] === null) count(result.leftOut, name);
    }
    if (guard !== "btc_crash") continue;
    const spell = result.crashes.at(-1);
    if (spell?.untilMs === timeMs) spell.untilMs += STEP_MS;
    else result.crashes.push({ fromMs: timeMs, untilMs: timeMs + STEP_MS });
  }
  return result;
}

export function backtest(tapes: ReadonlyMap<string, Tape>, trial: Trial): Backtest {
  const replayed = replay(tapes, trial);
  const trades = replayed.signals.flatMap(({ asset, timeMs, score }) => {
    const trade = tradeOf(tapes, asset, timeMs, trial);
    return trade ? Object.assign(trade, { score }) : [];
  });
  const strategy = stake(trades, trial, 1);
  const random = stake(randomTrades(tapes, trades, trial), trial, 1 / RANDOM_DRAWS);

  const endMs = Math.max(trial.untilMs, strategy.lastExitMs, random.lastExitMs);
  const steps = Math.ceil((endMs - trial.fromMs) / STEP_MS);
  const times = seriesOf(steps + 1, (step) => trial.fromMs + step * STEP_MS);
  const held = buyAndHold(tapes, times, trial);
  const points = Math.min(steps, CURVE_POINTS);
  return {
    ...{ ...replayed, trades },
    strategy: { ...strategy.record, ...growthOf(strategy.curve) },
    byConfidence: CONFIDENCES.map((confidence) => ({
      confidence,
      ...recordOf(trades.filter(({ score }) => confidenceOf(score) === confidence)),
    })),
    random: { ...random.record, ...growthOf(random.curve) },
    held: growthOf(held),
    curve: Array.from({ length: points + 1 }, (_, point) => {
      const step = Math.round((point * steps) / points);
      return {
        timeMs: at(times, step),
        strategy: at(strategy.curve, step),
        random: at(random.curve, step),
        held: at(held, step),
      };
    }),
  };
}

/** So that a year without candles costs nothing. */
function nextOpen(tapes: ReadonlyMap<string, Tape>, fromMs: number): number {
  const soonest = Math.ceil(fromMs / STEP_MS) * STEP_MS;
  let next = Number.POSITIVE_INFINITY;
  for (const tape of tapes.values()) {
    next = Math.min(next, tape.time[barFrom(tape, soonest)] ?? next);
    if (next === soonest) break;
  }
  return next;
}

function count<Key extends string>(counts: Partial<Record<Key, number>>, key: Key): void {
  counts[key] = (counts[key] ?? 0) + 1;
}
