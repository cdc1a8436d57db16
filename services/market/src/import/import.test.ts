import { join } from "node:path";
import { DAY_MS, HOUR_MS } from "@tickwell/analytics";
import { isDatabaseDown, sql } from "@tickwell/core/db";
import { claimOrigin } from "@tickwell/feeds";
import { csvOf, referenceData, scratchFile, storedCandles, testDatabase, wavyCandles } from "@tickwell/testing";
import { expect, test } from "vitest";
import { storeMinute } from "../candles/recorder.ts";
import { importFile } from "./import.ts";

const NOW_MS = Date.UTC(2026, 5, 15, 12);
const MARCH = Date.UTC(2024, 2, 1);

async function setUp() {
  const { db } = await testDatabase();
  const fromPath = (symbol, path, hints) => importFile(db, { path, symbol, actor: "test", ...hints }, NOW_MS);
  return { db, fromPath, put: (symbol, candles, hints) => fromPath(symbol, scratchFile(csvOf(candles)), hints) };
}

test("an import is whole or nothing, is safe to repeat, tells of gaps, and makes the longer candles", async () => {
  const { db, put } = await setUp();
  const hours = wavyCandles(60, { fromMs: MARCH - 2 * HOUR_MS, stepMs: HOUR_MS }).filter(
    (_, n) => n !== 30 && n !== 31,
  );
  const shuffled = [...hours.slice(20).reverse(), ...hours.slice(0, 21)];
  const first = await put("NEW", shuffled);
  expect(first).toMatchObject({ imported: 58, interval: "1h", from: "2024-02-29T22:00:00.000Z" });
  expect(first.warnings).toEqual([
    "The file has gaps. Candles missing: 2 (2 from 2024-03-02T04:00:00Z).",
    "Rows that repeat an earlier one were left out: 1.",
  ]);
  const everything = () => db.selectFrom("candles").selectAll().orderBy("span").orderBy("time").execute();
  const before = await everything();
  expect(await storedCandles(db, "NEW", "1h")).toMatchObject(hours);
  // The days at each end reach outside the file, so they are not made.
  expect(await storedCandles(db, "NEW", "1d")).toMatchObject([
    {
      time: MARCH,
      open: hours[2].open,
      close: hours[25].close,
      high: Math.max(...hours.slice(2, 26).map(({ high }) => high)),
      origin: "import-rollup",
    },
    { origin: "import-partial" },
  ]);
  expect(await put("NEW", shuffled)).toEqual(first);

  const dearer = hours.map((candle) => ({ ...candle, high: 999 }));
  for (const [candles, cause] of [
    [[...dearer, { ...hours[0], time: MARCH + 99 * HOUR_MS, low: 500 }], "Line 60: The high"],
    [[...dearer, hours[3]], "Line 60: It has the same time as line 5"],
    [[...dearer, { ...hours[0], time: MARCH + 1000 }], "Line 60: A 1h candle cannot open at 2024-03-01T00:00:01Z"],
    [wavyCandles(9, { fromMs: MARCH, stepMs: HOUR_MS / 2 }), "30 minutes apart"],
    [hours.slice(0, 1), "Set interval"],
    [[], "no candles"],
  ]) {
    await expect(put("NEW", candles)).rejects.toThrow(cause);
  }
  expect(await everything()).toEqual(before);

  // A day of its own outranks one made from hours, in either order.
  await put("NEW", [{ ...hours[0], time: MARCH, high: 777 }], { interval: "1d" });
  await put("NEW", dearer);
  expect((await storedCandles(db, "NEW", "1d")).map(({ high }) => high)).toEqual([777, 999]);

  const weeks = (fromMs) => wavyCandles(4, { fromMs, stepMs: 7 * DAY_MS });
  await put("NEW", weeks(MARCH + 2 * DAY_MS));
  await put("NEW", weeks(MARCH + 3 * DAY_MS));
  expect(await storedCandles(db, "NEW", "1w")).toMatchObject(weeks(MARCH + 3 * DAY_MS));
  expect(await put("TODAY", wavyCandles(3, { fromMs: Date.UTC(2026, 5, 13) }))).toMatchObject({
    imported: 2,
    warnings: ["The candle of 2026-06-15 has not closed yet, so it was left out."],
  });
});

