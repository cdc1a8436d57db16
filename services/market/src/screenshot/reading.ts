// What is read from a chart's picture. Coordinates are pixels of the upright original, from its top left corner.

export const MAX_IMAGE_BYTES = 10 * 1024 * 1024;
/** An 8K screen has 33 million. */
export const MAX_IMAGE_PIXELS = 40_000_000;
export const READING_TIME_LIMIT_MS = 30_000;

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A price, and the height at which the picture shows it. */
export interface Level {
  price: number;
  y: number;
}

export interface AxisLabel extends Level {
  /** False for one that the scale's fit rejected. */
  used: boolean;
}

export interface ReadCandle {
  /** Its middle. */
  x: number;
  width: number;
  open: number;
  high: number;
  low: number;
  close: number;
  yOpen: number;
  yHigh: number;
  yLow: number;
  yClose: number;
}

export interface ChartReading {
  width: number;
  height: number;
  plot: Box;
  scale: "linear" | "log";
  labels: AxisLabel[];
  /** The tag on the axis that is nearest the last close. */
  tag: Level | null;
  /** The tag's price, or the last close where there is no tag. */
  lastPrice: number;
  /** Oldest first. */
  candles: ReadCandle[];
  /** As the title shows it, such as "BTCUSDT". Null unless clearly read. */
  symbol: string | null;
  /** Such as "5m", "4h", "1d" or "1w". Null unless clearly read. */
  timeframe: string | null;
  warnings: string[];
}
