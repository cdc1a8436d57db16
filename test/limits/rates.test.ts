// The rates that the docs state: all that they allow is taken, and the next call is not, until its time has come.
import { randomUUID } from "node:crypto";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { channelServices, consoleNode, http, openSocket, testShop } from "@tickwell/testing";
import { expect, test } from "vitest";
import { sql } from "../../packages/core/src/db/index.ts";
import { callers } from "./callers.ts";

const MINUTE_MS = 60_000;
const HOUR_MS = 3_600_000;
const newEmail = () => `${randomUUID()}@example.com`;

/** Sends them all down one connection, which costs far less than a call each. Returns how many were refused. */
async function refusedOf(count, url, [route, headers, body]) {
  const content = body ? JSON.stringify(body) : "";
  const lines = Object.entries({ Host: "127.0.0.1", ...headers, "Content-Length": content.length });
  const head = `${route} HTTP/1.1\r\n${lines.map((line) => `${line.join(": ")}\r\n`).join("")}`;
  const socket = connect(new URL(url).port, "127.0.0.1");
  socket.write(`${`${head}\r\n${content}`.repeat(count - 1)}${head}Connection: close\r\n\r\n${content}`);
  const answers = (await text(socket)).split("HTTP/1.1 ").slice(1);
  expect(answers, route).toHaveLength(count);
  return answers.filter((answer) => /^429|"left_out":"rate_limited"/.test(answer)).length;
}

/** Each bucket has its burst, the time in which it regains one call, and a request. */
async function tryBuckets(url, clock, buckets) {
  for (const [burst, regainMs, ...request] of buckets) {
    const refused = [await refusedOf(burst + 1, url, request)];
    clock.jump(regainMs - 1);
    refused.push(await refusedOf(1, url, request));
    clock.jump(2);
    refused.push(await refusedOf(2, url, request));
    expect.soft(refused, request[0]).toEqual([1, 1, 1]);
  }
}

test("each rate of a node, and each of the cluster, holds at its value and not past it", async () => {
  const { discord, settings } = await channelServices();
  const { node, key, db, clock, anyone, customer } = await callers(settings);
  const login = { Authorization: `Bearer ${(await node.newLogin()).token}` };
  const asKey = { ...login, "X-Key-Id": (await node.newKey()).id };
  const visit = { page_path: "/", visitor_id: randomUUID(), session_id: randomUUID() };
  const browser = { "User-Agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0" };

  const socket = await openSocket(`${node.url}/ws`, key);
  await socket.next();
  const types = new Set();
  for (let n = 0; n < 250; n++) types.add((await socket.ask({ op: "unsubscribe", assets: ["BTC"] })).type);
  expect([...types, (await socket.ask({})).close_code]).toEqual(["subscribed", 4429]);

  await tryBuckets(node.url, clock, [
    [30, 500, "GET /public/prices"],
    [60, 200, "GET /public/status"],
    [60, 100, "GET /api/v1/market/BTC", login],
    [200, 100, "GET /api/v1/auth/me", login],
    [200, 100, "GET /api/v1/ohlcv/BTC?limit=none", login],
    [3000, 50, "GET /api/v1/alerts/none", { "X-API-Key": key }],
    [30, 1000, "GET /reports/overview", asKey],
    [120, 500, "POST /public/visits", browser, visit],
    [30, 2000, "POST /api/v1/auth/reset-password", {}, { token: "none", password: "short" }],
    [2, 5000, "POST /api/v1/users/register", {}, { email: newEmail() }],
    [20, MINUTE_MS, "POST /public/demo-leads", {}, { name: "Ada", email: newEmail() }],
  ]);

  const guess = async (address) => {
    const body = { email: "bo@example.com", password: "a guess" };
    return (await anyone("POST /api/v1/auth/login", body, { "X-Forwarded-For": address })).status;
  };
  // Without the time that hashing the guesses between would take.
  const skip = (from, count) => db.updateTable("account_attempts").set({ count }).where("count", "=", from).execute();
  await guess("192.0.2.1");
  await skip(1, 9);
  expect([await guess("192.0.2.1"), await guess("192.0.2.1")]).toEqual([401, 429]);
  await skip(10, 99);
  expect([await guess("192.0.2.2"), await guess("192.0.2.3")]).toEqual([401, 429]);
  clock.jump(15 * MINUTE_MS - 1);
  expect(await guess("192.0.2.3")).toBe(429);
  clock.jump(1);
  expect(await guess("192.0.2.3")).toBe(401);

  const idea = {
    pair: "BTC/USD",
    timeframe: "1h",
    direction: "NEUTRAL",
    confidence: 50,
    explanation: "Flat.",
    webhook_url: discord.newWebhook(),
  };
  const ticket = { subject: "Help", message: "Please" };
  for (const [name, limit, spanMs, send] of [
    ["tests to discord channels", 300, MINUTE_MS, () => customer("POST /api/v1/signals/webhook-test", idea)],
    ["demo requests", 200, HOUR_MS, () => anyone("POST /public/demo-leads", { name: "Ada", email: newEmail() })],
    ["forms", 2000, HOUR_MS, () => anyone("POST /support/tickets", { ...ticket, email: newEmail() })],
  ]) {
    // As other nodes would have left it.
    await sql`
      INSERT INTO send_windows VALUES (${name}, array_fill(${new Date(clock.now())}::timestamptz, ARRAY[${limit - 1}::int]))
      ON CONFLICT (name) DO UPDATE SET sent_at = excluded.sent_at`.execute(db);
    const answers = [];
    for (const waitMs of [0, 0, spanMs - 1, 1]) {
      clock.jump(waitMs);
      answers.push(await send());
    }
    const outcomes = answers.map(({ status }) => (status < 400 ? "taken" : status));
    expect.soft(outcomes, `${name}: ${answers[0].text}`).toEqual(["taken", 429, 429, "taken"]);
  }
});

test("each limit of billing holds at its value, and not past it", async () => {
  const { environment, clock, stripe, buy } = await testShop();
  const { api_key } = (await buy("pro")).receipt;
  const { url } = await consoleNode(environment, clock);
  await tryBuckets(url, clock, [
    [100, 100, "GET /checkout?type=subscription&tier=none"],
    [30, 1000, "POST /billing/checkout", { "X-API-Key": api_key }, { type: "subscription", tier: "pro" }],
    [100, 200, "POST /billing/receipt", {}, { session_id: "cs_none" }],
  ]);

  const eventOf = (padding) => stripe.sign({ id: "evt_1", type: "other", padding: "x".repeat(padding) });
  const post = async ({ body, signature }) =>
    (await http(`${url}/billing/webhook`, { method: "POST", body, headers: { "Stripe-Signature": signature } })).status;
  const room = 2 ** 20 - eventOf(0).body.length;
  expect([await post(eventOf(room)), await post(eventOf(room + 1))]).toEqual([200, 413]);
  const ageing = eventOf(0);
  clock.jump(300_000);
  expect(await post(ageing)).toBe(200);
  clock.jump(1000);
  expect(await post(ageing)).toBe(400);
});