test("a long file with gaps gives the same candles and warnings in either order", async () => {
  const { db, put } = await setUp();
  // Several batches. Every later 5m candle lacks its first minute.
  const minutes = wavyCandles(10_000, { fromMs: MARCH, stepMs: 60_000 }).filter((_, n) => n === 0 || n % 5 !== 0);
  const [forwards, backwards] = [await put("UP", minutes), await put("DOWN", minutes.toReversed())];
  expect(forwards).toEqual({ ...backwards, symbol: "UP" });
  expect(forwards.warnings).toEqual([expect.stringContaining("Candles missing: 1999 (1 from 2024-03-01T00:05:00Z,")]);
  const fives = await storedCandles(db, "UP", "5m");
  const parts = [...Map.groupBy(minutes, ({ time }) => time - (time % 300_000))];
  const ends = ({ time, open, close }) => [time, open, close];
  expect(fives.map(ends)).toEqual(parts.map(([time, each]) => [time, each[0].open, each.at(-1).close]));
  expect((await storedCandles(db, "DOWN", "5m")).map(ends)).toEqual(fives.map(ends));
});

test.each([
  ["sim", "replaces the history, and no simulated candle follows", 0],
  ["live", "joins the history", 2],
])("on a %s market, an import %s", async (mode, _what, minutesKept) => {
  const { db, put } = await setUp();
  await claimOrigin(db, { mode, simulator_url: mode === "sim" ? "http://127.0.0.1:1" : null, replayed_exchanges: [] });
  const trade = (time) =>
    storeMinute(
      db,
      time,
      ["BTC", "ETH"].map((asset) => ({ ...wavyCandles(1, { fromMs: time })[0], asset })),
    );
  await trade(NOW_MS - 120_000);
  await put("BTC", wavyCandles(3, { fromMs: MARCH }));
  await trade(NOW_MS - 60_000);
  await put("BTC", wavyCandles(3, { fromMs: MARCH + 3 * DAY_MS }));
  const counts = [
    ["BTC", "1d"],
    ["BTC", "1m"],
    ["ETH", "1m"],
  ].map(async (series) => (await storedCandles(db, ...series)).length);
  expect(await Promise.all(counts)).toEqual([6, minutesKept, 2]);
});

test.skipIf(!referenceData)("the files that people download import with the right times and prices", async () => {
  const { db, fromPath } = await setUp();
  for (const [n, [file, interval, from, to, ...prices]] of [
    ["binance-spot-noheader-ms", "5m", "2024-12-01", "2024-12-01T04:55Z", 96430.81, 96515.52, 96428.57, 96515.52],
    ["binance-spot-noheader-us", "5m", "2025-08-01", "2025-08-01T04:55Z", 115640.22, 115699.58, 115640.22, 115695.52],
    [
      "coinmarketcap-monthly",
      "1M",
      "2020-04-01",
      "2025-03-01",
      84373.8643718367,
      95043.435203001,
      76624.2524898268,
      82548.9109608694,
    ],
    ["cryptodatadownload", "1d", "2026-01-26", "2026-03-30", 66010.93, 68169.65, 65800.59, 66797.37],
    ["investing-monthly", "1M", "2020-05-01", "2025-04-01", 82548.6, 88377.3, 74524.2, 84931.6],
    ["tradingview-unix", "1d", "2017-08-17", "2017-10-15", 342, 348, 316.17, 337.96],
    ["yahoo", "1d", "2018-01-01", "2018-03-01", 10385, 11052.2998046875, 10352.7001953125, 10951],
  ].entries()) {
    expect(await fromPath(`F${n}`, join(referenceData, `candles/exports/${file}.csv`)), file).toMatchObject({
      imported: 60,
      interval,
    });
    const stored = await storedCandles(db, `F${n}`, interval);
    const { time, open, high, low, close } = stored.at(-1);
    expect([stored[0].time, time, open, high, low, close], file).toEqual([Date.parse(from), Date.parse(to), ...prices]);
  }

  for (const asset of ["BTC", "ETH", "SOL", "XRP", "DOGE"]) {
    await fromPath(asset, join(referenceData, `candles/5m/${asset}USDT-5m.csv`));
    const pricesOf = (candles) => candles.map(({ time, open, high, low, close }) => [time, open, high, low, close]);
    const rolled = pricesOf(await storedCandles(db, asset, "1d"));
    await fromPath(`${asset}2`, join(referenceData, `candles/daily/Binance_${asset}USDT_d.csv`));
    const published = pricesOf(await storedCandles(db, `${asset}2`, "1d"));
    expect(rolled).toEqual(published.filter(([time]) => time >= Date.UTC(2024, 6, 22)).slice(0, 28));
  }
});

