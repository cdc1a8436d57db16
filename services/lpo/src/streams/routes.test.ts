import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { handshake, http, metricOf, openEvents, openSocket, streamingNode } from "@tickwell/testing";
import { describe, expect, test } from "vitest";

const pricesOf = (message) => message.data.map(({ asset, price }) => [asset, price]);

describe.each([
  ["websocket", "/ws", openSocket],
  ["sse", "/stream/prices", openEvents],
])("over %s", (transport, path, open) => {
  test("current prices come first, as /prices gives them, and then each change", async () => {
    const { node, key, trade, print, clock } = await streamingNode();
    const client = await open(`${node.url}${path}?assets=btc-usd,%20ETH,bitcoin`, key);
    const { data } = (await node.get("/prices?assets=BTC,ETH", key)).body;
    expect(await client.next()).toEqual({ type: "prices", data });

    await trade("ETH", 1901);
    expect(pricesOf(await client.next())).toEqual([["ETH", 1901]]);
    await trade("PEPE", 0.00001);
    await print("BTC", 65_001);
    await print("BTC", 65_002);
    await print("ETH", 1902);
    clock.advance(100);
    expect(pricesOf(await client.next())).toEqual([
      ["BTC", 65_002],
      ["ETH", 1902],
    ]);

    expect(await metricOf(node, `streams_open{transport="${transport}"}`)).toBe(1);
    expect(await metricOf(node, "stream_assets")).toBe(2);
    expect(await metricOf(node, `stream_messages_total{transport="${transport}"}`)).toBe(3);
    expect(await metricOf(node, 'stream_fanout_total{result="sent"}')).toBe(5);
    expect(await metricOf(node, 'stream_latency_seconds_bucket{le="0.01"}')).toBe(2);
    expect(await metricOf(node, "stream_subscription_seconds_count")).toBe(1);
    await client.close();
    await expect.poll(() => metricOf(node, `streams_open{transport="${transport}"}`)).toBe(0);
    expect(await metricOf(node, "stream_assets")).toBe(0);
    expect(await metricOf(node, 'errors_total{component="streams"}')).toBe(0);
  });

  test("a price that goes stale, is lost or comes back is announced, with heartbeats between", async () => {
    const { node, key, trade, clock } = await streamingNode();
    const client = await open(`${node.url}${path}?assets=BTC,PEPE`, key);
    expect(pricesOf(await client.next())).toEqual([["BTC", 65_000.5]]);
    expect(await client.next()).toEqual({ type: "unavailable", assets: ["PEPE"] });

    clock.advance(15_000);
    expect((await client.next()).data).toMatchObject([{ price: 65_000.5, stale: true, cache_age_seconds: 13.01 }]);
    await expect
      .poll(() => client.messages.at(-1))
      .toEqual({ type: "heartbeat", timestamp: "2026-06-15T00:00:15.000Z" });

    clock.jump(290_000);
    clock.advance(10);
    expect(await client.next()).toEqual({ type: "unavailable", assets: ["BTC"] });
    clock.advance(5000);
    await trade("PEPE", 0.00000012);
    expect((await client.next()).data).toMatchObject([{ asset: "PEPE", price: 0.00000012, stale: false }]);
  });

  test("shutdown tells clients to reconnect", async () => {
    const { node, key } = await streamingNode();
    const client = await open(`${node.url}${path}?assets=BTC`, key);
    await client.next();
    await node[Symbol.asyncDispose]();
    expect(await client.next()).toMatchObject({
      type: "error",
      code: "unavailable",
      close_code: 1012,
      reconnect: true,
    });
    expect(await client.closed).toBe(transport === "sse" ? undefined : 1012);
  });
});

