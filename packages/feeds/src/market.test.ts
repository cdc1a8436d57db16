import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { systemClock } from "@tickwell/core/clock";
import { sql } from "@tickwell/core/db";
import { Metrics } from "@tickwell/core/telemetry";
import {
  eventually,
  ManualClock,
  referenceData,
  scratchFolder,
  silentLog,
  simulateMarket,
  testChanges,
  testDatabase,
  testValkey,
  uniqueName,
  valkeyUrl,
} from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { startReplay } from "../../simulator/src/index.ts";
import { claimOrigin } from "./catalog/origin.ts";
import { Market } from "./market.ts";

const SIX = ["bybit", "coinbase", "gateio", "gemini", "kraken", "okx"];

async function openMarket({ url, db }, clock = systemClock, valkey = undefined) {
  const dependencies = { db, clock, log: silentLog, metrics: new Metrics(), changes: await testChanges(url) };
  const market = await Market.open({ ...dependencies, valkey: valkey ?? (await testValkey(undefined)) });
  onTestFinished(() => market.close());
  const price = async (asset) => {
    const result = await market.price(asset, clock.now());
    return result.code ? result : JSON.parse(result.detailedJson);
  };
  const streamed = async (asset) => {
    const venues = (await price(asset)).venues ?? [];
    return venues.map((venue) => venue.exchange);
  };
  return { market, price, streamed };
}

const withoutRest = (db) => db.updateTable("exchange_feeds").set({ rest_url: null, rest_price_path: null }).execute();
const feedRow = (db, name) => db.updateTable("exchange_feeds").where("exchange_name", "=", name);

