import { type Costs, courseOf, type Exits, profitAfter } from "../signals/outcome.ts";
import { type Totals, type TrackRecord, trackRecord } from "../signals/record.ts";
import type { Tape } from "../signals/tape.ts";

export interface Trade {
  asset: string;
  timeMs: number;
  exitMs: number;
  entry: number;
  exit: number;
  status: "WIN" | "LOSS" | "INCOMPLETE";
  /** In percent, after costs. */
  profit: number;
}

/** Undefined if the candles end, or have a gap, before they decide it. */
export function tradeOf(
  tapes: ReadonlyMap<string, Tape>,
  asset: string,
  timeMs: number,
  { profile, costs }: { profile: Exits; costs: Costs },
): Trade | undefined {
  const outcome = courseOf(tapes.get(asset) as Tape, timeMs, profile);
  if (!outcome?.exit) return undefined;
  const { entry, exit } = outcome;
  const profit = profitAfter(costs, entry, exit.price);
  return { asset, timeMs, exitMs: exit.timeMs, entry, exit: exit.price, status: exit.status, profit };
}

export function recordOf(trades: readonly Trade[]): TrackRecord {
  const totals = noTrades();
  for (const trade of trades) addTo(totals, trade);
  return trackRecord(totals);
}

export function noTrades(): Totals {
  return { trades: 0, wins: 0, losses: 0, profit: 0, squares: 0 };
}

export function addTo(totals: Totals, { status, profit }: Trade): void {
  totals.trades++;
  if (status === "WIN") totals.wins++;
  if (status === "LOSS") totals.losses++;
  totals.profit += profit;
  totals.squares += profit ** 2;
}
