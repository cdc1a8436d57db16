import { sql } from "@tickwell/core/db";
import {
  adminAt,
  consoleNode,
  eventually,
  ManualClock,
  pricedNode,
  testPool,
  uniqueName,
  valkeyUrl,
  writeUsage,
} from "@tickwell/testing";
import { expect, test } from "vitest";

const soon = (read) => expect.poll(read, { interval: 10, timeout: 10_000 });

// The serving node's clock stands still, so it never polls: whatever it learns, it learns from the announcement.
test("a change at a console reaches another node with no timer's help", async () => {
  const clock = new ManualClock();
  const { node, db, url, key, exchanges } = await pricedNode({}, clock);
  const { admin } = await consoleNode({ DATABASE_URL: url });
  const get = async (path, secret = key) => (await node.get(path, secret)).body;

  await admin("POST", "/tiers/save", { tier: "gold", rate_limit_qps: 0, query_limit: 5 });
  const gold = (await admin("POST", "/keys", { email: "grace@example.com", tier: "gold" })).body;
  await admin("POST", "/tiers/save", { tier: "gold", query_limit: 0 });
  await soon(async () => (await get("/price?asset=BTC", gold.api_key)).code).toBe("quota_exceeded");
  await admin("POST", `/keys/${gold.id}/revoke`);
  await soon(async () => (await get("/price?asset=BTC", gold.api_key)).code).toBe("invalid_key");

  const isFresh = () => node.market.latest("BTC", clock.now())?.stale === false;
  clock.jump(5000);
  expect(isFresh()).toBe(true);
  await admin("PATCH", "/parameters", { cache_ttl_seconds: 2 });
  await soon(isFresh).toBe(false);

  await admin("PATCH", "/report-parameters", { reports_enabled: false });
  await soon(async () => (await get("/reports/summary")).code).toBe("unavailable");
  expect((await adminAt(node.url)("GET", "/../reports/summary")).status).toBe(200);

  const coinbase = exchanges.venue("coinbase");
  await admin("POST", "/exchange-feeds/toggle", { exchange_name: "coinbase" });
  await soon(() => coinbase.subscribed()).toEqual([]);
  await admin("POST", "/exchange-assets/save", {
    exchange_name: "coinbase",
    assets: [{ asset: "ETH", enabled: false }],
  });
  await admin("POST", "/exchange-feeds/save", { exchange_name: "coinbase", enabled: true });
  await soon(() => coinbase.subscribed()).toContain("BTC-USD");
  expect(coinbase.subscribed()).not.toContain("ETH-USD");

  // A restore runs no triggers.
  const silently = (statement) =>
    db.transaction().execute(async (tx) => {
      await sql`SET LOCAL session_replication_role = replica`.execute(tx);
      await statement.execute(tx);
    });
  await silently(sql`UPDATE report_parameters SET value = 'true'`);
  await silently(sql`INSERT INTO application_parameters (key, value) VALUES ('max_qps', 'many')`);
  expect((await get("/reports/summary")).code).toBe("unavailable");
  expect((await admin("GET", "/reload-params")).body.problems).toEqual([expect.stringMatching(/^max_qps must be/)]);
  await soon(() => get("/reports/summary")).toHaveProperty("total_requests");

  for (const [method, path, body, scope] of [
    ["GET", `/invalidate-key?key=${key}`, undefined, "prices"],
    ["POST", "/invalidate-key", undefined, "full"],
  ]) {
    await silently(sql`UPDATE api_keys SET scope = ${scope}`);
    expect((await admin(method, path, body)).body).toEqual({ invalidated: method === "GET" ? 1 : 2 });
    await soon(async () => (await node.get("/reports/summary", key)).status).toBe(scope === "full" ? 200 : 403);
  }
  expect((await admin("POST", "/invalidate-key", { key: gold.id })).body).toEqual({ invalidated: 1 });
  expect((await admin("POST", "/invalidate-key", { key: "nope" })).status).toBe(404);
  expect((await admin("GET", "/audit-log")).text).not.toContain(key);
});

test.skipIf(!valkeyUrl)("a console without feeds shows the status that other nodes see", async () => {
  const shared = { VALKEY_URL: valkeyUrl, VALKEY_PREFIX: uniqueName() };
  const clock = new ManualClock(Date.now());
  const { url } = await pricedNode({ ...shared, NODE_NAME: "prices" }, clock);
  clock.advance(3000);
  const { admin } = await consoleNode({ ...shared, DATABASE_URL: url, NODE_NAME: "console" });
  const feed = async (name) =>
    (await admin("GET", "/exchange-feeds")).body.data.find((one) => one.exchange_name === name);
  await soon(() => feed("coinbase")).toMatchObject({ status: "live", nodes_live: 1, asset_count: 3, problem: null });
  expect(await feed("binance")).toMatchObject({ status: "disabled", nodes_live: 0 });
});

test("each report parameter changes what lrs does", async () => {
  const clock = new ManualClock();
  const { node, url, db } = await pricedNode({}, clock);
  const { id: keyId, api_key } = await node.newKey();
  await writeUsage(
    testPool(url),
    [1, 2, 3, 4].map((n) => ({ keyId, timeMs: clock.now() - n })),
  );
  const set = async (values) =>
    expect((await adminAt(node.url)("PATCH", "/report-parameters", values)).status).toBe(200);
  const report = (path) => node.get(`/reports/${path}`, api_key);

  await set({ default_page_rows: 1, max_page_rows: 2 });
  const { data, next_cursor } = (await report("usage")).body;
  expect([data.length, (await report("usage?limit=3")).body.data.length]).toEqual([1, 2]);
  clock.jump(2 * 3_600_000);
  expect((await report(`usage?cursor=${next_cursor}`)).status).toBe(200);
  await set({ cursor_hours: 1 });
  expect((await report(`usage?cursor=${next_cursor}`)).body.detail).toMatch(/over 1 h old/);

  await set({ max_running_reports: 1, max_waiting_reports: 1, report_wait_seconds: 2 });
  const blocker = await db.startTransaction().execute();
  await sql`LOCK TABLE report_usage_logs`.execute(blocker);
  const statuses = [];
  const asked = [1, 2, 3].map(() => report("summary").then(({ status }) => statuses.push(status)));
  await eventually(() => statuses.length === 1);
  clock.advance(2000);
  await eventually(() => statuses.length === 2);
  await blocker.rollback().execute();
  await Promise.all(asked);
  expect(statuses).toEqual([429, 429, 200]);
});
