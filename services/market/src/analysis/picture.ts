// What was read from a picture, made ready for an analysis and for the answer.
import { barsOf, INTERVALS, type Interval, mean } from "@tickwell/analytics";
import type { Mark } from "../screenshot/numbers.ts";
import type { ChartReading } from "../screenshot/reading.ts";
import type { Subject } from "./analyse.ts";
import type { Chart } from "./schemas.ts";

/** A move of less than this share of the chart's own range is sideways. */
const LEAST_MOVE = 0.25;

export interface PictureOrder {
  owner: string;
  path: string;
  /** The user's word, which wins over the picture's. */
  interval: Interval | undefined;
  /** For an axis that does not show it. */
  mark: Mark | undefined;
}

export function pictureSubject(reading: ChartReading, image: Buffer, given: Interval | undefined): Subject {
  const timeframe = given ?? reading.timeframe;
  return {
    about: { mode: "screenshot", pair: reading.symbol, timeframe, exchange: null, quote: null, simulated: false },
    bars: barsOf(reading.candles.map((candle) => ({ ...candle, time: Number.NaN, volume: 0 }))),
    interval: INTERVALS.find((each) => each === timeframe),
    price: reading.lastPrice,
    warnings: reading.warnings,
    sentiment: "Sentiment is left out, since a picture may be from any day.",
    inputs: { vision: image },
  };
}

export function chartOf({ lastPrice, candles, ...reading }: ChartReading): Chart {
  return {
    last_price: lastPrice,
    trend: trendAcross(candles.map(({ yClose }) => -yClose)),
    ...reading,
    candles: candles.map(({ yOpen, yHigh, yLow, yClose, ...candle }) => {
      return { ...candle, y_open: yOpen, y_high: yHigh, y_low: yLow, y_close: yClose };
    }),
  };
}

/** From the first tenth of the closes to the last, by their heights, as the eye goes. */
function trendAcross(heights: number[]): Chart["trend"] {
  const tenth = Math.ceil(heights.length / 10);
  const move =
    (mean(heights.slice(-tenth)) - mean(heights.slice(0, tenth))) / (Math.max(...heights) - Math.min(...heights));
  return move >= LEAST_MOVE ? "up" : move <= -LEAST_MOVE ? "down" : "sideways";
}
