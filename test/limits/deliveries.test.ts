// The limits on one delivery of a webhook, at their value and one past it.
import { once } from "node:events";
import { createServer } from "node:net";
import { setImmediate as turn } from "node:timers/promises";
import {
  eventually,
  httpReceiver,
  ManualClock,
  PUBLIC_ADDRESS,
  silentLog,
  testDatabase,
  testNetwork,
} from "@tickwell/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { sql } from "../../packages/core/src/db/index.ts";
import { ensureUser } from "../../packages/core/src/keys/index.ts";
import { Metrics } from "../../packages/core/src/telemetry/index.ts";
import { Sender } from "../../services/webhook/src/delivery/sender.ts";
import { generateSecret } from "../../services/webhook/src/delivery/signing.ts";
import { Courier } from "../../services/webhook/src/outbox/courier.ts";
import { DeliveryLog } from "../../services/webhook/src/pushes/delivery-log.ts";
import { Health } from "../../services/webhook/src/pushes/health.ts";
import { Guard } from "../../services/webhook/src/targets/guard.ts";
import { readUdpTarget, targetAt } from "../../services/webhook/src/targets/target.ts";

const x = (length) => "x".repeat(length);

function setUp() {
  const clock = new ManualClock();
  const network = testNetwork({ "hooks.example.com": [PUBLIC_ADDRESS] });
  const guard = new Guard({ network, clock, allowsLoopback: true });
  const sender = new Sender({ guard, network, clock, metrics: new Metrics() });
  onTestFinished(() => sender[Symbol.asyncDispose]());
  const delivery = { event: { id: "msg_1", body: "{}" }, secrets: [generateSecret()], isVerified: true };
  return { clock, network, guard, send: (url) => sender.send({ ...delivery, target: targetAt(url) }) };
}

