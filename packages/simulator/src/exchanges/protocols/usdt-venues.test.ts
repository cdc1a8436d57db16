import { once } from "node:events";
import { afterEach, describe, expect, test } from "vitest";
import { closeAll, START_MS, simulate } from "../../test-support.ts";

afterEach(closeAll);

describe("Gate", () => {
  test("acks with the keys of a trade, and dates a trade in fractional milliseconds", async () => {
    const sim = await simulate("gateio");
    const client = await sim.connect();
    expect(await client.ask(sim.subscribe("BTC"), { channel: "spot.ping" })).toMatchObject([
      { channel: "spot.trades", event: "subscribe", result: { status: "success" } },
      { channel: "spot.pong", error: null },
    ]);
    sim.venue.print("BTC_USDT", 65000.5, { timeMs: START_MS + 0.25 });
    expect(await client.ask()).toMatchObject([
      { channel: "spot.trades", event: "update", result: { price: "65000.5", create_time_ms: `${START_MS}.250000` } },
    ]);
  });

  test("fails a whole request for one bad pair, or for a stored time", async () => {
    const sim = await simulate("gateio");
    const client = await sim.connect();
    const current = { ...sim.subscribe("BTC", "NOPE"), time: Math.floor(START_MS / 1000) };
    expect(await client.ask(current, { ...sim.subscribe("BTC"), time: 1619093532 })).toMatchObject([
      { error: { code: 2, message: "unknown currency pair: NOPE_USDT" }, result: { status: "fail" } },
      { error: { code: 1 } },
    ]);
    expect(sim.venue.subscribed()).toEqual([]);
  });
});

describe("Bybit", () => {
  test("fails a whole request for one bad symbol or an eleventh argument", async () => {
    const sim = await simulate("bybit");
    const client = await sim.connect();
    expect(await client.ask(sim.subscribe("BTC", "NOPE"), sim.subscribe(...Array(11).fill("BTC")))).toMatchObject([
      { success: false, ret_msg: "Invalid symbol :[publicTrade.NOPEUSDT]" },
      { success: false, ret_msg: "args size >10" },
    ]);
    expect(sim.venue.subscribed()).toEqual([]);
    expect(await client.ask({ ...sim.subscribe(...Array(10).fill("BTC")), req_id: "a" }, { op: "ping" })).toMatchObject(
      [
        { success: true, ret_msg: "subscribe", req_id: "a" },
        { op: "ping", ret_msg: "pong" },
      ],
    );
    expect(sim.venue.stats().limitViolations).toBe(1);
  });

  test("calls live trades snapshots, with rising ids that a double cannot hold", async () => {
    const sim = await simulate("bybit");
    const client = await sim.connect();
    await client.ask(sim.subscribe("BTC"));
    sim.venue.print("BTCUSDT", 1);
    sim.venue.print("BTCUSDT", 2);
    const [first, second] = await client.ask();
    expect(first.type).toBe("snapshot");
    expect(BigInt(first.data[0].i)).toBeGreaterThan(2n ** 53n);
    expect(BigInt(second.data[0].i)).toBeGreaterThan(BigInt(first.data[0].i));
  });
});

