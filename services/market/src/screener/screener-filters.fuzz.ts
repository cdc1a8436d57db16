import assert from "node:assert/strict";
import * as fc from "fast-check";
import { altered, damaged, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { OPERATORS, readScreen } from "./filter.ts";
import { screen } from "./screen.ts";
import { Sheet } from "./sheet.ts";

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

const entries = fc
  .array(fc.tuple(values, values), { maxLength: 25, size: "max" })
  .map((all) => all.map(([now, previous], n) => ({ symbol: `A${99 - n}`, values: now, analysis: { previous } })));
const word = fc.constantFrom("rsi_14", "-close", "sharpe desc", "30", "-1.5e3", "any", "lt", "<=", "4h");
const texts = fc.oneof(
  { weight: 5, arbitrary: damaged(word, "019.e-_ ") },
  stretched(word, ["1", " ", "-", ":", "a", " asc"], 64_000),
);
const body = fc.tuple(group, word).map(([given, sort]) => ({ ...given, sort: /c$|e$/.test(sort) ? sort : "symbol" }));
const deep = fc.constantFrom('{"any":[', '{"field":[').map((open) => JSON.parse(open.repeat(50) + "]}".repeat(50)));

/** Undefined if it is refused, as a 400. */
function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    assert.equal(error.refusal?.code, "invalid_request", error);
    return undefined;
  }
}

/** As people also write it: signs, capitals, numbers as text, a bare field, and the short form of a group. */
function loosely(item) {
  if (Array.isArray(item)) return item.map(loosely);
  if (typeof item === "number") return ` ${item}.0`.replace("-", "−");
  if (item.conditions) return { [item.match]: loosely(item.conditions) };
  const name = item.field.toUpperCase().replace("_", " ");
  const op = { lt: "<", lte: "<=", gt: ">", gte: ">=", eq: "=", ne: "!=" }[item.op] ?? item.op?.toUpperCase();
  return op ? { field: name, op, value: loosely(item.value) } : name;
}

export const properties = () => ({
  "page by page, a screen gives exactly what a plain filter and sort of the same values give": property(
    200,
    fc.tuple(entries, group, field, fc.boolean(), fc.integer({ min: 1, max: 9 })),
    ([all, given, by, isDown, limit]) => {
      const passing = all.filter((entry) => holds(given, entry.values, entry.analysis.previous)).reverse();
      const key = ({ values }) => (values[by] === null ? 9 : values[by] * (isDown ? -1 : 1));
      const { filter } = readScreen({ ...given, sort: isDown ? `-${by}` : by });

      const found = [];
      let cursor;
      do {
        const page = screen(new Sheet(all), filter, { limit, cursor, nowMs: 0 });
        assert.equal(page.total, passing.length);
        found.push(...page.rows);
        cursor = page.next_cursor;
      } while (cursor);
      assert.deepEqual(
        found,
        passing.sort((a, b) => key(a) - key(b)),
      );
    },
  ),

  "a filter written loosely is the same filter": property(100, group, (given) =>
    assert.deepEqual(readScreen(loosely(given)), readScreen(given)),
  ),

  "a group that says both all and any is refused": property(
    20,
    fc.tuple(group, fc.constantFrom("all", "any")),
    ([{ match, conditions }, short]) => {
      const read = unlessRefused(() => readScreen({ match, [short]: conditions }));
      assert.equal(read?.filter.match, match === short ? match : undefined);
      return read ?? REFUSED;
    },
  ),

  "a damaged filter is refused, or can be saved, sent again and applied": property(
    400,
    altered(body, fc.oneof(texts, deep)),
    (given) => {
      const { filter } = unlessRefused(() => readScreen(given)) ?? {};
      if (!filter) return REFUSED;
      const saved = JSON.parse(JSON.stringify(filter));
      assert.equal(JSON.stringify(readScreen(saved).filter), JSON.stringify(filter));
      const now = { rsi_14: 1, sharpe: -1, close: 2 };
      const { total } = screen(new Sheet([{ symbol: "A", values: now, analysis: { previous: now } }]), filter, {
        limit: 1,
      });
      assert.equal(total, Number(saved.conditions.length === 0 || holds(saved, now, now)));
    },
  ),

  "a damaged cursor is refused, or marks a place in the order": property(
    100,
    fc.tuple(entries, damaged(fc.constantFrom('[1,"A90"]', '[null,"A80"]', '[-0.5,"A"]'), "019e.-+")),
    ([all, text]) => {
      const { filter } = readScreen({ sort: "close" });
      const cursor = Buffer.from(text).toString("base64url");
      const page = unlessRefused(() => screen(new Sheet(all), filter, { limit: 99, cursor }));
      if (!page) return REFUSED;
      const [value, symbol] = JSON.parse(text);
      const isAfter = (row) =>
        row.values.close === value
          ? row.symbol > symbol
          : value !== null && (row.values.close === null || row.values.close > value);
      assert.deepEqual(page.rows, screen(new Sheet(all), filter, { limit: 99 }).rows.filter(isAfter));
    },
  ),
});
