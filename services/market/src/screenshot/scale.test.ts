import * as fc from "fast-check";
import { expect, test } from "vitest";
import { fitScale } from "./scale.ts";

const heights = Array.from({ length: 10 }, (_, n) => 30 + 45 * n);

test("misread labels are rejected, and do not bend the scale", async () => {
  const misreadings = fc.dictionary(fc.constantFrom(...heights.map(String)), fc.constantFrom(0.1, 1.2, 10), {
    maxKeys: 4,
  });
  await fc.assert(
    fc.property(
      fc.constantFrom("linear", "log"),
      fc.integer({ min: -8, max: 6 }),
      misreadings,
      (kind, power, wrong) => {
        const priceAt = (y) => 10 ** power * (kind === "log" ? Math.exp(-y / 200) : 3 - y / 200);
        const labels = heights.map((y) => ({ y, price: priceAt(y) * (wrong[y] ?? 1) }));
        const { scale, used } = fitScale(labels, 1.5);
        expect([scale.kind, used]).toEqual([kind, labels.filter(({ y }) => !wrong[y])]);
        expect(scale.priceAt(500) / priceAt(500)).toBeCloseTo(1, 9);
      },
    ),
  );
});

test("numbers that rise down the page, or follow no rule, make no scale", () => {
  const fit = (prices) =>
    fitScale(
      prices.map((price, n) => ({ price, y: heights[n] })),
      1.5,
    );
  expect([fit([1, 2, 3, 4, 5]), fit([90, 11, 64, 3, 47]), fit([5, 5, 5, 5]), fit([2, 1])]).toEqual(
    Array(4).fill(undefined),
  );
});
