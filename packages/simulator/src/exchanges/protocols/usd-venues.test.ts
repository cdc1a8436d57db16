import { once } from "node:events";
import { afterEach, describe, expect, test } from "vitest";
import { closeAll, START_MS, simulate } from "../../test-support.ts";

afterEach(closeAll);

describe("Coinbase", () => {
  test("sends 100 trades newest first, then an ack of everything subscribed", async () => {
    const sim = await simulate("coinbase", { tradesPerSecond: 1 });
    const client = await sim.connect();
    const frames = await client.ask(sim.subscribe("BTC"), sim.subscribe("ETH"));
    const [snapshot, , , ack] = frames.filter((frame) => frame.events[0].type !== "update");
    const ids = snapshot.events[0].trades.map((trade) => Number(trade.trade_id));
    expect(ids).toEqual(Array.from({ length: 100 }, (_, index) => ids[0] - index));
    expect(ack.events).toEqual([{ subscriptions: { market_trades: ["BTC-USD", "ETH-USD"] } }]);
    expect(frames.map((frame) => frame.sequence_num)).toEqual([...frames.keys()]);
  });

  test("fails a whole request without naming the bad product", async () => {
    const sim = await simulate("coinbase");
    const client = await sim.connect();
    expect(await client.ask(sim.subscribe("BTC", "NOPE"))).toEqual([
      { type: "error", message: "failure to subscribe" },
    ]);
    expect(sim.venue.subscribed()).toEqual([]);
  });

  test("answers a -USDC alias under the -USD name, with a time of varying length", async () => {
    const sim = await simulate("coinbase");
    const client = await sim.connect();
    await client.ask({ type: "subscribe", channel: "market_trades", product_ids: ["BTC-USDC"] });
    sim.venue.print("BTC-USD", 65000.5);
    sim.venue.print("BTC-USD", 65000.5, { timeMs: START_MS - 120 });
    expect((await client.ask()).map((frame) => frame.events[0].trades[0])).toMatchObject([
      { product_id: "BTC-USD", price: "65000.5", time: "2026-08-09T21:00:00.12Z" },
      { time: "2026-08-09T21:00:00Z" },
    ]);
  });

  test("closes a client that does not subscribe in 5 s, and a quiet one without heartbeats", async () => {
    const sim = await simulate("coinbase");
    const [late, quiet, beating] = [await sim.connect(), await sim.connect(), await sim.connect()];
    await quiet.ask(sim.subscribe("BTC"));
    await beating.ask({ type: "subscribe", channel: "heartbeats" });
    sim.clock.ms += 5000;
    expect(await late.closeCode).toBe(1008);
    expect(sim.venue.stats().open).toBe(2);
    sim.clock.ms += 55_000;
    expect(await quiet.closeCode).toBe(1000);
    expect((await beating.ask()).map((frame) => frame.channel)).toEqual(["heartbeats", "heartbeats"]);
  });

  test("takes 8 messages a second over all connections", async () => {
    const sim = await simulate("coinbase");
    const [first, second] = [await sim.connect(), await sim.connect()];
    await first.ask(...Array(8).fill(sim.subscribe("BTC")));
    expect(await second.ask(sim.subscribe("ETH"))).toMatchObject([{ type: "error" }]);
    sim.clock.ms += 1000;
    await second.ask(sim.subscribe("DOGE"));
    expect(sim.venue.subscribed()).toEqual(["BTC-USD", "DOGE-USD"]);
    expect(sim.venue.stats().limitViolations).toBe(1);
  });
});

describe("Gemini", () => {
  test("needs an id, and fails a whole request for one bad or upper-case stream", async () => {
    const sim = await simulate("gemini");
    const client = await sim.connect();
    const upperCase = { id: 2, method: "SUBSCRIBE", params: ["BTCUSD@trade"] };
    expect(
      await client.ask({ ...sim.subscribe("BTC"), id: undefined }, sim.subscribe("BTC", "NOPE"), upperCase),
    ).toMatchObject([
      { status: 400 },
      { id: 1, status: 400, error: { code: -1013, msg: "Invalid stream name: nopeusd@trade" } },
      { id: 2, status: 400 },
    ]);
    expect(sim.venue.subscribed()).toEqual([]);
  });

  test("acks repeats and pings alike, and dates a trade in nanoseconds", async () => {
    const sim = await simulate("gemini");
    const client = await sim.connect();
    const replies = await client.ask(sim.subscribe("BTC"), sim.subscribe("BTC"), { id: 1, method: "ping" });
    expect(replies).toEqual(Array(3).fill({ id: 1, status: 200 }));
    sim.venue.print("btcusd", 65000.5);
    expect(await client.ask()).toEqual([
      { E: expect.any(Number), s: "btcusd", t: expect.any(Number), p: "65000.50000", q: expect.any(String), m: false },
    ]);
    expect(client.texts.at(-1)).toMatch(new RegExp(`"E":${START_MS}\\d{6},`));
  });

  test("sends a protocol ping after 20 s and no heartbeat frame", async () => {
    const sim = await simulate("gemini");
    const client = await sim.connect();
    sim.clock.ms += 20_000;
    await once(client.socket, "ping");
    expect(await client.ask()).toEqual([]);
  });
});

describe("Kraken", () => {
  test("opens with its status and answers each symbol on its own", async () => {
    const sim = await simulate("kraken");
    const client = await sim.connect();
    expect(await client.ask({ ...sim.subscribe("XBT", "BTC", "BTC"), req_id: 7 }, { method: "ping" })).toMatchObject([
      { channel: "status" },
      { success: false, symbol: "XBT/USD", error: "Currency pair not supported XBT/USD" },
      { success: true, req_id: 7, result: { channel: "trade", snapshot: false, symbol: "BTC/USD" } },
      { success: false, symbol: "BTC/USD", error: "Already subscribed" },
      { method: "pong" },
    ]);
  });

  test("sends 50 trades oldest first when asked for a snapshot", async () => {
    const sim = await simulate("kraken", { tradesPerSecond: 1 });
    const client = await sim.connect();
    const request = { method: "subscribe", params: { channel: "trade", symbol: ["BTC/USD"], snapshot: true } };
    const frames = await client.ask(sim.subscribe("ETH"), request);
    const snapshots = frames.filter((frame) => frame.type === "snapshot");
    expect(snapshots).toHaveLength(1);
    const ids = snapshots[0].data.map((trade) => trade.trade_id);
    expect(ids).toEqual(Array.from({ length: 50 }, (_, index) => ids[0] + index));
  });

  test("writes a tiny price as a number with an exponent", async () => {
    const sim = await simulate("kraken");
    const client = await sim.connect();
    await client.ask(sim.subscribe("PEPE"));
    sim.venue.print("PEPE/USD", 0.0000029);
    await client.ask();
    expect(client.texts.at(-1)).toContain('"price":2.9e-6,');
  });

  test("keeps a subscriber alive with heartbeats and closes an idle client", async () => {
    const sim = await simulate("kraken");
    const [idle, subscriber] = [await sim.connect(), await sim.connect()];
    await subscriber.ask(sim.subscribe("BTC"));
    sim.clock.ms += 60_000;
    expect(await idle.closeCode).toBe(1000);
    expect(await subscriber.ask()).toEqual([{ channel: "heartbeat" }]);
  });
});
