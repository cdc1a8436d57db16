import { quietThen } from "@tickwell/testing";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as ta from "../index.ts";

const { STEP_MS, SIGNAL_PROFILES, USUAL_COSTS } = ta;
const { mid, advanced } = SIGNAL_PROFILES;
const tapeOf = (candles) => ({
  ...ta.barsOf(candles),
  basis: ta.seriesOf(candles.length, (n) => candles[n].basis ?? 0),
});
const tapesOf = (market) => new Map(Object.entries(market).map(([asset, candles]) => [asset, tapeOf(candles)]));
const RISE = [0.1, 0.1, 0.3];
const CALM = [0, 0, 0];
const scanOf = (market, profile = mid, cooldowns = {}) =>
  ta.scan(tapesOf({ BTC: quietThen(CALM), ...market }), 3 * STEP_MS, profile, new Map(Object.entries(cooldowns)));
const verdictOn = (candles, ...rest) =>
  scanOf({ ETH: candles }, ...rest).verdicts.find(({ asset }) => asset === "ETH").rejection;
const changed = (candles, place, change) => candles.with(place, { ...candles.at(place), ...change });

describe("a scan", () => {
  test("gives each factor, and leaves out those that the data cannot give", () => {
    const peers = Object.fromEntries(["A", "B", "C"].map((asset) => [asset, quietThen(CALM)]));
    const [{ asset, score, moment }] = scanOf({ ...peers, ETH: quietThen(RISE) }).signals;
    const factors = ta.factorsOf(moment);
    expect([asset, factors]).toEqual([
      "ETH",
      {
        momentum_5m: expect.closeTo(0.3),
        momentum_15m: expect.closeTo(0.5),
        relative_volume: 2.5,
        rsi: expect.closeTo(66, -1),
        relative_strength: 1,
        trend_persistence: 1,
        body_wick_ratio: 1,
        spread: null,
        breakout_rank: 1,
      },
    ]);
    const forRsi = 10 * (1 - Math.abs(factors.rsi - 60) / 25);
    expect(score).toBeCloseTo(((4.5 + 3.75 + 11.25 + forRsi + 15 + 10 + 10 + 5) / 95) * 100, 0);

    const fetchedThenLive = scanOf({ ETH: changed(quietThen(RISE), -1, { basis: 1, volume: 1 }) });
    expect(ta.factorsOf(fetchedThenLive.signals[0].moment)).toMatchObject({
      relative_volume: null,
      relative_strength: null,
    });
  });

  test.each([
    ["stale", quietThen(RISE).slice(0, -1)],
    ["gap", quietThen(RISE).toSpliced(50, 1)],
    ["gap", quietThen(RISE).slice(-95)],
    [null, quietThen(RISE).slice(-96)],
    ["illiquid", quietThen(RISE).map((candle) => ({ ...candle, volume: candle.volume / 11 }))],
    ["overextended", quietThen([0, 0, 5.1])],
    ["momentum_5m", quietThen([0.2, 0.2, 0.09])],
    ["momentum_15m", quietThen([0, 0, 0.19])],
    ["relative_volume", changed(quietThen(RISE), -1, { volume: 131 })],
    [null, changed(quietThen(RISE), -1, { volume: 133 })],
    ["body_wick_ratio", changed(quietThen(RISE), -1, { high: 102 })],
    ["rsi", quietThen([1, 1, 1])],
  ])("rejection %#: %s", (rejection, candles) => {
    expect(verdictOn(candles)).toBe(rejection);
  });

  test("the advanced profile is stricter", () => {
    const verdicts = (moves) => [mid, advanced].map((profile) => verdictOn(quietThen(moves), profile));
    expect(verdicts([0.2, 0.2, 0.15])).toEqual([null, "momentum_5m"]);
    expect(verdicts([0, 0, 0.45])).toEqual([null, "trend_persistence"]);
    expect(verdicts(RISE)).toEqual([null, null]);
  });

  test("stops when BTC has fallen 2% in an hour, or cannot be seen", () => {
    const under = (BTC) => scanOf({ BTC, ETH: quietThen(RISE) });
    expect(under(quietThen([-1, -0.8, 0]))).toMatchObject({ guard: "clear", signals: [{ asset: "ETH" }] });
    expect(under(quietThen([-1, -1, 0]))).toMatchObject({ guard: "btc_crash", signals: [] });
    for (const BTC of [[], quietThen(CALM).slice(0, -1), quietThen(CALM).toSpliced(-5, 1)])
      expect(under(BTC)).toMatchObject({ guard: "btc_unknown", signals: [] });
  });

  test("cools down for 15 minutes, and takes the best three of the 80 most liquid", () => {
    expect([1, 0].map((ETH) => verdictOn(quietThen(RISE), mid, { ETH }))).toEqual(["cooldown", null]);
    const market = Array.from({ length: 85 }, (_, n) => [
      `A${n}`,
      quietThen([0.1, 0.1, 0.3 + n / 1000]).map((candle) => ({ ...candle, volume: candle.volume * (200 - n) })),
    ]);
    const { signals, verdicts } = scanOf(Object.fromEntries(market));
    expect(signals.map(({ asset }) => asset)).toEqual(["A79", "A78", "A77"]);
    expect(verdicts.filter(({ rejection }) => rejection === "outranked")).toHaveLength(77);
    expect([49.9, 50, 64.9, 65, 79.9, 80].map(ta.confidenceOf).join()).toBe("LOW,MEDIUM,MEDIUM,HIGH,HIGH,SNIPER");
  });
});

