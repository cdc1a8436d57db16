import { at, type Bars, type Series, seriesOf, typicalPrice } from "../series/bars.ts";
import { DAY_MS } from "../series/intervals.ts";
import { change, highest, lowest, position, sma, sum } from "../series/windows.ts";

/** It counts from the first bar, so only its changes mean anything. Bars without any volume have none. */
export function obv({ close, volume }: Bars): Series {
  const hasVolume = volume.some((each) => each > 0);
  let total = 0;
  return seriesOf(close.length, (bar) => {
    if (bar === 0 || !hasVolume) return Number.NaN;
    total += Math.sign(at(close, bar) - at(close, bar - 1)) * at(volume, bar);
    return total;
  });
}

/** OBV's change as a share of the volume meanwhile: 1 if all of it was on rising bars, and -1 on falling ones. */
export function obvTrend(bars: Bars, period: number): Series {
  return ratio(change(obv(bars), period), sum(bars.volume, period));
}

/** It starts again with each session, which by default is the UTC day. */
export function vwap(
  bars: Bars,
  source: Series = typicalPrice(bars),
  sessionOf = (timeMs: number): number => Math.floor(timeMs / DAY_MS),
): Series {
  let [session, value, volume] = [Number.NaN, 0, 0];
  return seriesOf(source.length, (bar) => {
    const current = sessionOf(at(bars.time, bar));
    if (current !== session) [session, value, volume] = [current, 0, 0];
    value += at(source, bar) * at(bars.volume, bar);
    volume += at(bars.volume, bar);
    return value / volume;
  });
}

export function rollingVwap(bars: Bars, period: number): Series {
  return volumeWeighted(typicalPrice(bars), bars.volume, period);
}

/** Chaikin Money Flow, from -1 to 1. */
export function cmf({ high, low, close, volume }: Bars, period: number): Series {
  const place = position(close, low, high);
  const flow = seriesOf(close.length, (bar) => 2 * at(place, bar) - 1 || 0);
  return volumeWeighted(flow, volume, period);
}

/** The least and the most volume of the period, and where each bar's lies between them, from 0 to 1. */
export function volumeChannel({ volume }: Bars, period: number): Record<"lower" | "upper" | "position", Series> {
  const [lower, upper] = [lowest(volume, period), highest(volume, period)];
  return { lower, upper, position: position(volume, lower, upper) };
}

/** Each bar's volume over the mean of the `period` bars before it. */
export function relativeVolume({ volume }: Bars, period: number): Series {
  const usual = sma(volume, period);
  return seriesOf(volume.length, (bar) => at(volume, bar) / (at(usual, bar - 1) || Number.NaN));
}

function volumeWeighted(source: Series, volume: Series, period: number): Series {
  const weighted = seriesOf(source.length, (bar) => at(source, bar) * at(volume, bar));
  return ratio(sum(weighted, period), sum(volume, period));
}

function ratio(a: Series, b: Series): Series {
  return seriesOf(a.length, (bar) => at(a, bar) / at(b, bar));
}
