import { HOUR_MS, MINUTE_MS, openOf } from "@tickwell/analytics";
import { sql } from "@tickwell/core/db";
import { ADMIN_KEY, eventually, http, httpReceiver, pricedNode, verifies } from "@tickwell/testing";
import { expect, test } from "vitest";
import { randomCandles, renderChart } from "../../test/charts/index.ts";
import { putCandles } from "../candles/store.ts";

/** Up to the newest closed one, and to about the price given. */
function rising(count, stepMs, price, untilMs = Date.now() - (Date.now() % stepMs)) {
  const closeAt = (bar) => price * (1 + 0.002 * (bar - count) + 0.004 * Math.sin(bar - count + 2));
  return Array.from({ length: count }, (_, bar) => {
    const [open, close] = [closeAt(bar - 1), closeAt(bar)];
    const [high, low] = [Math.max(open, close) * 1.001, Math.min(open, close) * 0.999];
    return { asset: "BTC", time: untilMs - (count - bar) * stepMs, open, high, low, close, volume: 1 };
  });
}

async function setUp() {
  const priced = await pricedNode({ BACKFILL: "off", KEY_ENCRYPTION_SECRET: crypto.randomUUID() });
  const { node, db, key } = priced;
  const at = (path) => `${node.url}/api/v1/${path}`;
  const as = (who) => (method, path, json) => http(at(path), { method, json, ...who });
  const { price } = (await node.get("/price?asset=BTC", key)).body;
  await putCandles(db, "1h", "import", rising(200, HOUR_MS, price));
  const call = as({ key });
  const analyse = async (json) => (await call("POST", "analyze/market", json)).body;
  return { ...priced, at, as, call, analyse, price, admin: as({ headers: { "X-Admin-Key": ADMIN_KEY } }) };
}

