import { revokeKey, rotateKey, updateKey } from "@tickwell/core/keys";
import { handshake, openEvents, openSocket, streamingNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("a key that is revoked, rotated or unpaid gets no further price, and is told why", async () => {
  const { node, db, trade, clock } = await streamingNode();
  const unpay = (_, id) =>
    db.updateTable("api_keys").set({ subscription_status: "unpaid" }).where("id", "=", id).execute();
  let price = 65_001;
  for (const [change, status, code, cause] of [
    [revokeKey, 401, "invalid_key", "revoked"],
    [rotateKey, 401, "invalid_key", "rotated"],
    [unpay, 402, "payment_required", "unpaid"],
  ]) {
    const { id, api_key } = await node.newKey();
    const busy = await openSocket(`${node.url}/ws?assets=BTC`, api_key);
    const quiet = await openEvents(`${node.url}/stream/prices?assets=ETH`, api_key);
    await Promise.all([busy.next(), quiet.next()]);
    await change(db, id);
    await node.changes.refresh("keys");

    const detail = expect.stringContaining(cause);
    const last = { type: "error", status, code, detail, close_code: 4000 + status, reconnect: false };
    await trade("BTC", price++);
    expect([await busy.next(), await busy.closed]).toEqual([last, 4000 + status]);
    clock.advance(250);
    expect([await quiet.next(), await quiet.closed]).toEqual([last, undefined]);
    expect((await handshake(`${node.url}/ws`, api_key)).status).toBe(status);
  }
});

test("a free key has one stream, and one update a second however it asks", async () => {
  const { node, trade, clock } = await streamingNode();
  const { api_key } = await node.newKey({ tier: "free" });
  const client = await openSocket(`${node.url}/ws?assets=BTC`, api_key);
  await client.next();
  expect(await handshake(`${node.url}/ws`, api_key)).toMatchObject({
    status: 429,
    headers: { "retry-after": "5" },
    body: { code: "rate_limited", detail: expect.stringContaining("allows a key 1 open stream.") },
  });
  expect((await node.get("/stream/prices?assets=BTC", api_key)).status).toBe(429);

  await trade("BTC", 65_001);
  await trade("BTC", 65_002);
  clock.advance(970);
  expect((await client.ask({ op: "subscribe", assets: ["BTC", "ETH"] })).type).toBe("subscribed");
  clock.advance(10);
  expect((await client.next()).data).toMatchObject([{ price: 65_002, cache_age_seconds: 0.99 }, { price: 1900 }]);

  await client.close();
  expect(await handshake(`${node.url}/ws?assets=BTC`, api_key)).toMatchObject({
    status: 101,
    headers: { ratelimit: expect.stringContaining('"monthly";r=998') },
  });
});

test("a change of plan applies to the streams that are open", async () => {
  const { node, db, trade, clock } = await streamingNode();
  await db.updateTable("rate_limit_template").set({ stream_max_assets: 1 }).where("tier", "=", "free").execute();
  const { id, api_key } = await node.newKey({ tier: "pro" });
  const moveTo = async (tier) => {
    await updateKey(db, id, { tier });
    await node.changes.refresh("keys");
    clock.advance(250);
  };
  const clients = [];
  for (const assets of ["BTC", "BTC,ETH", "ETH"]) {
    clients.push(await openSocket(`${node.url}/ws?assets=${assets}`, api_key));
    await clients.at(-1).next();
  }
  const [oldest, wide, newest] = clients;

  await moveTo("free");
  expect(await wide.next()).toMatchObject({ code: "too_large", detail: expect.stringContaining("not 2") });
  clock.advance(250);
  expect([await wide.closed, await newest.closed]).toEqual([4413, 4429]);
  expect((await handshake(`${node.url}/ws?assets=BTC,ETH`, api_key)).body.detail).toContain("free tier carries");
  await trade("BTC", 65_001);
  expect(await oldest.ask({ op: "subscribe", assets: ["ETH"] })).toMatchObject({ code: "too_large" });

  await moveTo("pro");
  clock.advance(10);
  expect((await oldest.next()).data).toMatchObject([{ price: 65_001 }]);
  expect((await oldest.ask({ op: "subscribe", assets: ["ETH"] })).data).toMatchObject([{ asset: "ETH" }]);
});
