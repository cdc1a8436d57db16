import { expect, test } from "vitest";
import { Book } from "./book.ts";
import { LEVELS } from "./levels.ts";
import { Market } from "./market.ts";
import { OrderFlow } from "./order-flow.ts";
import { seededRandom } from "./random.ts";

const NOW_MS = 1_786_309_200_000;
const bookOf = (market, asset, quote = "USD", exchange = "a") =>
  new Book(market, { exchange, asset, symbol: `${asset}-${quote}`, historyLength: 0, nowMs: NOW_MS });

function pricesOverTime(market, tickers, seconds) {
  const assets = tickers.map((ticker) => market.asset(ticker));
  return Array.from({ length: seconds }, () => {
    market.nowMs += 1000;
    return assets.map((asset) => asset.usdPrice());
  });
}

test("a seed fixes an asset's path, whatever else is listed", () => {
  const path = (seed, tickers) => pricesOverTime(new Market(seed, NOW_MS), tickers, 50).map((prices) => prices.at(-1));
  expect(path(1, ["ETH", "MADEUP"])).toEqual(path(1, ["MADEUP"]));
  expect(path(2, ["MADEUP"])).not.toEqual(path(1, ["MADEUP"]));
});

test("over a day, large assets move together while USDT stays just under 1", () => {
  const day = pricesOverTime(new Market(1, NOW_MS), ["BTC", "ETH", "USDT"], 86_400);
  const together = day.slice(1).filter(([btc, eth], index) => btc > day[index][0] === eth > day[index][1]);
  expect(together.length / day.length).toBeGreaterThan(0.7);
  expect(day.every(([btc, , usdt]) => btc > 55_000 && btc < 75_000 && usdt > 0.998 && usdt < 0.999)).toBe(true);
});

test("every asset trades in plain decimals within 7 basis points of its fair price, after conversion", () => {
  const market = new Market(1, NOW_MS);
  for (const asset of LEVELS.keys()) {
    for (const [quote, rate] of Object.entries({ USD: 1, USDT: market.asset("USDT").usdPrice() })) {
      const book = bookOf(market, asset, quote);
      for (const { price, size } of Array.from({ length: 10 }, () => book.trade(NOW_MS)).flat()) {
        expect(`${price} ${size}`).toMatch(/^\d+\.\d+ \d+\.\d+$/);
        expect(Math.abs((Number(price) * rate) / book.asset.usdPrice() - 1)).toBeLessThan(7e-4);
      }
    }
  }
});

test("a sweep's trades share a timestamp and differ in price, and time never runs backwards", () => {
  const book = bookOf(new Market(1, NOW_MS), "BTC");
  const orders = Array.from({ length: 200 }, (_, index) => book.trade(NOW_MS + Math.floor(index / 4)));
  const sweeps = orders.filter((trades) => trades.length > 1);
  expect(sweeps.length).toBeGreaterThan(5);
  for (const trades of sweeps) {
    expect(new Set(trades.map((trade) => trade.timeUs)).size).toBe(1);
    expect(new Set(trades.map((trade) => trade.price)).size).toBe(trades.length);
  }
  const times = orders.flat().map((trade) => trade.timeUs);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
});

test("at 300 trades a second, each of 750 books trades within 7 s and the largest far more often", () => {
  const market = new Market(1, NOW_MS);
  const flow = new OrderFlow(300, seededRandom(1, "flow"));
  const counts = new Map();
  for (const exchange of "abcde") {
    for (const asset of [...LEVELS.keys()].slice(0, 150)) {
      const book = bookOf(market, asset, "USD", exchange);
      const trade = () => {
        const { length } = book.trade(NOW_MS);
        counts.set(exchange + asset, (counts.get(exchange + asset) ?? 0) + length);
        return length;
      };
      flow.add({ rank: book.asset.rank, trade });
    }
  }
  for (let elapsedMs = 0; elapsedMs < 7000; elapsedMs += 25) flow.advance(25);
  expect(counts.size).toBe(750);
  expect([...counts.values()].reduce((sum, count) => sum + count)).toBeCloseTo(2100, -1);
  expect(counts.get("aBTC")).toBeGreaterThan(5 * counts.get("aKMNO"));
});
