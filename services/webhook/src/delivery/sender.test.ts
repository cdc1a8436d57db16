import { once } from "node:events";
import { createServer } from "node:net";
import { Readable } from "node:stream";
import { Metrics } from "@tickwell/core/telemetry";
import { eventually, httpReceiver, ManualClock, PUBLIC_ADDRESS, testNetwork, udpReceiver } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { Guard } from "../targets/guard.ts";
import { targetAt } from "../targets/target.ts";
import { Sender } from "./sender.ts";
import { generateSecret } from "./signing.ts";

function setUp(allowsLoopback = true) {
  const clock = new ManualClock();
  const network = testNetwork({ "hooks.example.com": [PUBLIC_ADDRESS], "example.org": [PUBLIC_ADDRESS] });
  const guard = new Guard({ network, clock, allowsLoopback });
  const sender = new Sender({ guard, network, clock, metrics: new Metrics() });
  onTestFinished(() => sender[Symbol.asyncDispose]());
  const event = { id: "msg_1", body: "{}" };
  const send = (url, isVerified = false) =>
    sender.send({ target: targetAt(url), event, secrets: [generateSecret()], isVerified });
  return { clock, network, send };
}

async function rawServer(onSocket) {
  const server = createServer((socket) => onSocket(socket.on("error", () => {}).resume()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

test("a name that turns private is never dialled there, over HTTPS or UDP", async () => {
  const { send, network, clock } = setUp(false);
  const [https, udp] = [await httpReceiver("hooks.example.com"), await udpReceiver()];
  https.answer = (response) => response.writeHead(200, { Connection: "close" }).end();
  const sendBoth = () => Promise.all([send(https.url), send(`udp://hooks.example.com:${udp.port}`)]);
  expect(await sendBoth()).toMatchObject([{ status: "delivered" }, { status: "delivered" }]);

  for (const address of ["169.254.169.254", "127.0.0.1"]) {
    network.names["hooks.example.com"] = [address];
    clock.jump(30_000);
    const refused = { status: "failed", error_message: expect.stringMatching(/^hooks.example.com is a private/) };
    expect(await sendBoth()).toMatchObject([refused, refused]);
  }
  expect((await send(`http://127.0.0.1:${https.port}/`)).status).toBe("failed");
  expect(network.dialled).toEqual([PUBLIC_ADDRESS, PUBLIC_ADDRESS]);
});

test("a redirect is a failure, and is not followed", async () => {
  const [receiver, elsewhere] = [await httpReceiver(), await httpReceiver()];
  receiver.answer = (response) => response.writeHead(307, { Location: elsewhere.url }).end();
  const { error_message } = await setUp().send(receiver.url);
  expect([error_message, elsewhere.connections.opened]).toEqual([expect.stringContaining("not followed"), 0]);
});

test("the start of a refusal is kept as clean text, and only from a verified receiver", async () => {
  const { send, clock } = setUp();
  const receiver = await httpReceiver();
  const kept = async (answer, isVerified = true) => {
    receiver.answer = answer;
    const { status_code, response_body } = await send(receiver.url, isVerified);
    return [status_code, response_body];
  };
  const ending = (status, body) => (response) => response.writeHead(status).end(body);
  expect(await kept(ending(500, "no\0\u001b[2J\nway\n"))).toEqual([500, "no\uFFFD\uFFFD[2J\nway"]);
  expect(await kept(ending(400, "€".repeat(50_000)))).toEqual([400, "€".repeat(85)]);
  expect(await kept(ending(403, "private"), false)).toEqual([403, null]);
  expect(await kept(ending(200, "thanks"))).toEqual([200, null]);
  expect(await kept((response) => response.writeHead(502).write("cut", () => response.destroy()))).toEqual([
    502,
    "cut",
  ]);

  using _ticking = setInterval(() => clock.advance(10), 5);
  receiver.answer = (response) => response.writeHead(503, { "Retry-After": 7 }).write("slow");
  const trickled = await send(receiver.url, true);
  expect(trickled).toMatchObject({ status_code: 503, retryAfterMs: 7000, response_body: "slow" });
  expect(trickled.latency_ms).toBeLessThan(10_000);
});

test("each way of failing is named", async () => {
  const { send } = setUp();
  const secure = await httpReceiver("hooks.example.com");
  const answering = async (text) =>
    `http://127.0.0.1:${await rawServer((socket) => socket.once("data", () => socket.end(text)))}`;
  for (const [url, words] of [
    [secure.url.replace("hooks.example.com", "example.org"), "certificate was not accepted"],
    [(await httpReceiver()).url.replace("http://127.0.0.1", "https://hooks.example.com"), "handshake failed"],
    [await answering(""), "closed before an answer"],
    [await answering("SSH-2.0-secret\r\n"), "The answer was not HTTP."],
    [await answering(`HTTP/1.1 200 OK\r\nX: ${"x".repeat(100_000)}\r\n\r\n`), "headers were too large"],
    ["https://nowhere.example.com/", "no address in DNS"],
  ]) {
    expect(await send(url)).toMatchObject({ status: "failed", error_message: expect.stringContaining(words) });
  }
  expect(secure.received).toEqual([]);
});

test.each([
  ["says nothing", ""],
  ["trickles its headers", "HTTP/1.1 200 OK\r\nX-Slow: a"],
  ["only says that it is working", "HTTP/1.1 102 Processing\r\n\r\n"],
])("a receiver that %s is hung up on after 10 s", async (_, text) => {
  const { send, clock } = setUp();
  const sockets = [];
  const outcome = send(
    `http://127.0.0.1:${await rawServer((socket) => socket.once("data", () => socket.write(text, () => sockets.push(socket))))}`,
  );
  await eventually(() => sockets.length > 0);
  clock.advance(10_000);
  expect(await outcome).toMatchObject({ error_message: "No answer came within 10 s.", latency_ms: 10_000 });
  await eventually(() => sockets[0].closed);
});

test("a trickled body is cut off at the deadline, and an endless one at once", async () => {
  const { send, clock } = setUp();
  const receiver = await httpReceiver();
  receiver.answer = (response) => response.write("a");
  expect((await send(receiver.url)).status).toBe("delivered");
  clock.advance(10_000);

  const chunk = Buffer.alloc(65_536);
  let sent = 0;
  let closed;
  receiver.answer = (response) => {
    closed = once(response, "close");
    const endless = new Readable({ read: () => endless.push(++sent < 20_000 ? chunk : null) });
    endless.pipe(response);
  };
  expect((await send(receiver.url)).status).toBe("delivered");
  await closed;
  expect(sent * chunk.length).toBeLessThan(32e6);
});

test("a name server that hangs holds up only its own name", async () => {
  const { send, network, clock } = setUp();
  const receiver = await httpReceiver("hooks.example.com");
  const late = Promise.withResolvers();
  network.names["slow.example.com"] = late.promise;
  const stuck = [send(receiver.url.replace("hooks", "slow")), send("udp://slow.example.com:5000")];
  expect((await send(receiver.url)).status).toBe("delivered");
  clock.advance(10_000);
  expect(await Promise.all(stuck)).toMatchObject([{ status: "failed" }, { status: "failed" }]);

  late.resolve([PUBLIC_ADDRESS]);
  await eventually(() => receiver.connections.opened > 1);
  await send(receiver.url);
  expect([receiver.received.length, network.dialled.length <= 3]).toEqual([2, true]);
});
