import { readFileSync } from "node:fs";
import { referenceData, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { loadCatalog } from "./catalog.ts";
import { claimOrigin, LIVE } from "./origin.ts";

const SIM = { mode: "sim", simulator_url: "http://127.0.0.1:9", replayed_exchanges: [] };
const seeded = async () => loadCatalog((await testDatabase()).db, undefined);

test("the seed has six enabled exchanges and 150 assets, each reachable by ticker, name and CoinGecko id", async () => {
  const { exchanges, assets, names, brokenRows } = await seeded();
  expect([...exchanges.keys()]).toEqual(["bybit", "coinbase", "gateio", "gemini", "kraken", "okx"]);
  expect([assets.size, brokenRows.size]).toEqual([150, 0]);
  for (const { asset, name, coingecko_id } of assets.values()) {
    for (const text of [asset, name, coingecko_id ?? name, `${asset}-USD`, `${asset}/usd`, `${asset}USDT`]) {
      expect(names.resolve(text), text).toBe(asset);
    }
  }
});

test("OKX is not dialled on port 8443, which it has closed", async () => {
  expect((await seeded()).exchanges.get("okx").protocol.row.ws_endpoint).toBe("wss://ws.okx.com/ws/v5/public");
});

test.skipIf(!referenceData)("the seed's listings are those of the reference list", async () => {
  const listings = [...(await seeded()).exchanges.values()].flatMap((exchange) => exchange.listings);
  const expected = readFileSync(`${referenceData}/markets.csv`, "utf8").trim().split(/\r?\n/).slice(1);
  expect(listings.map((each) => `${each.exchange},${each.asset},${each.symbol},${each.quote}`).sort()).toEqual(
    expected.sort(),
  );
});

test("assets are taken as people type them", async () => {
  const { names } = await seeded();
  const resolve = (text) => names.resolve(text).code ?? names.resolve(text);
  const cases = {
    BTC: [
      "btc",
      " BTC ",
      "BTC-USD",
      "BTC/USD",
      "btc / usd",
      "BTC_USDT",
      "BTC USD",
      "BTCUSD",
      "BTCUSDT",
      "XBT",
      "xbtusd",
      "bitcoin",
    ].concat(["Bitcoin-USD", "$BTC", '"BTC"', "ＢＴＣ", "BTC–USD", "\uFEFFBTC\u00A0"]),
    BCH: ["Bitcoin Cash", "bitcoin-cash"],
    PYUSD: ["PYUSD", "pyusd-usd", "PayPal USD"],
    // Tickers outside the map, which must not be mistaken for a pair.
    SUSD: ["SUSD"],
    WBTC: ["WBTC"],
    PY: ["PY-USD"],
    GNO: ["gno", "GNOUSDT", "GNOUSD"],
    FDUSD: ["FDUSD"],
    CRVUSD: ["crvUSD"],
    CRV: ["crvusd"],
    invalid_request: [
      "ETH/BTC",
      "ETH-BTC",
      "ETHBTC",
      "btc_eur",
      "BTC/USDC",
      "SOL-XRP",
      "BTC,ETH",
      "",
      " ",
      "<b>",
      "B\0",
      "../x",
      "x".repeat(65),
    ],
    unknown_asset: ["no such coin", "比特币", "x".repeat(21)],
  };
  for (const [expected, texts] of Object.entries(cases))
    for (const text of texts) expect(resolve(text), text).toBe(expected);

  expect(names.suggest("BTCC")[0]).toBe("BTC");
  expect(names.suggest("etherium-usd")).toEqual(["ETH"]);
  expect(names.suggest("slo")).toContain("SOL");
  expect(names.suggest("qqqqqqqq")).toEqual([]);
});

test("simulated and live markets never share a database", async () => {
  const [simulated, live] = [(await testDatabase()).db, (await testDatabase()).db];
  await claimOrigin(simulated, SIM);
  await claimOrigin(simulated, { ...SIM, mode: "replay" });
  await expect(claimOrigin(simulated, LIVE)).rejects.toThrow("holds simulated market data");
  await loadCatalog(live, undefined);
  await expect(claimOrigin(live, SIM)).rejects.toThrow("holds live market data");
});

test("under sim, every address leads to this machine, however it is spelt", async () => {
  const { db } = await testDatabase();
  await claimOrigin(db, SIM);
  const point = (name, ws_endpoint) =>
    db.updateTable("exchange_feeds").set({ ws_endpoint }).where("exchange_name", "=", name).execute();
  await point("okx", " WSS://127.0.0.1@example.com/x");
  await point("gemini", "ws://127.0.0.1:7/mine");
  const { exchanges } = await loadCatalog(db, undefined);
  const hosts = [...exchanges.values()].flatMap(({ protocol: { row } }) =>
    [row.ws_endpoint, row.rest_url].map((url) => new URL(url).host),
  );
  expect(new Set(hosts)).toEqual(new Set(["127.0.0.1:9", "127.0.0.1:7"]));
  expect(exchanges.get("kraken").protocol.row.ws_endpoint).toBe("ws://127.0.0.1:9/kraken/v2");
});

test("it is read again only once one of its tables, or its origin, has changed", async () => {
  const { db } = await testDatabase();
  await claimOrigin(db, SIM);
  let catalog = await loadCatalog(db, undefined);
  const changes = [
    () => db.updateTable("assets").set({ name: "Coin" }).where("asset", "=", "BTC").execute(),
    () => db.updateTable("exchange_asset_map").set({ enabled: false }).where("asset", "=", "ETH").execute(),
    () => db.updateTable("exchange_feeds").set({ message_gap_ms: 7 }).execute(),
    () => db.updateTable("asset_categories").set({ description: "New" }).execute(),
    () => claimOrigin(db, { ...SIM, simulator_url: "http://127.0.0.1:10" }),
  ];
  for (const change of changes) {
    expect(await loadCatalog(db, catalog)).toBe(catalog);
    await change();
    const previous = catalog;
    catalog = await loadCatalog(db, previous);
    expect(catalog).not.toBe(previous);
  }
});
