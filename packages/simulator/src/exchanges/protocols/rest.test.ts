import { afterEach, describe, expect, test } from "vitest";
import { closeAll, simulate } from "../../test-support.ts";

afterEach(closeAll);

const venues = [
  {
    name: "coinbase",
    path: "/api/v3/brokerage/market/products/BTC-USD/ticker?limit=1",
    body: { trades: [{ price: "64000.12345678", time: "2026-08-09T21:00:00.12Z" }] },
    unknown: { status: 404 },
    all: "/api/v3/brokerage/market/products",
    limit: [10, 1000, { status: 429 }],
  },
  {
    name: "gemini",
    path: "/v1/pubticker/btcusd",
    body: { last: "64000.12345678" },
    unknown: { status: 400, body: { result: "error", reason: "InvalidSymbol" } },
    all: "/v1/pricefeed",
    limit: [120, 60_000, { status: 429 }],
  },
  {
    name: "kraken",
    path: "/0/public/Ticker?pair=XBTUSD",
    body: { error: [], result: { XXBTZUSD: { c: ["64000.12345678", expect.any(String)] } } },
    unknown: { status: 200, body: { error: ["EQuery:Unknown asset pair"] } },
    all: "/0/public/Ticker",
    limit: [2, 1500, { status: 200, body: { error: ["EGeneral:Too many requests"] } }],
  },
  {
    name: "gateio",
    path: "/api/v4/spot/tickers?currency_pair=BTC_USDT",
    body: [{ last: "64000.12345678" }],
    unknown: { status: 400, body: { label: "INVALID_CURRENCY_PAIR" } },
    all: "/api/v4/spot/tickers",
    limit: [200, 10_000, { status: 429 }],
  },
  {
    name: "bybit",
    path: "/v5/market/tickers?category=spot&symbol=BTCUSDT",
    body: { retCode: 0, result: { list: [{ lastPrice: "64000.12345678" }] } },
    unknown: { status: 200, body: { retCode: 10001 } },
    all: "/v5/market/tickers?category=spot",
    limit: [600, 600_000, { status: 403 }],
  },
  {
    name: "okx",
    path: "/api/v5/market/ticker?instId=BTC-USDT",
    body: { code: "0", data: [{ last: "64000.12345678" }] },
    unknown: { status: 200, body: { code: "51001" } },
    all: "/api/v5/market/tickers?instType=SPOT",
    limit: [20, 2000, { status: 429 }],
  },
  {
    name: "binance",
    path: "/api/v3/ticker/price?symbol=BTCUSDT",
    body: { price: "64000.12345678" },
    unknown: { status: 400, body: { code: -1121 } },
    all: "/api/v3/ticker/price",
    limit: [3000, 60_000, { status: 429 }],
  },
];

describe.each(venues)("$name REST", ({ name, path, body, unknown, all, limit: [count, waitMs, refusal] }) => {
  test("reports the last trade, alone and among all symbols", async () => {
    const sim = await simulate(name);
    sim.venue.print(sim.symbol("BTC"), 64000.12345678);
    expect(await sim.get(path)).toMatchObject({ status: 200, body });
    expect(JSON.stringify((await sim.get(all)).body)).toContain('"64000.12345678"');
  });

  test("refuses a delisted symbol and a wrong path", async () => {
    const sim = await simulate(name);
    sim.venue.delist(sim.symbol("BTC"));
    expect(await sim.get(path)).toMatchObject(unknown);
    expect((await sim.get(`/wrong${path}`)).status).toBe(404);
  });

  test("refuses requests over its limit until the wait is over", async () => {
    const sim = await simulate(name);
    // Spending the allowance in process saves thousands of round trips.
    const address = { exchange: name, path: "/", query: new URLSearchParams("symbol=BTCUSDT") };
    for (let spent = 1; spent < count; spent++) sim.venue.get(address);
    sim.venue.print(sim.symbol("BTC"), 64000.12345678);
    expect(await sim.get(path)).toMatchObject({ body });
    expect(await sim.get(path)).toMatchObject(refusal);
    sim.clock.ms += waitMs - 1;
    expect(await sim.get(path)).toMatchObject(refusal);
    sim.clock.ms += 1;
    expect(await sim.get(path)).toMatchObject({ body });
    expect(sim.venue.stats()).toMatchObject({ restRequests: count + 3, limitViolations: 2 });
  });
});

test("Kraken's REST names are not its feed's names", async () => {
  const sim = await simulate("kraken");
  const { body } = await sim.get("/0/public/Ticker?pair=XDGUSD,ETHUSD,PEPEUSD");
  expect(Object.keys(body.result)).toEqual(["XDGUSD", "XETHZUSD", "PEPEUSD"]);
  expect((await sim.get("/0/public/Ticker?pair=BTCUSD")).body).toEqual({ error: ["EQuery:Unknown asset pair"] });
});

test("a ticker outside the listings has a price, unless REST is down", async () => {
  const sim = await simulate("gemini");
  sim.venue.setRestDown(true);
  expect((await sim.get("/v1/pubticker/gnousd")).status).toBe(503);
  sim.venue.setRestDown(false);
  expect(Number((await sim.get("/v1/pubticker/gnousd")).body.last)).toBeCloseTo(105, -1);
});
