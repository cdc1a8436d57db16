import * as fc from "fast-check";
import { expect, test } from "vitest";
import { PriceBook } from "./price-book.ts";
import { Tripwires } from "./tripwires.ts";

const VENUES = { a: "USD", b: "USD", c: "USD", d: "USDT", e: "USDT", f: "USDT" };
const level = fc.integer({ min: 9700, max: 10_300 }).map((cents) => Math.round(cents / 50) / 2);
const step = fc.record({
  asset: fc.constantFrom("BTC", "BTC", "BTC", "USDT"),
  exchange: fc.constantFrom(...Object.keys(VENUES)),
  level,
  waitMs: fc.constantFrom(1, 1, 1, 1, 4500, 13_500, 200_500),
  rateStep: fc.constantFrom(0.01, 0.00002, 0.00002),
});

test("a crossing is reported after just those trades that leave a sound price outside the band", async () => {
  const seen = { crossed: 0, inside: 0, byRate: 0 };
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: "max" }), level, level, (steps, one, other) => {
      const band = { low: Math.min(one, other), high: Math.max(one, other) };
      const book = new PriceBook({ freshMs: 13_000, recentMs: 300_000 }, false);
      const told = [];
      const tripwires = new Tripwires(book, ({ price }) => told.push(price));
      tripwires.set("BTC", band);
      let nowMs = Date.UTC(2026, 5, 15);
      const expected = () => {
        const quote = book.quote("BTC", nowMs);
        const isSound = quote && !quote.stale && !quote.disputed;
        return isSound && (quote.price < band.low || quote.price > band.high) ? [quote.price] : [];
      };

      for (const { asset, exchange, level, waitMs, rateStep } of steps) {
        nowMs += waitMs;
        // Only the passing of time needs a sweep, and a millisecond ages no trade here.
        if (waitMs > 1) {
          tripwires.checkAll(nowMs);
          expect(told.splice(0)).toEqual(expected());
        }

        const rate = book.usdtRate(nowMs);
        const quotePrice = asset === "USDT" ? 1 + (level - 100) * rateStep : level;
        const trade = {
          listing: { exchange, asset, quote: VENUES[exchange] },
          quotePrice,
          timeMs: nowMs,
          id: 1,
          confirmedAtMs: 0,
        };
        tripwires.afterTrade(trade, book.record(trade), nowMs);
        const mayHaveMoved = asset === "BTC" || book.usdtRate(nowMs) !== rate;
        seen[told.length === 0 ? "inside" : asset === "BTC" ? "crossed" : "byRate"]++;
        expect(told.splice(0)).toEqual(mayHaveMoved ? expected() : []);
      }
    }),
    { numRuns: 300 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});
