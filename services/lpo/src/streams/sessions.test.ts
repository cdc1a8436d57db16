import { sql } from "@tickwell/core/db";
import { rotateKey } from "@tickwell/core/keys";
import {
  chromiumPath,
  handshake,
  http,
  ManualClock,
  openEvents,
  openSocket,
  streamingNode,
  testDatabase,
  testNode,
  testPage,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import { Sessions } from "./sessions.ts";

const post = (node, key, json) => http(`${node.url}/stream/sessions`, { key, json });

test("a session opens one stream, on any node, without Valkey", async () => {
  const { node, url, db, key, clock } = await streamingNode();
  const other = await testNode({ DATABASE_URL: url }, clock);
  const made = await post(other, key, { assets: ["btc", "ETH"] });
  expect([made.status, made.headers.get("cache-control")]).toEqual([200, "no-store"]);
  expect(made.body).toEqual({
    session_id: expect.stringMatching(/^tws_[0-9a-f]{32}$/),
    assets: ["BTC", "ETH"],
    expires_in: 60,
    expires_at: "2026-06-15T00:01:00.000Z",
  });
  const { session_id } = made.body;
  expect(JSON.stringify((await sql`SELECT * FROM stream_sessions`.execute(db)).rows)).not.toContain(
    session_id.slice(4),
  );
  expect((await other.get("/usage", key)).body.used).toBe(0);

  const client = await openSocket(`${node.url}/ws?session_id=${session_id}`);
  expect((await client.next()).data).toMatchObject([{ asset: "BTC" }, { asset: "ETH" }]);
  expect((await node.get("/usage", key)).body.used).toBe(1);
  expect((await handshake(`${other.url}/ws?session_id=${session_id}`)).body.code).toBe("unauthenticated");

  const raced = (await post(node, key, { tickers: ["ETH"] })).body.session_id;
  const tries = [node, other, node, other, node].map((each) => handshake(`${each.url}/ws?session_id=${raced}`));
  expect((await Promise.all(tries)).map(({ status }) => status).sort()).toEqual([101, 401, 401, 401, 401]);
});

test("a session ends after a minute, or with its key's secret", async () => {
  const { node, db, clock } = await streamingNode();
  const { id, api_key } = await node.newKey();
  const make = async () =>
    `${node.url}/stream/prices?session_id=${(await post(node, api_key, { assets: "BTC" })).body.session_id}`;
  const [first, second] = [await make(), await make()];
  clock.jump(59_999);
  expect((await (await openEvents(first)).next()).type).toBe("prices");
  clock.jump(1);
  expect((await http(second)).body).toMatchObject({ status: 401, detail: expect.stringContaining("60 s") });

  const third = await make();
  await rotateKey(db, id);
  await node.changes.refresh("keys");
  expect((await http(third)).body).toMatchObject({ code: "invalid_key", detail: expect.stringContaining("rotated") });
});

test("a bad request for a session names its cause", async () => {
  const { node, db, key } = await streamingNode();
  await db.updateTable("rate_limit_template").set({ stream_max_assets: 2 }).where("tier", "=", "free").execute();
  const free = (await node.newKey({ tier: "free", burst_limit: 1 })).api_key;
  for (const [code, cause, secret, json] of [
    ["missing_key", "Bearer", undefined, { assets: ["BTC"] }],
    ["unknown_asset", '"NOPE"', key, { assets: ["NOPE"] }],
    ["invalid_request", "List the assets", key, { assets: [7] }],
    ["invalid_request", "Send an object", key, { asets: ["BTC"] }],
    ["invalid_request", "Send an object", key, ["BTC"]],
    ["too_large", "at most 2 assets, not 3", free, { assets: ["BTC", "ETH", "PEPE"] }],
    ["rate_limited", "a second", free, { assets: ["BTC"] }],
  ]) {
    expect((await post(node, secret, json)).body).toMatchObject({ code, detail: expect.stringContaining(cause) });
  }
  expect((await http(`${node.url}/stream/sessions`, { key, method: "POST" })).body.assets).toEqual([]);
});

test("a key's unused sessions are bounded, and expired ones are removed", async () => {
  const { db } = await testDatabase();
  const clock = new ManualClock();
  const sessions = new Sessions(db, clock);
  const session = { keyId: crypto.randomUUID(), secretMark: "mark", assets: ["BTC"] };
  const made = [];
  for (let n = 0; n < 1000; n++) made.push(await sessions.create(session));
  expect((await sessions.create(session)).code).toBe("rate_limited");
  expect(await sessions.create({ ...session, keyId: crypto.randomUUID() })).toHaveProperty("id");
  expect(await sessions.redeem(made[999].id)).toEqual(session);
  expect(await sessions.create(session)).toHaveProperty("id");
  clock.jump(60_000);
  await sessions.create(session);
  expect((await sql`SELECT 1 FROM stream_sessions`.execute(db)).rows).toHaveLength(1);
});

test.skipIf(!chromiumPath)("a page on another origin streams both ways, and sees heartbeats", async () => {
  const { node, key, clock } = await streamingNode();
  const page = await testPage();
  await page.goto(`${node.opsUrl}/live`);
  await page.evaluate(
    async ([url, key]) => {
      const headers = { Authorization: `Bearer ${key}`, "Content-Type": "application/json" };
      const session = async () => {
        const reply = await fetch(`${url}/stream/sessions`, { method: "POST", headers, body: '{"assets":["BTC"]}' });
        return (await reply.json()).session_id;
      };
      window.seen = [[], []];
      const socket = new WebSocket(`${url.replace("http", "ws")}/ws?session_id=${await session()}`);
      socket.onmessage = ({ data }) => seen[0].push(JSON.parse(data).type);
      const events = new EventSource(`${url}/stream/prices?session_id=${await session()}`);
      events.onmessage = ({ data }) => seen[1].push(JSON.parse(data).type);
    },
    [node.url, key],
  );
  const seen = () => page.evaluate(() => window.seen);
  await expect.poll(seen).toEqual([["prices"], ["prices"]]);
  clock.advance(15_000);
  await expect.poll(seen).toEqual(Array(2).fill(["prices", "prices", "heartbeat"]));
});
