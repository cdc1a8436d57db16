// Limits that need a whole node: how much of something it looks at, and how long or how often it lets something go on.
import { channelServices, httpReceiver, openSocket, subscribe } from "@tickwell/testing";
import { expect, test, vi } from "vitest";
import { sql } from "../../packages/core/src/db/index.ts";
import { WebSocketLink } from "../../services/lpo/src/streams/websocket.ts";
import { readAssets } from "../../services/webhook/src/pushes/input.ts";
import { recordNews } from "../../services/webhook/src/pushes/suspension.ts";
import { callers } from "./callers.ts";

/** Analyses run in a process of their own, by the real time. */
const NOW_MS = Date.now();
const many = (count, item) => Array.from({ length: count }, (_, n) => item(n));

test("each window of a node is as wide as is stated, and no wider", async () => {
  const services = await channelServices();
  const FCM_SERVICE_ACCOUNT = JSON.stringify(services.firebase.serviceAccount);
  const all = { ...(await callers({ ...services.settings, FCM_SERVICE_ACCOUNT })), services };
  for (const part of [streams, indicators, models, screener, pushes, channels, staff, customers, links, snapshots])
    await part(all);
});

async function streams({ node, key, clock }) {
  const command = { op: "unsubscribe", assets: ["BTC"] };
  async function open() {
    const socket = await openSocket(`${node.url}/ws`, key);
    await socket.next();
    return async () => {
      const { type, code } = await socket.ask(command);
      return code ?? type;
    };
  }
  for (const [waitMs, regained] of [
    [999, 19],
    [1000, 20],
  ]) {
    const ask = await open();
    for (let n = 0; n < 250; n++) await ask();
    clock.jump(waitMs);
    let taken = 0;
    while (taken < 250 && (await ask()) === "subscribed") taken++;
    expect.soft(taken, "messages regained").toBe(regained);
  }

  // What the kernel would take first differs from machine to machine, so the backlog is given.
  const ask = await open();
  const unread = vi.spyOn(WebSocketLink.prototype, "bufferedBytes", "get");
  const outcomes = [];
  for (const bytes of [256 * 1024, 256 * 1024 + 1]) {
    unread.mockReturnValue(bytes);
    outcomes.push(await ask());
  }
  unread.mockRestore();
  expect.soft(outcomes).toEqual(["subscribed", "too_slow"]);
}

/** The last of them has just closed. */
function addCandles({ db }, asset, span, stepMs, count) {
  return sql`
    INSERT INTO candles (time, open, high, low, close, volume, asset, span, origin)
    SELECT to_timestamp((${Math.floor(NOW_MS / stepMs)}::float8 - n) * ${stepMs / 1000}::int),
      1900, 1990, 1890, 1900 + n % 7, 1, ${asset}::text, ${span}::text, 'import'
    FROM generate_series(1, ${count}::int) n ON CONFLICT DO NOTHING`.execute(db);
}

async function indicators(all) {
  const used = async (query) => (await all.customer(`GET /api/v1/indicators/BTC/rsi?${query}`)).body.bars_used;
  for (const [span, stepMs, most] of [
    ["4h", 14_400_000, 1000],
    ["1d", 86_400_000, 5000],
  ]) {
    const counts = [];
    for (const count of [most - 1, most + 1]) {
      await addCandles(all, "BTC", span, stepMs, count);
      counts.push(await used(`interval=${span}`));
    }
    expect.soft(counts, span).toEqual([most - 1, most]);
  }
  await addCandles(all, "BTC", "4h", 14_400_000, 1006);
  expect.soft([await used("interval=4h&period=200"), await used("interval=4h&period=201")]).toEqual([1000, 1005]);
}

