import { at, type Bars, type Series, seriesOf } from "../series/bars.ts";
import { change, ema, highest, lowest, position, rma, sma, spread } from "../series/windows.ts";

/** With no fall to compare with, it is 100, on a flat series too. */
export function rsi(source: Series, period: number): Series {
  const changes = change(source);
  const smoothed = (sign: number): Series =>
    rma(
      seriesOf(source.length, (bar) => Math.max(sign * at(changes, bar), 0)),
      period,
    );
  const [gain, loss] = [smoothed(1), smoothed(-1)];
  return seriesOf(source.length, (bar) => (loss[bar] === 0 ? 100 : 100 - 100 / (1 + at(gain, bar) / at(loss, bar))));
}

/** The last value of `rsi` over the bars from `first` to `last`, for a caller that needs one at every bar. */
export function rsiBetween(source: Series, first: number, last: number, period: number): number {
  let [gain, loss] = [0, 0];
  for (let bar = first + 1; bar <= last; bar++) {
    const move = (source[bar] as number) - (source[bar - 1] as number);
    // Wilder's smoothing starts from a plain mean.
    const weight = 1 / Math.min(bar - first, period);
    // Not Math.max, whose branch the processor would guess wrong half of the time.
    gain += weight * ((Math.abs(move) + move) / 2 - gain);
    loss += weight * ((Math.abs(move) - move) / 2 - loss);
  }
  if (last - first < period) return Number.NaN;
  return loss === 0 ? 100 : 100 - 100 / (1 + gain / loss);
}

/** In percent. */
export function roc(source: Series, period: number): Series {
  return seriesOf(source.length, (bar) => 100 * (at(source, bar) / at(source, bar - period) - 1));
}

/** The fast one: %K is not smoothed, and %D is its mean. */
export function stochastic({ high, low, close }: Bars, period: number, smoothing = 3): { k: Series; d: Series } {
  const place = position(close, lowest(low, period), highest(high, period));
  const k = seriesOf(close.length, (bar) => 100 * at(place, bar));
  return { k, d: sma(k, smoothing) };
}

/** From -100 to 0. */
export function williamsR(bars: Bars, period: number): Series {
  const { k } = stochastic(bars, period);
  return seriesOf(k.length, (bar) => at(k, bar) - 100);
}

export function macd(
  source: Series,
  fast = 12,
  slow = 26,
  smoothing = 9,
): Record<"macd" | "signal" | "histogram", Series> {
  const line = difference(ema(source, fast), ema(source, slow));
  const signal = ema(line, smoothing);
  return { macd: line, signal, histogram: difference(line, signal) };
}

export function cci(source: Series, period: number): Series {
  const { mean, absolute } = spread(source, period);
  return seriesOf(source.length, (bar) =>
    absolute[bar] === 0 ? Number.NaN : (at(source, bar) - at(mean, bar)) / (0.015 * at(absolute, bar)),
  );
}

function difference(a: Series, b: Series): Series {
  return seriesOf(a.length, (bar) => at(a, bar) - at(b, bar));
}