test("a market's analysis is computed, kept for its owner alone, and sent by hand or by itself", async () => {
  const { node, db, as, call, admin, analyse, price } = await setUp();
  const first = await analyse({ pair: " btc/usdt ", timeframe: "1H" });
  expect(first).toMatchObject({
    ...{ pair: "BTC", timeframe: "1h", quote: "USD", direction: "LONG", position_type: "swing", htf_bias: "bullish" },
    ...{ left_out: ["sentiment"], withheld: null, models: [], delivery: null, simulated: false },
  });
  expect(first.price / price).toBeCloseTo(1, 2);
  expect(first.candles).toHaveLength(80);
  expect(first.text).toMatch(/^BTC 1h: LONG, confidence \d+%\nEntry: .*not financial advice\.$/s);

  await admin("POST", "sentiment/BTC", { text: "Bitcoin crashes", classification: "bearish" });
  const second = await analyse({});
  expect(second.factors.map(({ name, weight }) => `${name} ${weight}`)).toEqual([
    "trend 0.4",
    "momentum 0.2",
    "pattern 0.2",
    "sentiment 0.2",
  ]);
  expect(second.confidence).toBeLessThan(first.confidence);

  const onOne = await analyse({ pair: "BTC", timeframe: "15m", exchange: "OKX" });
  expect(onOne).toMatchObject({ exchange: "okx", quote: "USDT", withheld: null, higher_timeframe: "1h" });
  expect(onOne.candles.at(-1).close / price).toBeCloseTo(1, 1);

  // Stale candles, a gap, and a fall of a fifth since the last close.
  await putCandles(db, "4h", "import", rising(100, 4 * HOUR_MS, price, openOf(Date.now(), "4h") - 12 * HOUR_MS));
  await putCandles(db, "15m", "import", rising(100, 15 * MINUTE_MS, price).toSpliced(80, 1));
  await putCandles(db, "1d", "import", rising(100, 24 * HOUR_MS, price / 0.8));
  for (const [timeframe, cause] of [
    ["4h", "too long ago"],
    ["15m", "Candles are missing before"],
    ["1d", "The price has moved from the last close"],
  ]) {
    expect(await analyse({ timeframe })).toMatchObject({
      ...{ direction: "NEUTRAL", position_type: "no_trade", stop_loss: null, take_profit_levels: [] },
      withheld: expect.stringContaining(cause),
    });
  }
  for (const [json, status, cause] of [
    [{ pair: "BTCC" }, 404, "Did you mean BTC"],
    [{ timeframe: "7m" }, 400, "timeframe must be one of"],
    [{ timeframe: "1w" }, 404, "no 1w candles"],
    [{ exchange: "kucoin" }, 400, "These have: "],
    [{ symbol: "BTC" }, 400, "unknown field"],
  ])
    expect(await analyse(json)).toMatchObject({ status, detail: expect.stringContaining(cause) });

  const { delivery: _, ...stored } = first;
  const other = as({ key: (await node.newKey({ tier: "unlimited" })).api_key });
  expect((await call("GET", "analyze/history")).body.data.map(({ timeframe }) => timeframe)).toEqual([
    "1d",
    "15m",
    "4h",
    "15m",
    "1h",
    "1h",
  ]);
  expect((await call("GET", `analyze/history/${first.id}`)).body).toEqual(stored);
  expect((await other("GET", "analyze/history")).body.data).toEqual([]);
  for (const [method, path] of [
    ["GET", ""],
    ["DELETE", ""],
    ["POST", "/send"],
  ])
    expect((await other(method, `analyze/history/${first.id}${path}`)).status).toBe(404);

  // A candle with a part missing is a gap, until the whole one replaces it.
  const fives = rising(100, 5 * MINUTE_MS, price, openOf(Date.now(), "5m") + 5 * MINUTE_MS);
  await putCandles(db, "5m", "import", fives.toSpliced(90, 1));
  await putCandles(db, "5m", "partial", [fives[90]]);
  expect((await analyse({ timeframe: "5m" })).withheld).toContain("Candles are missing before");
  await putCandles(db, "5m", "okx-rest", [fives[90]]);
  expect((await analyse({ timeframe: "5m" })).withheld).toBeNull();

  const receiver = await httpReceiver();
  const channel = (await call("POST", "channels", { kind: "webhook", url: receiver.url, signals: false })).body;
  expect((await call("POST", `analyze/history/${first.id}/send`)).body.detail).toContain("Give a channel_id");
  expect((await other("PUT", "analyze/settings", { channel_id: channel.id })).status).toBe(404);
  expect((await call("PUT", "analyze/settings", { auto_send: true })).body.detail).toContain("needs a channel_id");
  const sent = await call("POST", `analyze/history/${first.id}/send`, { channel_id: channel.id });
  await call("PUT", "analyze/settings", { channel_id: channel.id, auto_send: true, risk_reward: "2.5" });
  expect((await analyse({ timeframe: "4h" })).delivery).toBeNull();
  const automatic = await analyse();
  expect(automatic.explanation).toContain("1:2.5");
  await eventually(() => receiver.received.length === 2);
  const got = receiver.received.map((one) => [
    one.headers["webhook-id"],
    verifies(one, channel.secret),
    JSON.parse(one.body).data.id,
  ]);
  expect(got.sort()).toEqual(
    [
      [sent.body.message_id, true, first.id],
      [automatic.delivery.message_id, true, automatic.id],
    ].sort(),
  );
  await call("DELETE", `channels/${channel.id}`);
  expect((await call("GET", "analyze/settings")).body).toMatchObject({
    channel_id: null,
    auto_send: false,
    risk_reward: 2.5,
  });

  await sql`INSERT INTO chart_analyses (id, owner_id, analysis, candles)
    SELECT gen_random_uuid(), owner_id, analysis, candles FROM chart_analyses, generate_series(1, 20)`.execute(db);
  const newest = await analyse();
  expect(await db.selectFrom("chart_analyses").select("id").execute()).toHaveLength(100);
  expect((await call("DELETE", `analyze/history/${newest.id}`)).status).toBe(204);
  expect((await call("GET", `analyze/history/${newest.id}`)).status).toBe(404);
});