async function models(all) {
  const { db, admin, customer } = all;
  const servers = { sentiment: await httpReceiver(), forecast: await httpReceiver() };
  servers.sentiment.answer = (response) => response.end('[{"label":"positive","score":1}]');
  servers.forecast.answer = (response) => response.end('{"predictions":[{"mean":[1900]}]}');
  for (const [task, { url }] of Object.entries(servers))
    await admin(`PUT /api/v1/models/${task}`, { task, api: "huggingface", url });
  const addNews = (from, to) =>
    sql`
      INSERT INTO sentiment_items (asset, text, source, polarity, published_at)
      SELECT 'ETH', 'Story ' || n, 'test', 0, ${new Date(NOW_MS)} FROM generate_series(${from}::int, ${to}::int) n`.execute(
      db,
    );

  const sent = [];
  for (const [closes, from, to] of [
    [255, 1, 19],
    [257, 20, 21],
  ]) {
    await addCandles(all, "ETH", "1h", 3_600_000, closes);
    await addNews(from, to);
    await customer("POST /api/v1/analyze/market", { pair: "ETH", timeframe: "1h" });
    const [headlines, series] = Object.values(servers).map(({ received }) => received.at(-1)?.event.inputs);
    sent.push([headlines?.length, series?.[0].target.length]);
  }
  expect.soft(sent, "headlines and closes").toEqual([
    [19, 255],
    [20, 256],
  ]);

  const counts = [];
  for (const [from, to] of [
    [22, 199],
    [200, 201],
  ]) {
    await addNews(from, to);
    counts.push((await customer("GET /api/v1/sentiment/ETH")).body.count);
  }
  expect.soft(counts, "stories").toEqual([199, 200]);
}

async function screener({ node, db, clock, customer }) {
  await sql`
    WITH added AS (INSERT INTO tickers (symbol) SELECT 'ZZ' || n FROM generate_series(1, 1001) n RETURNING symbol)
    INSERT INTO analyses (span, asset, recipe, analysis, computed_at)
    SELECT '15m', symbol, '', ${JSON.stringify({ timeMs: clock.now(), values: { close: 1 } })}::json, now() FROM added`.execute(
    db,
  );
  await node.changes.refresh("analyses");
  const lengths = [];
  for (const limit of [undefined, 999, 1001]) {
    const { body } = await customer("POST /api/v1/screening/filter", { interval: "15m", limit });
    lengths.push(body.data?.length ?? body.detail);
  }
  expect.soft(lengths, "screener").toEqual([100, 999, 1000]);
}

async function pushes({ node, db, customer }) {
  for (const [name, most] of Object.entries({
    starter: 9,
    standard: 30,
    professional: 75,
    enterprise: 150,
    partner: 150,
  })) {
    const tier = await db
      .selectFrom("rate_limit_template")
      .selectAll()
      .where("tier", "=", `webhook_${name}`)
      .executeTakeFirst();
    // No market has 151 assets, so here every name is one.
    const choose = (count) =>
      readAssets(
        many(count, (n) => `C${n}`),
        tier,
        { listedAsset: String },
      );
    expect.soft(choose(most)).toHaveLength(most);
    expect.soft(() => choose(most + 1)).toThrow(`allows ${most}.`);
  }

  const { api_key } = await node.newKey({ tier: "webhook_starter" });
  const call = (method, path, body) => customer(`${method} ${path}`, body, { "X-API-Key": api_key });
  const receiver = await httpReceiver();
  await subscribe(call, { https_url: receiver.url }, receiver);
  const endpoint = () =>
    db.selectFrom("webhook_endpoints").selectAll().where("url", "=", receiver.url).executeTakeFirst();
  const { id, active_since } = await endpoint();
  const news = new Map([[id, { failingSinceMs: active_since.getTime(), isGone: false, cause: "Down." }]]);
  const statuses = [];
  for (const failedMs of [3_599_999, 3_600_000]) {
    await recordNews(db, news, active_since.getTime() + failedMs);
    statuses.push((await endpoint()).status);
  }
  expect.soft(statuses).toEqual(["active", "suspended"]);
}

