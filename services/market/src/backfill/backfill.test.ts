import { HOUR_MS, LIVE_INTERVALS, MINUTE_MS, openOf } from "@tickwell/analytics";
import { sql } from "@tickwell/core/db";
import { loadCatalog } from "@tickwell/feeds";
import { silentLog, simulateMarket, storedCandles, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { Market } from "../../../../packages/simulator/src/market/market.ts";
import { putCandles } from "../candles/store.ts";
import { backfill, fetchHistory } from "./backfill.ts";
import { CandleCaller, sourcesOf } from "./exchanges.ts";

const NOW_MS = Date.now();
const truth = new Market(1, NOW_MS);
const offBy = (price, asset, timeMs) => Math.abs(price / truth.asset(asset).usdPriceAt(timeMs) - 1);

async function setUp(assets) {
  const { db } = await testDatabase();
  return { db, exchanges: await simulateMarket(db, { assets, epochMs: NOW_MS }) };
}

test("each exchange's row reads the same candles from its own dialect, page by page, inside its rate limit", async () => {
  const { db, exchanges } = await setUp(["BTC"]);
  await db.updateTable("exchange_feeds").set({ enabled: true }).execute();
  const untilMs = openOf(NOW_MS, "1h");
  const wanted = { asset: "BTC", span: "1h", fromMs: untilMs - 1100 * HOUR_MS, untilMs };
  const sources = sourcesOf(await loadCatalog(db), wanted);
  // Two callers stand for two nodes.
  const callers = [new CandleCaller(db, silentLog), new CandleCaller(db, silentLog)];
  const fetched = await Promise.all(sources.map((source) => callers[0].fetch(source, wanted)));
  const coinbase = sources.find(({ listing }) => listing.exchange === "coinbase");
  const startMs = performance.now();
  await Promise.all(
    callers.flatMap((caller) => [1, 2, 3].map(() => caller.fetch(coinbase, { ...wanted, fromMs: untilMs - HOUR_MS }))),
  );
  expect(performance.now() - startMs).toBeGreaterThan(5 * 240);

  const counts = Object.fromEntries(sources.map(({ listing }, n) => [listing.exchange, fetched[n].length]));
  expect(counts).toEqual({
    binance: 1100,
    bybit: 1100,
    coinbase: 1100,
    gateio: 1100,
    gemini: 1100,
    kraken: 719,
    okx: 1100,
  });
  const reference = new Map(fetched[sources.indexOf(coinbase)].map((candle) => [candle.time, candle]));
  for (const [n, { listing }] of sources.entries()) {
    const rate = listing.quote === "USDT" ? 0.9985 : 1;
    const errors = fetched[n].flatMap((candle) => {
      const same = reference.get(candle.time);
      const prices = ["open", "high", "low", "close"].map((name) => (candle[name] * rate) / same[name]);
      return [...prices, candle.volume / same.volume].map((ratio) => Math.abs(ratio - 1));
    });
    expect(Math.max(...errors), listing.exchange).toBeLessThan(3e-4);
    expect(exchanges.venue(listing.exchange).stats().limitViolations).toBe(0);
  }
  expect(Math.max(...reference.values().map(({ time, open }) => offBy(open, "BTC", time)))).toBeLessThan(1e-6);
});

test("history comes once and in dollars, and then only gaps are asked for, of the next exchange if one is down", async () => {
  const { db, exchanges } = await setUp(["BTC", "USDT"]);
  await db.insertInto("application_parameters").values({ key: "candle_history_bars", value: "300" }).execute();
  const calls = () =>
    ["bybit", "gateio", "coinbase"].reduce((sum, name) => sum + exchanges.venue(name).stats().restRequests, 0);
  const thenMs = openOf(NOW_MS, "1h") - HOUR_MS + 20_000;
  await backfill(db, silentLog, thenMs);
  const history = await Promise.all(LIVE_INTERVALS.map((span) => storedCandles(db, "BTC", span)));
  expect(history.map(({ length }) => length)).toEqual([300, 300, 300, 300, 300, expect.closeTo(895, -1)]);
  expect(new Set(history.flat().map(({ origin }) => origin))).toEqual(new Set(["bybit-rest"]));
  expect(Math.max(...history[0].map(({ time, close }) => offBy(close, "BTC", time + MINUTE_MS)))).toBeLessThan(2e-5);
  expect(await db.selectFrom("analyses_due").selectAll().execute()).toHaveLength(12);

  const minute = (asset, n) => ({
    asset,
    time: thenMs - 20_000 + n * MINUTE_MS,
    open: 1,
    high: 1,
    low: 1,
    close: 1,
    volume: 1,
  });
  await putCandles(db, "1m", "feed", [
    minute("BTC", 0),
    minute("BTC", 2),
    ...[0, 1, 2, 3].map((n) => minute("USDT", n)),
  ]);
  const before = calls();
  await backfill(db, silentLog, thenMs + MINUTE_MS);
  expect(calls()).toBe(before);
  exchanges.venue("bybit").setRestDown(true);
  await backfill(db, silentLog, thenMs + 4 * MINUTE_MS);
  const origins = (await storedCandles(db, "BTC", "1m")).slice(300).map(({ origin }) => origin);
  expect([origins, calls() - before]).toEqual([["feed", "gateio-rest", "feed", "gateio-rest"], 2]);
});

test("a ticker that is on no feed is fetched on demand, from an exchange that may be guessed at", async () => {
  const { db, exchanges } = await setUp([]);
  await sql`INSERT INTO tickers (symbol) VALUES ('GNO'), ('NOSUCH');
    INSERT INTO application_parameters (key, value) VALUES ('candle_history_bars', '300');
    UPDATE exchange_feeds SET candles_requests_per_sec = 8, enabled = exchange_name = 'coinbase'`.execute(db);
  expect(await fetchHistory(db, silentLog, NOW_MS, "GNO")).toContainEqual({
    interval: "1h",
    exchange: "coinbase",
    stored: 300,
  });
  expect(await fetchHistory(db, silentLog, NOW_MS, "NOSUCH")).toEqual([{ interval: "1d", exchange: null, stored: 0 }]);
  exchanges.venue("coinbase").setRestDown(true);
  await expect(fetchHistory(db, silentLog, NOW_MS, "GNO")).rejects.toThrow("not answering");
});

test("an exchange's own fault, even inside a 200, is not taken to mean that it has no candles", async () => {
  const { db, exchanges } = await setUp(["BTC"]);
  const untilMs = openOf(NOW_MS, "1h");
  const wanted = { asset: "BTC", span: "1h", fromMs: untilMs - HOUR_MS, untilMs };
  const caller = new CandleCaller(db, silentLog);
  const answered = [];
  for (const source of sourcesOf(await loadCatalog(db), wanted)) {
    exchanges.venue(source.listing.exchange).setRestTrouble("busy");
    answered.push([source.listing.exchange, await caller.fetch(source, wanted)]);
  }
  expect(answered.sort()).toEqual(
    ["bybit", "coinbase", "gateio", "gemini", "kraken", "okx"].map((name) => [name, undefined]),
  );
});