test("a long file is stored alike however its rows are ordered, and replaces only its own times", async () => {
  const { db, put } = await setUp();
  const minutes = wavyCandles(21_000, { fromMs: MARCH, stepMs: 60_000 });
  const own = minutes.filter((_, n) => n % 1000 !== 7);
  const old = minutes.map((candle) => ({ ...candle, high: 999 }));
  const orders = [own, own.toReversed(), [...own.slice(1), own[0]]];
  const results = [];
  for (const candles of orders) {
    await put("NEW", old);
    results.push(await put("NEW", candles));
    const highs = (await storedCandles(db, "NEW", "1m")).map(({ high }) => high);
    expect(highs).toEqual(minutes.map(({ high }, n) => (n % 1000 === 7 ? 999 : high)));
  }
  expect(results).toEqual(orders.map(() => results[0]));
  expect(results[0]).toMatchObject({
    imported: 20_979,
    warnings: [expect.stringMatching(/: 21 \(1 from .*T00:07.* 16 more/)],
  });
});

test.each([
  ["hours", HOUR_MS],
  ["half hours", HOUR_MS / 2],
])("a file of minutes that starts with many %s is taken for minutes", async (_name, stepMs) => {
  const { db, put } = await setUp();
  const sparse = wavyCandles(4000, { fromMs: MARCH - 4000 * stepMs, stepMs });
  const result = await put("NEW", [...sparse, ...wavyCandles(4100, { fromMs: MARCH, stepMs: 60_000 })]);
  expect(result).toMatchObject({ interval: "1m", imported: 8100 });
  const hours = await storedCandles(db, "NEW", "1h");
  expect(new Set(hours.map(({ origin }) => origin))).toEqual(new Set(["import-partial", "import-rollup"]));
});

test("a bad row far down a file undoes the batches before it", async () => {
  const { db, put } = await setUp();
  const minutes = wavyCandles(21_000, { fromMs: MARCH, stepMs: 60_000 });
  await put("NEW", minutes.slice(0, 5));
  const last = minutes.at(-1);
  for (const [bad, cause] of [
    [{ ...last, time: last.time + 60_000, low: 500 }, "Line 21002: The high"],
    [{ ...last, time: last.time + 1000 }, "Line 21002: A 1m candle cannot open"],
    [{ ...last, volume: 12_345 }, "Line 21002: It has the same time as line 21001"],
  ]) {
    await expect(put("NEW", [...minutes, bad])).rejects.toThrow(cause);
    expect(await storedCandles(db, "NEW", "1m")).toHaveLength(5);
  }
});

test.each([
  ["refuses a row", "RAISE 'No room'", (error) => error.message === "No room"],
  // Its last words, a reset or a broken pipe: timing decides which of them is heard.
  ["ends the connection", "PERFORM pg_terminate_backend(pg_backend_pid())", isDatabaseDown],
])("if Postgres %s midway, nothing is stored and the next import works", async (_what, fault, isCause) => {
  const { db, put } = await setUp();
  const minutes = wavyCandles(25_000, { fromMs: MARCH, stepMs: 60_000 });
  await sql
    .raw(`
      CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${fault}; RETURN NEW; END $$;
      CREATE TRIGGER fail BEFORE INSERT ON candles FOR EACH ROW WHEN (NEW.time = '2024-03-09') EXECUTE FUNCTION fail()`)
    .execute(db);
  await expect(put("NEW", minutes)).rejects.toSatisfy(isCause);
  expect(await storedCandles(db, "NEW", "1m")).toEqual([]);
  expect(await put("NEW", minutes.slice(0, 9))).toMatchObject({ imported: 9 });
});
