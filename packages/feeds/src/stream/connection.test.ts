import { once } from "node:events";
import { Metrics } from "@tickwell/core/telemetry";
import { eventually, ManualClock, silentLog } from "@tickwell/testing";
import * as fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocketServer } from "ws";
import { compileProtocol } from "../protocol/protocol.ts";
import { backoffMs } from "./backoff.ts";
import { Connection } from "./connection.ts";
import { feedCounters } from "./frame-reader.ts";
import { Pace } from "./pace.ts";
import { Subscriber } from "./subscriber.ts";

/** A made-up exchange, so that these tests depend on no seeded row. */
const ROW = {
  ws_endpoint: "ws://127.0.0.1:9",
  subscribe_template: "[{SYMBOLS}]",
  symbol_template: '"{SYMBOL}"',
  symbols_per_message: 8,
  message_gap_ms: 100,
  ack_match: "ok",
  error_match: "error",
  ping_message: "ping {TIME}",
  ping_interval_sec: 20,
  silence_timeout_sec: 60,
  retry_floor_sec: 1,
  trade_channel_match: "trades",
  array_path: "trades[]",
  symbol_path: "s",
  price_path: "p",
  timestamp_path: "t",
  timestamp_format: "unix_ms",
};

describe("subscribing", () => {
  const SYMBOLS = ["S-USD", "AXS-USD", ...Array.from({ length: 18 }, (_, n) => `C${n}-USD`)];
  const ack = (symbol) => ({ ok: true, symbol });
  /** How an exchange answers a request with a bad symbol in it: the symbols it subscribes, and its frames. */
  const manners = {
    "refuses all and names none": () => [[], [{ error: "failure to subscribe" }]],
    "refuses all and names one": (_all, bad) => [[], [{ error: `unknown: ${bad[0]}` }]],
    "refuses all and echoes the request": (all, bad) => [[], [{ error: `unknown: ${bad[0]}`, request: all }]],
    "answers per symbol": (all, bad) => [
      all.filter((symbol) => !bad.includes(symbol)),
      all.map((symbol) => (bad.includes(symbol) ? { error: "unsupported", symbol } : ack(symbol))),
    ],
    "drops whatever follows it": (all, bad) => {
      const before = all.slice(0, all.indexOf(bad[0]));
      return [before, [...before.map(ack), { error: `${bad[0]} doesn't exist` }]];
    },
    "acks an empty list": () => [[], [ack([])]],
  };

  function exchange(manner, delisted, { hangsUp = false } = {}) {
    const clock = new ManualClock();
    const subscriber = new Subscriber(compileProtocol({ ...ROW, ack_symbol_path: "symbol" }), SYMBOLS, {
      clock,
      pace: new Pace(100, clock),
      onRefused() {},
    });
    const state = { clock, subscriber, subscribed: new Set(), sentAt: [] };
    const open = () =>
      subscriber.start((message) => {
        const all = JSON.parse(message);
        const bad = all.filter((symbol) => delisted.has(symbol));
        const [accepted, frames] = bad.length === 0 ? [all, all.map(ack)] : manner(all, bad);
        state.sentAt.push(clock.now());
        for (const symbol of accepted) state.subscribed.add(symbol);
        clock.after(10, () => {
          for (const frame of frames) subscriber.hear(frame);
          if (!hangsUp || bad.length === 0) return;
          subscriber.stop();
          state.subscribed.clear();
          clock.after(1000, open);
        });
      });
    open();
    const reconnect = () => {
      subscriber.stop();
      state.subscribed.clear();
      open();
    };
    return { ...state, reconnect };
  }

  test.each(Object.keys(manners))("delisted symbols silence no others on an exchange that %s", async (name) => {
    await fc.assert(
      fc.property(fc.subarray(SYMBOLS, { maxLength: 5 }), fc.boolean(), (delisted, hangsUp) => {
        const { clock, subscriber, subscribed, sentAt } = exchange(manners[name], new Set(delisted), {
          hangsUp: hangsUp && name !== "acks an empty list",
        });
        clock.advance(5 * 60_000);
        expect([...subscriber.refused].sort()).toEqual(delisted.toSorted());
        expect([...subscribed].sort()).toEqual(SYMBOLS.filter((symbol) => !delisted.includes(symbol)).sort());
        for (let n = 1; n < sentAt.length; n++) expect(sentAt[n] - sentAt[n - 1]).toBeGreaterThanOrEqual(100);
      }),
    );
  });

  test("after an exchange has refused everything for a while, the next connection asks for it all again", () => {
    const delisted = new Set(SYMBOLS);
    const { clock, subscribed, reconnect } = exchange(manners["refuses all and names none"], delisted);
    clock.advance(60_000);
    delisted.clear();
    reconnect();
    clock.advance(1000);
    expect(subscribed.size).toBe(SYMBOLS.length);
  });

  test("a refused symbol is tried again a quarter of an hour later, across reconnects", () => {
    const delisted = new Set(["S-USD"]);
    const { clock, subscriber, subscribed, reconnect } = exchange(manners["refuses all and names one"], delisted);
    clock.advance(14 * 60_000);
    reconnect();
    delisted.clear();
    expect(subscribed.has("S-USD")).toBe(false);
    clock.advance(2 * 60_000);
    expect([subscribed.has("S-USD"), subscriber.refused.size]).toEqual([true, 0]);
  });
});

