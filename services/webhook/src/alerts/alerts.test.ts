import { sql } from "@tickwell/core/db";
import { revokeKey } from "@tickwell/core/keys";
import { eventually, httpReceiver, metricSum, proxyTo, testEngine, testNode, verifies } from "@tickwell/testing";
import { expect, test } from "vitest";

async function setUp(tier = "enterprise") {
  const engine = await testEngine();
  const { exchanges, clock, nodes } = engine;
  const owner = await engine.customer(tier);
  const receiver = await httpReceiver();
  const venues = { coinbase: "BTC-USD", kraken: "BTC/USD" };
  await eventually(() => exchanges.venue("kraken").subscribed().length > 0);
  const trades = () => Promise.all(nodes.map((node) => metricSum(node, "feed_trades_total")));
  return {
    ...engine,
    ...owner,
    receiver,
    create: (condition, target_price, more) =>
      owner.call("POST", "/api/v1/alerts/", {
        ticker: "BTC",
        condition,
        target_price,
        webhook_url: receiver.url,
        ...more,
      }),
    /** Each venue trades at each price in turn, with no time for a timer to run. */
    async trade(prices, names = Object.keys(venues)) {
      for (const price of prices) {
        for (const name of names) {
          const before = await trades();
          clock.jump(1);
          exchanges.venue(name).print(venues[name], price);
          await eventually(async () => (await trades()).every((count, n) => count > before[n]));
        }
      }
    },
    /** How many connections wait for a lock. */
    async blocked() {
      const waits = sql`SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
      return (await waits.execute(engine.db)).rows.length;
    },
    active: () => metricSum(engine.node, "alerts_active"),
  };
}

test("a spike of a few milliseconds fires an alert, once, with a signed event", async () => {
  const { create, trade, receiver, call, active } = await setUp();
  await trade([65_000]);
  const { status, body: up } = await create("gt", 65_500);
  expect([status, up]).toMatchObject([
    201,
    { ticker: "BTC", is_active: true, secret: expect.stringMatching(/^whsec_/) },
  ]);
  await create("lt", 64_000);
  await trade([65_500, 64_000]);
  expect(await active()).toBe(2);

  await trade([65_600, 65_000, 65_700]);
  await expect.poll(async () => (await call("GET", `/api/v1/alerts/${up.id}`)).body.delivery_status).toBe("delivered");
  expect(receiver.received).toMatchObject([
    {
      event: {
        type: "alert.triggered",
        data: { alert_id: up.id, ticker: "BTC", triggered_price: 65_600, price: { sources: 2 } },
      },
    },
  ]);
  expect(verifies(receiver.received[0], up.secret)).toBe(true);
  const { body, text } = await call("GET", "/api/v1/alerts");
  expect(body).toMatchObject([
    { condition: "lt", is_active: true, triggered_at: null },
    { id: up.id, is_active: false, triggered_price: 65_600, webhook_id: receiver.received[0].id },
  ]);
  expect(text).not.toContain("whsec_");
});

test("a disputed price, a stale one, and a lone venue just after the start fire nothing", async () => {
  const { create, trade, receiver, pass, active, exchanges } = await setUp();
  for (const name of ["coinbase", "gemini", "kraken", "gateio", "bybit", "okx"])
    exchanges.venue(name).setRestDown(true);
  await create("gt", 65_000);
  await pass(1);
  expect(await active()).toBe(1);
  await trade([70_000], ["kraken"]);
  await pass(1);
  expect(await active()).toBe(1);

  await trade([64_900], ["kraken"]);
  await trade([64_900], ["coinbase"]);
  await pass(16);
  await create("lt", 65_000);
  await pass(1);
  expect([await active(), receiver.received]).toEqual([2, []]);

  await trade([64_800], ["coinbase"]);
  await expect.poll(() => receiver.received.map(({ event }) => event.data.triggered_price)).toEqual([64_800]);
});

test("with several engines, each alert fires once", async () => {
  const { create, trade, receiver, url, clock, nodes, db } = await setUp();
  nodes.push(await testNode({ DATABASE_URL: url }, clock));
  await eventually(async () => (await metricSum(nodes[1], "feed_trades_total")) > 0);
  for (let n = 0; n < 60; n++) await create("gt", 65_100 + n);
  await eventually(async () => (await metricSum(nodes[1], "alerts_active")) === 60);
  await trade([65_000, 65_130.5, 65_200]);

  await expect.poll(() => Promise.all(nodes.map((node) => metricSum(node, "alerts_active")))).toEqual([0, 0]);
  await expect
    .poll(() => db.selectFrom("webhook_outbox").select("id").where("status", "=", "delivered").execute())
    .toHaveLength(60);
  expect([receiver.received.length, new Set(receiver.received.map(({ event }) => event.data.alert_id)).size]).toEqual([
    60, 60,
  ]);
});

test("a crossing while Postgres is down is delivered when it is back", async () => {
  const { create, trade, receiver, url, clock, nodes, node } = await setUp();
  await create("gt", 65_500);
  const proxy = await proxyTo(url);
  await node[Symbol.asyncDispose]();
  nodes[0] = await testNode({ DATABASE_URL: proxy.url }, clock);
  await eventually(async () => (await metricSum(nodes[0], "feed_trades_total")) > 0);
  proxy.set("cut");
  await trade([65_000, 65_600, 65_000]);
  expect(await metricSum(nodes[0], "alerts_active")).toBe(0);
  proxy.set("open");
  await eventually(() => {
    clock.advance(200);
    return receiver.received.length > 0;
  });
  expect(receiver.received[0].event.data.triggered_price).toBe(65_600);
});

test("a blocked key's alerts wait until it has paid, and deleted or revoked ones never fire", async () => {
  const { create, trade, receiver, db, id, node, pass, call, active } = await setUp();
  await trade([65_000]);
  const [kept, deleted] = [(await create("gt", 65_100)).body, (await create("gt", 65_200)).body];
  await create("lt", 64_900);
  expect((await call("DELETE", `/api/v1/alerts/${deleted.id}`)).status).toBe(204);
  await expect.poll(active).toBe(2);
  async function setStatus(subscription_status) {
    await db.updateTable("api_keys").set({ subscription_status }).where("id", "=", id).execute();
    await node.changes.refresh("keys");
    await pass(2);
  }

  await setStatus("unpaid");
  await trade([65_300]);
  await pass(2);
  expect([receiver.received, await active()]).toEqual([[], 2]);
  await setStatus("active");
  await expect.poll(() => receiver.received.map(({ event }) => event.data.alert_id)).toEqual([kept.id]);
  await revokeKey(db, id);
  await expect.poll(active).toBe(0);
});

test("a key has its plan's number of active alerts, even when it asks for them all at once", async () => {
  const { create, call } = await setUp("free");
  const answers = await Promise.all(Array.from({ length: 9 }, (_, n) => create("gt", 70_000 + n)));
  const [made, refused] = [201, 403].map((wanted) => answers.filter(({ status }) => status === wanted));
  expect([made.length, refused.length, refused[0].body.detail]).toEqual([
    5,
    4,
    expect.stringContaining("allows 5 active"),
  ]);
  expect((await create("GT", `${made[0].body.target_price}`, { ticker: "bitcoin" })).status).toBe(409);

  let last = made[0];
  let count = 5;
  for (; last.status === 201; count++) {
    await call("DELETE", `/api/v1/alerts/${last.body.id}`);
    last = await create("lt", 1);
  }
  expect([count, last.status, last.body.detail]).toEqual([
    101,
    429,
    expect.stringContaining("100 new alerts in 24 hours"),
  ]);
});

test("a key's burst of alerts holds one connection, so other keys are still served", async () => {
  const { create, customer, db, id, blocked } = await setUp();
  const other = await customer("pro");
  let burst = [];
  await db.transaction().execute(async (tx) => {
    await tx.selectFrom("api_keys").select("id").where("id", "=", id).forUpdate().execute();
    burst = Array.from({ length: 30 }, (_, n) => create("gt", 70_000 + n));
    await eventually(blocked);
    expect([(await other.call("GET", "/api/v1/alerts")).status, await blocked()]).toEqual([200, 1]);
  });
  expect((await Promise.all(burst)).map(({ status }) => status)).toEqual(Array(30).fill(201));
});

test("a revocation locks alerts in the order that firing does, and one that is being made is refused", async () => {
  const { create, db, id, blocked } = await setUp();
  const ids = [];
  for (let n = 0; n < 20; n++) ids.push((await create("gt", 70_000 + n)).body.id);
  const racing = [];
  await db.transaction().execute(async (tx) => {
    const alerts = tx.selectFrom("price_alerts").select("id").forUpdate().noWait();
    await alerts.where("id", "=", ids.sort()[0]).execute();
    racing.push(revokeKey(db, id));
    await eventually(blocked);
    expect(await alerts.execute()).toHaveLength(20);
    racing.push(create("lt", 1));
    await eventually(async () => (await blocked()) === 2);
  });
  expect(await Promise.all(racing)).toMatchObject([{ revoked: true }, { status: 401 }]);
  expect(await db.selectFrom("price_alerts").select("id").where("is_active", "=", true).execute()).toEqual([]);
});

test("alerts are read as people type them, belong to one key, and are listed in pages", async () => {
  const { create, call, customer } = await setUp();
  const tiny = await create(" lt", " $0.00000012 ", { ticker: "pepe-usd" });
  expect(tiny.text).toContain('"ticker":"PEPE","target_price":0.00000012,"condition":"lt"');
  for (const [change, status, words] of [
    [{ target_price: "70,000" }, 400, "two ways"],
    ...[0, -1, "0x10", "", 1e300].map((target_price) => [{ target_price }, 400, "target_price must be"]),
    [{ target_price: `${"1".repeat(60_000)}x` }, 400, "100 characters"],
    [{ condition: ">=" }, 400, "condition must be"],
    [{ ticker: "NOPE" }, 404, '"NOPE" is on no feed'],
    [{ webhook_url: "https://169.254.169.254/" }, 400, "webhook_url cannot be used"],
    [{ webhook_url: undefined }, 400, "webhook_url"],
  ]) {
    const answer = await create("gt", 70_000, change);
    expect([answer.status, answer.body.detail]).toEqual([status, expect.stringContaining(words)]);
  }

  const stranger = await customer("pro");
  const path = `/api/v1/alerts/${tiny.body.id}`;
  for (const [method, rest] of [
    ["GET", ""],
    ["DELETE", ""],
    ["GET", "/deliveries"],
    ["POST", "/replay"],
  ]) {
    expect((await stranger.call(method, path + rest)).status).toBe(404);
  }
  expect([
    (await stranger.call("GET", "/api/v1/alerts")).body,
    (await call("DELETE", "/api/v1/alerts/7")).status,
  ]).toEqual([[], 404]);
  expect((await call("POST", `${path}/replay`)).status).toBe(409);

  for (const price of [70_001, 70_002]) await create("gt", price);
  const first = await call("GET", "/api/v1/alerts?limit=2&is_active=true");
  const second = await call("GET", /<(.+)>/.exec(first.headers.get("link"))[1]);
  expect([...first.body, ...second.body].map(({ target_price }) => target_price)).toEqual([70_002, 70_001, 0.00000012]);
  expect(second.headers.has("link")).toBe(false);
});
