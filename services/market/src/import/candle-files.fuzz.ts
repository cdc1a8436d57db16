import assert from "node:assert/strict";
import * as fc from "fast-check";
import { anywhere, damaged, property, REFUSED, stretched } from "../../../../test/fuzz/kit.ts";
import { readNumber } from "./numbers.ts";
import { CandleReader } from "./reader.ts";

const NOW_MS = Date.UTC(2026, 5, 15);
const DAY_MS = 86_400_000;
const COLUMNS = ["time", "open", "high", "low", "close", "volume"];

/** Days or hours in a row, with prices of 0 to 8 decimals. */
const series = fc
  .record({
    day: fc.integer({ min: Date.UTC(2015, 0) / DAY_MS, max: Date.UTC(2026, 0) / DAY_MS }),
    stepMs: fc.constantFrom(DAY_MS, DAY_MS / 24),
    decimals: fc.constantFrom(0, 2, 3, 3, 8),
    rows: fc.array(fc.array(fc.integer({ min: 1, max: 1e9 }), { minLength: 5, maxLength: 5 }), { minLength: 1 }),
  })
  .map(({ day, stepMs, decimals, rows }) =>
    rows.map(([volume, ...prices], n) => {
      const [low, open, close, high] = prices.sort((a, b) => a - b).map((units) => Number(`${units}e-${decimals}`));
      return { time: day * DAY_MS + n * stepMs, open, high, low, close, volume };
    }),
  );

const iso = (time) => new Date(time).toISOString();
const rewritten = (form) => (time) => iso(time).replace(/^(\d\d)(\d\d)-(\d\d)-(\d\d)T(\d\d:\d\d).*/, form);
const TIMES = {
  iso,
  zoned: (time) => iso(time - 5.5 * 3_600_000).replace(".000Z", "-05:30"),
  spaced: rewritten("$1$2-$3-$4 $5"),
  dmy: rewritten("$4.$3.$1$2 $5"),
  mdy: rewritten("$3/$4/$2 $5"),
  named: (time) => new Date(time).toUTCString(),
  seconds: (time) => `${time / 1000}`,
  nanoseconds: (time) => `${time}000000`,
  // A file that was added to in another program.
  mixed: (time, row) => (row === 0 ? iso(time) : TIMES.mdy(time)),
};
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  utf8bom: (text) => Buffer.from(`\uFEFF${text}`),
  utf16: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(text, "utf16le").swap16(),
};
const notation = fc.record({
  separator: fc.constantFrom(",", ";", "\t", "|"),
  marks: fc.constantFrom(["", "."], ["", ","], [",", "."], [".", ","], ["\u00a0", ","], ["'", "."]),
  currency: fc.constantFrom("", "", "$"),
  time: fc.constantFrom(...Object.keys(TIMES)),
  columns: fc.option(fc.shuffledSubarray(COLUMNS, { minLength: 6 })),
  title: fc.constantFrom("", "", "Prices of Bitcoin"),
  quotesAll: fc.boolean(),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r", "\r\r\n"),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  chunkBytes: fc.constantFrom(1e6, 64, 7),
});

function numberText(value, [group, mark]) {
  const [whole, fraction] = value.toLocaleString("en-US", { maximumFractionDigits: 8 }).split(".");
  return whole.replaceAll(",", group) + (fraction ? mark + fraction : "");
}

/** Without `columns`, it has no header. */
function fileOf(candles, { separator, marks, currency, time, columns, title, quotesAll, lineEnd }) {
  const cell = (candle, row) => (name) =>
    name === "time" ? TIMES[time](candle.time, row) : currency + numberText(candle[name], marks);
  const rows = [...(columns ? [columns] : []), ...candles.map((each, n) => (columns ?? COLUMNS).map(cell(each, n)))];
  const quote = (text) => (quotesAll || text.includes(separator) ? `"${text}"` : text);
  return [...(title ? [title] : []), ...rows.map((cells) => cells.map(quote).join(separator)), ""].join(lineEnd);
}

/** The candles and the warnings, or the message of the refusal. */
async function read(bytes, chunkBytes, hints = {}) {
  function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkBytes) yield bytes.subarray(at, at + chunkBytes);
  }
  try {
    const reader = await CandleReader.open(chunks, hints);
    const candles = (await Array.fromAsync(reader.candles(NOW_MS))).flat();
    return { candles: candles.map(({ line, ...candle }) => candle), warnings: reader.warnings };
  } catch (error) {
    assert.equal(error.refusal?.code, "unreadable", error);
    return error.message;
  }
}

const hintsFor = ({ time, marks }) => ({
  date_order: time === "dmy" ? "dmy" : "mdy",
  decimal: marks[1] === "." ? "point" : "comma",
});
const files = fc.tuple(series, notation).map((parts) => fileOf(...parts));

export const properties = () => ({
  "a file in any notation gives its very candles, at once or after it has asked what is in doubt": property(
    200,
    fc.tuple(series, notation),
    async ([candles, style]) => {
      const bytes = ENCODINGS[style.encoding](fileOf(candles, style));
      const first = await read(bytes, style.chunkBytes);
      const isAsked = typeof first === "string" && /Set (date_order|decimal) to/.test(first);
      const last = isAsked ? await read(bytes, style.chunkBytes, hintsFor(style)) : first;
      assert.deepEqual(last, { candles, warnings: [] });
    },
  ),

  "a number with a stray character among its digits is never another number": property(
    500,
    fc.tuple(fc.integer({ min: 1, max: 1e9 }), anywhere, fc.constantFrom(..." _'$\uFFFD\u00a0²½x", "USD"), fc.nat(1)),
    ([cents, position, stray, cut]) => {
      const text = (cents / 100).toFixed(2);
      // It may take the place of the point, as a damaged byte does, but not of a digit.
      const at = cut ? text.indexOf(".") : position % (text.length + 1);
      const value = readNumber(text.slice(0, at) + stray + text.slice(at + cut), "point");
      if (Number.isNaN(value)) return REFUSED;
      assert.equal(value, cents / 100);
    },
  ),

  "a damaged file gives a refusal or sound candles, and the same in chunks of any size": property(
    200,
    damaged(files, [...',;".\n\r\t -0e9M', "1e999"]),
    async (text) => {
      const result = await read(Buffer.from(text), 1e6);
      const inChunks = await read(Buffer.from(text), 16);
      // Of two faults, either may be met first.
      if (typeof result === "string") return typeof inChunks === "string" ? REFUSED : assert.fail(result);
      assert.deepEqual(inChunks, result);
      for (const { time, open, high, low, close, volume } of result.candles) {
        assert(Number.isInteger(time) && time >= Date.UTC(2009, 0) && time <= NOW_MS);
        assert(low > 0 && low <= Math.min(open, close) && high >= Math.max(open, close) && high < 1e15);
        assert(volume >= 0 && Number.isFinite(volume));
      }
    },
  ),

  "the longest lines are read or refused quickly": property(
    20,
    fc
      .constantFrom(60_000, 400_000)
      .chain((size) => stretched(files, [..." \r\n,;\"'1.-=$a", ",11", ",111", "1 "], size)),
    async (text) => (typeof (await read(Buffer.from(text), 2 ** 20)) === "string" ? REFUSED : undefined),
  ),
});
