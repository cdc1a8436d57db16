import { consoleNode } from "@tickwell/testing";
import { expect, test } from "vitest";

// No node here runs feeds, so nothing is ever dialled.
const ROW = {
  exchange_name: "acme",
  ws_endpoint: "ws://ada:hunter2@127.0.0.1:1/feed?apiKey=hunter2",
  subscribe_template: '{"op":"sub","args":[{SYMBOLS}]}',
  ack_match: "op=sub",
  error_match: "error",
  trade_channel_match: "type=trades",
  array_path: "data[]",
  symbol_path: "s",
  price_path: "p",
  timestamp_path: "t",
  timestamp_format: "unix_ms",
};

const refusal = (status, cause) => ({ status, detail: expect.stringMatching(cause) });

test("feeds and mappings are saved and audited, and a bad one is refused with its reason", async () => {
  const { admin, db, audited } = await consoleNode();
  const save = async (row) => (await admin("POST", "/exchange-feeds/save", row)).body;
  const map = async (assets) => (await admin("POST", "/exchange-assets/save", { exchange_name: "acme", assets })).body;
  const state = async () => [
    (await admin("GET", "/exchange-feeds")).body.data,
    (await admin("GET", "/exchange-assets")).body.data,
    await audited(),
  ];

  expect(await save({ ...ROW, exchange_name: " Acme ", rest_url: "" })).toMatchObject({
    ...ROW,
    pair_suffix: "USD",
    rest_url: null,
  });
  await map([
    { asset: " btc", exchange_symbol: "A" },
    { asset: "ETH", exchange_symbol: "B" },
  ]);
  await map([
    { asset: "BTC", exchange_symbol: "B" },
    { asset: "ETH", exchange_symbol: "A", enabled: false },
  ]);
  await save({ exchange_name: "acme", price_path: " px " });
  expect((await admin("GET", "/exchange-assets?exchange=ACME")).body.data).toMatchObject([
    { asset: "BTC", exchange_symbol: "B", enabled: true },
    { asset: "ETH", exchange_symbol: "A", enabled: false },
  ]);
  const before = await state();
  const [feeds, mappings, entries] = before;
  expect(feeds[0]).toMatchObject({ exchange_name: "acme", price_path: "px", asset_count: 1, status: "unknown" });
  expect(entries.map(({ action }) => action)).toEqual([
    "exchange_feed.created",
    "exchange_asset.saved",
    "exchange_asset.saved",
    "exchange_feed.changed",
  ]);
  expect(entries[3].details).toEqual({ exchange_name: "acme", changes: { price_path: { from: "p", to: "px" } } });
  expect(JSON.stringify(entries)).not.toContain("hunter2");

  // What was listed can be sent back, and changes nothing.
  for (const feed of feeds) expect(await save(feed)).toHaveProperty("exchange_name", feed.exchange_name);
  expect((await map(mappings.slice(0, 300))).data).toHaveLength(300);

  for (const [fault, cause] of [
    [{ price_path: "a..b" }, /^price_path: "a..b" is not a path/],
    [{ ws_endpoint: "https://127.0.0.1:1" }, /^ws_endpoint: it must be a ws/],
    [{ subscribe_template: "{SYMBOLS}," }, /not JSON/],
    [{ symbol_path: " " }, /^symbol_path cannot be empty/],
    [{ rest_url: "http://127.0.0.1:1/{SYMBOL}" }, /both rest_url and rest_price_path/],
    [{ retry_floor_sec: 0 }, /retry_floor_sec must be >= 1/],
    [{ timestamp_format: "unix" }, /one of rfc3339/],
    [{ notes: "a\0" }, /NUL .* from notes/],
    [{ pricepath: "p" }, /unknown field, "pricepath"/],
    [{ exchange_name: "a b" }, /^exchange_name is up to/],
  ]) {
    for (const exchange_name of ["acme", "fresh"])
      expect(await save({ ...ROW, exchange_name, ...fault })).toMatchObject(refusal(400, cause));
  }
  expect(await save({ exchange_name: "acne", notes: "x" })).toMatchObject(refusal(400, /needs ws_endpoint/));
  for (const [bad, status, cause] of [
    [{ asset: "XRP", exchange_symbol: "B" }, 409, /B would be BTC and XRP/],
    [{ asset: "sol", exchange_symbol: "Z" }, 400, /SOL is in the batch twice/],
    [{ asset: "BTC-USD", exchange_symbol: "Z" }, 400, /not "BTC-USD"/],
    [{ asset: "XRP" }, 400, /XRP needs an exchange_symbol/],
    [{ asset: "XRP", exchange_symbol: "X\u200bRP" }, 400, /invisible/],
    [{ asset: "XRP", exchange_symbol: "Z", exchange_name: "nowhere" }, 404, /No exchange is called "nowhere"/],
  ]) {
    expect(await map([{ asset: "SOL", exchange_symbol: "S" }, bad])).toMatchObject(refusal(status, cause));
  }
  expect(await state()).toEqual(before);

  await db.updateTable("exchange_feeds").set({ price_path: "a..b" }).where("exchange_name", "=", "acme").execute();
  const toggle = async (enabled) =>
    (await admin("POST", "/exchange-feeds/toggle", { exchange_name: "acme", enabled })).body;
  expect((await state())[0][0].problem).toMatch(/^price_path/);
  expect([(await toggle()).enabled, (await toggle(false)).enabled]).toEqual([false, false]);
  expect(await toggle(true)).toMatchObject(refusal(400, /^price_path/));
  const remove = async () => (await admin("DELETE", "/exchange-assets/acme/eth")).status;
  expect([await remove(), await remove()]).toEqual([200, 404]);
});