describe("feeds", () => {
  test("all seven protocols deliver every listing but the delisted ones, inside the exchanges' limits", async () => {
    const database = await testDatabase();
    await feedRow(database.db, "binance").set({ enabled: true }).execute();
    const exchanges = await simulateMarket(database.db, { tradesPerSecond: 300 });
    await withoutRest(database.db);
    const delisted = {
      coinbase: "SOL-USD",
      gemini: "solusd",
      kraken: "SOL/USD",
      gateio: "SOL_USDT",
      bybit: "SOLUSDT",
      okx: "SOL-USDT",
    };
    for (const [name, symbol] of Object.entries(delisted)) exchanges.venue(name).delist(symbol);
    const { market, price, streamed } = await openMarket(database);

    for (const { asset, listings } of market.catalog.assets.values()) {
      const expected = asset === "SOL" ? ["binance"] : listings.map((listing) => listing.exchange);
      await expect.poll(() => streamed(asset), { message: asset }).toEqual(expected);
    }
    for (const name of SIX) await expect.poll(() => market.feedStatus(name).refusedSymbols).toEqual([delisted[name]]);
    for (const name of [...SIX, "binance"]) {
      expect(exchanges.venue(name).stats(), name).toMatchObject({ connections: 1, limitViolations: 0 });
    }
    expect(await price("BTC")).toMatchObject({ sources: 7, stale: false });
  });

  test("an exchange's connections together keep to its limit on messages", async () => {
    const clock = new ManualClock();
    const database = await testDatabase();
    await database.db.updateTable("exchange_feeds").set({ enabled: sql`exchange_name = 'coinbase'` }).execute();
    await feedRow(database.db, "coinbase").set({ symbols_per_connection: 20, symbols_per_message: 4 }).execute();
    const coinbase = (await simulateMarket(database.db, { now: clock.now })).venue("coinbase");
    const { market } = await openMarket(database, clock);
    const { listings } = market.catalog.exchanges.get("coinbase");
    const afterAWhile = () => {
      clock.advance(100);
      return coinbase.subscribed().length;
    };
    await expect.poll(afterAWhile, { interval: 5 }).toBe(listings.length);
    expect(coinbase.stats()).toMatchObject({ connections: Math.ceil(listings.length / 20), limitViolations: 0 });
  });

  test("one exchange's wrong price is flagged, and its outage passes", async () => {
    const database = await testDatabase();
    const exchanges = await simulateMarket(database.db, { assets: ["BTC", "USDT"], tradesPerSecond: 300 });
    const { market, price } = await openMarket(database);
    await eventually(() => market.isWarm());
    const before = (await price("BTC")).price;

    exchanges.venue("kraken").misprice("BTC/USD", 10);
    const outliers = async () =>
      (await price("BTC")).venues.filter((venue) => venue.outlier).map((venue) => venue.exchange);
    await expect.poll(outliers).toEqual(["kraken"]);
    expect((await price("BTC")).price / before).toBeCloseTo(1, 1);

    exchanges.venue("coinbase").disconnect();
    exchanges.venue("okx").announceRestart();
    for (const name of ["coinbase", "okx"]) {
      await expect
        .poll(() => [exchanges.venue(name).stats().connections, market.feedStatus(name).status])
        .toEqual([2, "live"]);
    }
  });

  test("table edits apply without a restart, and only to their own exchange", async () => {
    const database = await testDatabase();
    const { db } = database;
    const exchanges = await simulateMarket(db, { assets: ["BTC", "ETH"], tradesPerSecond: 300 });
    await withoutRest(db);
    const { market, price, streamed } = await openMarket(database);
    await expect.poll(() => streamed("BTC")).toEqual(SIX);

    await feedRow(db, "gemini").set({ price_path: "not a path" }).execute();
    await feedRow(db, "coinbase").set({ notes: "Only a note" }).execute();
    await feedRow(db, "okx").set({ enabled: false }).execute();
    await feedRow(db, "binance").set({ enabled: true }).execute();
    await feedRow(db, "bybit").set({ symbols_per_connection: 1 }).execute();
    await db
      .insertInto("exchange_asset_map")
      .values({ exchange_name: "kraken", asset: "GNO", exchange_symbol: "GNO/USD" })
      .execute();

    await expect.poll(() => streamed("BTC")).toEqual(["binance", "bybit", "coinbase", "gateio", "gemini", "kraken"]);
    await expect.poll(() => price("GNO")).toMatchObject({ source: "kraken-ws" });
    await expect.poll(() => ["okx", "bybit"].map((name) => exchanges.venue(name).stats().open)).toEqual([0, 2]);
    expect(market.catalog.brokenRows.get("gemini")).toMatch(/^price_path/);
    for (const name of ["gemini", "coinbase"])
      expect(exchanges.venue(name).stats()).toMatchObject({ connections: 1, open: 1 });
  });

  /** Gemini's old protocol, as rows alone. */
  async function replayGeminiV2(writeRecording) {
    const database = await testDatabase();
    await sql`
      INSERT INTO exchange_feeds (
        exchange_name, display_name, ws_endpoint, subscribe_template, trade_channel_match,
        symbol_path, price_path, trade_id_path, timestamp_path, timestamp_format
      ) VALUES (
        'gemini-v2', 'Gemini (old)', 'wss://api.gemini.com/v2/marketdata',
        '{"type":"subscribe","subscriptions":[{"name":"l2","symbols":[{SYMBOLS}]}]}', 'type=trade',
        'symbol', 'price', 'tid', 'timestamp', 'unix_ms'
      );
      INSERT INTO exchange_asset_map (exchange_name, asset, exchange_symbol) VALUES ('gemini-v2', 'BTC', 'BTCUSD')
    `.execute(database.db);
    const directory = scratchFolder();
    writeRecording(join(directory, "gemini-v2.jsonl"));
    const replay = await startReplay({ directory });
    onTestFinished(() => replay.close());
    await claimOrigin(database.db, { mode: "replay", simulator_url: replay.url, replayed_exchanges: replay.exchanges });
    const { price } = await openMarket(database);
    await replay.delivered("gemini-v2");
    return price("BTC");
  }

  test("a new protocol is added as rows alone", async () => {
    const frames = [
      { type: "l2_updates", symbol: "BTCUSD", changes: [["buy", "1", "1"]] },
      { type: "trade", symbol: "BTCUSD", price: "61000.25", tid: 2, timestamp: 1_700_000_000_000 },
      { type: "heartbeat", timestamp: 1_700_000_005_000 },
    ];
    const price = await replayGeminiV2((path) =>
      writeFileSync(path, frames.map((frame) => JSON.stringify(frame)).join("\n")),
    );
    expect(price).toMatchObject({ price: 61_000.25, source: "gemini-v2-ws", stale: false, simulated: true });
  });

  test.skipIf(!referenceData)("those rows read Gemini's real v2 recording", async () => {
    const price = await replayGeminiV2((path) =>
      copyFileSync(`${referenceData}/feeds/other-protocols/gemini-v2.jsonl`, path),
    );
    expect(price).toMatchObject({ price: 65_206.29, source: "gemini-v2-ws" });
  });
});

