import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { http, ManualClock, pricedNode } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";

const setUp = () => pricedNode({}, new ManualClock(Date.UTC(2026, 5, 15)));

test("GET /price answers the contract's object, by either header", async () => {
  const { node, key } = await setUp();
  const { status, text, headers } = await node.get("/price?asset=btc-usd", key);
  expect([status, headers.get("content-type")]).toEqual([200, "application/json; charset=utf-8"]);
  expect(text).toBe(
    '{"asset":"BTC","price":65000.5,"currency":"USD","timestamp":"2026-06-15T00:00:00.000Z","source":"coinbase-ws",' +
      '"sources":1,"cached":true,"cache_age_seconds":0,"latency_ms":0,"stale":false}',
  );
  expect(headers.has("ratelimit")).toBe(false);
  expect((await http(`${node.url}/price/?asset=BTC`, { headers: { "X-API-Key": key } })).text).toBe(text);
  expect((await http(`${node.url}/price?asset=BTC`, { headers: { Authorization: `bearer  ${key}` } })).text).toBe(text);
});

test("detail adds the venues, in plain decimals", async () => {
  const { node, key, exchanges } = await setUp();
  exchanges.venue("kraken").print("PEPE/USD", 0.00000012);
  await expect.poll(async () => (await node.get("/health")).body.feeds.kraken).toBe("live");
  const { text } = await node.get("/price?asset=PEPE&detail=true", key);
  expect(text).toContain('"price":0.00000012,"currency"');
  expect(text).toContain(
    '"venues":[{"exchange":"kraken","quote":"USD","quote_price":0.00000012,"price":0.00000012,' +
      '"timestamp":"2026-06-15T00:00:00.000Z","fresh":true,"outlier":false}]',
  );
});

test("a tbc key gets the envelope", async () => {
  const { node } = await setUp();
  const { api_key } = await node.newKey({ response_format: "tbc" });
  expect((await node.get("/price?asset=ETH", api_key)).body).toMatchObject({
    status: "success",
    status_code: 200,
    endpoint: "/price",
    data: { price: 1900 },
  });
});

test("every refusal is a problem that says what to do", async () => {
  const { node, key } = await setUp();
  const many = (count) => Array.from({ length: count }, () => "BTC");
  const cases = [
    [401, "missing_key", "/price?asset=BTC", { key: undefined }],
    [401, "missing_key", "/price", { key: undefined }],
    [401, "invalid_key", "/price?asset=BTC", { key: `tw_${"0".repeat(32)}` }],
    [400, "invalid_request", "/price"],
    [400, "invalid_request", "/price?asset=BTC&asset=ETH"],
    [400, "invalid_request", "/price?asset=ETH/BTC"],
    [400, "invalid_request", "/price?asset=%00%ff"],
    [400, "invalid_request", "/price?asset=BTC&detail=maybe"],
    [400, "invalid_request", "/%zz"],
    [404, "unknown_asset", "/price?asset=bitcoim"],
    [404, "not_found", "/nope"],
    [400, "invalid_request", "/prices?assets=,"],
    [400, "invalid_request", "/prices", { json: { assets: ["BTC", 5] } }],
    [400, "invalid_request", "/prices", { json: null }],
    [400, "invalid_request", "/prices", { method: "POST", body: '{"assets":' }],
    [413, "too_large", "/prices", { json: { assets: many(201) } }],
    [413, "too_large", "/prices", { json: { assets: many(20_000) } }],
    [413, "too_large", `/prices?assets=${many(5000)}`],
    [503, "price_unavailable", "/price?asset=SOL"],
  ];
  for (const [status, code, path, options] of cases) {
    const response = await http(node.url + path, { key, ...options });
    expect([response.status, response.headers.get("content-type"), response.body], path.slice(0, 50)).toMatchObject([
      status,
      "application/problem+json",
      { title: expect.any(String), status, code, detail: expect.stringMatching(/\w.*\.$/) },
    ]);
  }
  expect((await node.get("/price?asset=bitcoim", key)).body.suggestions).toEqual(["BTC"]);
  expect((await http(`${node.url}/prices`, { key, json: { assets: many(200) } })).status).toBe(200);

  const socket = connect(Number(new URL(node.url).port), "127.0.0.1").end(
    "GET /price?asset=Bitcoin Cash HTTP/1.1\r\n\r\n",
  );
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*"code":"invalid_request"/s);
});

test("a batch gives what it can, names the rest as typed, and costs one request", async () => {
  const { node } = await setUp();
  const { api_key: key } = await node.newKey({ tier: "pro" });
  const assets = ["eth", "BTC", "bitcoin", "SOL", 'n"o', "ETH/BTC"];
  const viaGet = await node.get(`/prices?assets=${encodeURIComponent(assets.join(", "))}`, key);
  expect(viaGet.body).toMatchObject({
    data: [{ asset: "ETH" }, { asset: "BTC" }],
    errors: [
      { asset: "SOL", code: "price_unavailable" },
      { asset: 'n"o', code: "invalid_request" },
      { asset: "ETH/BTC", code: "invalid_request" },
    ],
  });
  // With the content type that `curl -d` gives.
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  const viaPost = await http(`${node.url}/prices`, { key, method: "POST", headers, body: JSON.stringify({ assets }) });
  expect(viaPost.body).toEqual(viaGet.body);
  expect((await node.get("/usage", key)).body.used).toBe(2);
});

