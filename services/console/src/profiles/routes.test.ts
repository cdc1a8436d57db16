import { once } from "node:events";
import { connect } from "node:net";
import { sql } from "@tickwell/core/db";
import {
  ADMIN_KEY,
  eventually,
  http,
  ManualClock,
  metricSum,
  pricedNode,
  proxyTo,
  serve,
  testDatabase,
  testNode,
  valkeyUrl,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";

const adminOf = (node) => (path, json) =>
  http(`${node.url}/admin/${path}`, { json, headers: { "X-Admin-Key": ADMIN_KEY } });

/** Saves a profile of just these parameters, and applies it. */
async function tune(node, parameters) {
  await adminOf(node)("profiles/save", { profile_name: "mine", parameters });
  expect((await adminOf(node)("system-mode", { mode: "mine" })).body.parameters).toMatchObject(parameters);
}

test("each of the 16 profiles applies, differs from the others, and lifts no key's limits", async () => {
  const { node, db } = await pricedNode({}, new ManualClock());
  const admin = adminOf(node);
  const { api_key: key } = await node.newKey({ tier: "free" });
  const names = (await admin("profiles")).body.data.map(({ profile_name }) => profile_name);
  const routes = ["direct", "alb", "udp-direct", "udp-nlb"];
  const loadTests = [
    "tcp-direct",
    "tcp-alb",
    "udp-direct",
    "udp-nlb",
    ...["lrs", "combined"].flatMap((what) => routes.map((route) => `${what}-${route}`)),
  ];
  expect(names.toSorted()).toEqual(["demo", "debug", "fresh-price", "stress", ...loadTests].sort());
  expect((await admin("system-mode")).body.mode).toBe("fresh-price");

  const seen = new Set();
  for (const mode of names) {
    const { body } = await admin(`system-mode?mode=${mode}`);
    expect(body.mode).toBe(mode);
    seen.add(JSON.stringify(body.parameters));
    await node.get("/price?asset=BTC", key);
  }
  expect([seen.size, (await node.get("/usage", key)).body.used]).toEqual([16, 5]);
  expect((await admin("system-mode", { mode: " Stress_TCP_Direct" })).body.mode).toBe("tcp-direct");
  await admin("system-mode", { mode: "fresh-price" });
  expect(await db.selectFrom("application_parameters").selectAll().execute()).toEqual([]);
  expect(await db.selectFrom("audit_log").select("id").where("action", "=", "profile.applied").execute()).toHaveLength(
    18,
  );
});

test("a bad profile is refused with the reason, and changes nothing", async () => {
  const { node, db } = await pricedNode();
  const admin = adminOf(node);
  await db
    .updateTable("application_parameter_profiles")
    .set({ parameters: { cache_ttl_seconds: 5, max_qps: -1 } })
    .where("profile_name", "=", "demo")
    .execute();
  for (const [path, json, words] of [
    ["system-mode", { mode: "turbo" }, "mode must be one of fresh-price"],
    ["system-mode", {}, "Name a profile"],
    ["system-mode", { mode: "demo" }, "max_qps must be a whole number"],
    [
      "profiles/save",
      { profile_name: "x", parameters: { payment_grace_period_days: 365 } },
      '"payment_grace_period_days" is not one of',
    ],
  ]) {
    const { status, body } = await admin(path, json);
    expect([status, body.detail]).toEqual([400, expect.stringContaining(words)]);
  }
  expect((await admin("system-mode")).body.mode).toBe("fresh-price");
});

test("max_qps, cache_ttl_seconds and usage_batch_ms change what another node does", async () => {
  const clock = new ManualClock();
  const { node, key, url } = await pricedNode({}, clock);
  const other = await testNode({ DATABASE_URL: url }, clock);
  const price = () => node.get("/price?asset=BTC", key);
  await tune(other, { max_qps: 1, cache_ttl_seconds: 300, usage_batch_ms: 5000 });
  await expect.poll(async () => (await price()).body.code).toBe("overloaded");

  const sealed = () => metricSum(node, 'usage_batches_total{event="sealed"}');
  clock.advance(4000);
  expect(await sealed()).toBe(0);
  clock.advance(1000);
  expect(await sealed()).toBe(1);
  clock.jump(60_000);
  expect((await price()).body).toMatchObject({ stale: false, cache_age_seconds: 65 });
});

test("db_pool_size, max_connections and config_poll_seconds change what a node does", async () => {
  const clock = new ManualClock();
  const { node, db } = await pricedNode({ DATABASE_POOL_SIZE: "1" }, clock);
  await tune(node, { db_pool_size: 25, max_connections: 100, config_poll_seconds: 2 });
  const slow = await Promise.all(
    Array.from({ length: 4 }, () => sql`SELECT pg_backend_pid() AS pid, pg_sleep(0.3)`.execute(node.db)),
  );
  expect(new Set(slow.map(({ rows }) => rows[0].pid)).size).toBeGreaterThan(1);

  await sql`ALTER TABLE application_parameters DISABLE TRIGGER announce`.execute(db);
  await db.insertInto("application_parameters").values({ key: "usage_batch_ms", value: "750" }).execute();
  clock.advance(2000);
  await eventually(() => node.prices.meter.batchMs === 750);

  const sockets = Array.from({ length: 101 }, () => connect(new URL(node.url).port, "127.0.0.1").resume());
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
  });
  await Promise.any(sockets.map((socket) => once(socket, "close")));
  expect(sockets.filter(({ closed }) => !closed).length).toBeGreaterThan(90);
});

test.skipIf(!valkeyUrl)("valkey_timeout_ms replaces the setting", async () => {
  const link = await proxyTo(valkeyUrl);
  const { node } = await pricedNode({ VALKEY_URL: link.url, VALKEY_TIMEOUT_MS: "10000" }, new ManualClock());
  const { api_key: key } = await node.newKey({ tier: "pro" });
  await tune(node, { valkey_timeout_ms: 50 });
  link.set("hung");
  expect((await http(`${node.url}/price?asset=BTC`, { key, signal: AbortSignal.timeout(8000) })).status).toBe(200);
});

test("log_level changes what a running node logs", async () => {
  const node = await serve(["console"], { env: { DATABASE_URL: (await testDatabase()).url, ADMIN_KEY, JOBS: "off" } });
  expect(node.output()).not.toContain('"level":"debug"');
  await adminOf(node)("system-mode", { mode: "debug" });
  await expect.poll(node.output).toContain('"level":"debug"');
});
