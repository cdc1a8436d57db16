import { expect, test } from "vitest";
import { isMet } from "./report.ts";

test.each([
  ["at most", 125, true],
  ["at most", 125.1, false],
  ["at least", 125, true],
  ["at least", 124.9, false],
  ["under", 124.9, true],
  ["under", 125, false],
  ["at most", 0, false],
  ["at most", Number.NaN, false],
  ["at least", Number.POSITIVE_INFINITY, false],
])("against %s 1.25x of 100, %d gives %s", (is, figure, met) => {
  expect(isMet({ figure, baseline: { figure: 100 }, target: { is, ratio: 1.25 } })).toBe(met);
});
