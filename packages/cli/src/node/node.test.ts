import { setImmediate } from "node:timers/promises";
import { revokeKey } from "@tickwell/core/keys";
import {
  ADMIN_KEY,
  eventually,
  http,
  proxyTo,
  simulateMarket,
  testDatabase,
  testNode,
  udpClient,
  uniqueName,
  valkeyUrl,
} from "@tickwell/testing";
import { describe, expect, test } from "vitest";

async function tradingDatabase() {
  const database = await testDatabase();
  return { ...database, exchanges: await simulateMarket(database.db, { assets: ["BTC"], tradesPerSecond: 50 }) };
}

const statusOf = async (node, key) => (await node.get("/price?asset=BTC", key)).status;

test("the ops port says when there is nothing to serve yet, and /health when no feed delivers", async () => {
  const { url, db } = await testDatabase();
  const exchanges = await simulateMarket(db, { assets: ["BTC"] });
  const node = await testNode({ DATABASE_URL: url });
  expect((await http(`${node.opsUrl}/live`)).status).toBe(200);
  expect(await http(`${node.opsUrl}/ready`)).toMatchObject({
    status: 503,
    body: { reasons: ["no asset has a recent trade"] },
  });
  expect((await node.get("/health")).body.status).toBe("degraded");
  expect((await node.get("/metrics")).status).toBe(404);

  await eventually(() => exchanges.venue("kraken").subscribed().length > 0);
  exchanges.venue("kraken").print("BTC/USD", 1);
  await expect.poll(async () => (await http(`${node.opsUrl}/ready`)).status).toBe(200);
  expect((await node.get("/health")).body).toMatchObject({
    status: "ok",
    valkey: "not_configured",
    feeds: { kraken: "live" },
  });
});

test("/health on a price node follows the signal engine, which another node runs", async () => {
  const { url, db } = await tradingDatabase();
  const node = await testNode({ DATABASE_URL: url });
  const health = async () => (await node.get("/health")).body;
  expect(await health()).toMatchObject({ last_scan: null, signals_today: 0, algorithm_profile: "mid" });

  const last_scan = "2026-03-05T12:00:00.000Z";
  await db.updateTable("signal_engine").set({ last_scan, profile: "advanced" }).execute();
  await expect.poll(health).toMatchObject({ last_scan, algorithm_profile: "advanced" });
});

describe.skipIf(!valkeyUrl)("with Valkey", () => {
  async function twoNodes() {
    const { url, db } = await tradingDatabase();
    const environment = {
      DATABASE_URL: url,
      VALKEY_URL: valkeyUrl,
      VALKEY_PREFIX: uniqueName(),
    };
    const nodes = [await testNode(environment), await testNode(environment)];
    await eventually(() => nodes.every((node) => node.prices.market.isWarm()));
    return { db, nodes };
  }

  test("two nodes admit exactly one key's monthly quota, over HTTP and UDP together", async () => {
    const { nodes } = await twoNodes();
    const { api_key } = await nodes[0].newKey({ tier: "partner", query_limit: 537 });
    const callers = nodes.flatMap((node) => {
      const udp = udpClient(node.udpPort);
      return [
        () => node.get("/price?asset=BTC", api_key).then(({ body }) => body),
        () => udp.ask({ api_key, asset: "BTC" }),
      ];
    });
    let prices = 0;
    const drain = async (call) => {
      let answer = await call();
      for (; answer.price; answer = await call()) prices++;
      expect(answer.code).toBe("quota_exceeded");
    };
    await Promise.all(callers.map(drain));
    expect(prices).toBe(537);
    for (const node of nodes) await expect.poll(async () => (await node.get("/usage", api_key)).body.used).toBe(537);
  });

  test("two nodes share one key's burst and rate, by Valkey's own clock", async () => {
    const { nodes } = await twoNodes();
    const { api_key } = await nodes[0].newKey({ rate_limit_qps: 20, burst_limit: 40 });
    const startMs = performance.now();
    let prices = 0;
    const press = async (node) => {
      while (prices < 80) {
        if ((await statusOf(node, api_key)) === 200) prices++;
        await setImmediate();
      }
    };
    await Promise.all(nodes.map(press));
    // A slow machine only makes this easier. The exact count is tested where the clock is passed in.
    expect(prices).toBeLessThanOrEqual(40 + (20 * (performance.now() - startMs)) / 1000);
  });

  test("a revoked key fails on both nodes, without waiting for a poll", async () => {
    const { db, nodes } = await twoNodes();
    const { id, api_key } = await nodes[0].newKey();
    const statuses = () => Promise.all(nodes.map((node) => statusOf(node, api_key)));
    expect(await statuses()).toEqual([200, 200]);
    await revokeKey(db, id);
    await expect.poll(statuses, { timeout: 5000 }).toEqual([401, 401]);
  });

  test.each([
    ["valkey", "cut"],
    ["valkey", "hung"],
    ["postgres", "cut"],
    ["postgres", "hung"],
  ])("with %s %s, known keys get prices within their limits, and the node recovers", async (store, fault) => {
    const { url } = await tradingDatabase();
    const proxies = { postgres: await proxyTo(url), valkey: await proxyTo(valkeyUrl) };
    const node = await testNode({
      DATABASE_URL: proxies.postgres.url,
      VALKEY_URL: proxies.valkey.url,
      VALKEY_TIMEOUT_MS: "500",
    });
    const health = async () => (await node.get("/health")).body;
    const { api_key } = await node.newKey({ tier: "pro", query_limit: 3 });
    await eventually(() => node.prices.market.isWarm());

    proxies[store].set(fault);
    expect(await statusOf(node, api_key)).toBe(200);
    await expect.poll(health).toMatchObject({ status: "degraded", [store]: "down" });
    expect([await statusOf(node, api_key), await statusOf(node, api_key), await statusOf(node, api_key)]).toEqual([
      200, 200, 429,
    ]);
    if (fault === "cut") {
      const listed = await http(`${node.url}/admin/keys`, { headers: { "X-Admin-Key": ADMIN_KEY } });
      expect(listed.status).toBe(store === "postgres" ? 503 : 200);
    }

    proxies[store].set("open");
    await expect.poll(health).toMatchObject({ status: "ok", postgres: "up", valkey: "up" });
    expect(await statusOf(node, api_key)).toBe(429);
    expect(await statusOf(node, (await node.newKey()).api_key)).toBe(200);
  });
});
