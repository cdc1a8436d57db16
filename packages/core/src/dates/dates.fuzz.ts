import assert from "node:assert/strict";
import * as fc from "fast-check";
import { damaged, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { readDate } from "./index.ts";

const DAY_MS = 86_400_000;
const MONTHS = "January February March April May June July August September October November December".split(" ");
const two = (n) => `${n}`.padStart(2, "0");

function read(text) {
  try {
    return readDate("from", text);
  } catch (error) {
    assert.equal(error.refusal?.code, "invalid_request", error);
    assert.match(error.message, /^from ".*" (is|has) /s);
    return undefined;
  }
}

const DAYS = [
  (y, m, d) => `${y}-${two(m)}-${two(d)}`,
  (y, m, d) => `${y}/${m}/${d}`,
  (y, m, d) => `${y}${two(m)}${two(d)}`,
  (y, m, d) => `${d} ${MONTHS[m - 1]} ${y}`,
  (y, m, d) => `${two(d)}-${MONTHS[m - 1].slice(0, 3).toUpperCase()}-${y}`,
  (y, m, d) => `${MONTHS[m - 1].slice(0, 3)}. ${d}, ${y}`,
];
const CLOCKS = [
  (h, m, s) => `T${two(h)}:${two(m)}:${two(s)}`,
  (h, m, s) => ` ${h}:${two(m)}:${two(s)}`,
  (h, m, s) => `, ${h % 12 || 12}:${two(m)}:${two(s)} ${h < 12 ? "AM" : "pm"}`,
];
const ZONES = [
  (sign, h, m) => `${sign}${two(h)}:${two(m)}`,
  (sign, h, m) => ` GMT${sign}${two(h)}${two(m)}`,
  (sign, h, m) => `${sign.replace("+", " ")}${two(h)}:${two(m)}`,
];

const day = fc.tuple(fc.integer({ min: 1971, max: 9999 }), fc.integer({ min: 1, max: 12 }), fc.nat(32));
const exists = ([y, m, d]) => d >= 1 && d <= new Date(Date.UTC(y, m, 0)).getUTCDate();

/** A date and what it stands for, which is nothing if the calendar lacks that day. */
const written = fc
  .record({
    date: day,
    dayForm: fc.constantFrom(...DAYS),
    clock: fc.option(fc.tuple(fc.constantFrom(...CLOCKS), fc.nat(23), fc.nat(59), fc.nat(59))),
    zone: fc.option(fc.tuple(fc.constantFrom(...ZONES), fc.constantFrom("+", "-"), fc.nat(14), fc.nat(59))),
    space: fc.constantFrom(" ", " ", " ", "\u00a0", " \t", " ".repeat(95)),
  })
  .map(({ date, dayForm, clock, zone, space }) => {
    const [y, m, d] = date;
    const [clockForm = () => "", ...time] = clock ?? [];
    const [zoneForm = () => "", sign = "+", hours = 0, minutes = 0] = (clock && zone) ?? [];
    const fromMs = Date.UTC(y, m - 1, d, ...time) - Number(`${sign}1`) * (hours * 60 + minutes) * 60_000;
    return {
      text: (dayForm(y, m, d) + clockForm(...time) + zoneForm(sign, hours, minutes)).replaceAll(" ", space),
      span: exists(date) ? { fromMs, toMs: fromMs + (clock ? 1000 : DAY_MS) } : undefined,
    };
  });
const texts = written.map(({ text }) => text);

export const properties = () => ({
  "a date reads as what was written, and only one of over 100 characters may be refused": property(
    500,
    written,
    ({ text, span }) => {
      const found = read(text);
      if (found || text.length <= 100) assert.deepEqual(found, span);
      return found ?? REFUSED;
    },
  ),

  "any instant reads back, in each of its spellings": property(300, fc.integer({ min: 1e12, max: 4e12 }), (timeMs) => {
    for (const text of [new Date(timeMs).toISOString(), `${timeMs}`, (timeMs / 1000).toFixed(3)])
      assert.equal(read(text).fromMs, timeMs);
  }),

  "a date with its year last is taken only if it can mean one day alone": property(
    200,
    fc.tuple(day, fc.boolean(), fc.constantFrom(..."-/.")),
    ([[y, m, d], isDayFirst, mark]) => {
      const found = read([...(isDayFirst ? [d, m] : [m, d]), y].join(mark));
      assert.equal(found?.fromMs, exists([y, m, d]) && (d > 12 || d === m) ? Date.UTC(y, m - 1, d) : undefined);
      return found ?? REFUSED;
    },
  ),

  "a damaged date is refused, or is a span that JavaScript's own parser agrees with": property(
    700,
    fc.oneof({ weight: 20, arbitrary: damaged(texts, "0123456789:-/TZ") }, stretched(texts, " '1", 16_000)),
    (text) => {
      const span = read(text);
      if (!span) return REFUSED;
      assert(Number.isSafeInteger(span.fromMs) && span.fromMs < span.toMs && span.toMs - span.fromMs <= 31 * DAY_MS);
      if (/^\d{4}-\d\d-\d\d(T\d\d:\d\d:[0-5]\d(\.\d{1,9})?(Z|[-+]\d\d:\d\d))?$/.test(text))
        assert.equal(span.fromMs, Date.parse(text));
    },
  ),
});