test("a WebSocket changes its assets, and a bad message changes nothing", async () => {
  const { node, trade, clock } = await streamingNode();
  const { api_key } = await node.newKey({ tier: "partner", scope: "prices" });
  const client = await openSocket(`${node.url}/ws/market-data/`, api_key);
  expect(await client.next()).toEqual({ type: "prices", data: [] });
  client.send({ op: "subscribe", assets: ["xbt"] });
  expect([await client.next(), await client.next()].map(({ type }) => type).sort()).toEqual(["prices", "subscribed"]);
  expect(pricesOf(await client.ask('\uFEFF{"op":"Subscribe","assets":"eth"}\r\n'))).toEqual([["ETH", 1900]]);
  expect(await client.next()).toEqual({ type: "subscribed", assets: ["BTC", "ETH"] });

  for (const [message, code, cause] of [
    ["hello", "invalid_request", "not JSON"],
    ["null", "invalid_request", "op must be"],
    [{ op: "sub", assets: ["BTC"] }, "invalid_request", "op must be"],
    [{ op: "subscribe" }, "invalid_request", "assets must list"],
    [{ op: "unsubscribe", assets: [["BTC"]] }, "invalid_request", "assets must list"],
    [{ op: "subscribe", assets: ["PEPE", "BTCC"] }, "unknown_asset", '"BTCC" is on no feed. Did you mean BTC?'],
    [{ op: "unsubscribe", assets: ["BTC", "NOPE"] }, "unknown_asset", '"NOPE"'],
    [{ op: "subscribe", assets: ["ETH/BTC"] }, "invalid_request", '"ETH/BTC"'],
    [{ op: "subscribe", assets: Array(201).fill("BTC") }, "too_large", "at most 200"],
  ]) {
    expect(await client.ask(message)).toMatchObject({ type: "error", code, detail: expect.stringContaining(cause) });
  }

  const left = await client.ask({ op: "unsubscribe", assets: ["ethereum", "PEPE"] });
  expect(left).toEqual({ type: "subscribed", assets: ["BTC"] });
  await trade("ETH", 1901);
  clock.advance(100);
  await trade("BTC", 65_001);
  expect(pricesOf(await client.next())).toEqual([["BTC", 65_001]]);
});

test("a refusal before the upgrade is an ordinary problem, and spends no quota", async () => {
  const { node, key } = await streamingNode();
  for (const [status, code, cause, query, secret] of [
    [401, "missing_key", "session_id", "assets=BTC"],
    [401, "invalid_key", "unknown", "assets=BTC", "tw_nonsense"],
    [401, "unauthenticated", "POST /stream/sessions", "session_id=nonsense"],
    [400, "invalid_request", "its own assets", "session_id=nonsense&assets=BTC"],
    [404, "unknown_asset", '"NOPE"', "assets=BTC,NOPE", key],
    [400, "invalid_request", "List the assets", "assets=,", key],
    [413, "too_large", "at most 200", `assets=${"BTC,".repeat(201)}`, key],
  ]) {
    const body = { status, code, detail: expect.stringContaining(cause) };
    const headers = { "content-type": "application/problem+json", "access-control-allow-origin": "*" };
    expect(await handshake(`${node.url}/ws?${query}`, secret)).toMatchObject({ status, headers, body });
    expect(await node.get(`/stream/prices?${query}`, secret)).toMatchObject({ status, body });
  }
  expect((await node.get("/stream/prices", key)).body.detail).toContain("List the assets");
  expect((await node.get("/ws?assets=BTC", key)).body.detail).toContain("WebSocket client");
  const old = await handshake(`${node.url}/ws?assets=BTC`, key, { "Sec-WebSocket-Version": "7" });
  expect(old).toMatchObject({ status: 400, body: { detail: expect.stringContaining("Sec-WebSocket-Version") } });
  expect((await http(`${node.url}/stream/prices?assets=BTC`, { key, method: "HEAD" })).status).toBe(404);
  expect((await node.get("/usage", key)).body.used).toBe(0);
});

test("an Upgrade header on any other request is ignored", async () => {
  const { node, key } = await streamingNode();
  expect(await handshake(`${node.url}/price?asset=BTC`, key)).toMatchObject({ status: 200, body: { asset: "BTC" } });
  const headers = { Connection: "Upgrade, HTTP2-Settings", Upgrade: "h2c", "HTTP2-Settings": "", "X-API-Key": key };
  const post = request(`${node.url}/prices`, { method: "POST", headers, agent: false }).end('{"assets":["ETH"]}');
  const [response] = await once(post, "response");
  expect(pricesOf(JSON.parse(await text(response)))).toEqual([["ETH", 1900]]);
});