describe("with nothing fresh in memory", () => {
  /** The clock only jumps, so feeds send their first subscribe and nothing else happens by itself. */
  async function quietMarket({ only, valkey } = {}) {
    const clock = new ManualClock();
    const database = await testDatabase();
    const exchanges = await simulateMarket(database.db, { assets: ["BTC", "XMR"], now: clock.now });
    // Without a wait for its turn, which a clock that stands still would never end.
    await database.db.updateTable("exchange_feeds").set({ rest_requests_per_sec: 1000 }).execute();
    if (only)
      await database.db
        .updateTable("exchange_feeds")
        .set({ enabled: sql`exchange_name = ANY(${only})` })
        .execute();
    const restCalls = () => SIX.reduce((sum, name) => sum + exchanges.venue(name).stats().restRequests, 0);
    return { clock, database, exchanges, restCalls, ...(await openMarket(database, clock, valkey)) };
  }

  test.each([
    ["coinbase", "BTC-USD"],
    ["gemini", "btcusd"],
    ["kraken", "BTC/USD"],
    ["gateio", "BTC_USDT"],
    ["bybit", "BTCUSDT"],
    ["okx", "BTC-USDT"],
    ["binance", "BTCUSDT"],
  ])("%s's REST API gives the price, and its refusal gives none", async (name, symbol) => {
    const { clock, database, exchanges } = await quietMarket({ only: [] });
    exchanges.venue(name).print(symbol, 61_234.5);
    await feedRow(database.db, name)
      .set({ enabled: true, ws_endpoint: `${exchanges.url.replace("http", "ws")}/nowhere` })
      .execute();
    const { price } = await openMarket(database, clock);
    expect(await price("BTC")).toMatchObject({ price: 61_234.5, source: `${name}-rest`, cached: false, stale: false });
    expect(await price("BTC")).toMatchObject({ price: 61_234.5, cached: true });
    exchanges.venue(name).delist(symbol);
    clock.jump(301_000);
    expect(await price("BTC")).toMatchObject({ code: "price_unavailable" });
  });

  test("a USDT book from REST is converted at a rate from REST", async () => {
    const { database, exchanges, clock } = await quietMarket({ only: [] });
    const listing = { exchange_name: "gemini", asset: "USDT", exchange_symbol: "usdtusd" };
    await database.db.deleteFrom("exchange_asset_map").where("exchange_name", "=", "gemini").execute();
    await database.db.insertInto("exchange_asset_map").values(listing).execute();
    exchanges.list([{ exchange: "gemini", asset: "USDT", symbol: "usdtusd" }]);
    exchanges.venue("gemini").print("usdtusd", 0.99);
    exchanges.venue("gateio").print("BTC_USDT", 60_000);
    for (const name of ["gemini", "gateio"]) await feedRow(database.db, name).set({ enabled: true }).execute();
    expect(await (await openMarket(database, clock)).price("BTC")).toMatchObject({
      price: 59_400,
      source: "gateio-rest",
    });
  });

  test("a crowd shares one lookup, which stops once two exchanges agree", async () => {
    const { price, restCalls, exchanges } = await quietMarket({ only: ["gemini", "kraken", "gateio", "bybit"] });
    const answers = await Promise.all(Array.from({ length: 100 }, () => price("BTC")));
    expect(new Set(answers.map((answer) => answer.sources))).toEqual(new Set([2]));
    expect([restCalls(), exchanges.venue("kraken").stats().restRequests]).toEqual([2, 1]);
  });

  test("an unchanged price keeps its trade's time and is stale; with REST down too, it ages out", async () => {
    const { clock, exchanges, market, price, restCalls } = await quietMarket({ only: ["kraken"] });
    const kraken = exchanges.venue("kraken");
    await eventually(() => kraken.subscribed().length > 0);
    const timestamp = new Date(clock.now()).toISOString();
    kraken.print("XMR/USD", 321.5);
    await eventually(() => market.feedStatus("kraken").status === "live");
    expect(await price("XMR")).toMatchObject({ source: "kraken-ws", stale: false });

    clock.jump(3_600_000);
    for (let n = 0; n < 20; n++)
      expect(await price("XMR")).toMatchObject({ price: 321.5, timestamp, stale: true, source: "kraken-rest" });
    expect(restCalls()).toBe(1);

    kraken.setRestDown(true);
    clock.jump(299_000);
    expect(await price("XMR")).toMatchObject({ price: 321.5, stale: true });
    clock.jump(6000);
    expect(await price("XMR")).toMatchObject({ code: "price_unavailable" });
  });

  test("a ticker outside the map is tried on the USD exchanges, and a miss is remembered", async () => {
    const { clock, price, restCalls, exchanges } = await quietMarket();
    expect(await price("gno")).toMatchObject({
      asset: "GNO",
      source: expect.stringMatching(/^(coinbase|gemini|kraken)-rest$/),
    });
    clock.jump(2000);
    const before = restCalls();
    expect(await price("NOPE")).toMatchObject({ code: "unknown_asset" });
    clock.jump(9 * 60_000);
    expect(await price("NOPE")).toMatchObject({ code: "unknown_asset" });
    expect([restCalls() - before, exchanges.venue("okx").stats().restRequests]).toEqual([3, 0]);
  });

  test("a flood of made-up tickers stays inside the exchanges' limits, and leaves room for real assets", async () => {
    const database = await testDatabase();
    const exchanges = await simulateMarket(database.db, { assets: ["BTC"] });
    const { price } = await openMarket(database);
    const answers = await Promise.all(Array.from({ length: 20_000 }, (_, n) => price(`FAKE${n}`)));
    expect(new Set(answers.map((answer) => answer.code))).toEqual(new Set(["unknown_asset"]));
    expect(await price("BTC")).toMatchObject({ stale: false });
    for (const name of SIX) {
      expect(exchanges.venue(name).stats().restRequests, name).toBeLessThan(20);
      expect(exchanges.venue(name).stats().limitViolations, name).toBe(0);
    }
  });

  test("an exchange that says it is asked too often is left alone for a minute", async () => {
    const { clock, price, restCalls } = await quietMarket({ only: ["kraken"] });
    for (const ticker of ["AAA", "BBB", "CCC", "DDD", "XMR"]) await price(ticker);
    expect(restCalls()).toBe(3);
    clock.jump(61_000);
    expect(await price("XMR")).toMatchObject({ source: "kraken-rest" });
  });

  test("a ban is sat out for as long as the exchange says", async () => {
    const { clock, price, exchanges } = await quietMarket({ only: ["binance"] });
    const binance = exchanges.venue("binance");
    binance.setRestTrouble("banned");
    await price("BTC");
    binance.setRestTrouble(undefined);
    const calls = binance.stats().restRequests;
    clock.jump(7_190_000);
    expect([(await price("BTC")).code, binance.stats().restRequests]).toEqual(["price_unavailable", calls]);
    clock.jump(10_000);
    expect(await price("BTC")).toMatchObject({ source: "binance-rest" });
  });

  test.skipIf(!valkeyUrl)(
    "a node whose feed is down takes another node's trades from Valkey, before REST",
    async () => {
      const prefix = uniqueName();
      const valkey = await testValkey(valkeyUrl, prefix);
      const { clock, exchanges, market, restCalls } = await quietMarket({ only: ["kraken"], valkey });
      await eventually(() => exchanges.venue("kraken").subscribed().length > 0);
      exchanges.venue("kraken").print("XMR/USD", 321.5);
      await eventually(() => market.feedStatus("kraken").status === "live");
      clock.advance(1000);
      await eventually(() => valkey.call((client) => client.hlen("trades:live")));

      const late = await quietMarket({ only: ["kraken"], valkey: await testValkey(valkeyUrl, prefix) });
      expect(await late.price("XMR")).toMatchObject({ price: 321.5, source: "kraken-ws", cached: true });
      expect(restCalls() + late.restCalls()).toBe(0);
    },
  );
});
