import { atr } from "../indicators/trend.ts";
import { type Bars, last, sliceBars } from "../series/bars.ts";
import { swings } from "./pivots.ts";
import { volumeProfile } from "./volume-profile.ts";

const LOOKBACK_BARS = 250;
const LEAST_BARS = 30;
const SWING_REACH = 5;
/** Marks within this many ATRs of each other are one level. */
const MERGE_ATRS = 0.75;
/** A turn counts half as much once it is this many bars old. */
const HALF_LIFE_BARS = 125;
const MAX_EACH_SIDE = 4;
/** A stop lies this many ATRs beyond its level, so that touching the level does not set it off. */
const STOP_ATRS = 0.5;

export interface Level {
  price_level: number;
  type: "support" | "resistance";
  /** From 0 to 100. */
  strength: number;
  touches: number;
  detection_method: "pivot_point" | "volume_profile" | "merged";
}

interface Mark {
  price: number;
  weight: number;
  method: Level["detection_method"];
}

/** The levels nearest to the last close, lowest first: where the price has turned, and where most was traded. */
export function supportAndResistance(all: Bars): Level[] {
  const bars = sliceBars(all, -LOOKBACK_BARS);
  if (bars.close.length < LEAST_BARS) return [];
  const reach = MERGE_ATRS * last(atr(bars, 14));
  const groups: Mark[][] = [];
  for (const mark of marksOf(bars).sort((a, b) => a.price - b.price)) {
    const group = groups.at(-1);
    if (group?.[0] && mark.price - group[0].price <= reach) group.push(mark);
    else groups.push([mark]);
  }
  const levels = groups.map((marks) => levelOf(marks, last(bars.close)));
  const side = (type: Level["type"]): Level[] => levels.filter((level) => level.type === type);
  return [...side("support").slice(-MAX_EACH_SIDE), ...side("resistance").slice(0, MAX_EACH_SIDE)];
}

function marksOf(bars: Bars): Mark[] {
  const marks = swings(bars, SWING_REACH).map(({ bar, price }): Mark => {
    return { price, weight: 0.5 ** ((bars.close.length - 1 - bar) / HALF_LIFE_BARS), method: "pivot_point" };
  });
  const profile = volumeProfile(bars);
  if (!profile) return marks;
  const busy = (price: number, weight: number): Mark => ({ price, weight, method: "volume_profile" });
  return [...marks, busy(profile.poc, 1.5), busy(profile.value_area_low, 0.5), busy(profile.value_area_high, 0.5)];
}

function levelOf(marks: Mark[], close: number): Level {
  const weight = marks.reduce((total, mark) => total + mark.weight, 0);
  const price = Number((marks.reduce((total, mark) => total + mark.price * mark.weight, 0) / weight).toPrecision(8));
  const touches = marks.filter(({ method }) => method === "pivot_point").length;
  return {
    price_level: price,
    type: price <= close ? "support" : "resistance",
    strength: Math.round(100 * (1 - Math.exp(-weight / 2))),
    touches,
    detection_method: touches === 0 ? "volume_profile" : touches === marks.length ? "pivot_point" : "merged",
  };
}

export function nearestLevels(levels: Level[]): Record<Level["type"], Level | undefined> {
  return {
    support: levels.findLast(({ type }) => type === "support"),
    resistance: levels.find(({ type }) => type === "resistance"),
  };
}

export interface Setup {
  direction: "long" | "short";
  entry_price: number;
  stop_loss: number;
  target: number;
  /** The reward for each unit of risk, before fees. */
  rr_ratio: number;
}

/** From the last close to the nearest level on one side, with a stop behind the nearest on the other. */
export function setups(levels: Level[], close: number, range: number): Setup[] {
  const { support, resistance } = nearestLevels(levels);
  if (!support || !resistance || !(range > 0)) return [];
  const setup = (direction: Setup["direction"], stop: number, target: number): Setup => ({
    direction,
    entry_price: close,
    stop_loss: Number(stop.toPrecision(8)),
    target,
    rr_ratio: Math.round((100 * (target - close)) / (close - stop)) / 100,
  });
  return [
    setup("long", support.price_level - STOP_ATRS * range, resistance.price_level),
    setup("short", resistance.price_level + STOP_ATRS * range, support.price_level),
  ].filter(({ stop_loss, rr_ratio }) => stop_loss > 0 && rr_ratio > 0);
}
