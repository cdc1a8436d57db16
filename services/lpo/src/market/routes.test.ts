import { eventually, ManualClock, metricSum, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import { History } from "./history.ts";

async function setUp() {
  const clock = new ManualClock(Math.ceil(Date.now() / 60_000) * 60_000);
  const priced = await pricedNode({}, clock);
  const { node, exchanges } = priced;
  const { token } = await node.newLogin();
  const look = (path = "") => node.get(`/api/v1/market${path}`, token);
  async function print(exchange, symbol, price) {
    const venue = exchanges.venue(exchange);
    const before = await metricSum(node, "feed_trades_total");
    await eventually(() => venue.subscribed().includes(symbol));
    venue.print(symbol, price);
    await eventually(async () => (await metricSum(node, "feed_trades_total")) > before);
  }
  return { ...priced, clock, token, look, print };
}

test("a login sees every listed asset and its venues, spends nothing, and starts no lookup", async () => {
  const { node, key, clock, token, look, print } = await setUp();
  await print("kraken", "BTC/USD", 65_001);
  await print("gemini", "btcusd", 80_000);
  await print("kraken", "ETH/USD", 2500);
  clock.jump(2000);

  const { body } = await look();
  expect(body).toMatchObject({ as_of: new Date(clock.now()).toISOString(), refresh_seconds: 1 });
  expect(body.data).toMatchObject([
    { asset: "BTC", name: "Bitcoin", category: "Major Currencies", price: 65_001, age_seconds: 2, sources: 2 },
    { asset: "ETH", stale: false, disputed: true },
    { asset: "PEPE", price: null, age_seconds: null, sources: 0, stale: true },
  ]);
  expect((await look("/bitcoin")).body).toMatchObject({
    price: 65_001,
    source: "kraken-ws",
    exchanges: expect.arrayContaining(["okx"]),
    venues: [{ outlier: false }, { exchange: "gemini", price: 80_000, outlier: true }, { outlier: false }],
  });
  expect((await look("/PEPE")).body).toMatchObject({ price: null, source: null, venues: [] });
  expect((await look("/NOSUCH")).body).toMatchObject({ status: 404, code: "unknown_asset" });
  expect(await metricSum(node, "rest_")).toBe(0);

  await print("coinbase", "PEPE-USD", 0.00000012);
  clock.jump(20_000);
  for (const [accepted, encoding] of [
    ["br, gzip", "gzip"],
    ["gzip;q=0", null],
  ]) {
    const headers = { Authorization: `Bearer ${token}`, "Accept-Encoding": accepted };
    const response = await fetch(`${node.url}/api/v1/market`, { headers });
    expect(response.headers.get("content-encoding")).toBe(encoding);
    expect(await response.text()).toContain('"price":0.00000012,"age_seconds":20,"sources":1,"stale":true');
  }
  expect((await node.get("/usage", key)).body.used).toBe(0);

  for (const path of ["", "/sparklines", "/BTC"]) {
    for (const credential of [undefined, key])
      expect((await node.get(`/api/v1/market${path}`, credential)).status).toBe(401);
  }
  const statuses = await Promise.all(Array.from({ length: 61 }, async () => (await look("/BTC")).status));
  expect(new Set(statuses)).toEqual(new Set([200, 429]));
  const other = await node.newLogin({ email: "bob@example.com" });
  expect((await node.get("/api/v1/market", other.token)).status).toBe(200);
});

test("nothing on the page changes more often than market_page_seconds, and sparklines hold only what was seen", async () => {
  const { node, db, clock, look, print } = await setUp();
  await db.insertInto("application_parameters").values({ key: "market_page_seconds", value: "60" }).execute();
  await node.changes.refresh("parameters");
  const all = async () => await Promise.all(["", "/BTC", "/sparklines"].map(async (path) => (await look(path)).body));
  const first = await all();
  expect(first[2].times).toEqual([]);

  clock.advance(10_000);
  await print("coinbase", "BTC-USD", 66_000);
  clock.advance(49_999);
  expect(await all()).toEqual(first);

  clock.advance(1);
  const [table, detail, sparklines] = await all();
  expect([table.data[0].price, detail.price]).toEqual([66_000, 66_000]);
  expect(sparklines.times).toHaveLength(4);
  expect(sparklines.data[0]).toEqual({ asset: "BTC", prices: [66_000, null, null, null] });
});

test("the history is bounded, and stays in order when the clock is set back", () => {
  const history = new History();
  const market = { catalog: { assets: new Map() } };
  const times = () => history.samples.map(({ timeMs }) => timeMs);
  for (let timeMs = 0; timeMs < 100; timeMs++) history.sample(market, timeMs);
  expect([times().length, times()[0]]).toEqual([61, 39]);
  history.sample(market, 41);
  expect(times()).toEqual([39, 40, 41]);
});
