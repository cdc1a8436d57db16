import { openDatabase } from "@tickwell/core/db";
import { Metrics } from "@tickwell/core/telemetry";
import {
  eventually,
  httpReceiver,
  ManualClock,
  metricSum,
  proxyTo,
  silentLog,
  subscribe,
  testDatabase,
  testEngine,
  testNode,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { Leases } from "./leases.ts";

test("engines that come and go share the subscriptions, and no push is missed or sent twice", async () => {
  const { customer, pass, url, clock, nodes, node } = await testEngine();
  const receiver = await httpReceiver();
  for (let n = 0; n < 24; n++)
    await subscribe((await customer("webhook_enterprise")).call, { https_url: `${receiver.url}/${n}` }, receiver);
  await pass(5);

  const second = await testNode({ DATABASE_URL: url }, clock);
  nodes.push(second);
  await pass(9);
  expect([await metricSum(node, "push_shards"), await metricSum(second, "push_shards")]).toEqual([32, 32]);
  expect(await metricSum(second, "pushes_total")).toBeGreaterThan(0);

  await nodes.pop()[Symbol.asyncDispose]();
  await pass(9);
  expect(await metricSum(node, "push_endpoints")).toBe(24);
  for (const pushes of Map.groupBy(receiver.ofType("prices.updated"), ({ path }) => path).values()) {
    expect(pushes.length).toBeGreaterThanOrEqual(7);
    expect(pushes.map(({ event }) => event.data.sequence)).toEqual(pushes.map((_, n) => n + 1));
  }
});

async function twoEngines(count) {
  const { url, db } = await testDatabase();
  const clock = new ManualClock();
  const proxy = await proxyTo(url);
  const cutOffDb = openDatabase(proxy.url, 1);
  onTestFinished(() => cutOffDb.destroy());
  const engines = [];
  for (const own of [cutOffDb, db].slice(0, count)) {
    engines.push(await Leases.open({ db: own, node: "a", clock, log: silentLog, metrics: new Metrics() }));
  }
  const held = () => engines.map((engine) => engine.heldAt(clock.now()).size);
  /** Both engines have had their turn once a later statement on each pool has ended. */
  async function pass(seconds) {
    for (let n = 0; n < seconds; n++) {
      clock.advance(1000);
      for (let step = 0; step < 4; step++) {
        await Promise.allSettled([cutOffDb, db].map((pool) => pool.selectFrom("webhook_leases").selectAll().execute()));
      }
      expect(held().reduce((sum, size) => sum + size)).toBeLessThanOrEqual(64);
    }
  }
  return { proxy, held, pass };
}

test("an engine that loses Postgres stops before another takes its share, which is within 15 s", async () => {
  const { proxy, held, pass } = await twoEngines(2);
  await pass(6);
  await eventually(() => held().join() === "32,32");
  proxy.set("cut");
  await pass(9);
  expect(held()).toEqual([0, 32]);
  await pass(3);
  await expect.poll(held).toEqual([0, 64]);
  proxy.set("open");
  await pass(8);
  await expect.poll(held).toEqual([32, 32]);
});

test("the only engine goes on pushing while Postgres is down", async () => {
  const { proxy, held, pass } = await twoEngines(1);
  proxy.set("cut");
  await pass(20);
  expect(held()).toEqual([64]);
});
