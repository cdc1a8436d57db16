import * as fc from "fast-check";
import { expect, test } from "vitest";
import { barsOf, last } from "../series/bars.ts";
import { flawIn, ideaOf } from "./idea.ts";
import { coarser } from "./leanings.ts";
import { patternsIn } from "./patterns.ts";
import { priceText, reasonsOf, summaryOf } from "./wording.ts";

function candlesOf(closes, wick = 0.2) {
  return closes.map((close, time) => {
    const open = closes[time - 1] ?? close;
    return { time, open, high: Math.max(open, close) + wick, low: Math.min(open, close) - wick, close, volume: 1 };
  });
}

/** Straight lines between the corners, eight candles each. */
const through = (...corners) =>
  candlesOf(
    corners
      .slice(1)
      .flatMap((to, leg) => [1, 2, 3, 4, 5, 6, 7, 8].map((step) => corners[leg] + ((to - corners[leg]) * step) / 8)),
  );
const upsideDown = (candles, top = 200) =>
  candles.map((each) => ({
    ...each,
    open: top - each.open,
    close: top - each.close,
    high: top - each.low,
    low: top - each.high,
  }));
const idea = (candles, others = [], interval = "1h") =>
  ideaOf({ bars: barsOf(candles), interval, price: candles.at(-1).close }, others);
const RISING = through(...Array.from({ length: 30 }, (_, corner) => 50 + corner * 1.5 + (corner % 2) * 4));
const FLAT = through(100, 101, 100, 101, 100, 101, 100, 100.5);

test.each([
  ["higher highs and higher lows", "lower highs and lower lows", through(90, 100, 94, 106, 100, 112, 108)],
  ["a double bottom", "a double top", through(120, 110, 100, 108, 100, 110)],
  ["an ascending triangle", "a descending triangle", through(90, 110, 98, 110, 104, 108)],
  ["a break out of a falling wedge", "a break out of a rising wedge", through(100, 120, 100, 108, 97, 110)],
  ["old resistance holding as support", "old support holding as resistance", through(88, 100, 92, 110, 100.4, 106)],
  ["a close above the last 20 candles", "a close below the last 20 candles", through(100, 101, 100, 101, 106)],
  ["a bullish engulfing candle", "a bearish engulfing candle", candlesOf([...Array(30).fill(100), 99.5, 100.1])],
  ["a hammer", "a shooting star", [...FLAT, { time: 99, open: 100.5, high: 100.7, low: 98, close: 100.6, volume: 1 }]],
])("%s is found, and upside down is %s", (bullish, bearish, candles) => {
  const names = (some) => patternsIn(barsOf(some)).map(({ name }) => name);
  expect(names(candles)).toContain(bullish);
  expect(names(candles)).not.toContain(bearish);
  expect(names(upsideDown(candles))).toContain(bearish);
  expect(names(FLAT)).not.toContain(bullish);
});

test("a rise is a long, a fall a short, and a range no trade", () => {
  expect(idea(RISING)).toMatchObject({
    direction: "LONG",
    position: "swing",
    higher: { timeframe: "4h", bias: "bullish" },
  });
  expect(idea(RISING, [], "5m").position).toBe("scalp");
  expect(idea(upsideDown(RISING))).toMatchObject({ direction: "SHORT", bias: "bearish" });
  expect(idea(FLAT)).toMatchObject({ direction: "NEUTRAL", position: "no_trade", plan: undefined });
});

test("a move against the higher timeframe is only a scalp, and says so", () => {
  const rebound = idea(
    [...upsideDown(through(...Array.from({ length: 40 }, (_, corner) => 20 + corner * 3))), ...through(63, 70, 77)],
    [],
    "1d",
  );
  expect(rebound).toMatchObject({ direction: "LONG", position: "scalp", higher: { bias: "bearish" } });
  expect(reasonsOf(rebound, { risk_reward: 2, max_risk_pct: 1 })).toContain(
    "The 1w timeframe is bearish, which is against this idea.",
  );
});

test("the weights are 0.4, 0.2, 0.2 and 0.2, and one that is missing is shared among the rest", () => {
  const [trend, momentum, pattern] = idea(RISING).factors.map(({ score }) => score);
  const own = 0.4 * trend + 0.2 * momentum + 0.2 * pattern;
  expect(idea(RISING).score).toBeCloseTo(own / 0.8, 2);
  expect(idea(RISING, [{ name: "sentiment", weight: 0.2, score: -1, reason: "" }]).score).toBeCloseTo(own - 0.2, 2);
});

test("at any price, the levels are in order, at 1:2 and 1:3, and the chart upside down gives the opposite", async () => {
  const steps = fc.array(fc.integer({ min: -1000, max: 1000 }), { minLength: 30, maxLength: 200, size: "max" });
  let plans = 0;
  await fc.assert(
    fc.property(steps, fc.constantFrom(2 ** -30, 1, 1024), (moves, unit) => {
      let close = 2 ** 19;
      const closes = moves.map((move) => {
        close += move;
        return close * unit;
      });
      const candles = candlesOf(closes, 100 * unit);
      const found = idea(candles);
      expect(idea(upsideDown(candles, 2 ** 20 * unit)).score + found.score).toBeCloseTo(0, 1);
      expect([summaryOf(found), ...reasonsOf(found, { risk_reward: 2.5, max_risk_pct: 1 })].join()).not.toMatch(
        /NaN|undefined|\de-/,
      );
      if (!found.plan) return;
      plans++;
      const { entry_zone: zone, entry_price: entry, stop_loss: stop, take_profit_levels: targets } = found.plan;
      const order =
        found.direction === "LONG"
          ? [stop, zone.low, entry, zone.high, ...targets]
          : [...targets.toReversed(), zone.low, entry, zone.high, stop];
      expect(new Set(order).size).toBe(6);
      expect(order).toEqual(order.toSorted((a, b) => a - b));
      for (const [index, target] of targets.entries())
        expect((target - entry) / (entry - stop)).toBeCloseTo(index + 2, 6);
    }),
    { seed: 9, numRuns: 150 },
  );
  expect(plans).toBeGreaterThan(50);
});

test("a short whose target would be below zero is no trade", () => {
  const collapse = idea(candlesOf(Array.from({ length: 40 }, (_, bar) => 201 - 5 * bar)));
  expect(collapse).toMatchObject({ direction: "SHORT", position: "no_trade", plan: undefined });
});

test("too few candles, or still ones, are a flaw", () => {
  expect(flawIn(barsOf(RISING.slice(0, 29)))).toContain("there are 29");
  expect(flawIn(barsOf(RISING.slice(0, 30)))).toBeUndefined();
  expect(flawIn(barsOf(candlesOf(Array(40).fill(1), 0)))).toBe("The price has not moved.");
});

test("longer candles end with the newest, and tiny prices are plain", () => {
  const bars = coarser(barsOf(candlesOf([1, 2, 9, 3, 4], 0)), 2);
  expect([[...bars.open], [...bars.high], last(bars.close)]).toEqual([[1, 9], [9, 9], 4]);
  expect(priceText(0.00000012)).toBe("0.00000012");
});