test("the backoff doubles from 1 s to 60 s, with jitter, and keeps an exchange's floor after the first retry", () => {
  const range = (failures, floorMs = 1000) => [backoffMs(failures, floorMs, 0), backoffMs(failures, floorMs, 1)];
  expect([range(0), range(1), range(5), range(6), range(5000)]).toEqual([
    [1000, 1500],
    [2000, 3000],
    [32_000, 48_000],
    [40_000, 60_000],
    [40_000, 60_000],
  ]);
  expect([range(0, 5000)[0], range(1, 5000)[0]]).toEqual([1000, 5000]);
});

describe("a connection", () => {
  async function connect() {
    const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
    await once(server, "listening");
    const [sockets, heard, trades] = [[], [], []];
    server.on("connection", (socket) => {
      socket.on("message", (data) => {
        if (!sockets.includes(socket)) sockets.push(socket);
        heard.push(String(data));
        socket.send(String(data).startsWith("ping") ? "pong" : '{"ok":true}');
      });
    });
    const clock = new ManualClock();
    const tallies = feedCounters(new Metrics())("test");
    const protocol = compileProtocol({ ...ROW, ws_endpoint: `ws://127.0.0.1:${server.address().port}` });
    const context = { clock, log: silentLog, tallies, onTrade: (trade) => trades.push(trade), expectSilence: false };
    const connection = new Connection(protocol, [{ symbol: "X" }], 0, context);
    onTestFinished(() => {
      connection.stop();
      server.close();
    });
    await eventually(() => sockets.length === 1);
    const print = async (...items) => {
      const before = trades.length;
      sockets
        .at(-1)
        .send(JSON.stringify({ trades: items.map((item) => ({ s: "X", p: "1", t: clock.now(), ...item })) }));
      await eventually(() => trades.length > before);
    };
    return { connection, clock, tallies, sockets, heard, trades, print };
  }

  test("counts and skips what is unusable, and goes on", async () => {
    const { clock, tallies, sockets, trades, print } = await connect();
    for (const frame of ["pong", '{"trades":[', "null", "", '{"trades":[null,7]}', Buffer.of(0xff, 0xfe)])
      sockets[0].send(frame);
    const future = clock.now() + 10_001;
    await print(
      { p: "0" },
      { p: -1 },
      { p: "soon" },
      { t: "now" },
      { t: future },
      { s: "Y" },
      { p: "42", t: future - 1 },
    );
    expect(trades.map((trade) => trade.quotePrice)).toEqual([42]);
    const skipped = Object.entries(tallies.skipped).map(([reason, { count }]) => [reason, count]);
    expect(Object.fromEntries(skipped)).toEqual({
      malformed: 5,
      bad_price: 3,
      bad_time: 1,
      future_time: 1,
      unmapped_symbol: 1,
    });
    expect(tallies.reconnects.count).toBe(0);
  });

  test("is restarted when it answers pings but delivers no trades", async () => {
    const { connection, clock, sockets, heard, print } = await connect();
    clock.advance(50_000);
    await print({});
    await expect.poll(() => heard.filter((text) => /^ping \d{10}$/.test(text))).toHaveLength(2);
    clock.advance(59_000);
    expect(connection.status).toBe("live");
    clock.advance(1000);
    expect(connection.status).toBe("down");
    clock.advance(1500);
    await eventually(() => sockets.length === 2);
    await print({});
    expect(connection.status).toBe("live");
  });

  test("backs off while it keeps failing, and starts over once it has proved itself", async () => {
    const { clock, tallies, sockets, print } = await connect();
    /** Drops the socket, and expects a new one after `withinMs`. */
    const drop = async (withinMs) => {
      const count = sockets.length;
      sockets.at(-1).terminate();
      await eventually(() => tallies.reconnects.count === count);
      clock.advance(withinMs);
      await expect.poll(() => sockets.length).toBe(count + 1);
    };
    for (const withinMs of [1500, 3000, 6000]) await drop(withinMs);
    clock.advance(30_000);
    await print({});
    await drop(1500);
  });
});
