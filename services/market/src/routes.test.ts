import { request } from "node:http";
import { barsOf, DAY_MS, last, MINUTE_MS, openOf, rsi } from "@tickwell/analytics";
import { sql } from "@tickwell/core/db";
import {
  ADMIN_KEY,
  csvOf,
  eventually,
  http,
  pricedNode,
  scratchFile,
  testQueue,
  testWriter,
  tickwell,
  wavyCandles,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import { storeMinute } from "./candles/recorder.ts";
import { INDICATORS } from "./indicators/catalogue.ts";

const TODAY = openOf(Date.now(), "1d");
const days = (count, options) => wavyCandles(count, { fromMs: TODAY - count * DAY_MS, ...options });

async function setUp(environment) {
  const priced = await pricedNode({ BACKFILL: "off", ...environment });
  const at = (path) => `${priced.node.url}/api/v1/${path}`;
  const as = (key) => (method, path, json) => http(at(path), { method, key, json });
  const headers = { "X-Admin-Key": ADMIN_KEY };
  return {
    ...{ ...priced, at, as, call: as(priced.key) },
    get: async (path) => (await as(priced.key)("GET", path)).body,
    admin: (method, path, json) => http(at(path), { method, headers, json }),
    upload: (path, body) => http(at(path), { method: "POST", headers, body }),
  };
}

test("imported candles are at once in the charts, the indicators, the screener and the scores", async () => {
  const { url, db, node, exchanges, key, at, as, call, get, admin, upload } = await setUp();
  const bitcoin = days(400, { drift: 0.002 });
  expect((await upload("ohlcv/btc-usd/import", csvOf(bitcoin))).body).toMatchObject({
    symbol: "BTC",
    imported: 400,
    interval: "1d",
    warnings: [],
  });
  await upload("ohlcv/PEPE/import", csvOf(days(400, { price: 2e-7, drift: -0.002 })));
  const command = await tickwell(
    ["candles", "import", scratchFile(csvOf(wavyCandles(20, { fromMs: Date.UTC(2020, 0) })), "Binance_OLDUSDT_d.csv")],
    { env: { DATABASE_URL: url } },
  ).finished;
  expect(command).toMatchObject({
    code: 0,
    stdout: "OLD: imported 20 1d candles, from 2020-01-01 to 2020-01-20 UTC.\n",
  });
  expect((await upload("ohlcv/ETH/import", "Date,Open,High,Low,Close\n2024-01-01,2,1,3,2")).body).toMatchObject({
    status: 422,
    code: "unreadable",
    detail: expect.stringContaining("Line 2"),
  });
  const tooLarge = await new Promise((resolve) =>
    request(
      at("ohlcv/ETH/import"),
      { method: "POST", headers: { "X-Admin-Key": ADMIN_KEY, "Content-Length": 2 ** 29 } },
      resolve,
    ).write("a"),
  );
  expect(tooLarge.statusCode).toBe(413);

  // Candles.
  const stamped = bitcoin.map((candle) => ({ ...candle, time: new Date(candle.time).toISOString(), origin: "import" }));
  expect((await get("ohlcv/bitcoin?limit=2")).data).toEqual(stamped.slice(-2));
  expect(await get(`ohlcv/BTC?from=${stamped[5].time.slice(0, 10)}&limit=2`)).toMatchObject({
    data: stamped.slice(5, 7),
    next_from: stamped[7].time,
  });
  for (const format of ["json", "csv"])
    expect((await call("GET", `ohlcv/PEPE?limit=1&format=${format}`)).text).toMatch(/[:,]0\.0000000\d+,/);
  expect(await get("ohlcv/BTX")).toMatchObject({ code: "unknown_asset", detail: expect.stringContaining("BTC") });
  expect((await get("ohlcv/BTC?interval=2h")).detail).toContain("interval must be one of");

  // Indicators.
  const rsiOf = (candles, period) => last(rsi(barsOf(candles).close, period));
  expect(await get(`indicators/BTC/RSI?period=7&to=${stamped[99].time}`)).toMatchObject({
    values: { rsi: rsiOf(bitcoin.slice(0, 100), 7) },
    bars_used: 100,
  });
  for (const type of [...Object.keys(INDICATORS), "ema-cross"]) {
    const [full, empty] = [await get(`indicators/PEPE/${type}`), await get(`indicators/ETH/${type}`)];
    expect([
      type,
      full.score >= 0 && full.score <= 100,
      Object.values(full.values).includes(null),
      empty.score,
    ]).toEqual([type, true, false, null]);
  }

  // The screener.
  const screened = async (body) => (await call("POST", "screening/filter", body)).body;
  await eventually(async () => (await screened({})).screened === 3);
  expect((await screened({ sort: "-alpha", fields: ["rsi_14", "beta"] })).data).toMatchObject([
    { symbol: "BTC", stale: false, rsi_14: rsiOf(bitcoin, 14), beta: 1, alpha: 0 },
    { symbol: "PEPE", alpha: expect.closeTo(-146, -1) },
    { symbol: "OLD", stale: true, alpha: null },
  ]);
  expect((await screened({ fresh_only: true })).total).toBe(2);
  await db.updateTable("assets").set({ name: '=cmd(),"x"' }).where("asset", "=", "BTC").execute();
  await node.changes.refresh("market");
  await node.changes.refresh("analyses");
  const csv = await call("POST", "screening/filter", {
    conditions: [{ field: "sharpe", op: "gt", value: 0 }],
    format: "csv",
  });
  expect(csv.text).toMatch(/^symbol,name,time,stale,close,sharpe\nBTC,"'=cmd\(\),""x""",.*\n$/);
  expect((await get("cryptocurrencies")).data[0]).toMatchObject({
    symbol: "BTC",
    price: 65_000.5,
    close: bitcoin.at(-1).close,
    market_cap: null,
  });

  // Scores, with the dimensions that have a source.
  expect(await get("scores/BTC")).toMatchObject({
    missing_dimensions: ["sentiment", "fundamentals"],
    composite_stale: false,
  });
  const story = { text: "Bitcoin crashes", timestamp: new Date(Date.now() - 2 * DAY_MS).toISOString() };
  expect([
    (await admin("POST", "sentiment/BTC", story)).body.classification,
    (await admin("POST", "sentiment/BTC", story)).status,
  ]).toEqual(["bearish", 409]);
  expect(
    (
      await upload(
        "fundamentals/import",
        "Supplies\nSymbol;Circulating Supply;Max Supply\nbtc;10.000.000,5;21M\nPEPE;420T;\nWHAT;1;1",
      )
    ).body,
  ).toEqual({ imported: 2, warnings: [expect.stringContaining("WHAT")] });
  expect((await get("fundamentals/BTC")).market_cap).toBe(Math.round(10_000_000.5 * bitcoin.at(-1).close));
  expect((await get("fundamentals/BTC")).dominance_pct + (await get("fundamentals/PEPE")).dominance_pct).toBeCloseTo(
    100,
  );
  const scores = await get("scores/BTC");
  expect(scores).toMatchObject({ missing_dimensions: [], stale_dimensions: ["sentiment"], composite_stale: true });
  expect(scores.dimensions[3].score).toBeCloseTo((await get("sentiment/BTC")).dimension_score, 1);
  const [setup] = await get("trades?min_rr=0&direction=long");
  expect((await get(`sr-levels/${setup.symbol}`)).levels).toContainEqual(
    expect.objectContaining({ type: "resistance", price_level: setup.target }),
  );

  // Weights, watchlists and screens are each caller's own.
  const [login, otherKey] = [as((await node.newLogin()).token), as((await node.newKey()).api_key)];
  await call("PUT", "scores/weights", { technical: 0, levels: 0, momentum: 0, sentiment: 2, fundamentals: "0" });
  expect((await get("rankings")).rankings).toMatchObject([
    { rank: 1, symbol: "BTC", composite_score: scores.dimensions[3].score },
  ]);
  expect((await call("PUT", "scores/weights", { weights: { sentiment: 0 } })).body.detail).toContain("At least one");
  await call("POST", "watchlist/eth");
  const listed = async (caller) =>
    (await caller("GET", "watchlist")).body.map(({ symbol, entry_type }) => `${symbol} ${entry_type}`).sort();
  expect(await listed(call)).toEqual(["BTC auto", "ETH manual"]);
  await call("DELETE", "watchlist/BTC");
  expect(await listed(call)).toEqual(["ETH manual"]);
  const saved = (await call("POST", "screening/screens", { name: "Mine", filter: { sort: "-sharpe", limit: 5 } })).body;
  for (const other of [login, otherKey]) {
    expect(await listed(other)).toEqual(["BTC auto", "PEPE auto"]);
    expect([
      (await other("GET", "screening/screens")).body.data,
      (await other("DELETE", `screening/screens/${saved.id}`)).status,
    ]).toEqual([[], 404]);
  }
  expect((await screened((await get("screening/screens")).data[0].filter)).data[0].symbol).toBe("BTC");
  expect((await call("DELETE", `screening/screens/${saved.id}`)).status).toBe(204);

  // Tickers.
  expect([
    (await call("DELETE", "tickers/BTC")).status,
    (await admin("DELETE", "tickers/BTC")).status,
    (await get("ohlcv/BTC")).status,
  ]).toEqual([401, 204, 404]);
  expect([
    (await admin("POST", "tickers", { symbol: "btc" })).status,
    (await admin("POST", "tickers", { symbol: "BTC" })).status,
  ]).toEqual([201, 409]);
  expect([(await get("ohlcv/BTC")).data, (await screened({})).screened]).toEqual([[], 2]);
  expect((await admin("POST", "ingestion/fetch/ETH")).body.intervals).toContainEqual({
    interval: "1h",
    exchange: "bybit",
    stored: 500,
  });

  // The fetched day of candles gives CoinGecko's 24-hour fields.
  const day = await db.selectFrom("asset_days").selectAll().executeTakeFirstOrThrow();
  await upload("fundamentals/import", "symbol,supply\nETH,1000");
  const flags = "include_24hr_change=true&include_24hr_vol=true&include_market_cap=true&include_last_updated_at=true";
  await eventually(async () => {
    exchanges.venue("coinbase").print("ETH-USD", 1900);
    return (await node.get("/price?asset=ETH", key)).body.stale === false;
  });
  expect(
    (await node.get(`/api/v3/simple/price?ids=ethereum&vs_currencies=usd&${flags}`, key)).body.ethereum,
  ).toMatchObject({
    usd_24h_change: expect.closeTo(100 * (1900 / day.price_before - 1), 0),
    usd_24h_vol: day.volume_usd,
    usd_market_cap: expect.closeTo(1.9e6, -5),
  });
  expect(day.volume_usd).toBeGreaterThan(1e8);

  // A candle that closes is analysed without being asked for.
  const minuteMs = openOf(Date.now(), "1m") + 2 * MINUTE_MS;
  await storeMinute(db, minuteMs, [{ asset: "ETH", time: minuteMs, open: 7, high: 7, low: 7, close: 7, volume: 1 }]);
  await expect
    .poll(async () => (await screened({ interval: "1m" })).data.find(({ symbol }) => symbol === "ETH").close)
    .toBe(7);
  const { rows } = await sql`SELECT DISTINCT action FROM audit_log WHERE action NOT LIKE 'key%' ORDER BY 1`.execute(db);
  expect(rows.map(({ action }) => action)).toEqual([
    "candles.fetched",
    "candles.imported",
    "sentiment.posted",
    "supplies.imported",
    "ticker.added",
    "ticker.deleted",
  ]);
});

test("a key's answer is limited and billed as one request, a refusal as none, and a login's as nothing", async () => {
  const USAGE_QUEUE_URL = (await testQueue()).url;
  const { url, node, at, as } = await setUp({ USAGE_QUEUE_URL });
  testWriter(USAGE_QUEUE_URL, url);
  const { api_key: key } = await node.newKey({ tier: "partner", query_limit: 2 });
  const answers = [];
  for (const path of ["ohlcv/BTC", "ohlcv/NOSUCH", "rankings", "rankings"]) answers.push(await as(key)("GET", path));
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 200, 429]);
  expect(answers[1].headers.get("ratelimit")).toContain('"monthly";r=1');
  expect((await as((await node.newLogin()).token)("GET", "rankings")).status).toBe(200);
  expect((await as((await node.newKey({ tier: "partner", scope: "prices" })).api_key)("GET", "rankings")).status).toBe(
    403,
  );
  const preflight = await http(at("watchlist/BTC"), { method: "OPTIONS" });
  expect([preflight.status, preflight.headers.get("access-control-allow-origin")]).toEqual([204, "*"]);

  const rows = async () => (await node.get("/reports/usage", key)).body.data;
  await expect.poll(rows).toHaveLength(4);
  expect(
    (await rows()).map(({ query_type, asset, price, error }) => [query_type, asset ?? error, price]).sort(),
  ).toEqual(["ALL", "BTC", "quota_exceeded", "unknown_asset"].map((each) => ["market", each, null]));
  expect((await node.get("/usage", key)).body.used).toBe(2);
});
