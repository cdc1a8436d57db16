// How much a list, a file or a queue holds. Rows up to the last few are made in Postgres.
import { http, httpReceiver, makeSignal, openSocket, subscribe, testPool, writeUsage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { sql } from "../../packages/core/src/db/index.ts";
import { runBacktest } from "../../services/market/src/backtest/backtest.ts";
import { readOrder } from "../../services/market/src/backtest/order.ts";
import { lockEngine, putSignals } from "../../services/market/src/signals/store.ts";
import { replay } from "../../services/webhook/src/outbox/store.ts";
import { callers } from "./callers.ts";

const many = (count, item) => Array.from({ length: count }, (_, n) => item(n));
const statusesOf = (answers) => answers.map(({ status }) => status);

test("each page, list, file and queue holds what is stated, and no more", async () => {
  const all = await callers({ KEY_ENCRYPTION_SECRET: "a secret for the tests" });
  await sql`
    INSERT INTO candles (time, open, high, low, close, volume, asset, span, origin)
    SELECT timestamptz '2026-01-01 00:00Z' + n * interval '5 minutes', 1, 1, 1, 1, 1, 'BTC', '5m', 'import'
    FROM generate_series(0, 5000) n`.execute(all.db);
  for (const part of [pages, kept, sizes, backtests, signals, tokens]) await part(all);
});

async function pushing({ node, customer }) {
  const { id, api_key } = await node.newKey({ tier: "webhook_starter" });
  const call = (route, body) => customer(route, body, { "X-API-Key": api_key });
  return { id, call, receiver: await httpReceiver() };
}

async function pages(all) {
  const { db, url, clock, customer } = all;
  const { id: keyId, call, receiver } = await pushing(all);
  await subscribe((method, path, body) => call(`${method} ${path}`, body), { https_url: receiver.url }, receiver);
  await call("POST /webhook/test");
  await sql`
    INSERT INTO webhook_delivery_log
      (delivered_at, webhook_subscription_id, latency_ms, delivery_id, event_type, protocol, status)
    SELECT ${new Date(clock.now())}, id, 0, 'msg_' || n, 'prices.updated', 'https', 'delivered'
    FROM webhook_subscriptions, generate_series(0, 1000) n`.execute(db);
  await writeUsage(
    testPool(url),
    many(10_001, (n) => ({ keyId, timeMs: clock.now() - 1 - n })),
  );

  for (const [path, usual, most, send] of [
    ["/webhook/deliveries?", 100, 1000, call],
    ["/reports/usage?", 1000, 10_000, call],
    ["/api/v1/ohlcv/BTC?interval=5m&", 1000, 5000, customer],
  ]) {
    const lengths = [];
    for (const query of ["", `limit=${most - 1}`, `limit=${most + 1}`]) {
      const { body } = await send(`GET ${path}${query}`);
      lengths.push(body.data?.length ?? body.detail);
    }
    expect.soft(lengths, path).toEqual([usual, most - 1, most]);
  }
}

async function kept({ node, db, clock, anyone, customer, admin }) {
  const twice = async (send) => statusesOf([await send(1), await send(2)]);

  await sql`
    INSERT INTO map_pins (type, lat, lng, region, date, status, media_urls)
    SELECT 'Well', 1, 2, 'Nairobi', '2026-03-05', 'active', '{}' FROM generate_series(1, 999)`.execute(db);
  const pin = { type: "Well", lat: 1, lng: 2, region: "Nairobi", date: "2026-03-05" };
  expect.soft(await twice(() => admin("POST /admin/map-pins", pin)), "pins").toEqual([201, 409]);

  const ticket = { email: "ada@example.com", subject: "Help", message: "Please" };
  const path = `/admin/tickets/${(await anyone("POST /support/tickets", ticket)).body.ticket_number}`;
  await sql`
    INSERT INTO support_replies (ticket_id, sender, message, attachments, created_at)
    SELECT id, 'admin', 'More', '{}', created_at FROM support_tickets, generate_series(2, 199)`.execute(db);
  expect.soft(await twice(() => admin(`POST ${path}/replies`, { message: "More" })), "messages").toEqual([200, 409]);

  for (const [tier, most] of Object.entries({ pro: 100, enterprise: 1000 })) {
    const { id, api_key } = await node.newKey({ tier });
    await sql`
      INSERT INTO price_alerts (api_key_id, ticker, target_price, condition, webhook_url, host, secret)
      SELECT ${id}::uuid, 'BTC', 1e6 + n, 'gt', 'http://127.0.0.1:9', '127.0.0.1', ''
      FROM generate_series(2, ${most}::int) n`.execute(db);
    const alert = { ticker: "BTC", condition: "lt", webhook_url: "http://127.0.0.1:9" };
    const add = (target_price) => customer("POST /api/v1/alerts", { ...alert, target_price }, { "X-API-Key": api_key });
    expect.soft(await twice(add), `alerts on ${tier}`).toEqual([201, 403]);
  }

  const { id: keyId } = await node.newKey();
  await sql`
    INSERT INTO webhook_outbox (id, api_key_id, url, host, secret, body, status, attempts, next_attempt_at, created_at)
    SELECT n, ${keyId}::uuid, 'http://127.0.0.1:9', '127.0.0.1', '', '{}', 'failed', n, now(), now()
    FROM generate_series(99, 100) n`.execute(db);
  await replay(db, "99", clock.now() + 7 * 86_400_000);
  await expect.soft(replay(db, "100", clock.now())).rejects.toThrow("has had 100 attempts");

  const analyse = () => customer("POST /api/v1/analyze/market", { pair: "BTC", timeframe: "5m" });
  const count = async () => (await db.selectFrom("chart_analyses").select("id").execute()).length;
  const first = await analyse();
  await sql`
    INSERT INTO chart_analyses (id, owner_id, analysis, candles)
    SELECT gen_random_uuid(), owner_id, analysis, '[]' FROM chart_analyses, generate_series(2, 99)`.execute(db);
  const after = [];
  for (const _ of [100, 101]) {
    await analyse();
    after.push([await count(), (await customer(`GET /api/v1/analyze/history/${first.body.id}`)).status]);
  }
  expect.soft(after, first.text.slice(0, 200)).toEqual([
    [100, 200],
    [100, 404],
  ]);
}

/** Each has the last value within the limit, the first past it, and their statuses. */
async function sizes({ node, key, customer, admin }) {
  const MIB = 2 ** 20;
  const password = (n) =>
    admin("POST /api/v1/admin/users", { email: `ada${n}@example.com`, password: "ab1 ".padEnd(n, "xyz") });
  const symbols = (n) => `symbols=btc,${many(n - 1, (id) => `c${id}`)}&include_tokens=all`;
  const padded = (route, json) => (n) => admin(route, JSON.stringify(json).padEnd(n));
  const cost = (name) => (n) => customer("POST /api/v1/backtest", { from: "2026-01-18", [name]: n });
  const workbook = (n) => "PK\x03\x04".padEnd(n);
  function upload(bytes) {
    const body = new FormData();
    body.set("file", new Blob([workbook(bytes)]), "chart.png");
    return http(`${node.url}/api/v1/analyze/screenshot`, { method: "POST", key, body });
  }
  const csv = { "Content-Type": "text/csv" };
  for (const [name, values, statuses, send] of [
    ["the shortest password", [8, 7], [201, 400], password],
    ["the longest password", [200, 201], [201, 400], password],
    [
      "CoinGecko's symbols",
      [50, 51],
      [200, 422],
      (n) => customer(`GET /api/v3/simple/price?vs_currencies=usd&${symbols(n)}`),
    ],
    [
      "a dry run",
      [MIB, MIB + 1],
      [200, 413],
      padded("POST /admin/exchange-feeds/dry-run", { exchange_name: "kraken", frame: {} }),
    ],
    [
      "mappings",
      [MIB, MIB + 1],
      [200, 413],
      padded("POST /admin/exchange-assets/save", {
        exchange_name: "kraken",
        assets: [{ asset: "ZZ", exchange_symbol: "ZZ/USD", rest_symbol: "ZZUSD", enabled: false }],
      }),
    ],
    ["a fee", [5, 5.001], [200, 400], cost("fee_pct")],
    ["slippage", [5, 5.001], [200, 400], cost("slippage_pct")],
    // Within the limit these are read, and found to be something else.
    ["a screenshot", [10 * MIB, 10 * MIB + 1], [422, 413], upload],
    [
      "a file of subscribers",
      [10 * MIB, 10 * MIB + 1],
      [422, 413],
      (n) => admin("POST /admin/newsletter-subscribers/import", workbook(n), csv),
    ],
  ]) {
    const answers = [await send(values[0]), await send(values[1])];
    expect.soft(statusesOf(answers), `${name}: ${answers.map(({ body }) => body?.detail)}`).toEqual(statuses);
  }
}

async function backtests({ node, db, clock, customer }) {
  // Three million candles take too long to store, so the limit here is one day's. Those around the day do not count.
  const day = readOrder({ from: "2026-01-05", to: "2026-01-05" });
  expect((await runBacktest(db, day, 288)).candles).toBe(288);
  await expect(runBacktest(db, day, 287)).rejects.toMatchObject({ refusal: { status: 413 } });

  const keys = await Promise.all(many(10, () => node.newKey()));
  const run = ({ api_key }) => customer("POST /api/v1/backtest", { from: "2026-01-18" }, { "X-API-Key": api_key });
  for (const [waitMs, finished] of [
    [19_999, 9],
    [20_000, 1],
  ]) {
    let runs;
    await db.transaction().execute(async (tx) => {
      // Until this ends, no backtest does.
      await sql`LOCK candles`.execute(tx);
      runs = keys.map(run);
      const refused = await Promise.race(runs.map((answer, n) => answer.then(() => n)));
      expect((await run(keys.at(refused - 1))).status).toBe(429);
      clock.advance(waitMs);
    });
    expect(statusesOf(await Promise.all(runs)).sort()).toEqual(many(10, (n) => (n < finished ? 200 : 503)));
  }
}

async function signals({ node, db, clock, key }) {
  await makeSignal(db, { asset: "OLDEST", timeMs: clock.now() });
  async function repeated() {
    await node.changes.refresh("signal_events");
    const socket = await openSocket(`${node.url}/ws`, key);
    await socket.next();
    const symbols = [];
    let message = await socket.ask({ op: "subscribe", signals: true });
    for (; message.type !== "subscribed"; message = await socket.next()) symbols.push(message.data.symbol);
    return [symbols.length, symbols[0]];
  }
  const findings = many(199, (n) => ({ asset: `C${n}`, timeMs: clock.now(), score: 70, price: 1, reason: "Up." }));
  await db.transaction().execute(async (tx) => putSignals(tx, "momentum", (await lockEngine(tx)).profile, findings));
  expect(await repeated()).toEqual([200, "OLDEST"]);
  await makeSignal(db, { asset: "NEWEST", timeMs: clock.now() });
  expect(await repeated()).toEqual([200, "C0"]);
}

async function tokens(all) {
  const verifiers = [];
  for (const { call, receiver } of [await pushing(all), await pushing(all)]) {
    await call("POST /webhook/configure", { https_url: receiver.url, assets: ["BTC"] });
    await expect.poll(() => receiver.received).toHaveLength(1);
    verifiers.push(
      async () => (await call("POST /webhook/verify", { token: receiver.received[0].event.data.token })).status,
    );
  }
  all.clock.jump(86_400_000 - 1);
  expect(await verifiers[0]()).toBe(200);
  all.clock.jump(2);
  expect(await verifiers[1]()).toBe(400);
}
