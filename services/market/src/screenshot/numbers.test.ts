import { expect, test } from "vitest";
import { parsePrice, provenMark, readingsOf } from "./numbers.ts";

test.each([
  ["61234.5", 61_234.5],
  ["61,234.50", 61_234.5],
  ["61.234,50", 61_234.5],
  ["61 234,50", 61_234.5],
  ["2,400,000.0", 2_400_000],
  ["$0.00001230", 0.0000123],
  ["0,950", 0.95],
  ["1.125K", 1125],
  ["2,5M", 2_500_000],
  ["-16.8", 16.8],
  ["+14.0%", undefined],
  ["10:18:39", undefined],
  ["07.0", undefined],
  ["1.23.4", undefined],
  ["", undefined],
])("%j is %s under either rule for marks", (text, price) => {
  expect([parsePrice(text, "thousands"), parsePrice(text, "decimal")]).toEqual([price, price]);
});

test("a lone mark before three digits can be either, and the rest of the axis says which", () => {
  expect([parsePrice("19,000", "thousands"), parsePrice("19,000", "decimal")]).toEqual([19_000, 19]);
  expect(provenMark(["21.000", "20.000", "19.000"], ["2013026"])).toBe("thousands");
  expect(provenMark(["2.400.000", "2.300.000", "2.200.000"], [])).toBe("thousands");
  expect(provenMark(["2,400", "2,300", "2,200", "80.00", "20.00"], [])).toBe("thousands");
  expect(provenMark(["2.400", "2.300", "2.200", "80,00", "20,00"], [])).toBe("thousands");
  expect(provenMark(["2,400", "2,300", "2,200", "80,00", "20,00"], [])).toBe("decimal");
});

test("a mark is never taken from habit, or from points that may be blurred commas", () => {
  expect(provenMark(["1.250", "1.200", "1.150"], ["1.213"])).toBeUndefined();
  expect(provenMark(["2,400", "2,300", "2,200"], ["2,313"])).toBeUndefined();
  expect(provenMark(["21.000", "20.000", "19.000", "80.00", "20.00"], [])).toBeUndefined();
});

test("a tag that lost its point gets it back from its height", () => {
  expect(readingsOf("28539", "decimal", 2850)).toContain(2853.9);
  expect(readingsOf("01:05", "decimal", 105)).toEqual([]);
});
