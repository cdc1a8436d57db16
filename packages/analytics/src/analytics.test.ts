import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as ta from "./index.ts";

const { DAY_MS, HOUR_MS } = ta;
const daily = (closes, more = () => ({})) =>
  ta.barsOf(
    closes.map((close, n) => ({
      time: n * DAY_MS,
      open: close,
      high: close + 1,
      low: close - 1,
      close,
      volume: 10,
      ...more(n),
    })),
  );
const shown = (series) => [...series].map((value) => ta.orNull(Math.round(value * 1e4) / 1e4));
function compounded(returns) {
  const closes = [100];
  for (const each of returns) closes.push(closes.at(-1) * (1 + each));
  return closes;
}

const everyIndicator = (b) => [
  ...[ta.rsi, ta.roc, ta.cci, ta.sma, ta.ema].map((indicator) => indicator(b.close, 5)),
  ...[ta.williamsR, ta.atr, ta.cmf, ta.rollingVwap, ta.relativeVolume].map((indicator) => indicator(b, 5)),
  ...[ta.stochastic(b, 5), ta.dmi(b, 5), ta.bollinger(b.close, 5), ta.macd(b.close, 3, 5, 2)].flatMap(Object.values),
  ...[ta.volumeChannel(b, 5), ta.emaCross(b.close, 3, 5)].flatMap(Object.values),
  ta.obvTrend(b, 5),
];

test("small cases, worked by hand", () => {
  const bars = daily([10, 12, 11, 15, 14], (n) => ({ volume: [5, 10, 20, 30, 15][n] }));
  expect(shown(ta.ema(bars.close, 3))).toEqual([null, null, 11, 13, 13.5]);
  expect(shown(ta.rsi(bars.close, 2))).toEqual([null, null, 66.6667, 90.9091, 66.6667]);
  expect(shown(ta.atr(bars, 2))).toEqual([null, 2.5, 2.25, 3.625, 2.8125]);
  expect(shown(ta.obv(bars))).toEqual([null, 10, -10, 20, 5]);
  expect(shown(ta.obvTrend(bars, 2))).toEqual([null, null, null, 0.2, 0.3333]);
  expect(shown(ta.volumeChannel(bars, 4).position)).toEqual([null, null, null, 1, 0.25]);
  expect(shown(ta.relativeVolume(bars, 2))).toEqual([null, null, 2.6667, 2, 0.6]);
  expect(shown(ta.emaCross(bars.close, 1, 3).signal)).toEqual([null, null, 0, 1, 1]);
  expect(ta.pivotPoints(bars)).toEqual({ pivot: 14, r1: 15, r2: 16, r3: 17, s1: 13, s2: 12, s3: 11 });
  expect(ta.lifetimeFigures(bars, { high: 28, low: 10, firstMs: -6 * DAY_MS })).toEqual({
    fromHigh: -50,
    fromLow: expect.closeTo(55.56),
    ageDays: 10,
  });
});

test("too little history, no range or no volume gives nothing", () => {
  for (const closes of [[], [10, 11]])
    expect(everyIndicator(daily(closes)).filter((series) => series.some(Number.isFinite))).toEqual([]);
  const flat = daily(Array(40).fill(0.1), () => ({ high: 0.1, low: 0.1, volume: 0 }));
  const none = [ta.cci(flat.close, 20), ta.stochastic(flat, 14).k, ta.bollinger(flat.close, 20).position];
  expect([...none, ta.obv(flat), ta.cmf(flat, 20), ta.vwap(flat)].filter((each) => each.some(Number.isFinite))).toEqual(
    [],
  );
  expect([ta.last(ta.rsi(flat.close, 14)), ta.volumeProfile(flat), ta.supportAndResistance(flat)]).toEqual([
    100,
    null,
    [],
  ]);
});

test("a later candle never changes an earlier value", async () => {
  const closes = fc.array(fc.double({ min: 2, max: 1e5, noNaN: true }), { minLength: 2, maxLength: 40 });
  await fc.assert(
    fc.property(closes, (values) => {
      const bars = daily(values, (n) => ({ volume: 1 + (n % 7) }));
      const earlier = everyIndicator(ta.sliceBars(bars, 0, -1));
      expect(everyIndicator(bars).map((series) => series.slice(0, -1))).toEqual(earlier);
    }),
  );
});

