import { handshake, openEvents, openSocket, streamingNode, testQueue, testWriter } from "@tickwell/testing";
import { expect, test, vi } from "vitest";

const usedBy = async (node, key) => (await node.get("/usage", key)).body.used;

/** To the review that follows a wait, without the heartbeats between. */
function later(clock, ms) {
  clock.jump(ms - 250);
  clock.advance(250);
}

test("each minute begun is one request, in /usage and in reports", async () => {
  const queue = await testQueue();
  const { node, url, key, clock } = await streamingNode({ USAGE_QUEUE_URL: queue.url });
  testWriter(queue.url, url);
  const socket = await openSocket(`${node.url}/ws?assets=BTC,ETH,PEPE`, key);
  const events = await openEvents(`${node.url}/stream/prices?assets=ETH`, key);
  expect(await usedBy(node, key)).toBe(2);
  await events.close();
  await handshake(`${node.url}/ws?assets=NOPE`, key);
  later(clock, 59_500);
  expect(await usedBy(node, key)).toBe(2);
  clock.advance(500);
  expect(await usedBy(node, key)).toBe(3);
  await socket.close();

  const rows = async () => {
    clock.advance(1000);
    const { data } = (await node.get("/reports/usage", key)).body;
    return data.map((row) => [row.transport, row.query_type, row.asset ?? row.error, row.requests].join(" ")).sort();
  };
  await expect
    .poll(rows)
    .toEqual([
      "sse stream ETH 1",
      "websocket stream BTC 1",
      "websocket stream BTC 1",
      "websocket stream ETH 0",
      "websocket stream ETH 0",
      "websocket stream unknown_asset 1",
    ]);
  later(clock, 120_000);
  expect(await usedBy(node, key)).toBe(3);
});

test("a stream costs nothing while it has no price", async () => {
  const { node, key, clock, trade } = await streamingNode();
  const client = await openSocket(`${node.url}/ws?assets=PEPE`, key);
  expect([await client.next(), await client.next()]).toEqual([
    { type: "prices", data: [] },
    { type: "unavailable", assets: ["PEPE"] },
  ]);
  expect(await usedBy(node, key)).toBe(0);
  await trade("PEPE", 0.00001);
  expect((await client.next()).data).toMatchObject([{ asset: "PEPE" }]);
  expect(await usedBy(node, key)).toBe(1);

  await client.ask({ op: "unsubscribe", assets: ["PEPE"] });
  later(clock, 61_000);
  expect(await usedBy(node, key)).toBe(1);
  await client.ask({ op: "subscribe", assets: ["BTC"] });
  expect((await client.next()).data).toMatchObject([{ asset: "BTC" }]);
  expect(await usedBy(node, key)).toBe(2);
});

test("no price leaves without its record", async () => {
  const { node, key } = await streamingNode();
  const client = await openSocket(`${node.url}/ws`, key);
  await client.next();
  vi.spyOn(node.prices.meter, "isWritten").mockReturnValue(false);
  expect((await handshake(`${node.url}/ws?assets=BTC`, key)).body).toMatchObject({ status: 503, code: "overloaded" });
  client.send({ op: "subscribe", assets: ["BTC"] });
  expect(await client.closed).toBe(4503);
  expect(client.messages.flatMap(({ data = [] }) => data)).toEqual([]);
  expect(await usedBy(node, key)).toBe(0);
});

test("a stream ends with the last minute of its quota", async () => {
  const { node, clock } = await streamingNode();
  const { api_key } = await node.newKey({ tier: "partner", query_limit: 2 });
  const client = await openSocket(`${node.url}/ws?assets=BTC`, api_key);
  later(clock, 60_000);
  expect(await usedBy(node, api_key)).toBe(2);
  later(clock, 60_000);
  expect(await client.closed).toBe(4429);
  expect(client.messages.at(-1)).toMatchObject({ code: "quota_exceeded", reconnect: false });
  expect((await handshake(`${node.url}/ws?assets=BTC`, api_key)).body.code).toBe("quota_exceeded");
});

test("an empty bucket delays a payment but not the prices, for a minute at most", async () => {
  const { node, clock } = await streamingNode();
  const { api_key } = await node.newKey({ tier: "partner", rate_limit_qps: 1, burst_limit: 1 });
  const client = await openSocket(`${node.url}/ws?assets=BTC`, api_key);
  /** Takes the only token just before the stream's review. */
  async function compete(afterMs) {
    clock.jump(afterMs);
    expect((await node.get("/price?asset=ETH", api_key)).status).toBe(200);
    clock.advance(250);
  }
  await compete(60_000);
  expect(await usedBy(node, api_key)).toBe(2);
  await client.ask({ op: "subscribe", assets: ["ETH"] });
  await expect.poll(() => client.messages.flatMap(({ data = [] }) => data).at(-1)).toMatchObject({ asset: "ETH" });
  later(clock, 1000);
  expect(await usedBy(node, api_key)).toBe(3);

  await compete(59_000);
  await usedBy(node, api_key);
  await compete(60_000);
  expect(await client.closed).toBe(4429);
  expect(client.messages.at(-1)).toMatchObject({ code: "rate_limited", reconnect: true });
});