test("a picture gets the same analysis, models add to it, and one that is down costs only itself", async () => {
  const { db, at, key, call, admin, analyse } = await setUp();
  async function upload(bytes, fields = {}, name = "file") {
    const body = new FormData();
    body.set(name, new Blob([bytes]), "chart.png");
    for (const [field, value] of Object.entries(fields)) body.set(field, value);
    return (await fetch(at("analyze/screenshot"), { method: "POST", headers: { "X-API-Key": key }, body })).json();
  }
  const candles = rising(90, HOUR_MS, 3000);
  const picture = await renderChart(candles);
  const read = await upload(picture, { timeframe: "4h" });
  expect(read).toMatchObject({ mode: "screenshot", direction: "LONG", timeframe: "4h", chart: { trend: "up" } });
  expect(read.chart.candles).toHaveLength(90);
  expect(read.chart.last_price / candles.at(-1).close).toBeCloseTo(1, 3);
  expect(await upload(await renderChart(randomCandles(1, 24)))).toMatchObject({
    stop_loss: null,
    withheld: expect.stringContaining("needs 30"),
  });
  const marked = await renderChart(randomCandles(7, 30, 64_000), {
    numbers: "en-US",
    width: 480,
    height: 260,
    title: "",
  });
  expect(await upload(marked)).toMatchObject({ status: 422, detail: expect.stringContaining("axis_mark") });
  expect((await upload(marked, { axis_mark: "Thousands" })).chart.last_price).toBeGreaterThan(60_000);
  expect((await upload(marked, { axis_mark: "comma" })).detail).toContain("axis_mark must be one of");
  expect(await upload("not a picture")).toMatchObject({ status: 422, code: "unreadable" });
  expect(await upload(picture, {}, "image")).toMatchObject({ status: 400, detail: expect.stringContaining("`file`") });
  expect(await upload(Buffer.alloc(10 * 2 ** 20 + 1))).toMatchObject({ status: 413, code: "too_large" });
  for (const body of [{ file: "x" }, undefined])
    expect((await call("POST", "analyze/screenshot", body)).body.detail).toContain("multipart");
  const headers = { "Content-Type": "multipart/form-data; boundary=b" };
  const cut = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\nabc';
  expect((await http(at("analyze/screenshot"), { method: "POST", key, headers, body: cut })).body.detail).toContain(
    "broken off",
  );

  const [up, down] = [await httpReceiver(), await httpReceiver()];
  up.answer = (response, { body }) => {
    const content = body.includes("Reword") ? "Buyers lead." : '{"score":-1,"stop_loss":1}';
    response.end(JSON.stringify({ choices: [{ message: { content } }] }));
  };
  down.answer = (response) => response.writeHead(500).end();
  const add = (name, task, { url }, more) =>
    admin("PUT", `models/${name}`, { task, api: "openai", model: "m1", url, ...more });
  expect((await add("Eyes", "vision", up, { token: "Bearer s3cret", weight: 0.1 })).body).toMatchObject({
    name: "eyes",
    has_token: true,
  });
  await add("words", "explanation", up);
  await add("seer", "forecast", down);
  await add("off", "forecast", up, { enabled: false });
  const helped = await upload(picture, { timeframe: "4h" });
  expect(helped.models).toMatchObject([
    { name: "eyes", model: "m1", score: -1 },
    { name: "seer", failure: "it answered HTTP 500" },
    { name: "words", text: "Buyers lead." },
  ]);
  expect(helped.score).toBeCloseTo((0.8 * read.score - 0.1) / 0.9, 1);
  expect([helped.stop_loss, helped.take_profit_levels]).toEqual([read.stop_loss, read.take_profit_levels]);
  expect(up.received.map(({ headers }) => headers.authorization)).toEqual(["Bearer s3cret", undefined]);
  expect((await analyse()).models.map(({ name }) => name)).toEqual(["seer", "words"]);

  expect((await admin("POST", "models/off/test")).body).toMatchObject({ score: -1, failure: null });
  expect((await admin("PUT", "models/eyes", { weight: 0.5 })).body).toMatchObject({
    weight: 0.5,
    has_token: true,
    task: "vision",
  });
  for (const [json, cause] of [
    [{ url: down.url }, "another host"],
    [{ url: "file:///etc/passwd" }, "https://"],
    [{ token: "a\r\nb: c" }, "ASCII"],
    [{ weight: 2 }, "from 0 to 1"],
    [{ model: null }, "Give the model"],
  ])
    expect((await admin("PUT", "models/eyes", json)).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining(cause),
    });
  const { rows } =
    await sql`SELECT encode(token, 'escape') FROM models UNION SELECT details::text FROM audit_log`.execute(db);
  expect(JSON.stringify([rows, (await admin("GET", "models")).body])).not.toContain("s3cret");
  expect([(await admin("DELETE", "models/eyes")).status, (await admin("DELETE", "models/eyes")).status]).toEqual([
    204, 404,
  ]);
});
