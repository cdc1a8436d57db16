import { join } from "node:path";
import { createKey } from "@tickwell/core/keys";
import {
  eventually,
  http,
  httpReceiver,
  ManualClock,
  ROOT,
  run,
  simulateMarket,
  subscribe,
  testDatabase,
  testNode,
  verifies,
} from "@tickwell/testing";
import { expect, test } from "vitest";

test("an engine killed in mid-delivery loses no alert, and another carries on its pushes within 15 s", async () => {
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 50 });
  const doomed = run(process.execPath, [join(ROOT, "test/support/engine-process.ts")], { env: { DATABASE_URL: url } });
  await eventually(() => doomed.output().includes("http://"));
  const { api_key: key } = await createKey(db, "ada@example.com", { tier: "webhook_enterprise" });
  const call = (base) => (method, path, json) => http(base + path, { method, key, json });
  const first = call(/http:\S+/.exec(doomed.output())[0]);
  const [pushes, alerts] = [await httpReceiver(), await httpReceiver()];
  const sequences = () => pushes.ofType("prices.updated").map(({ event }) => event.data.sequence);
  await subscribe(first, { https_url: pushes.url }, pushes);
  await eventually(() => sequences().length > 0);

  alerts.answer = () => {};
  const secrets = new Map();
  for (let target_price = 1; target_price <= 10; target_price++) {
    const order = { ticker: "BTC", condition: "gt", target_price, webhook_url: alerts.url };
    const { id, secret } = (await first("POST", "/api/v1/alerts", order)).body;
    secrets.set(id, secret);
  }
  await eventually(() => alerts.received.length === 10);
  doomed.child.kill("SIGKILL");
  await doomed.finished;
  const before = sequences();

  alerts.answer = (response) => response.end();
  const clock = new ManualClock(Date.now());
  const deadline = clock.now() + 15_000;
  const heir = await testNode({ DATABASE_URL: url }, clock);
  const holders = async () =>
    (await db.selectFrom("webhook_leases").select("engine_id").distinct().execute()).map((row) => row.engine_id);
  const [dead] = await holders();
  clock.advance(12_000);
  await expect.poll(async () => (await holders()).includes(dead)).toBe(false);
  await heir.get("/health");
  clock.advance(deadline - clock.now());

  await expect.poll(() => sequences().length).toBeGreaterThan(before.length);
  expect(sequences()[before.length] - before.at(-1)).toBeGreaterThan(1);
  await expect.poll(() => alerts.received.length).toBe(20);
  const [cutOff, again] = [alerts.received.slice(0, 10), alerts.received.slice(10)];
  expect(again.map(({ id }) => id).sort()).toEqual(cutOff.map(({ id }) => id).sort());
  expect(again.every((one) => verifies(one, secrets.get(one.event.data.alert_id)))).toBe(true);
  const log = () => call(heir.url)("GET", `/api/v1/alerts/${[...secrets.keys()][0]}/deliveries`);
  await expect
    .poll(async () => (await log()).body.data.map(({ status }) => status))
    .toEqual(["interrupted", "delivered"]);
});
