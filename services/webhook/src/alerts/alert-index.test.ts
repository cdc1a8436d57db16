import * as fc from "fast-check";
import { expect, test } from "vitest";
import { AlertIndex } from "./alert-index.ts";

const ticker = fc.constantFrom("BTC", "ETH");
const price = fc.integer({ min: 1, max: 12 });
const line = fc.record({ ticker, condition: fc.constantFrom("gt", "lt"), target_price: price });
const step = fc.record({
  lines: fc.array(line),
  removed: fc.array(fc.nat(60)),
  repeated: fc.array(fc.nat(60)),
  ticker,
  price,
});

test("the index fires what a scan of every alert would, and its band is where nothing fires", async () => {
  await fc.assert(
    fc.property(fc.array(step), (steps) => {
      const index = new AlertIndex();
      const all = [];
      const active = new Set();
      for (const { lines, removed, repeated, ticker, price } of steps) {
        const added = [
          ...lines.map((one) => all[all.push({ ...one, id: `${all.length}` }) - 1]),
          ...repeated.flatMap((n) => all[n] ?? []),
        ];
        const gone = removed.map(String).filter((id) => !added.some((alert) => alert.id === id));
        index.update(
          added.map((alert) => ({ ...alert })),
          gone,
        );
        for (const { id } of added) active.add(id);
        for (const id of gone) active.delete(id);

        const due = all
          .filter((alert) => active.has(alert.id) && alert.ticker === ticker)
          .filter(({ condition, target_price }) => (condition === "gt" ? price > target_price : price < target_price))
          .map(({ id }) => id);
        const band = index.bandOf(ticker);
        expect(band !== undefined && (price < band.low || price > band.high)).toBe(due.length > 0);
        expect(
          index
            .takeFired(ticker, price)
            .map(({ id }) => id)
            .sort(),
        ).toEqual(due.sort());
        for (const id of due) active.delete(id);
        expect(index.size).toBe(active.size);
      }
    }),
  );
});
