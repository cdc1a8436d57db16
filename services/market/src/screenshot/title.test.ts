import { expect, test } from "vitest";
import { parseTitle } from "./title.ts";

const read = (line) => line.split(" ").map((text) => ({ text, confidence: 98 }));

test.each([
  ["BINANCE:BTCUSDT, 5 63194.02", "BTCUSDT", "5m"],
  ["COINBASE:ETHUSD, 240", "ETHUSD", "4h"],
  ["SOLUSDT.P Perpetual - 1D - Bybit", "SOLUSDT", "1d"],
  ["BTC-USD- 1W", "BTC-USD", "1w"],
  ["Bitcoin / TetherUS - 15m - BINANCE", null, "15m"],
  ["ETH/BTC 1M", "ETH/BTC", null],
  ["BTCUSDT 1m 5m 15m 1h", "BTCUSDT", null],
  ["Volume 5m", null, null],
])("%j names %s and %s", (line, symbol, timeframe) => {
  expect(parseTitle(read(line))).toEqual({ symbol, timeframe });
});

test("a doubtful word names nothing", () => {
  expect(parseTitle([{ text: "BICUSDT", confidence: 88 }, ...read("1h")])).toEqual({ symbol: null, timeframe: null });
});