test("the engine's RSI is the indicator's, over the same window", async () => {
  const closes = fc.float64Array({ min: 1, max: 1000, noNaN: true, minLength: 2, maxLength: 120, size: "max" });
  await fc.assert(
    fc.property(closes, (close) => {
      const expected = ta.orNull(ta.last(ta.rsi(close.subarray(1), 14)));
      expect(ta.orNull(ta.rsiBetween(close, 1, close.length - 1, 14))).toEqual(expected && expect.closeTo(expected, 8));
    }),
    { seed: 9 },
  );
});

describe("an outcome", () => {
  const after = (...ranges) =>
    ta.barsOf(ranges.map(([open, high, low], n) => ({ time: n * STEP_MS, open, high, low, close: open, volume: 1 })));
  const FLAT = [100, 100.1, 99.9];
  const exitOf = (...ranges) => ta.follow(after(...ranges), 0, mid).exit;

  test("counts from the next open, and a candle with both is a loss", () => {
    expect(exitOf([200, 202.3, 199], [202, 203, 201])).toEqual({ status: "WIN", price: 202.4, timeMs: 2 * STEP_MS });
    expect(exitOf([100, 102, 99])).toMatchObject({ status: "LOSS", price: 99.4 });
    expect(exitOf(FLAT, [95, 96, 94])).toMatchObject({ status: "LOSS", price: 95 });
    expect(ta.follow(after([1, 9, 1], FLAT), 1, mid)).toEqual({ entry: 100, highest: 100.1, lowest: 99.9 });
  });

  test("is incomplete after four hours and twenty minutes, and undecided before, or across a gap", () => {
    expect(exitOf(...Array(51).fill(FLAT))).toBeUndefined();
    expect(exitOf(...Array(52).fill(FLAT), [100, 110, 100])).toMatchObject({
      status: "INCOMPLETE",
      timeMs: 52 * STEP_MS,
    });
    const gapped = after(FLAT, [100, 110, 100]);
    gapped.time[1] += STEP_MS;
    expect(ta.follow(gapped, 0, mid).exit).toBeUndefined();
    expect(ta.follow(gapped, STEP_MS, mid)).toBeUndefined();
  });

  test("pays its costs both ways, and adds up to a record with intervals", () => {
    expect(ta.profitAfter(USUAL_COSTS, 100, 101.2)).toBeCloseTo(0.8969, 4);
    // Three trades of 2% and seven of -1%.
    expect(ta.trackRecord({ trades: 10, wins: 3, losses: 7, profit: -1, squares: 19 })).toMatchObject({
      win_rate_low_pct: expect.closeTo(10.78),
      win_rate_high_pct: expect.closeTo(60.32),
      expectancy_pct: -0.1,
      expectancy_margin_pct: expect.closeTo(0.898),
    });
    const none = ta.trackRecord({ trades: 0, wins: 0, losses: 0, profit: 0, squares: 0 });
    expect(Object.values(none)).toEqual([0, 0, 0, 0, null, null, null, null, null]);
  });
});

