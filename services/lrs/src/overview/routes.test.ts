import { http, ManualClock, pricedNode, testPool, writeUsage } from "@tickwell/testing";
import { expect, test } from "vitest";

const DAY_MS = 86_400_000;

test("a login sees its own key's totals by day, asset and source, and spends no report", async () => {
  const clock = new ManualClock(Date.now());
  const { node, url } = await pricedNode({}, clock);
  const [key, other] = [await node.newKey({ tier: "free" }), await node.newKey()];
  const [ada, bob] = [await node.newLogin(), await node.newLogin({ email: "bob@example.com" })];
  const todayMs = Math.floor(clock.now() / DAY_MS) * DAY_MS;
  const keyId = key.id;
  await writeUsage(testPool(url), [
    { keyId, timeMs: todayMs, assets: ["BTC", "ETH"] },
    { keyId, timeMs: todayMs, code: "rate_limited", count: 5 },
    { keyId, timeMs: todayMs - 6 * DAY_MS, assets: ["ETH"], source: "okx-rest", cached: false },
    { keyId, timeMs: todayMs - 6 * DAY_MS - 1, assets: ["SOL"] },
    { keyId: other.id, timeMs: todayMs },
  ]);
  const look = (query, token = ada.token, headers = { "X-Key-Id": keyId }) =>
    http(`${node.url}/reports/overview${query}`, { key: token, headers });
  const day = (n) => new Date(todayMs - n * DAY_MS).toISOString().slice(0, 10);

  expect((await look("?days=7")).body).toEqual({
    total_requests: 7,
    successful_requests: 2,
    cache_hit_rate: 0.5,
    by_day: [
      { day: day(6), successful: 1, refused: 0 },
      ...[5, 4, 3, 2, 1].map((n) => ({ day: day(n), successful: 0, refused: 0 })),
      { day: day(0), successful: 1, refused: 5 },
    ],
    by_asset: [
      { name: "ETH", count: 2 },
      { name: "BTC", count: 1 },
    ],
    by_source: [
      { name: "coinbase-ws", count: 2 },
      { name: "okx-rest", count: 1 },
    ],
    by_error: [{ name: "rate_limited", count: 5 }],
    reports: { limit: 10, used: 0, remaining: 10 },
  });
  const { total_requests } = (await node.get("/reports/summary", key.api_key)).body;
  expect((await look("")).body).toMatchObject({ total_requests, by_day: { length: 30 }, reports: { remaining: 9 } });
  const unlimited = await look("?days=90", ada.token, { "X-Key-Id": other.id });
  expect(unlimited.body).toMatchObject({ total_requests: 1, reports: { limit: null, remaining: null } });

  expect((await look("?days=8")).status).toBe(400);
  expect((await look("", key.api_key)).status).toBe(401);
  expect((await look("", ada.token, {})).body.detail).toContain("X-Key-Id");
  for (const headers of [
    { "X-Key-Id": keyId },
    { "X-API-Key": key.api_key },
    { "X-API-Key": key.api_key, "X-Key-Id": keyId },
  ])
    expect((await look("", bob.token, headers)).body).not.toHaveProperty("by_day");

  const statuses = await Promise.all(Array.from({ length: 31 }, async () => (await look("")).status));
  expect(new Set(statuses)).toEqual(new Set([200, 429]));
});
