import { at, type Bars, last } from "../series/bars.ts";
import { closeOf, INTERVAL_MS, type Interval, YEAR_MS } from "../series/intervals.ts";

export const RISK_PERIODS = 365;
/** With fewer returns, a ratio would be mostly noise. */
const LEAST_RETURNS = 90;

/** By the time of the candle that earned each. */
export type Returns = Map<number, number>;

/** The simple returns of the last `periods`. A candle after a gap has none, since it would span several periods. */
export function returnsOf({ time, close }: Bars, interval: Interval, periods = RISK_PERIODS): Returns {
  const afterMs = last(time) - periods * INTERVAL_MS[interval];
  const returns: Returns = new Map();
  for (let bar = time.length - 1; at(time, bar) > afterMs; bar--) {
    if (closeOf(at(time, bar - 1), interval) !== time[bar]) continue;
    returns.set(at(time, bar), at(close, bar) / at(close, bar - 1) - 1);
  }
  return returns;
}

/** Annualised, with a risk-free rate of 0. Sortino divides by the root mean square of the losses, over all periods. */
export function sharpeAndSortino(returns: Returns, interval: Interval): { sharpe: number; sortino: number } {
  const values = [...returns.values()];
  const yearly = meanOf(values) * Math.sqrt(YEAR_MS / INTERVAL_MS[interval]);
  return {
    sharpe: yearly / Math.sqrt(covariance(values, values)),
    sortino: yearly / Math.sqrt(meanOf(values.map((value) => Math.min(value, 0) ** 2))),
  };
}

/** Over the periods that both have. Alpha is Jensen's, in percent a year. */
export function alphaAndBeta(
  returns: Returns,
  benchmark: Returns,
  interval: Interval,
): { alpha: number; beta: number } {
  const shared = [...returns.keys()].filter((time) => benchmark.has(time));
  const own = shared.map((time) => returns.get(time) as number);
  const market = shared.map((time) => benchmark.get(time) as number);
  const beta = covariance(own, market) / covariance(market, market);
  return { alpha: (100 * (meanOf(own) - beta * meanOf(market)) * YEAR_MS) / INTERVAL_MS[interval], beta };
}

function meanOf(values: number[]): number {
  return values.length < LEAST_RETURNS ? Number.NaN : values.reduce((total, value) => total + value) / values.length;
}

function covariance(a: number[], b: number[]): number {
  const [meanA, meanB] = [meanOf(a), meanOf(b)];
  return a.reduce((total, value, n) => total + (value - meanA) * ((b[n] as number) - meanB), 0) / (a.length - 1);
}
