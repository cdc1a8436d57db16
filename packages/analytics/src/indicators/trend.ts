import { at, type Bars, type Series, seriesOf } from "../series/bars.ts";
import { change, ema, position, rma, spread } from "../series/windows.ts";

/** Two averages this close, as a share of the longer one, point neither way. */
const NEUTRAL_GAP = 0.001;

/** The first bar has none, since it has no close before it. */
function trueRange({ high, low, close }: Bars): Series {
  return seriesOf(
    close.length,
    (bar) => Math.max(at(high, bar), at(close, bar - 1)) - Math.min(at(low, bar), at(close, bar - 1)),
  );
}

export function atr(bars: Bars, period: number): Series {
  const ranges = trueRange(bars);
  ranges[0] = at(bars.high, 0) - at(bars.low, 0);
  return rma(ranges, period);
}

export function dmi(bars: Bars, period: number, smoothing = period): Record<"plus" | "minus" | "adx", Series> {
  const { length } = bars.close;
  const [highs, lows] = [change(bars.high), change(bars.low)];
  const [up, down] = [highs, seriesOf(length, (bar) => -at(lows, bar))];
  const range = rma(trueRange(bars), period);
  const indicator = (own: Series, other: Series): Series => {
    const moves = seriesOf(length, (bar) => (at(own, bar) <= Math.max(at(other, bar), 0) ? 0 : at(own, bar)));
    const smoothed = rma(moves, period);
    return seriesOf(length, (bar) => (range[bar] === 0 ? 0 : (100 * at(smoothed, bar)) / at(range, bar)));
  };
  const [plus, minus] = [indicator(up, down), indicator(down, up)];
  const index = seriesOf(
    length,
    (bar) => (100 * Math.abs(at(plus, bar) - at(minus, bar))) / (at(plus, bar) + at(minus, bar) || 1),
  );
  return { plus, minus, adx: rma(index, smoothing) };
}

type Bollinger = Record<"middle" | "upper" | "lower" | "width" | "position", Series>;

/** `width` is in percent of the middle band. `position` is %B: 0 at the lower band, and 1 at the upper. */
export function bollinger(source: Series, period: number, deviations = 2): Bollinger {
  const { mean: middle, standard } = spread(source, period);
  const band = (sign: number): Series =>
    seriesOf(source.length, (bar) => at(middle, bar) + sign * deviations * at(standard, bar));
  const [upper, lower] = [band(1), band(-1)];
  const width = seriesOf(source.length, (bar) => (100 * (at(upper, bar) - at(lower, bar))) / at(middle, bar));
  return { middle, upper, lower, width, position: position(source, lower, upper) };
}

/** `signal` is 1 while the short average is above the long one, -1 while it is below, and 0 while they all but meet. */
export function emaCross(source: Series, short: number, long: number): Record<"short" | "long" | "signal", Series> {
  const [fast, slow] = [ema(source, short), ema(source, long)];
  const signal = seriesOf(source.length, (bar) => {
    const gap = at(fast, bar) / at(slow, bar) - 1;
    return Math.abs(gap) < NEUTRAL_GAP ? 0 : Math.sign(gap);
  });
  return { short: fast, long: slow, signal };
}
