import { barsOf, sliceBars } from "@tickwell/analytics";
import { wavyCandles } from "@tickwell/testing";
import { expect, test } from "vitest";
import { analyse } from "./analysis.ts";
import { LIMITS, readScreen } from "./filter.ts";
import { PRESETS } from "./presets.ts";

test("the values kept for crosses are those that the candle before gave, and a short history gives nulls", () => {
  const [bars, benchmark] = [barsOf(wavyCandles(420, { drift: -0.0001 })), barsOf(wavyCandles(420, {}))];
  const of = (end) =>
    analyse({ bars: sliceBars(bars, 0, end), benchmark: sliceBars(benchmark, 0, end), interval: "1d" });
  expect(of(420).previous).toEqual(of(419).values);
  expect(Object.entries(of(420).values).filter(([, value]) => value === null)).toEqual([]);
  expect(of(15).values).toMatchObject({
    rsi_14: expect.any(Number),
    sma_20: null,
    sharpe: null,
    technical_score: null,
    support: null,
  });
  expect(new Set(Object.values(of(1).previous))).toEqual(new Set([null]));
});

test("a filter is read as people write it, and what is read can be sent again", () => {
  const { filter } = readScreen({
    any: [{ field: "RSI 14", op: "<", value: "30" }, { all: [{ field: "close", op: "GT", value: "sma_50" }] }],
    interval: "4H",
    sort: { field: "sharpe", direction: "desc" },
  });
  expect(filter).toMatchObject({
    ...{ match: "any", interval: "4h", sort: "-sharpe" },
    conditions: [
      { field: "rsi_14", op: "lt", value: 30 },
      { match: "all", conditions: [{ value: { field: "sma_50" } }] },
    ],
  });
  for (const each of [filter, ...PRESETS.map((preset) => preset.filter)]) expect(readScreen(each).filter).toEqual(each);
});

const one = (more) => ({ conditions: [{ field: "rsi_14", op: "lt", value: 30, ...more }] });
const nested = (depth) => (depth === 1 ? one() : { conditions: [nested(depth - 1)] });
const many = (count) => ({ conditions: Array(count).fill(one().conditions[0]) });

test.each([
  [one({ field: "rsi" }), "Did you mean rsi_14?"],
  [one({ field: "shrape" }), "Did you mean sharpe?"],
  [one({ field: "close; DROP TABLE candles" }), "must be a field"],
  [one({ field: "constructor" }), "must be a field"],
  [one({ op: "constructor" }), "op must be one of"],
  [one({ value: "1,5" }), 'conditions[0].value must be a number such as 1500.25, not "1,5"'],
  [one({ value: null }), "must be a number"],
  [one({ op: "between", value: [70, 30] }), "low end first"],
  [one({ op: "crosses_above", value: { field: "market_cap" } }), "market_cap has no value for the candle before"],
  [one({ vaule: 1 }), 'unknown field, "vaule"'],
  [{ condition: [] }, 'unknown field, "condition"'],
  [{ conditions: [{ any: [] }] }, "conditions[0].any is empty"],
  [{ match: "any", all: one().conditions }, "match is any, but the list is named all"],
  [one({ value: `${"1".repeat(1e6)}x` }), "must be a number"],
  [{ sort: "-price" }, "sort must be a field"],
  [nested(LIMITS.depth + 1), "at most 8 deep"],
  [many(LIMITS.conditions + 1), "at most 100 conditions"],
])("a bad filter is refused by its cause: %#", (body, cause) => {
  expect(() => readScreen(body)).toThrow(cause);
});

test("a filter at each limit is taken", () => {
  expect(
    [nested(LIMITS.depth), many(LIMITS.conditions)].map((body) => readScreen(body).filter.conditions.length),
  ).toEqual([1, 100]);
});