async function channels({ db, clock, customer, services: { telegram, firebase, push } }) {
  const { web_push_key } = (await customer("GET /api/v1/channels")).body;
  let id;
  for (const channel of [
    { kind: "telegram", bot_token: telegram.botToken, chat_id: -1_001_234_567_890 },
    { kind: "fcm", token: firebase.newDevice() },
    { kind: "web_push", subscription: push.subscribe(web_push_key) },
  ]) {
    ({ id } = (await customer("POST /api/v1/channels", channel)).body);
    // The stand-in for a push service is on loopback. A browser's own has no host here.
    await db.updateTable("channels").set({ host: null }).execute();
    // As other customers would have left it.
    await sql`
      INSERT INTO send_windows
      VALUES (${`tests to ${channel.kind} channels`}, array_fill(${new Date(clock.now())}::timestamptz, ARRAY[299]))
      ON CONFLICT (name) DO UPDATE SET sent_at = excluded.sent_at`.execute(db);
    const statuses = [];
    for (const waitMs of [0, 0, 59_999, 1]) {
      clock.jump(waitMs);
      statuses.push((await customer(`POST /api/v1/channels/${id}/test`)).status);
    }
    expect.soft(statuses, channel.kind).toEqual([200, 429, 429, 200]);
  }

  // Its two tests are in the log already.
  const logs = [];
  for (const [from, to] of [
    [3, 99],
    [100, 101],
  ]) {
    await sql`
      INSERT INTO webhook_outbox (id, channel_id, body, status, next_attempt_at, created_at)
      SELECT n, ${id}::uuid, '{"type":"test","title":"Hi"}', 'delivered', now(), ${new Date(clock.now())}::timestamptz + n * interval '1 s'
      FROM generate_series(${from}::int, ${to}::int) n`.execute(db);
    const { data } = (await customer(`GET /api/v1/channels/${id}/deliveries`)).body;
    logs.push([data.length, data[0].id]);
  }
  expect.soft(logs, "a channel's log").toEqual([
    [99, "99"],
    [100, "101"],
  ]);
}

async function staff({ db, anyone }) {
  const told = [];
  for (const [from, to] of [
    [1, 10],
    [11, 11],
  ]) {
    await sql`
      INSERT INTO users (email, role, account_since)
      SELECT 'admin' || n || '@example.com', 'admin', now() FROM generate_series(${from}::int, ${to}::int) n`.execute(
      db,
    );
    await anyone("POST /support/tickets", { email: "bo@example.com", subject: "Help", message: "Please" });
    const notices = await db
      .deleteFrom("mail_outbox")
      .where("template_name", "=", "StaffNotice")
      .returning("recipient")
      .execute();
    told.push(new Set(notices.map(({ recipient }) => recipient)));
  }
  const firstTen = new Set(many(10, (n) => `admin${n + 1}@example.com`));
  expect.soft(told).toEqual([firstTen, firstTen]);
}

async function customers({ node, db, admin }) {
  const { user_id } = await node.newLogin({ email: "many@example.com" });
  const listed = [];
  for (const [from, to] of [
    [1, 999],
    [1000, 1001],
  ]) {
    await sql`
      WITH numbers AS (SELECT generate_series(${from}::int, ${to}::int) n), keys AS (
        INSERT INTO api_keys (user_id, key_hash, key_prefix) SELECT ${user_id}::uuid, n, 'tw_' || n FROM numbers
      )
      INSERT INTO purchases (stripe_session_id, type, user_id, made_key, email, stripe_price_id)
      SELECT n, 'donation', ${user_id}::uuid, false, 'many@example.com', '' FROM numbers`.execute(db);
    const { body } = await admin(`GET /admin/customers/${user_id}`);
    listed.push([body.keys?.length, body.purchases?.length]);
  }
  expect.soft(listed, "a customer's keys and purchases").toEqual([
    [999, 999],
    [1000, 1000],
  ]);
}

async function links({ clock, anyone }) {
  let asked = 0;
  const ask = async () =>
    (
      await anyone(
        "POST /api/v1/auth/forgot-password",
        { email: `lost${asked++}@example.com` },
        { "X-Forwarded-For": "192.0.2.1" },
      )
    ).status;
  const statuses = [];
  for (const waitMs of [...many(16, () => 0), 9999, 1, 0]) {
    clock.jump(waitMs);
    statuses.push(await ask());
  }
  expect.soft(statuses, "password links").toEqual([...many(15, () => 202), 429, 429, 202, 429]);
}

async function snapshots({ db, clock, admin }) {
  const dayOf = (age) => new Date(clock.now() - age * 86_400_000).toISOString().slice(0, 10);
  const rows = [400, 401].map((age) => ({ day: dayOf(age), taken_at: new Date(0), snapshot: "{}" }));
  await db.insertInto("system_snapshots").values(rows).execute();
  await admin("POST /admin/snapshots");
  const kept = await sql`SELECT day::text FROM system_snapshots ORDER BY 1`.execute(db);
  expect.soft(kept.rows.map(({ day }) => day)).toEqual([dayOf(400), dayOf(0)]);
}
