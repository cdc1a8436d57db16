// The ranges in docs/configuration.md, which is written from the same declarations.
import { expect, test } from "vitest";
import { PARAMETERS, REPORT_PARAMETERS, readDeclared, SETTINGS } from "../../packages/core/src/config/index.ts";

const x = (length) => "x".repeat(length);

/** Each has the words of a range, and gives the values at its ends and those just outside. */
const RANGES = [
  [
    /^a whole number from (\d+) to (\d+)$/,
    (min, max) => [
      [min, max],
      [min - 1, max + 1],
    ],
  ],
  [
    /^(\d+) to (\d+) printable/,
    (min, max) => [
      [x(min), x(max)],
      [x(min - 1), x(max + 1)],
    ],
  ],
  [/^up to (\d+) letters/, (max) => [[x(max)], [x(max + 1)]]],
  [/^at least (\d+) random/, (min) => [[x(min)], [x(min - 1)]]],
  [/^up to (\d+) http/, (max) => [max, max + 1].map((count) => ["https://example.com/feed ".repeat(count)])],
  [/^(\d+) digits$/, (count) => [["1".repeat(count)], ["1".repeat(count - 1), "1".repeat(count + 1)]]],
];

test.each([
  ["setting", SETTINGS],
  ["parameter", PARAMETERS],
  ["report parameter", REPORT_PARAMETERS],
])("each %s takes the ends of its range, and nothing outside", (_, declarations) => {
  for (const [name, setting] of Object.entries(declarations)) {
    const [words, valuesOf] = RANGES.find(([pattern]) => pattern.test(setting.accepts)) ?? [];
    if (!words) {
      expect
        .soft(setting.accepts, `${name} has a kind of range that is not tried`)
        .not.toMatch(/^\d|(to|least|most) \d/);
      continue;
    }
    const [inside, outside] = valuesOf(...words.exec(setting.accepts).slice(1).map(Number));
    const read = (value) => readDeclared({ [name]: setting }, { [name]: `${value}` });
    for (const value of inside) {
      const { values, problems } = read(value);
      expect.soft([`${values[name]}`, problems.size], name).toEqual([`${value}`.trim(), 0]);
    }
    for (const value of outside) expect.soft(read(value).problems.get(name), name).toContain(setting.accepts);
  }
});