test("risk ratios use a 365-day year, pair returns by date, and leave out one that spans a gap", () => {
  const moves = Array.from({ length: 200 }, (_, n) => (n % 2 ? -0.01 : 0.02));
  const market = ta.returnsOf(daily(compounded(moves)), "1d");
  expect(ta.sharpeAndSortino(market, "1d")).toEqual({
    sharpe: expect.closeTo((0.005 / (0.015 * Math.sqrt(200 / 199))) * Math.sqrt(365), 8),
    sortino: expect.closeTo((0.005 / Math.sqrt(0.0001 / 2)) * Math.sqrt(365), 8),
  });

  const candles = compounded(moves.map((move) => 2 * move + 0.001)).map((close, n) => ({ time: n * DAY_MS, close }));
  const own = ta.returnsOf(ta.barsOf(candles.filter((_, n) => n > 30 && n !== 100)), "1d");
  expect(own.size).toBe(167);
  expect(ta.alphaAndBeta(own, market, "1d")).toEqual({ alpha: expect.closeTo(36.5, 8), beta: expect.closeTo(2, 8) });

  const short = ta.returnsOf(daily(compounded(moves.slice(0, 89))), "1d");
  expect([ta.sharpeAndSortino(short, "1d").sharpe, ta.alphaAndBeta(short, market, "1d").beta]).toEqual([NaN, NaN]);
  expect(ta.returnsOf(daily(Array(500).fill(5)), "1d").size).toBe(365);
});

test("a volume profile holds all the volume, and its value area surrounds the busiest price", () => {
  const profile = ta.volumeProfile(daily([10, 20, 20, 20, 20, 32]));
  expect(profile.rows.reduce((sum, row) => sum + row.volume, 0)).toBeCloseTo(60);
  expect(profile.rows.filter((row) => row.volume === 20).map((row) => row.low)).toEqual([19, 20]);
  expect([profile.poc, profile.value_area_low]).toEqual([19.5, 19]);
});

test("a price that swings between two levels finds them, and the setups that they give", () => {
  const wave = Array.from({ length: 123 }, (_, n) => 100 + 2 * Math.abs(((n + 10) % 20) - 10));
  const levels = ta.supportAndResistance(daily(wave, () => ({ volume: 0 })));
  expect(levels).toMatchObject([
    { price_level: 99, type: "support", touches: 5, detection_method: "pivot_point" },
    { price_level: 121, type: "resistance", touches: 6 },
  ]);
  expect(levels[1].strength).toBeGreaterThan(levels[0].strength);
  expect(ta.setups(levels, 104, 3)).toEqual([
    { direction: "long", entry_price: 104, stop_loss: 97.5, target: 121, rr_ratio: 2.62 },
    { direction: "short", entry_price: 104, stop_loss: 122.5, target: 99, rr_ratio: 0.27 },
  ]);
  expect([100, 120].map((close) => Math.round(ta.levelsScore(levels, close, 3)))).toEqual([84, 14]);
  expect(ta.setups(levels.slice(0, 1), 104, 3)).toEqual([]);
});

test("a composite leaves out what is missing, and fundamentals need a size", () => {
  const scores = [
    { dimension: "technical", score: 80 },
    { dimension: "levels", score: 20 },
  ];
  const weights = { ...ta.DEFAULT_WEIGHTS, technical: 3, levels: 1 };
  expect([ta.compositeScore(scores, weights), ta.compositeScore([], weights)]).toEqual([65, null]);
  expect(ta.fundamentalsScore({ marketCap: 1e12, volume: NaN, issuedShare: 0.5 })).toBe(75);
  expect(ta.fundamentalsScore({ marketCap: NaN, volume: 1e9, issuedShare: 0.5 })).toBeNaN();
});

test.each([
  ["Bitcoin rallies to an all-time high", "bullish"],
  ["Exchange hacked, and the token is plunging", "bearish"],
  ["Regulator did not approve the fund", "bearish"],
  ["No crash: prices are rising", "bullish"],
  ["Developers meet at the bank on Tuesday", "neutral"],
])("%s is %s", (text, expected) => {
  expect(ta.classify(ta.polarityOf(text))).toBe(expected);
});

test("sentiment fades with age, and then is absent", () => {
  const scoreAfter = (hours) => ta.sentimentScore([{ polarity: 0.6, timeMs: 0 }], hours * HOUR_MS);
  expect([0, 12, 73].map(scoreAfter)).toEqual([65, 60, NaN]);
});