describe("OKX", () => {
  test("sends the latest trade after an ack, and silently drops the symbols after a bad one", async () => {
    const sim = await simulate("okx");
    sim.venue.print("BTC-USDT", 65000.5);
    const client = await sim.connect();
    expect(
      await client.ask(sim.subscribe("BTC", "NOPE", "ETH"), { op: "subscribe", args: ["ETH-USDT"] }, "ping"),
    ).toMatchObject([
      { event: "subscribe", arg: { channel: "trades", instId: "BTC-USDT" } },
      { data: [{ px: "65000.5", ts: String(START_MS) }] },
      { event: "error", code: "60018", msg: expect.stringContaining("instId:NOPE-USDT doesn't exist") },
      { event: "error", code: "60012" },
      "pong",
    ]);
    expect(sim.venue.subscribed()).toEqual(["BTC-USDT"]);
  });

  test("closes after 30 s without data or without a subscription", async () => {
    const sim = await simulate("okx");
    const [silent, unsubscribed, pinging] = [await sim.connect(), await sim.connect(), await sim.connect()];
    await Promise.all([silent.ask(sim.subscribe("BTC")), pinging.ask(sim.subscribe("BTC"))]);
    sim.clock.ms += 20_000;
    await Promise.all([unsubscribed.ask("ping"), pinging.ask("ping")]);
    sim.clock.ms += 10_000;
    await Promise.all([silent.closeCode, unsubscribed.closeCode]);
    expect(await pinging.ask("ping")).toEqual(["pong"]);
  });

  test("takes 480 requests an hour on a connection, and 3 connections a second", async () => {
    const sim = await simulate("okx");
    const client = await sim.connect();
    const replies = await client.ask(...Array(481).fill(sim.subscribe("BTC")));
    expect(replies.findIndex((reply) => reply.event === "error")).toBe(480);
    await Promise.all([sim.connect(), sim.connect()]);
    await expect(sim.connect()).rejects.toThrow("429");
    expect(sim.venue.stats()).toMatchObject({ connections: 3, limitViolations: 2 });
  });

  test("gives notice of an upgrade and closes a minute later", async () => {
    const sim = await simulate("okx");
    const client = await sim.connect();
    await client.ask(sim.subscribe("BTC"));
    sim.venue.announceRestart();
    expect(await client.ask()).toMatchObject([{ event: "notice", code: "64008" }]);
    sim.clock.ms += 60_000;
    expect(await client.closeCode).toBe(1012);
  });
});

describe("Binance", () => {
  test("acks a bad or upper-case stream and then says nothing", async () => {
    const sim = await simulate("binance");
    const client = await sim.connect();
    const request = { id: 1, method: "SUBSCRIBE", params: ["nopeusdt@trade", "BTCUSDT@trade", "ethusdt@trade"] };
    expect(await client.ask(request)).toEqual([{ result: null, id: 1 }]);
    expect(sim.venue.subscribed()).toEqual(["ETHUSDT"]);
  });

  test("wraps events on /stream but not on /ws", async () => {
    const sim = await simulate("binance");
    const [bare, wrapped] = [
      await sim.connect("/ws/btcusdt@trade"),
      await sim.connect("/stream?streams=btcusdt@trade"),
    ];
    sim.venue.print("BTCUSDT", 65000.5);
    sim.venue.announceRestart();
    const [trade, shutdown] = await bare.ask();
    expect(trade).toMatchObject({ e: "trade", s: "BTCUSDT", p: "65000.50000000", T: START_MS });
    expect(shutdown.e).toBe("serverShutdown");
    expect(await wrapped.ask()).toMatchObject([{ stream: "btcusdt@trade", data: trade }, { data: shutdown }]);
  });

  test("disconnects at the sixth message of a second, pings included", async () => {
    const sim = await simulate("binance");
    const client = await sim.connect();
    expect(await client.ask(...Array(4).fill(sim.subscribe("BTC")))).toHaveLength(4);
    client.send(sim.subscribe("BTC"));
    expect(await client.closeCode).toBe(1008);
    expect(sim.venue.stats().limitViolations).toBe(1);
  });

  test("ignores a request above 4 KB", async () => {
    const sim = await simulate("binance");
    const client = await sim.connect();
    expect(await client.ask(sim.subscribe(...Array(300).fill("BTC")))).toEqual([]);
  });

  test("closes a client that leaves a ping unanswered, and any client after 24 hours", async () => {
    const sim = await simulate("binance");
    const [deaf, polite] = [await sim.connect("/ws", { autoPong: false }), await sim.connect()];
    sim.clock.ms += 20_000;
    await once(polite.socket, "ping");
    await polite.ask();
    sim.clock.ms += 60_000;
    expect(await deaf.closeCode).toBe(1008);
    await polite.ask();
    sim.clock.ms += 86_400_000;
    expect(await polite.closeCode).toBe(1001);
  });
});