test("limits show in the headers, only prices spend quota, and /usage is free", async () => {
  const { node } = await setUp();
  const { id, api_key: key } = await node.newKey({ tier: "pro", query_limit: 2 });
  for (const path of ["/price?asset=SOL", "/price", "/prices?assets=SOL", "/usage"]) await node.get(path, key);

  const { headers } = await node.get("/price?asset=BTC", key);
  expect(headers.get("ratelimit-policy")).toBe('"burst";q=20;w=2, "monthly";q=2;w=2592000');
  expect(headers.get("ratelimit")).toBe(`"burst";r=16;t=1, "monthly";r=1;t=${16 * 86_400}`);
  expect((await node.get("/price?asset=BTC", key)).status).toBe(200);
  const refused = await node.get("/price?asset=BTC", key);
  expect([refused.status, refused.body.code, refused.headers.get("retry-after")]).toEqual([
    429,
    "quota_exceeded",
    `${16 * 86_400}`,
  ]);

  expect((await node.get("/usage", key)).body).toEqual({
    key_id: id,
    tier: "pro",
    scope: "full",
    response_format: "plain",
    query_limit: 2,
    rate_limit_qps: 10,
    burst_limit: 20,
    minimum_wait_seconds: 0.1,
    lrs_enabled: false,
    report_limit: 10,
    push_interval_seconds: null,
    push_max_assets: null,
    priority: 1,
    max_alerts: 100,
    max_streams: 5,
    stream_max_assets: 200,
    stream_interval_ms: 0,
    subscription_status: "active",
    payment_failed_at: null,
    month: "2026-06",
    used: 2,
    remaining: 0,
    resets_at: "2026-07-01T00:00:00.000Z",
  });
  const metrics = (await http(`${node.opsUrl}/metrics`)).text;
  expect(metrics).toContain('tickwell_answers_total{transport="http",outcome="success"} 2');
  expect(metrics).toContain('tickwell_answers_total{transport="http",outcome="quota_exceeded"} 1');
});

test("a key with the scope prices reaches only prices", async () => {
  const { node } = await setUp();
  const { api_key } = await node.newKey({ scope: "prices" });
  expect((await node.get("/price?asset=BTC", api_key)).status).toBe(200);
  expect((await node.get("/usage", api_key)).body.code).toBe("forbidden");
});

test("a page on any origin may call the key routes and read their limits", async () => {
  const { node, key } = await setUp();
  const headers = { Origin: "https://example.com" };
  for (const path of ["/price", "/prices", "/usage"]) {
    const preflight = await http(node.url + path, { method: "OPTIONS", headers });
    expect([preflight.status, preflight.headers.get("access-control-allow-headers")]).toEqual([
      204,
      expect.stringContaining("Authorization"),
    ]);
  }
  for (const options of [{ key }, {}, { key, json: { assets: ["BTC"] } }]) {
    const response = await http(`${node.url}/prices?assets=BTC`, { ...options, headers });
    expect(response.headers.get("access-control-allow-origin")).toBe("*");
    expect(response.headers.get("access-control-expose-headers")).toContain("RateLimit");
  }
});

test("the shortcut and the router give the same bytes", async () => {
  const { node, key } = await setUp();
  const keys = [key, (await node.newKey({ tier: "partner", response_format: "tbc" })).api_key, "tw_wrong", ""];
  const exchange = async (path, { secret, version, extra }) => {
    const request = `GET ${path} HTTP/${version}\r\nHost: x\r\nX-API-Key: ${secret}\r\n${extra}\r\n`;
    const socket = connect(Number(new URL(node.url).port), "127.0.0.1");
    // The shortcut is for connections that are already in use.
    socket.write("GET /health HTTP/1.1\r\nHost: x\r\n\r\n");
    await once(socket, "readable");
    socket.read();
    const keepsAlive = version === "1.1" || extra.includes("keep-alive");
    socket.write(keepsAlive ? `${request}GET /nope HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n` : request);
    return (await text(socket)).replaceAll(/Date: .* GMT/g, "Date");
  };
  const request = fc.record({
    asset: fc.constantFrom("BTC", "eth-usd", "bitcoin", "SOL", "ETH_BTC", "no-such-coin", "_"),
    secret: fc.constantFrom(...keys),
    version: fc.constantFrom("1.1", "1.0"),
    extra: fc.constantFrom("", "Origin: https://example.com\r\n", "Connection: keep-alive\r\n"),
  });
  await fc.assert(
    fc.asyncProperty(request, async (each) => {
      expect(await exchange(`/price?asset=${each.asset}`, each)).toBe(
        await exchange(`/price/?asset=${each.asset}`, each),
      );
    }),
  );
});
