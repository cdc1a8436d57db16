import { updateKey } from "@tickwell/core/keys";
import { handshake, makeSignal, openEvents, openSocket, streamingNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("streams that ask get fresh signals past their filter, at no cost, and the others get none", async () => {
  const { node, db, clock, key, trade } = await streamingNode();
  const signal = (asset, score, timeMs = clock.now()) => makeSignal(db, { asset, score, timeMs });
  const created = (symbol) => ({ type: "signal.created", data: { symbol, status: "ACTIVE" } });
  await signal("STALE", 90, clock.now() - 20 * 60_000);
  await signal("ETH", 70, clock.now() - 19 * 60_000);
  await node.changes.refresh("signal_events");

  const own = await node.newKey({ tier: "pro" });
  const events = await openEvents(`${node.url}/stream/prices?signals=high`, own.api_key);
  const socket = await openSocket(`${node.url}/ws?assets=BTC`, key);
  expect([await events.next(), await events.next()]).toMatchObject([{ type: "prices", data: [] }, created("ETH")]);
  await signal("XRP", 64.9);
  await signal("SOL", 65);
  expect(await events.next()).toMatchObject(created("SOL"));
  expect((await node.get("/usage", own.api_key)).body.used).toBe(0);
  expect([await socket.next(), socket.messages.length]).toMatchObject([{ type: "prices" }, 1]);

  expect((await socket.ask({ op: "subscribe", signals: "best" })).detail).toContain("LOW, MEDIUM");
  expect([
    await socket.ask({ op: "subscribe", signals: true }),
    await socket.next(),
    await socket.next(),
  ]).toMatchObject(["ETH", "XRP", "SOL"].map(created));
  expect(await socket.next()).toEqual({ type: "subscribed", assets: ["BTC"], signals: "LOW" });
  expect(await socket.ask({ op: "unsubscribe", signals: true })).toEqual({ type: "subscribed", assets: ["BTC"] });
  await signal("ADA", 99);
  expect(await events.next()).toMatchObject(created("ADA"));
  await trade("BTC", 65_001);
  expect((await socket.next()).type).toBe("prices");

  await updateKey(db, own.id, { scope: "prices" });
  await node.changes.refresh("keys");
  await signal("DOT", 99);
  expect(await events.next()).toMatchObject({ type: "error", close_code: 4403 });
  expect((await handshake(`${node.url}/ws?signals=all`, own.api_key)).status).toBe(403);
});
