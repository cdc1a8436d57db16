import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber, readShort } from "./numbers.ts";

test("a plain number is read to the last bit as JavaScript reads it, however long", async () => {
  await fc.assert(
    fc.property(fc.stringMatching(/^\d{1,12}(\.\d{1,12})?$/), (cell) => {
      expect(readNumber(cell, "point")).toBe(Number(cell));
    }),
    { numRuns: 5000 },
  );
});

test.each(["", ".", "1.", ".5", "1.2.3", "1e5", "-1", " 1", "1234567890123456"])("%j is not a short number", (cell) => {
  expect(readShort(cell)).toBeNaN();
});
