import { expect, test } from "vitest";
import { assertLoopback, redirected } from "./redirect.ts";

const real = {
  exchange_name: "okx",
  ws_endpoint: "wss://ws.example.com:8443/ws/v5",
  rest_url: "https://example.com/{SYMBOL}/ticker?id={SYMBOL}",
  candles_url: "https://example.com/{SYMBOL}/candles",
};
const simulated = redirected(real, "http://127.0.0.1:4000");

test("paths, queries and placeholders move to the simulator unchanged", () => {
  expect(simulated.ws_endpoint).toBe("ws://127.0.0.1:4000/okx/ws/v5");
  expect(simulated.rest_url).toBe("http://127.0.0.1:4000/okx/{SYMBOL}/ticker?id={SYMBOL}");
});

test("any address of a row is caught if it points outside", () => {
  expect(() => assertLoopback([simulated, { ...simulated, rest_url: null }])).not.toThrow();
  for (const column of ["ws_endpoint", "rest_url", "candles_url"]) {
    expect(() => assertLoopback([simulated, { ...simulated, [column]: real[column] }])).toThrow(real[column]);
  }
});