test("a dry run shows each trade, or why it was skipped, and stores nothing", async () => {
  const { admin, audited } = await consoleNode();
  const run = (trial) => admin("POST", "/exchange-feeds/dry-run", trial);
  const pasted = (frame) => run({ row: ROW, assets: [{ asset: "PEPE", exchange_symbol: "PEPEUSD" }], frame });
  const good = { s: "PEPEUSD", p: "0.00000012", t: Date.UTC(2025, 0, 2) };
  const data = [
    { ...good, s: "pepeusd" },
    good,
    { ...good, p: "1,5" },
    { ...good, t: good.t / 1000 },
    { ...good, t: good.t * 1000 },
    {},
  ];

  const { body, text } = await pasted(`\ufeff${JSON.stringify({ type: "trades", data })}\r\n`);
  const skip = (index, reason, cause) => ({ index, reason, detail: expect.stringContaining(cause) });
  expect(body).toMatchObject({
    kind: "trades",
    detail: "Read 1 of 6.",
    subscribe_message: '{"op":"sub","args":["PEPEUSD"]}',
    trades: [{ index: 1, asset: "PEPE", quote: "USD", timestamp: "2025-01-02T00:00:00.000Z" }],
    skipped: [
      skip(0, "unmapped_symbol", 'symbol_path finds "pepeusd"'),
      skip(2, "bad_price", 'price_path finds "1,5"'),
      skip(3, "bad_time", "as unix_ms"),
      skip(4, "future_time", "10 s ahead"),
      skip(5, "malformed", "symbol_path finds nothing"),
    ],
  });
  expect(text).toContain('"quote_price":0.00000012');
  for (const [frame, kind] of [
    [{ op: "sub" }, "ack"],
    [{ op: "sub", error: 1 }, "error"],
    [[1], "other"],
    ['{"type":', "not_json"],
  ]) {
    expect((await pasted(frame)).body).toMatchObject({ kind, trades: [], skipped: [] });
  }
  expect((await pasted({ type: "trades" })).body.detail).toMatch(/^array_path finds nothing/);
  expect((await pasted({ type: "trades", data: Array(1001).fill(1) })).status).toBe(413);
  const deep = "[".repeat(20_000) + "]".repeat(20_000);
  expect((await pasted(`{"type":"trades","data":[{"s":${deep}}]}`)).body.skipped[0].reason).toBe("malformed");

  const frame = {
    channel: "trade",
    data: [{ symbol: "BTC/USD", price: 65_000.5, bid: 1, timestamp: "2025-01-02T00:00:00Z" }],
  };
  const priceWith = async (row) => (await run({ exchange_name: "kraken", row, frame })).body.trades[0].quote_price;
  expect([await priceWith({ price_path: "bid" }), await priceWith(undefined)]).toEqual([1, 65_000.5]);
  expect((await run({ exchange_name: "kraken", row: { price_path: "." }, frame })).body).toMatchObject(
    refusal(400, /^price_path/),
  );
  expect((await run({ exchange_name: "acme", frame })).status).toBe(404);
  expect((await run({ frame })).status).toBe(400);
  expect(await audited()).toEqual([]);
});
