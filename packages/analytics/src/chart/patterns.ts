// Each pattern is written once, as its bullish form. The bearish form is the same pattern in the chart upside down.
import { type Swing, swings } from "../levels/pivots.ts";
import { type Bars, last, type Series, sliceBars } from "../series/bars.ts";
import { type Leaning, toScore, usualRange } from "./leanings.ts";

const LOOKBACK_BARS = 60;
const SWING_REACH = 3;
const BREAKOUT_BARS = 20;
/** Two turns within this many usual ranges are at one level. */
const SAME_LEVEL = 0.5;

export interface Pattern {
  name: string;
  score: number;
}

/** The newest candles, in usual ranges. */
interface View {
  bars: Bars;
  close: number;
  /** The last two turns of each kind, older first. */
  highs: [Swing, Swing] | undefined;
  lows: [Swing, Swing] | undefined;
}

interface Shape {
  names: [bullish: string, bearish: string];
  score: number;
  isIn(view: View): boolean;
}

const rise = ([older, newer]: [Swing, Swing]): number => newer.price - older.price;
const slope = (turns: [Swing, Swing]): number => rise(turns) / (turns[1].bar - turns[0].bar);

const SHAPES: Shape[] = [
  {
    names: ["higher highs and higher lows", "lower highs and lower lows"],
    score: 0.5,
    isIn: ({ highs, lows, close }) =>
      !!highs && !!lows && rise(highs) > SAME_LEVEL && rise(lows) > SAME_LEVEL && close > lows[1].price,
  },
  {
    names: ["a double bottom", "a double top"],
    score: 0.6,
    isIn({ lows, bars, close }) {
      if (!lows || Math.abs(rise(lows)) > SAME_LEVEL) return false;
      const neck = Math.max(...bars.high.subarray(lows[0].bar, lows[1].bar));
      return neck - lows[1].price >= 2 && close > neck;
    },
  },
  {
    names: ["an ascending triangle", "a descending triangle"],
    score: 0.3,
    isIn: ({ highs, lows, close }) =>
      !!highs && !!lows && Math.abs(rise(highs)) <= SAME_LEVEL && rise(lows) > SAME_LEVEL && close > lows[1].price,
  },
  {
    names: ["a break out of a falling wedge", "a break out of a rising wedge"],
    score: 0.4,
    isIn: ({ highs, lows, close }) =>
      !!highs && !!lows && rise(lows) < -SAME_LEVEL && slope(highs) < 1.5 * slope(lows) && close > highs[1].price,
  },
  {
    names: ["old resistance holding as support", "old support holding as resistance"],
    score: 0.4,
    isIn: ({ highs, lows, close }) =>
      !!highs &&
      !!lows &&
      lows[1].bar > highs[1].bar &&
      Math.abs(lows[1].price - highs[0].price) <= SAME_LEVEL &&
      rise(highs) > 1 &&
      close > lows[1].price,
  },
  {
    names: [`a close above the last ${BREAKOUT_BARS} candles`, `a close below the last ${BREAKOUT_BARS} candles`],
    score: 0.5,
    isIn: ({ bars, close }) => close > Math.max(...bars.high.subarray(-BREAKOUT_BARS - 1, -1)),
  },
  {
    names: ["a bullish engulfing candle", "a bearish engulfing candle"],
    score: 0.3,
    isIn: ({ bars: { open, close } }) =>
      last(open, 1) - last(close, 1) >= 0.25 && last(open) <= last(close, 1) + 0.05 && last(close) > last(open, 1),
  },
  {
    names: ["a hammer", "a shooting star"],
    score: 0.3,
    isIn({ bars: { open, high, low }, close }) {
      const size = last(high) - last(low);
      const isAtLow = last(low) < Math.min(...low.subarray(-6, -1));
      return size >= 1 && isAtLow && Math.min(last(open), close) - last(low) >= (2 / 3) * size;
    },
  },
];

export function patternsIn(all: Bars): Pattern[] {
  const [bars, range] = [sliceBars(all, -LOOKBACK_BARS), usualRange(all)];
  return [1, -1].flatMap((sign) => {
    const view = viewOf(bars, sign / range);
    const found = SHAPES.filter((shape) => shape.isIn(view));
    return found.map(({ names, score }) => ({ name: names[sign > 0 ? 0 : 1], score: sign * score }));
  });
}

export function leaningOf(patterns: Pattern[]): Leaning {
  const names = new Intl.ListFormat("en-GB").format(patterns.map(({ name }) => name));
  return {
    score: toScore(patterns.reduce((total, { score }) => total + score, 0)),
    reason: patterns.length > 0 ? `The chart shows ${names}.` : "The chart shows no clear pattern.",
  };
}

/** The newest turns, as both the patterns and the stop see them. */
export function recentSwings(bars: Bars): Swing[] {
  return swings(sliceBars(bars, -LOOKBACK_BARS), SWING_REACH);
}

function viewOf(original: Bars, scale: number): View {
  const scaled = (series: Series): Series => series.map((price) => price * scale);
  const [high, low] = scale > 0 ? [original.high, original.low] : [original.low, original.high];
  const bars = {
    ...original,
    open: scaled(original.open),
    high: scaled(high),
    low: scaled(low),
    close: scaled(original.close),
  };
  const turns = recentSwings(bars);
  const lastTwo = (kind: Swing["kind"]): View["highs"] => {
    const [older, newer] = turns.filter((turn) => turn.kind === kind).slice(-2);
    return older && newer && [older, newer];
  };
  return { bars, close: last(bars.close), highs: lastTwo("high"), lows: lastTwo("low") };
}
