import { barsOf, sliceBars } from "@tickwell/analytics";
import { wavyCandles } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { analyse } from "./analysis.ts";
import { LIMITS, OPERATORS, readScreen } from "./filter.ts";
import { PRESETS } from "./presets.ts";
import { screen } from "./screen.ts";

const NAMES = ["rsi_14", "sharpe", "close"];
const number = fc.integer({ min: -2, max: 2 });
const values = fc.record(Object.fromEntries(NAMES.map((name) => [name, fc.option(number)])));
const field = fc.constantFrom(...NAMES);
const operand = fc.oneof(number, fc.record({ field }, { noNullPrototype: true }));
const condition = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({ field, op: fc.constantFrom(...OPERATORS.filter((op) => op !== "between")), value: operand }),
  },
  {
    weight: 1,
    arbitrary: fc.record({
      field,
      op: fc.constant("between"),
      value: fc.tuple(fc.oneof(fc.constant(-1), fc.record({ field })), fc.nat(2)),
    }),
  },
);
const groupOf = (item) =>
  fc.record({ match: fc.constantFrom("all", "any"), conditions: fc.array(item, { minLength: 1, maxLength: 3 }) });
const group = groupOf(fc.oneof(condition, groupOf(fc.oneof(condition, groupOf(condition)))));

/** The plain reading, which shares no code with the screener. */
function holds(item, now, before) {
  if (item.conditions)
    return item.conditions[item.match === "all" ? "every" : "some"]((each) => holds(each, now, before));
  const sides = (row) =>
    [item, ...[item.value].flat()].map((side) => (typeof side === "number" ? side : row[side.field]));
  const [[a, b, c], [wasA, wasB]] = [sides(now), sides(before)];
  if (sides(now).includes(null) || (item.op.startsWith("crosses") && sides(before).includes(null))) return false;
  return {
    ...{ lt: a < b, lte: a <= b, gt: a > b, gte: a >= b, eq: a === b, ne: a !== b, between: b <= a && a <= c },
    ...{ crosses_above: a > b && wasA <= wasB, crosses_below: a < b && wasA >= wasB },
  }[item.op];
}

test("page by page, a screen gives exactly what a plain filter and sort of the same values give", () => {
  const rows = fc.array(fc.tuple(values, values), { maxLength: 25, size: "max" });
  fc.assert(
    fc.property(rows, group, field, fc.boolean(), fc.integer({ min: 1, max: 9 }), (all, given, by, isDown, limit) => {
      const entries = all.map(([now, previous], n) => ({ symbol: `A${99 - n}`, values: now, analysis: { previous } }));
      const passing = entries.filter((entry) => holds(given, entry.values, entry.analysis.previous)).reverse();
      const key = ({ values }) => (values[by] === null ? 9 : values[by] * (isDown ? -1 : 1));
      const { filter } = readScreen({ ...given, sort: isDown ? `-${by}` : by });

      const found = [];
      let cursor;
      do {
        const page = screen(entries, filter, { limit, cursor, nowMs: 0 });
        expect(page.total).toBe(passing.length);
        found.push(...page.rows);
        cursor = page.next_cursor;
      } while (cursor);
      expect(found).toEqual(passing.sort((a, b) => key(a) - key(b)));
    }),
    { numRuns: 400 },
  );
});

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
