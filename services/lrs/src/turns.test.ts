import { ManualClock } from "@tickwell/testing";
import { expect, test } from "vitest";
import { Turns } from "./turns.ts";

test("a key runs three at a time, a hundred wait for ten seconds, and other keys do not wait", async () => {
  const clock = new ManualClock();
  const turns = new Turns(clock);
  const outcomes = [];
  const take = (key) =>
    turns.take(key).then(
      (turn) => outcomes.push(turn),
      (error) => outcomes.push(error.refusal.code),
    );
  const counts = () => [
    outcomes.filter((each) => each !== "rate_limited").length,
    outcomes.filter((each) => each === "rate_limited").length,
  ];
  for (let n = 0; n < 104; n++) take("a");
  await take("b");
  clock.advance(0);
  await expect.poll(counts).toEqual([4, 1]);
  outcomes[0][Symbol.dispose]();
  await expect.poll(counts).toEqual([5, 1]);
  clock.advance(10_000);
  await expect.poll(counts).toEqual([5, 100]);
  outcomes[1][Symbol.dispose]();
  await take("a");
  expect(counts()).toEqual([6, 100]);
});