describe("a backtest", () => {
  test("books each trade, beside holding", () => {
    const moves = [...RISE, 1.3, -0.5, -0.5, -0.5];
    const tapes = tapesOf({ BTC: quietThen(moves.map(() => 0)), ETH: quietThen(moves) });
    const trial = { fromMs: 2 * STEP_MS, untilMs: 7 * STEP_MS, profile: mid, costs: { fee_pct: 0, slippage_pct: 0 } };
    const { trades, strategy, held, curve, rejections } = ta.backtest(tapes, trial);
    expect(trades).toMatchObject([{ asset: "ETH", timeMs: 3 * STEP_MS, status: "WIN", profit: expect.closeTo(1.2) }]);
    expect(strategy).toMatchObject({ trades: 1, return_pct: 0.12, max_drawdown_pct: 0 });
    expect(held.return_pct).toBeCloseTo(50 * (1.003 * 1.013 * 0.995 ** 3 - 1), 3);
    expect(held.max_drawdown_pct).toBeCloseTo(0.753, 2);
    expect(curve.map((point) => point.strategy.toFixed(2)).join()).toBe("100.00,100.00,100.12,100.12,100.12,100.12");
    expect(rejections).toEqual({ momentum_5m: 8, rsi: 1 });
  });

  test("changing later candles never changes an earlier signal", async () => {
    const moves = fc.array(fc.integer({ min: -40, max: 40 }), { minLength: 60, maxLength: 60 });
    const market = fc.array(fc.tuple(moves, moves), { minLength: 6, maxLength: 6 });
    const candlesOf = (steps) =>
      quietThen(steps.map((step) => step / 100)).map((candle, n) => ({
        ...candle,
        volume: 100 + 5 * Math.abs(steps[n - 100] ?? 0),
      }));
    let compared = 0;
    await fc.assert(
      fc.property(market, fc.integer({ min: 1, max: 59 }), (assets, cut) => {
        const signalsOf = (pick) => {
          const tapes = tapesOf(
            Object.fromEntries(assets.map((pair, n) => [n ? `A${n}` : "BTC", candlesOf(pick(...pair))])),
          );
          const { signals } = ta.replay(tapes, { fromMs: 0, untilMs: 60 * STEP_MS, profile: mid });
          return signals.filter(({ timeMs }) => timeMs <= cut * STEP_MS);
        };
        const expected = signalsOf((real) => real);
        expect(signalsOf((real, other) => [...real.slice(0, cut), ...other.slice(cut)])).toEqual(expected);
        expect(signalsOf((real) => real.slice(0, cut))).toEqual(expected);
        compared += expected.length;
      }),
      { seed: 9, numRuns: 50 },
    );
    expect(compared).toBeGreaterThan(200);
  });
});

test.each([
  ["a rise on heavy trading", {}, 1],
  ["a small rise", { price: 100.29 }, 0],
  ["a fall", { price: 99 }, 0],
  ["light trading", { size: 4.9 }, 0],
  ["a few large trades", { trades: 9, size: 100 }, 0],
  ["too short a history", { windows: 59 }, 0],
  ["a rise after silence", { silent: 1 }, 0],
])("bursts: %s", (_name, { price = 100.5, size = 10, trades = 20, windows = 60, silent = 0 }, found) => {
  const detector = new ta.BurstDetector();
  for (let n = 0; n < windows + silent; n++) {
    if (n < windows) detector.add("ETH", 100, 20);
    expect(detector.close(n)).toEqual([]);
  }
  for (let n = 0; n < trades; n++) detector.add("ETH", price, size);
  const burst = { asset: "ETH", price, movePct: expect.closeTo(0.5), timesUsual: 10.05, score: 50.1 };
  expect(detector.close(0)).toMatchObject(Array(found).fill(burst));
});
