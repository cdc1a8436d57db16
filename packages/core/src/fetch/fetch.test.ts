import { expect, test } from "vitest";
import { readRetryAfter } from "./index.ts";

test("Retry-After is seconds or a date", () => {
  const nowMs = Date.parse("2026-06-15T00:00:00Z");
  const headers = [
    "7",
    [" 0"],
    "Mon, 15 Jun 2026 00:01:00 GMT",
    "Sun, 14 Jun 2026 00:00:00 GMT",
    "-5",
    "soon",
    undefined,
  ];
  expect(headers.map((header) => readRetryAfter(header, nowMs))).toEqual([
    7000,
    0,
    60_000,
    0,
    undefined,
    undefined,
    undefined,
  ]);
});
