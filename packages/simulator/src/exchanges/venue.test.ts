import { afterEach, describe, expect, test, vi } from "vitest";
import { closeAll, DIALECTS, simulate } from "../test-support.ts";
import { MAX_UNSENT_BYTES } from "./connection.ts";

afterEach(closeAll);

const PRICE = /"(?:price|p|px)":"?([\d.e-]+)/g;
const pricesIn = (client) => [...client.texts.join("").matchAll(PRICE)].map((match) => Number(match[1]));

describe.each(Object.keys(DIALECTS))("%s", (name) => {
  test("sends nothing but prints while quiet, and trades at once on resuming", async () => {
    const sim = await simulate(name, { tradesPerSecond: 0.001 });
    sim.venue.goQuiet();
    const client = await sim.connect();
    expect(await client.ask(sim.subscribe("ETH"))).not.toEqual([]);
    sim.venue.print(sim.symbol("ETH"), 0.00000011);
    await client.ask();
    expect(pricesIn(client)).toEqual([0.00000011]);

    sim.venue.misprice(sim.symbol("ETH"), 10);
    sim.venue.resume();
    await vi.waitFor(() => expect(pricesIn(client)[1] / 19_000).toBeCloseTo(1, 2));
  });

  test("ends a delisted symbol's subscription and takes no new one", async () => {
    const sim = await simulate(name);
    const client = await sim.connect();
    await client.ask(sim.subscribe("BTC", "ETH"));
    sim.venue.delist(sim.symbol("BTC"));
    await client.ask(sim.subscribe("BTC"));
    expect(sim.venue.subscribed()).toEqual([sim.symbol("ETH")]);
  });

  test("answers malformed requests and carries on", async () => {
    const sim = await simulate(name);
    const client = await sim.connect();
    await client.ask();
    const deep = `{"method":"ping","op":"ping","id":${"[".repeat(1500)}${"]".repeat(1500)}}`;
    for (const request of ["not json", "null", deep, sim.subscribe()]) {
      sim.clock.ms += 1000;
      expect(JSON.stringify(await client.ask(request))).toMatch(/error|Invalid/);
    }
  });

  test("has no socket on a wrong path", async () => {
    const sim = await simulate(name);
    await expect(sim.connect("/wrong")).rejects.toThrow("404");
  });
});

test("raw frames arrive unchanged, a disconnect has no close frame and a restart has code 1012", async () => {
  const sim = await simulate("bybit");
  const first = await sim.connect();
  sim.venue.sendRaw("{ broken");
  sim.venue.disconnect();
  expect(await first.closeCode).toBe(1006);
  expect(first.texts).toEqual(["{ broken"]);
  const second = await sim.connect();
  sim.venue.announceRestart();
  expect(await second.closeCode).toBe(1012);
  expect(sim.venue.stats()).toEqual({ connections: 2, open: 0, restRequests: 0, limitViolations: 0 });
});

test("a reader that falls behind is dropped", async () => {
  const sim = await simulate("gateio");
  const client = await sim.connect();
  client.socket.pause();
  const eighth = "x".repeat(MAX_UNSENT_BYTES / 8);
  for (let sent = 0; sent < 7; sent++) sim.venue.sendRaw(eighth);
  expect(sim.venue.stats().open).toBe(1);
  sim.venue.sendRaw(eighth);
  expect(sim.venue.stats().open).toBe(0);
  client.socket.terminate();
});

test("listings can be added while running; repeats and unknown exchanges change nothing", async () => {
  const sim = await simulate("gemini");
  const listing = { exchange: "gemini", asset: "NEW", symbol: "newusd" };
  sim.exchanges.list([listing, { ...listing, exchange: "elsewhere" }]);
  sim.venue.print("newusd", 3);
  sim.exchanges.list([listing]);
  expect((await sim.get("/v1/pubticker/newusd")).body).toEqual({ last: "3" });
});

test("a mistaken control or option names its cause", async () => {
  const sim = await simulate("okx");
  expect(() => sim.exchanges.venue("gate")).toThrow("gate is not simulated");
  expect(() => sim.venue.print("BTCUSDT", 1)).toThrow("okx does not list BTCUSDT");
  expect(() => sim.venue.print("BTC-USDT", Number.NaN)).toThrow("price must be a positive number");
  expect(() => sim.venue.print("BTC-USDT", 1, { timeMs: 1e18 })).toThrow("timeMs must be");
  expect(() => sim.venue.misprice("BTC-USDT", 0)).toThrow("factor must be a positive number");
  await expect(simulate("okx", { tradesPerSecond: -1 })).rejects.toThrow("tradesPerSecond must be");
  await expect(simulate("okx", { port: Number(new URL(sim.exchanges.url).port) })).rejects.toThrow("EADDRINUSE");
});
