import { expect, test } from "vitest";
import { InFlight } from "./in-flight.ts";

test("an id gives its own question, and only once", () => {
  const inFlight = new InFlight(2);
  const [btc, eth] = [inFlight.add("BTC"), inFlight.add("ETH")];
  expect(inFlight.room).toBe(0);
  expect([inFlight.take(btc), inFlight.take(btc), inFlight.take(Number.NaN)]).toEqual(["BTC", undefined, undefined]);
  const sol = inFlight.add("SOL");
  expect([inFlight.take(btc), inFlight.take(eth), inFlight.take(sol)]).toEqual([undefined, "ETH", "SOL"]);
  expect(inFlight.isEmpty).toBe(true);
});

test("a request is lost after a whole sweep's wait, frees its place, and is found again if its reply comes", () => {
  const inFlight = new InFlight(1);
  const btc = inFlight.add("BTC");
  inFlight.sweep();
  expect([inFlight.lost, inFlight.room]).toEqual([0, 0]);
  inFlight.sweep();
  expect([inFlight.lost, inFlight.room]).toEqual([1, 1]);
  inFlight.add("ETH");
  expect(inFlight.take(btc)).toBe("BTC");
  expect([inFlight.lost, inFlight.room]).toEqual([0, 0]);
});
