import { eventually, httpReceiver, metricSum, subscribe, testEngine, testNode, verifies } from "@tickwell/testing";
import { expect, test } from "vitest";

/** Coinbase has BTC at 65000.5, and Kraken agrees, so an alert for above a lower price fires as it is made. */
async function setUp() {
  const engine = await testEngine();
  const { exchanges, clock, node, db } = engine;
  await eventually(() => exchanges.venue("kraken").subscribed().length > 0);
  exchanges.venue("kraken").print("BTC/USD", 65_000.5);
  await eventually(async () => (await metricSum(node, "feed_trades_total")) >= 3);
  let target_price = 0;
  const count = async (table, status) =>
    (await db.selectFrom(table).select("status").where("status", "=", status).execute()).length;
  return {
    ...engine,
    count,
    async fire({ call }, webhook_url, times = 1) {
      let alert;
      for (let n = 0; n < times; n++) {
        alert = (
          await call("POST", "/api/v1/alerts", {
            ticker: "BTC",
            condition: "gt",
            target_price: ++target_price,
            webhook_url,
          })
        ).body;
      }
      clock.advance(100);
      await eventually(async () => (await call("GET", `/api/v1/alerts/${alert.id}`)).body.webhook_id);
      const attempts = async () => (await call("GET", `/api/v1/alerts/${alert.id}/deliveries`)).body;
      return { ...alert, path: `/api/v1/alerts/${alert.id}`, attempts };
    },
    /** Waits for attempt `n` to fail, and goes to the moment of the next. Returns the wait in seconds. */
    async skipWait(alert, n) {
      await eventually(async () => (await alert.attempts()).data[n - 1]?.status === "failed");
      const { data, next_attempt_at } = await alert.attempts();
      const dueMs = Date.parse(next_attempt_at);
      clock.jump(dueMs - clock.now());
      clock.advance(0);
      return (dueMs - Date.parse(data[n - 1].started_at)) / 1000;
    },
  };
}

test("a 410 ends the attempts, and a receiver that fails twice gets the event on the third, under one id", async () => {
  const { customer, fire, skipWait } = await setUp();
  const gone = await httpReceiver();
  gone.answer = (response) => response.writeHead(410).end();
  const unwanted = await fire(await customer("pro"), gone.url);
  await eventually(async () => (await unwanted.attempts()).data[0]?.status === "failed");
  expect(await unwanted.attempts()).toMatchObject({ data: [{ status_code: 410 }], next_attempt_at: null });

  const receiver = await httpReceiver("hooks.example.com");
  const failures = [(response) => response.writeHead(500).end(), (response) => response.destroy()];
  receiver.answer = (response) => failures.shift()?.(response) ?? response.end();
  const alert = await fire(await customer("pro"), receiver.url);
  expect([await skipWait(alert, 1), await skipWait(alert, 2)]).toEqual([10, 60]);

  await expect.poll(alert.attempts).toMatchObject({
    data: [
      { attempt: 1, status: "failed", status_code: 500 },
      { attempt: 2, status: "failed", error_message: expect.stringContaining("closed") },
      { attempt: 3, status: "delivered", status_code: 200 },
    ],
    next_attempt_at: null,
  });
  const { received } = receiver;
  const distinct = (read) => new Set(received.map(read)).size;
  expect([
    distinct(({ id }) => id),
    distinct(({ body }) => body),
    distinct(({ headers }) => headers["webhook-timestamp"]),
  ]).toEqual([1, 1, 3]);
  expect(received.every((one) => verifies(one, alert.secret))).toBe(true);
});

test("after four failures it is given up, and a replay starts again and obeys Retry-After", async () => {
  const { customer, fire, skipWait } = await setUp();
  const owner = await customer("pro");
  const receiver = await httpReceiver();
  const asked = [undefined, undefined, undefined, "5", "42", "999999", "0"];
  receiver.answer = (response) => {
    const wait = asked[receiver.received.length - 1];
    response.writeHead(receiver.received.length > 7 ? 200 : 429, wait && { "Retry-After": wait }).end();
  };
  const alert = await fire(owner, receiver.url);
  const status = async () => (await owner.call("GET", alert.path)).body.delivery_status;
  expect((await owner.call("POST", `${alert.path}/replay`)).body.detail).toContain("still being delivered");
  expect([await skipWait(alert, 1), await skipWait(alert, 2), await skipWait(alert, 3)]).toEqual([10, 60, 600]);
  await expect.poll(status).toBe("failed");

  expect((await owner.call("POST", `${alert.path}/replay`)).status).toBe(202);
  expect([await skipWait(alert, 5), await skipWait(alert, 6), await skipWait(alert, 7)]).toEqual([42, 3600, 1]);
  await expect.poll(status).toBe("delivered");
  expect([receiver.received.length, new Set(receiver.received.map(({ id }) => id)).size]).toEqual([8, 1]);
});

test("a public host gets 60 a minute from all keys and engines, and the rest wait, unless the key has verified it", async () => {
  const { customer, fire, clock, count, url, network, node } = await setUp();
  await testNode({ DATABASE_URL: url }, clock, { network });
  const [receiver, other, local] = [
    await httpReceiver("hooks.example.com"),
    await httpReceiver("other.example.com"),
    await httpReceiver(),
  ];
  const alerts = (path) => receiver.ofType("alert.triggered").filter((one) => one.path === path).length;
  const verified = await customer("webhook_starter");
  await subscribe(verified.call, { https_url: receiver.url }, receiver);

  for (let keys = 0; keys < 2; keys++) await fire(await customer("pro"), receiver.url, 35);
  await fire(verified, `${receiver.url}/mine`, 5);
  await fire(await customer("pro"), other.url);
  await fire(await customer("pro"), local.url, 61);
  await expect.poll(() => count("webhook_outbox", "delivered")).toBe(60 + 5 + 1 + 61);
  clock.jump(59_000);
  clock.advance(0);
  await node.get("/health");
  expect([alerts("/hook"), alerts("/hook/mine"), await count("webhook_outbox", "pending")]).toEqual([60, 5, 10]);

  clock.jump(2000);
  clock.advance(0);
  await expect.poll(() => count("webhook_attempts", "delivered")).toBe(137);
  expect([alerts("/hook"), await count("webhook_attempts", "failed")]).toEqual([70, 0]);
});

test("one key's hanging receiver takes a bounded share of the engine, and delays no other key", async () => {
  const { customer, fire } = await setUp();
  const [dead, alive] = [await httpReceiver(), await httpReceiver()];
  dead.answer = () => {};
  await fire(await customer("pro"), dead.url, 70);
  await expect.poll(() => dead.received.length).toBe(50);
  await fire(await customer("free"), alive.url);
  await expect.poll(() => alive.received.length).toBe(1);
  expect(dead.received).toHaveLength(50);
});

test("deleting an alert ends its retries", async () => {
  const { customer, fire, count } = await setUp();
  const owner = await customer("pro");
  const receiver = await httpReceiver();
  receiver.answer = (response) => response.writeHead(500).end();
  const alert = await fire(owner, receiver.url);
  expect(await count("webhook_outbox", "pending")).toBe(1);
  await owner.call("DELETE", alert.path);
  expect(await count("webhook_outbox", "pending")).toBe(0);
});
