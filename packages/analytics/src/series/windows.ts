// Each window is worked out afresh. A running sum would be faster, but it drifts, and one NaN would spoil the rest.
import { at, type Series, seriesOf } from "./bars.ts";

export function sum(source: Series, period: number): Series {
  const result = new Float64Array(source.length).fill(Number.NaN);
  for (let bar = period - 1; bar < source.length; bar++) {
    let total = 0;
    for (let each = bar - period + 1; each <= bar; each++) total += source[each] as number;
    result[bar] = total;
  }
  return result;
}

export function sma(source: Series, period: number): Series {
  const totals = sum(source, period);
  return seriesOf(source.length, (bar) => at(totals, bar) / period);
}

export function highest(source: Series, period: number): Series {
  return extreme(source, period, 1);
}

export function lowest(source: Series, period: number): Series {
  return extreme(source, period, -1);
}

function extreme(source: Series, period: number, sign: number): Series {
  const result = new Float64Array(source.length).fill(Number.NaN);
  for (let bar = period - 1; bar < source.length; bar++) {
    let most = Number.NEGATIVE_INFINITY;
    for (let each = bar - period + 1; each <= bar; each++) most = Math.max(most, sign * (source[each] as number));
    result[bar] = sign * most;
  }
  return result;
}

/** Each window's mean, and its mean absolute and population standard deviations from that. */
export function spread(source: Series, period: number): { mean: Series; absolute: Series; standard: Series } {
  const mean = sma(source, period);
  const [absolute, standard] = [mean.slice(), mean.slice()];
  for (let bar = period - 1; bar < source.length; bar++) {
    const centre = mean[bar] as number;
    let distances = 0;
    let squares = 0;
    for (let each = bar - period + 1; each <= bar; each++) {
      const distance = (source[each] as number) - centre;
      distances += Math.abs(distance);
      squares += distance * distance;
    }
    // The mean of equal values can be a rounding error away from them.
    const isFlat = distances / period <= Math.abs(centre) * 1e-13;
    absolute[bar] = isFlat ? 0 : distances / period;
    standard[bar] = isFlat ? 0 : Math.sqrt(squares / period);
  }
  return { mean, absolute, standard };
}

export function ema(source: Series, period: number): Series {
  return smooth(source, period, 2 / (period + 1));
}

/** Wilder's smoothing. */
export function rma(source: Series, period: number): Series {
  return smooth(source, period, 1 / period);
}

/** It starts from the plain mean of its first `period` values. */
function smooth(source: Series, period: number, weight: number): Series {
  const result = new Float64Array(source.length).fill(Number.NaN);
  const first = source.findIndex((value) => !Number.isNaN(value));
  if (first === -1 || first + period > source.length) return result;
  let value = source.subarray(first, first + period).reduce((total, each) => total + each) / period;
  result[first + period - 1] = value;
  for (let bar = first + period; bar < source.length; bar++) {
    value += weight * ((source[bar] as number) - value);
    result[bar] = value;
  }
  return result;
}

export function change(source: Series, period = 1): Series {
  return seriesOf(source.length, (bar) => at(source, bar) - at(source, bar - period));
}

/** Where each value lies from `low`, which is 0, to `high`, which is 1. None where the two are equal. */
export function position(source: Series, low: Series, high: Series): Series {
  return seriesOf(source.length, (bar) => {
    const range = at(high, bar) - at(low, bar);
    return range > 0 ? (at(source, bar) - at(low, bar)) / range : Number.NaN;
  });
}
