import { DAY_MS, MINUTE_MS } from "@tickwell/analytics";
import { Metrics } from "@tickwell/core/telemetry";
import { Market } from "@tickwell/feeds";
import {
  eventually,
  ManualClock,
  silentLog,
  simulateMarket,
  storedCandles,
  testChanges,
  testDatabase,
  testValkey,
  wavyCandles,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { Recorder, storeMinute } from "./recorder.ts";
import { dropOldCandles } from "./retention.ts";
import { putCandles } from "./store.ts";

const START = Date.UTC(2026, 5, 15);

test("two nodes count each trade once, and leave out outliers, replays and the minute they began in", async () => {
  const { url, db } = await testDatabase();
  const clock = new ManualClock(START - 20_000);
  await db
    .updateTable("exchange_feeds")
    .set({ hello_message: null, silence_timeout_sec: 3600, ping_interval_sec: 0 })
    .execute();
  await db.updateTable("exchange_feeds").set({ enabled: false }).where("pair_suffix", "=", "USDT").execute();
  const exchanges = await simulateMarket(db, { assets: ["BTC"], now: () => START });
  const [changes, valkey] = [await testChanges(url), await testValkey(undefined)];
  const nodes = [];
  for (const metrics of [new Metrics(), new Metrics()]) {
    const shared = { db, changes, valkey, clock, log: silentLog, metrics };
    const market = await Market.open(shared);
    const recorder = new Recorder({ ...shared, market });
    const sizes = [];
    market.followTrades(({ size }) => sizes.push(size));
    nodes.push({ metrics, sizes });
    onTestFinished(async () => {
      await recorder[Symbol.asyncDispose]();
      market.close();
    });
  }
  const SYMBOLS = { coinbase: "BTC-USD", kraken: "BTC/USD", gemini: "btcusd" };
  const heard = (count) => eventually(() => nodes.every(({ metrics }) => metrics.sum("feed_trades_total") >= count));
  let trades = 0;
  async function print(exchange, price) {
    const venue = exchanges.venue(exchange);
    await eventually(() => venue.subscribers(SYMBOLS[exchange]) === 2);
    clock.advance(1000);
    venue.print(SYMBOLS[exchange], price, { timeMs: clock.now() });
    await heard(++trades);
  }

  await print("coinbase", 50);
  clock.advance(19_000);
  await print("coinbase", 100);
  await print("kraken", 101);
  await print("gemini", 150);
  await print("coinbase", 100.5);
  await print("gemini", 99.5);
  // Coinbase sends its three trades again to each new connection.
  exchanges.venue("coinbase").disconnect();
  await eventually(() => nodes.every(({ metrics }) => metrics.sum("feed_reconnects_total") === 1));
  clock.advance(2000);
  trades += 3;
  await heard(trades);
  clock.advance(MINUTE_MS);

  await eventually(() => nodes.every(({ metrics }) => metrics.sum("candles_recorded_total") === 1));
  const volume = nodes[0].sizes.reduce((sum, size) => sum + size);
  expect(await storedCandles(db, "BTC", "1m")).toMatchObject([
    { time: START, open: 100, high: 101, low: 100, close: 100.5, trades: 4, volume, origin: "feed" },
  ]);
  expect([nodes[1].sizes, volume > 0]).toEqual([nodes[0].sizes, true]);
});

test("longer candles close with their last minute and say what they are made of, and the fuller minute wins", async () => {
  const { db } = await testDatabase();
  const minutes = wavyCandles(15, { fromMs: START, stepMs: MINUTE_MS }).map((candle) => ({
    ...candle,
    asset: "BTC",
    trades: 2,
  }));
  await putCandles(db, "1m", "okx-rest", [{ ...minutes[6], trades: 0 }]);
  for (const [n, candle] of minutes.entries()) await storeMinute(db, candle.time, n === 6 || n === 14 ? [] : [candle]);
  await storeMinute(db, minutes[4].time, [{ ...minutes[4], close: 1, trades: 1 }]);
  await putCandles(db, "1m", "okx-rest", [{ ...minutes[4], close: 2, trades: 0 }]);

  expect(await storedCandles(db, "BTC", "5m")).toMatchObject([
    { time: START, open: minutes[0].open, close: minutes[4].close, volume: 60, trades: 10, origin: "feed" },
    { origin: "mixed" },
    { close: minutes[13].close, origin: "partial" },
  ]);
  expect(await storedCandles(db, "BTC", "15m")).toMatchObject([
    { low: Math.min(...minutes.slice(0, 14).map(({ low }) => low)), origin: "partial" },
  ]);

  await putCandles(
    db,
    "1m",
    "import",
    [minutes[0]].map((candle) => ({ ...candle, trades: 0 })),
  );
  expect(await dropOldCandles(db, START + 8 * DAY_MS)).toBe(13);
  expect(await storedCandles(db, "BTC", "1m")).toMatchObject([{ origin: "import" }]);
  expect(await storedCandles(db, "BTC", "5m")).toHaveLength(3);
});
