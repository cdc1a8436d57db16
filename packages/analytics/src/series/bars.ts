/** One value for each bar, oldest first. NaN stands where there is none, as `na` does in Pine. */
export type Series = Float64Array;

export interface Candle {
  /** When it opened, in Unix milliseconds. */
  time: number;
  open: number;
  high: number;
  low: number;
  close: number;
  /** In the asset itself. */
  volume: number;
}

/** Candles, by column. */
export type Bars = Record<keyof Candle, Series>;

export function barsFrom(column: (name: keyof Candle) => Series): Bars {
  return {
    time: column("time"),
    open: column("open"),
    high: column("high"),
    low: column("low"),
    close: column("close"),
    volume: column("volume"),
  };
}

export function barsOf(candles: readonly Candle[]): Bars {
  return barsFrom((name) => seriesOf(candles.length, (bar) => (candles[bar] as Candle)[name]));
}

/** As `Array.prototype.slice`, without copying. */
export function sliceBars(bars: Bars, start: number, end?: number): Bars {
  return barsFrom((name) => bars[name].subarray(start, end));
}

export function seriesOf(length: number, valueAt: (bar: number) => number): Series {
  const series = new Float64Array(length);
  for (let bar = 0; bar < length; bar++) series[bar] = valueAt(bar);
  return series;
}

/** NaN outside the series, so that too little history spreads through any arithmetic. */
export function at(series: Series, bar: number): number {
  return bar >= 0 && bar < series.length ? (series[bar] as number) : Number.NaN;
}

/** The newest value, or the one `back` bars before it. */
export function last(series: Series, back = 0): number {
  return at(series, series.length - 1 - back);
}

export function orNull(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

export function typicalPrice({ high, low, close }: Bars): Series {
  return seriesOf(close.length, (bar) => (at(high, bar) + at(low, bar) + at(close, bar)) / 3);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}