/** Answers with these very bytes. */
async function answering(answer) {
  const server = createServer((socket) => socket.on("error", () => {}).once("data", () => socket.end(answer)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test("an answer's headers are read up to 16 KiB, counted as their names and values", async () => {
  const { send } = setUp();
  const errorAt = async (bytes) =>
    (await send(await answering(`HTTP/1.1 204 No Content\r\nA: ${x(bytes - 1)}\r\n\r\n`))).error_message;
  expect([await errorAt(16_383), await errorAt(16_384)]).toEqual([null, expect.stringContaining("too large")]);
});

test("of a refusal's body, 256 bytes are kept", async () => {
  const { send } = setUp();
  const receiver = await httpReceiver();
  const kept = [];
  for (const bytes of [255, 256, 257]) {
    receiver.answer = (response) => response.writeHead(500).end(x(bytes));
    kept.push((await send(receiver.url)).response_body.length);
  }
  expect(kept).toEqual([255, 256, 256]);
});

test("an answer's body is read up to 64 KiB, and past that its connection is closed", async () => {
  const { send, clock } = setUp();
  const receiver = await httpReceiver();
  const cancelled = vi.fn();
  vi.spyOn(clock, "after").mockReturnValue(cancelled);
  receiver.answer = (response) => response.end(x(64 * 1024));
  await send(receiver.url);
  // Its deadline is cancelled once the body has been read, and the connection is free a turn later.
  await eventually(() => cancelled.mock.calls.length > 0);
  await turn();
  // This one never ends, so only the sender can close it.
  receiver.answer = (response) => response.write(x(64 * 1024 + 1));
  expect((await send(receiver.url)).status).toBe("delivered");
  await eventually(() => receiver.connections.open === 0);
  expect(receiver.connections.opened).toBe(1);
});

test.each([
  [249, "Late"],
  [250, null],
])("of a refusal's body that comes %i ms after its status, %s is kept", async (delayMs, kept) => {
  const { send, clock } = setUp();
  const receiver = await httpReceiver();
  const answering = Promise.withResolvers();
  receiver.answer = answering.resolve;
  const outcome = send(receiver.url);
  const response = await answering.promise;
  const after = vi.spyOn(clock, "after");
  response.writeHead(500).flushHeaders();
  await eventually(() => after.mock.calls.length > 0);
  clock.advance(delayMs);
  response.end("Late");
  expect(await outcome).toMatchObject({ status_code: 500, response_body: kept });
});

test("an answer is waited for until the last of 10 s", async () => {
  const { send, clock } = setUp();
  const receiver = await httpReceiver();
  const outcomes = [];
  for (const delayMs of [9999, 10_000]) {
    receiver.answer = (response) => {
      clock.advance(delayMs);
      response.end();
    };
    outcomes.push((await send(receiver.url)).status);
  }
  expect(outcomes).toEqual(["delivered", "failed"]);
});

test("a name's addresses are kept for 30 s", async () => {
  const { guard, network, clock } = setUp();
  const lookUp = () => guard.addressesOf("hooks.example.com", false);
  await lookUp();
  network.names["hooks.example.com"] = ["127.0.0.1"];
  clock.jump(29_999);
  expect(await lookUp()).toEqual([PUBLIC_ADDRESS]);
  clock.jump(1);
  expect(await lookUp().catch(() => "refused")).not.toEqual([PUBLIC_ADDRESS]);
});

test("a UDP port is from 1024", () => {
  expect(readUdpTarget("a.example", 1024).port).toBe(1024);
  expect(() => readUdpTarget("a.example", 1023)).toThrow("udp_port");
});

test.each([
  ["Retry-After", 299_000, 1, 299_000],
  ["Retry-After", 301_000, 1, 300_000],
  ["four failures", undefined, 4, 0],
  ["five failures", undefined, 5, 6000],
  ["ten failures", undefined, 10, 192_000],
  ["eleven failures", undefined, 11, 300_000],
])("pushes rest for five minutes at most: %s, %s", (_, retryAfterMs, failures, restMs) => {
  const health = new Health();
  for (let n = 0; n < failures; n++) {
    health.begin(0);
    health.record({ status: "failed", status_code: 503, latency_ms: 0, retryAfterMs }, 0, 3000);
  }
  expect([health.isRestingAt(restMs - 1), health.isRestingAt(restMs)]).toEqual([true, false]);
});

test("100,000 attempts wait for the log, and the next is only counted", () => {
  const dropped = { count: 0 };
  const metrics = Object.assign(new Metrics(), { counter: () => () => dropped });
  // Its clock stands still, so it never writes.
  const log = new DeliveryLog(undefined, { clock: new ManualClock(), log: silentLog, metrics });
  for (let n = 0; n < 100_000; n++) log.add({}, {});
  expect(dropped.count).toBe(0);
  log.add({}, {});
  expect(dropped.count).toBe(1);
});

test("an engine has 2,000 attempts under way, and the next waits for one to end", async () => {
  const { db } = await testDatabase();
  const clock = new ManualClock();
  await sql`
    WITH keys AS (
      INSERT INTO api_keys (user_id, key_hash, key_prefix)
      SELECT ${await ensureUser(db, "ada@example.com")}::uuid, n, 'tw_' || n FROM generate_series(1, 41) n RETURNING id
    )
    INSERT INTO webhook_outbox (id, api_key_id, url, host, secret, body, next_attempt_at, created_at)
    SELECT gen_random_uuid(), id, 'http://127.0.0.1:9', '127.0.0.1', '', '{}', ${new Date(clock.now())}, now()
    FROM keys, generate_series(1, 50) LIMIT 2001`.execute(db);
  const attempts = [];
  const sender = { send: () => new Promise((resolve) => attempts.push(resolve)) };
  const claims = vi.spyOn(db, "transaction");
  const dependencies = { db, clock, sender, changes: { follow() {} }, log: silentLog, metrics: new Metrics() };
  await using _courier = await Courier.open(dependencies);
  clock.advance(1000);
  await eventually(() => attempts.length >= 2000);
  claims.mockClear();
  clock.advance(1000);
  await turn();
  expect([attempts.length, claims.mock.calls.length]).toEqual([2000, 0]);

  const delivered = { status: "delivered", latency_ms: 0 };
  attempts[0](delivered);
  await expect.poll(() => attempts.length).toBe(2001);
  for (const end of attempts) end(delivered);
});
