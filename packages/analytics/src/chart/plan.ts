import type { Bars } from "../series/bars.ts";
import { usualRange } from "./leanings.ts";
import { recentSwings } from "./patterns.ts";

// In usual ranges.
const ZONE_DEPTH = 0.5;
const BUFFER = 0.25;
const FURTHEST_TURN = 3;
const LEAST_RISK = 1;
const RISK_WITHOUT_TURN = 1.5;

const REWARD_RATIOS = [2, 3];

export interface Plan {
  entry_zone: { low: number; high: number };
  /** The zone's middle, from which risk and reward are counted. */
  entry_price: number;
  stop_loss: number;
  take_profit_levels: number[];
  /** The turn that the stop lies behind, if one is near enough. */
  turn: number | undefined;
}

/** A price to about a hundredth of a usual candle, which is as much as the candles can say. */
export function rounded(price: number, range: number): number {
  const decimals = 2 - Math.floor(Math.log10(range));
  return Number(price.toFixed(Math.max(0, Math.min(20, decimals))));
}

/** The levels of a long (1) or a short (-1) from `price`. Undefined if one of them would not be above zero. */
export function planOf(bars: Bars, price: number, sign: 1 | -1): Plan | undefined {
  const range = usualRange(bars);
  const behind = (level: number): number => (sign * (price - level)) / range;
  const levelAt = (distance: number): number => rounded(price - sign * distance * range, range);
  const turn = recentSwings(bars).findLast(
    (swing) =>
      swing.kind === (sign > 0 ? "low" : "high") && behind(swing.price) > 0 && behind(swing.price) <= FURTHEST_TURN,
  )?.price;

  const depth = turn === undefined ? ZONE_DEPTH : Math.max(BUFFER, Math.min(ZONE_DEPTH, behind(turn) - BUFFER));
  const stop =
    turn === undefined ? depth / 2 + RISK_WITHOUT_TURN : Math.max(depth / 2 + LEAST_RISK, behind(turn) + BUFFER);
  const [entry_price, stop_loss, edges] = [levelAt(depth / 2), levelAt(stop), [levelAt(0), levelAt(depth)]];
  const targets = REWARD_RATIOS.map((ratio) => rounded(entry_price + ratio * (entry_price - stop_loss), range));
  if (Math.min(stop_loss, ...targets) <= 0) return undefined;
  const entry_zone = { low: Math.min(...edges), high: Math.max(...edges) };
  return { entry_zone, entry_price, stop_loss, take_profit_levels: targets, turn };
}
