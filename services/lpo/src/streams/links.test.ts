import { once } from "node:events";
import { setImmediate as turn } from "node:timers/promises";
import { eventually, metricOf, openEvents, openSocket, streamingNode } from "@tickwell/testing";
import * as fc from "fast-check";
import koffi from "koffi";
import { expect, onTestFinished, test, vi } from "vitest";
import { Receiver, WebSocket } from "ws";
import { Stream } from "./stream.ts";
import { frameOf } from "./websocket.ts";

/** A client that can stop reading, and break the protocol. */
async function rawSocket(node, key, options = {}) {
  const socket = new WebSocket(`${node.url}/ws?assets=BTC`, { headers: { "X-API-Key": key }, ...options });
  onTestFinished(() => socket.terminate());
  const messages = [];
  socket.on("message", (data) => messages.push(JSON.parse(data))).on("error", () => {});
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "message");
  return { socket, messages, closed, pause: () => socket.pause(), resume: () => socket.resume() };
}

/** At Linux's default of 128 KiB. Left alone, it can grow to megabytes, by timing that no server controls. */
function fixReceiveBuffer(socket) {
  const [SOL_SOCKET, SO_RCVBUF] = [1, 8];
  const setsockopt = koffi.load(null).func("int setsockopt(int fd, int level, int name, const int *value, int size)");
  // The kernel doubles it.
  expect(setsockopt(socket._handle.fd, SOL_SOCKET, SO_RCVBUF, [64 * 1024], 4)).toBe(0);
}

async function rawEvents(node, key) {
  const client = await openEvents(`${node.url}/stream/prices?assets=BTC`, key);
  await client.next();
  if (process.platform === "linux") fixReceiveBuffer(client.response.socket);
  return { ...client, pause: () => client.response.pause(), resume: () => client.response.resume() };
}

const lastPrice = ({ messages }) => messages.findLast(({ type }) => type === "prices")?.data[0].price;

/** Changes BTC's price on each of many ticks, with a padding that makes every message some 4 KB. */
async function flood(node, clock, count) {
  const real = node.prices.market.latest("BTC", clock.now()).readAt(clock.now());
  const latest = vi.spyOn(node.prices.market, "latest");
  for (let price = 1; price <= count; price++) {
    const reading = { ...real, json: JSON.stringify({ price, padding: "x".repeat(4000) }) };
    latest.mockReturnValue({ price, readAt: () => reading });
    clock.advance(10);
    await turn();
  }
}

test.each([
  ["WebSocket", rawSocket],
  ["event stream", rawEvents],
])("a slow %s gets the latest price, not a backlog, and holds nobody up", async (_, open) => {
  const { node, key, clock } = await streamingNode();
  const [slow, quick] = [await open(node, key), await open(node, key)];
  slow.pause();
  await flood(node, clock, 1000);
  const catchUp = (client) =>
    eventually(() => {
      clock.advance(10);
      return lastPrice(client) === 1000;
    });
  await catchUp(quick);
  slow.resume();
  await catchUp(slow);
  expect(quick.messages.length).toBeGreaterThan(900);
  // What the sockets' own buffers hold is all that comes late.
  if (open === rawSocket || process.platform === "linux") expect(slow.messages.length).toBeLessThan(200);
  expect(await metricOf(node, 'stream_fanout_total{result="dropped"}')).toBeGreaterThan(0);
});

test.each([
  ["WebSocket", rawSocket],
  ["event stream", rawEvents],
])("any %s that reads nothing for two heartbeats is dropped", async (_, open) => {
  const { node, key, clock } = await streamingNode();
  const end = vi.spyOn(Stream.prototype, "end");
  const stuck = await open(node, key);
  stuck.pause();
  await flood(node, clock, process.platform === "linux" ? 300 : 1400);
  const dropped = () => metricOf(node, 'streams_closed_total{reason="too_slow"}');
  clock.advance(29_000 - (clock.now() % 60_000));
  expect(await dropped()).toBeUndefined();
  clock.advance(17_000);
  // A moment after its buffers fill, the kernel finds room for a little more, which looks like an event stream reading.
  for (let beat = 0; open === rawEvents && end.mock.calls.length === 0 && beat < 8; beat++) {
    await flood(node, clock, 100);
    clock.advance(15_000);
  }
  stuck.resume();
  expect(await dropped()).toBe(1);
  await stuck.closed;
  expect(stuck.messages.at(-1)).toMatchObject({ code: "too_slow", close_code: 4408, reconnect: true });
});

test("in a quiet market, a dead peer is dropped and a live one is kept", async () => {
  const { node, key, clock } = await streamingNode();
  const [dead, live] = [await rawSocket(node, key, { autoPong: false }), await rawSocket(node, key)];
  for (let beat = 0; beat < 4; beat++) {
    clock.advance(15_000);
    await once(live.socket, "ping");
    live.socket.ping();
    await once(live.socket, "pong");
  }
  expect(await dead.closed).toBe(4408);
  expect(await metricOf(node, 'streams_open{transport="websocket"}')).toBe(1);
});

test("a breach of the protocol or of its limits is explained before the close", async () => {
  const { node, key } = await streamingNode();
  const repeat = (count, act) => (socket) => Array.from({ length: count }, () => act(socket));
  for (const [closeCode, code, cause, act] of [
    [1009, "too_large", "16384 bytes", (socket) => socket.send("x".repeat(16_385))],
    [1009, "too_large", "16384 bytes", repeat(5, (socket) => socket.send("x".repeat(4000), { fin: false }))],
    [1007, "invalid_request", "UTF-8", (socket) => socket.send(Buffer.of(0xff), { binary: false })],
    [1002, "invalid_request", "valid WebSocket frame", (socket) => socket.send("{}", { mask: false })],
    [4429, "rate_limited", "20 messages a second", repeat(251, (socket) => socket.send("{}"))],
    [4429, "rate_limited", "20 messages a second", repeat(251, (socket) => socket.ping())],
    [4429, "rate_limited", "20 messages a second", repeat(251, (socket) => socket.pong())],
  ]) {
    const { socket, messages, closed } = await rawSocket(node, key);
    act(socket);
    expect(await closed).toBe(closeCode);
    expect(messages.at(-1)).toMatchObject({ code, close_code: closeCode, detail: expect.stringContaining(cause) });
  }
  expect(await metricOf(node, 'streams_open{transport="websocket"}')).toBe(0);
  const client = await openSocket(`${node.url}/ws`, key);
  await client.next();
  expect((await client.ask('{"op":"unsubscribe","assets":["BTC"]}'.padEnd(16_384))).type).toBe("subscribed");
});

test("shutdown does not wait for clients that read nothing", async () => {
  const { node, key, clock } = await streamingNode();
  const clients = [await rawSocket(node, key), await rawEvents(node, key)];
  for (const client of clients) client.pause();
  await flood(node, clock, 300);
  await node[Symbol.asyncDispose]();
  for (const client of clients) client.resume();
  expect(await clients[0].closed).toBeOneOf([1012, 1006]);
  await clients[1].closed;
});

test("ws reads back a frame of any size", async () => {
  const size = fc.oneof(fc.constantFrom(0, 125, 126, 127, 65_535, 65_536), fc.nat(70_000));
  await fc.assert(
    fc.property(size, fc.constantFrom("x", "é"), (count, letter) => {
      const read = [];
      const receiver = new Receiver({ allowSynchronousEvents: true }).on("message", (data) => read.push(`${data}`));
      receiver.write(frameOf(1, letter.repeat(count)));
      expect(read).toEqual([letter.repeat(count)]);
    }),
  );
});
