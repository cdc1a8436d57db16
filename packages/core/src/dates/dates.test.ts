import { expect, test } from "vitest";
import { readDate } from "./index.ts";

const read = (text) => readDate("start_date", text);

test.each([
  "2026-03-05",
  "2026-3-5",
  "2026/03/05",
  "2026.3.5",
  "20260305",
  " 2026-03-05 ",
  '"2026-03-05"',
  "2026–03–05",
  "２０２６-０３-０５",
  "5 Mar 2026",
  "05-MAR-2026",
  "5th March, 2026",
  "5. March 2026",
  "Mar 5, 2026",
  "march 5th 2026",
  "Thu, 5 Mar 2026",
  "2026-Mar-05",
])("%j is the whole UTC day", (text) => {
  expect(read(text)).toEqual({ fromMs: Date.UTC(2026, 2, 5), toMs: Date.UTC(2026, 2, 6) });
});

test.each([
  "2026-03-05T14:30:00Z",
  "2026-03-05t14:30z",
  "2026-03-05 14:30",
  `2026-03-05${" ".repeat(85)}14:30`,
  "2026-03-05T14:30:00.000000Z",
  "2026-03-05 14:30:00 UTC",
  "2026-03-05T16:30:00+02:00",
  "2026-03-05T16:30:00 02:00",
  "2026-03-05T16:30:00.000 0200",
  "2026-03-05 16:30 02:00",
  "2026-03-05 16:30:00 +02",
  "2026-03-05T09:00:00-05:30",
  "2026-03-06T00:30:00+10:00",
  "5 Mar 2026, 2:30 PM",
  "Thu, 05 Mar 2026 14:30:00 GMT",
  "1772721000",
  "1772721000000",
  "1772721000.0",
])("%j is one second", (text) => {
  expect(read(text)).toEqual({ fromMs: Date.UTC(2026, 2, 5, 14, 30), toMs: Date.UTC(2026, 2, 5, 14, 30, 1) });
});

test("a month is all of it, and a year-last date is taken where it can mean only one day", () => {
  for (const text of ["2026-02", "Feb 2026"])
    expect(read(text)).toEqual({ fromMs: Date.UTC(2026, 1), toMs: Date.UTC(2026, 2) });
  for (const text of ["25/03/2026", "3/25/2026"]) expect(read(text).fromMs).toBe(Date.UTC(2026, 2, 25));
  expect(read("03.03.2026").fromMs).toBe(Date.UTC(2026, 2, 3));
});

test.each([
  ["03/05/2026", 'start_date "03/05/2026" is ambiguous: it could be 2026-03-05 or 2026-05-03.'],
  ["05.03.2026 10:00", "is ambiguous"],
  ["2026-02-30", "is not a day of the calendar"],
  ["2026-13-01", "is not a day of the calendar"],
  ["5 Foo 2026", "is not a day of the calendar"],
  ["2026-03-05T25:00", "has no real time of day"],
  ["2026", "neither seconds nor milliseconds"],
  ["1772721000000000", "neither seconds nor milliseconds"],
  ["3/5/26", "is not a date"],
  ["2026-03-05T14:30:00Z 100", "is not a date"],
  ["yesterday", "is not a date"],
  [`2026-03-05${" ".repeat(86)}14:30`, "is too long for a date"],
])("%j is refused: %s", (text, message) => {
  expect(() => read(text)).toThrow(message);
});
