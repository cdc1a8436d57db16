// The engine. The live service and the backtest both call `scan`, once for each 5m candle.
import { at } from "../series/bars.ts";
import { MINUTE_MS } from "../series/intervals.ts";
import {
  FACTORS,
  type FactorName,
  type Factors,
  factorsOf,
  HOUR_BARS,
  type Moment,
  SCAN_BARS,
  signalScore,
} from "./factors.ts";
import type { SignalProfile } from "./profiles.ts";
import { barFrom, moveOf, STEP_MS, type Tape } from "./tape.ts";

export const GUARD_ASSET = "BTC";
export const COOLDOWN_MS = 15 * MINUTE_MS;
export const SIGNALS_PER_CYCLE = 3;
const UNIVERSE = 80;
const CRASH_PCT = -2;
/** Traded in the candles that a scan sees. */
const LEAST_DOLLARS = 100_000;
/** One candle that rises more is a bad print, or a move that is over. */
const OVEREXTENDED_PCT = 5;

export const GUARDS = ["clear", "btc_crash", "btc_unknown"] as const;
export type Guard = (typeof GUARDS)[number];

export type Rejection =
  "stale" | "gap" | "illiquid" | "overextended" | FactorName | Exclude<Guard, "clear"> | "cooldown" | "outranked";

interface Verdict {
  asset: string;
  /** Null for a signal. */
  rejection: Rejection | null;
  /** Absent if its candles are stale or have a gap. */
  moment?: Moment;
}

export interface Scan {
  guard: Guard;
  /** The best first. */
  signals: { asset: string; score: number; factors: Factors; moment: Moment }[];
  verdicts: Verdict[];
}

/** Judges the candles that closed at `closeMs`, and reads none after them. `lastSignalMs` is by asset. */
export function scan(
  tapes: ReadonlyMap<string, Tape>,
  closeMs: number,
  profile: SignalProfile,
  lastSignalMs: ReadonlyMap<string, number>,
): Scan {
  const verdicts: Verdict[] = [];
  const peers: number[] = [];
  const liquid: { asset: string; dollars: number; moment: Moment }[] = [];
  // Only a market larger than the universe has to be ranked.
  const enough = tapes.size > UNIVERSE ? Number.POSITIVE_INFINITY : LEAST_DOLLARS;
  for (const [asset, tape] of tapes) {
    const bar = barFrom(tape, closeMs) - 1;
    // With nothing in sight, it is not in the market at this time.
    if (!(at(tape.time, bar) >= closeMs - SCAN_BARS * STEP_MS)) continue;
    const moment = { tape, bar, peers };
    if (at(tape.time, bar) !== closeMs - STEP_MS) verdicts.push({ asset, rejection: "stale" });
    else if (Number.isNaN(moveOf(tape, bar, SCAN_BARS - 1))) verdicts.push({ asset, rejection: "gap" });
    else liquid.push({ asset, dollars: dollarsOf(moment, enough), moment });
  }
  if (liquid.length > UNIVERSE) liquid.sort((a, b) => b.dollars - a.dollars || byName(a, b)).splice(UNIVERSE);
  for (const { moment } of liquid) peers.push(moveOf(moment.tape, moment.bar, HOUR_BARS));

  const guard = guardOf(tapes.get(GUARD_ASSET), closeMs);
  const passed: Scan["signals"] = [];
  for (const { asset, dollars, moment } of liquid) {
    const rejection =
      (dollars < LEAST_DOLLARS ? "illiquid" : brokenRule(moment, profile)) ??
      (guard !== "clear" ? guard : isCooling(lastSignalMs.get(asset), closeMs) ? "cooldown" : undefined);
    if (rejection) verdicts.push({ asset, rejection, moment });
    else {
      const factors = factorsOf(moment);
      passed.push({ asset, score: signalScore(factors), factors, moment });
    }
  }
  passed.sort((a, b) => b.score - a.score || byName(a, b));
  for (const [place, { asset, moment }] of passed.entries()) {
    verdicts.push({ asset, rejection: place < SIGNALS_PER_CYCLE ? null : "outranked", moment });
  }
  return { guard, signals: passed.slice(0, SIGNALS_PER_CYCLE), verdicts };
}

/** A guard that cannot see BTC stops signals too. */
export function guardOf(bitcoin: Tape | undefined, closeMs: number): Guard {
  if (!bitcoin) return "btc_unknown";
  const bar = barFrom(bitcoin, closeMs) - 1;
  const move = moveOf(bitcoin, bar, HOUR_BARS);
  if (at(bitcoin.time, bar) !== closeMs - STEP_MS || Number.isNaN(move)) return "btc_unknown";
  return move <= CRASH_PCT ? "btc_crash" : "clear";
}

function isCooling(lastSignalMs: number | undefined, closeMs: number): boolean {
  return lastSignalMs !== undefined && closeMs - lastSignalMs < COOLDOWN_MS;
}

/** A factor that is left out breaks no rule. */
function brokenRule(moment: Moment, { rules }: SignalProfile): Rejection | undefined {
  if (moveOf(moment.tape, moment.bar, 1) > OVEREXTENDED_PCT) return "overextended";
  for (const { factor, least, most = Number.POSITIVE_INFINITY } of rules) {
    const value = FACTORS[factor].measure(moment);
    if (value < least || value > most) return factor;
  }
  return undefined;
}

/** It stops counting once it has `enough`. */
function dollarsOf({ tape: { close, volume }, bar }: Moment, enough: number): number {
  let total = 0;
  for (let each = bar + 1 - SCAN_BARS; each <= bar && total < enough; each++)
    total += (close[each] as number) * (volume[each] as number);
  return total;
}

function byName(a: { asset: string }, b: { asset: string }): number {
  return a.asset < b.asset ? -1 : 1;
}
