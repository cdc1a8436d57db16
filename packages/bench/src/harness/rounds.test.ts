import { expect, test } from "vitest";
import { medianPair } from "./rounds.ts";

test("the pair with the median ratio is chosen whole, though neither of its figures is a median", () => {
  const rounds = [
    [10, 10],
    [33, 30],
    [24, 20],
  ];
  expect(medianPair(rounds, Number)).toEqual([33, 30]);
});
