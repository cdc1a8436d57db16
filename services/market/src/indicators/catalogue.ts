import * as ta from "@tickwell/analytics";
import type { Subject } from "../screener/study.ts";

const { last, signedScore } = ta;

export interface Indicator {
  /** The default. One without any takes none. */
  period?: number;
  /** `score` runs from 0 to 100. NaN is none. */
  compute(subject: Subject, period: number): { values: Record<string, unknown>; score: number };
}

/** The newest value of each line. */
function latest<Name extends string>(lines: Record<Name, ta.Series>): Record<Name, number> {
  return Object.fromEntries(Object.entries<ta.Series>(lines).map(([name, series]) => [name, last(series)])) as Record<
    Name,
    number
  >;
}

/** One line, under its own name. */
function single(
  name: string,
  period: number,
  line: (bars: ta.Bars, period: number) => ta.Series,
  score: (value: number, bars: ta.Bars) => number,
): Indicator {
  return {
    period,
    compute({ bars }, period) {
      const value = last(line(bars, period));
      return { values: { [name]: value }, score: score(value, bars) };
    },
  };
}

const inAtrs = (distance: number, bars: ta.Bars): number => distance / last(ta.atr(bars, 14));
/** How far the close is above a price. */
const above = (price: number, bars: ta.Bars): number => signedScore(inAtrs(last(bars.close) - price, bars), 3);

const ratios: Indicator = {
  period: ta.RISK_PERIODS,
  compute({ bars, benchmark, interval }, period) {
    const returns = ta.returnsOf(bars, interval, period);
    const own = ta.sharpeAndSortino(returns, interval);
    const relative = ta.alphaAndBeta(returns, ta.returnsOf(benchmark, interval, period), interval);
    return { values: { ...own, ...relative, returns: returns.size }, score: signedScore(own.sharpe, 2) };
  },
};

/** By their names in the path. */
export const INDICATORS = {
  rsi: single(
    "rsi",
    14,
    ({ close }, period) => ta.rsi(close, period),
    (rsi) => rsi,
  ),
  roc: single(
    "roc",
    12,
    ({ close }, period) => ta.roc(close, period),
    (roc) => signedScore(roc, 10),
  ),
  williams_r: single("williams_r", 14, ta.williamsR, (value) => value + 100),
  cci: single(
    "cci",
    20,
    (bars, period) => ta.cci(ta.typicalPrice(bars), period),
    (cci) => signedScore(cci, 150),
  ),
  sma: single("sma", 20, ({ close }, period) => ta.sma(close, period), above),
  ema: single("ema", 20, ({ close }, period) => ta.ema(close, period), above),
  cmf: single("cmf", 20, ta.cmf, (cmf) => signedScore(cmf, 0.25)),
  // It has no direction, so its score is how calm the asset is.
  atr: single("atr", 14, ta.atr, (atr, { close }) => ta.clamp(100 - (1000 * atr) / last(close), 0, 100)),
  stochastic: {
    period: 14,
    compute({ bars }, period) {
      const values = latest(ta.stochastic(bars, period));
      return { values, score: values.k };
    },
  },
  macd: {
    compute({ bars }) {
      const values = latest(ta.macd(bars.close));
      return { values, score: signedScore(inAtrs(values.histogram, bars), 0.25) };
    },
  },
  adx: {
    period: 14,
    compute({ bars }, period) {
      const now = latest(ta.dmi(bars, period));
      return { values: { adx: now.adx, plus_di: now.plus, minus_di: now.minus }, score: ta.trendScore(now) };
    },
  },
  bollinger: {
    period: 20,
    compute({ bars }, period) {
      const values = latest(ta.bollinger(bars.close, period));
      return { values, score: ta.clamp(100 * values.position, 0, 100) };
    },
  },
  obv: {
    period: 7,
    compute({ bars }, period) {
      const values = latest({ obv: ta.obv(bars), trend: ta.obvTrend(bars, period) });
      return { values, score: 50 + 50 * values.trend };
    },
  },
  vwap: {
    period: 20,
    compute({ bars }, period) {
      const values = latest({ vwap: ta.vwap(bars), rolling: ta.rollingVwap(bars, period) });
      return { values, score: above(values.rolling, bars) };
    },
  },
  volume_channel: {
    period: 20,
    compute({ bars }, period) {
      const values = latest(ta.volumeChannel(bars, period));
      return { values, score: 100 * values.position };
    },
  },
  volume_profile: {
    period: 100,
    compute({ bars }, period) {
      const profile = bars.close.length >= period ? ta.volumeProfile(ta.sliceBars(bars, -period)) : null;
      const values = profile ?? { poc: Number.NaN, value_area_low: null, value_area_high: null, rows: [] };
      return { values: { ...values }, score: above(values.poc, bars) };
    },
  },
  pivot_points: {
    compute({ bars }) {
      const values = ta.pivotPoints(bars);
      return { values, score: above(values.pivot, bars) };
    },
  },
  sharpe: ratios,
  sortino: ratios,
  alpha: ratios,
  beta: ratios,
  all_time: {
    compute({ bars, lifetime }) {
      const { fromHigh, fromLow, ageDays } = ta.lifetimeFigures(bars, lifetime);
      return {
        values: { ath_distance_pct: fromHigh, atl_distance_pct: fromLow, age_days: ageDays },
        score: 100 + fromHigh,
      };
    },
  },
} satisfies Record<string, Indicator>;

export function emaCross(bars: ta.Bars, short_period: number, long_period: number): ReturnType<Indicator["compute"]> {
  const { short, long, signal } = latest(ta.emaCross(bars.close, short_period, long_period));
  const word = ["bearish", "neutral", "bullish"][signal + 1] ?? null;
  return {
    values: { short_ema: short, long_ema: long, short_period, long_period, signal: word },
    score: signedScore(inAtrs(short - long, bars), 1.5),
  };
}
