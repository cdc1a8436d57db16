import { ManualClock } from "@tickwell/testing";
import { expect, test } from "vitest";
import { RefusalError } from "../errors/index.ts";
import { Turns } from "./index.ts";

const LIMITS = { running: 3, waiting: 100, waitMs: 10_000, refusal: () => new RefusalError("rate_limited", "Wait.") };

test("a key runs three at a time, a hundred wait for ten seconds, and other keys do not wait", async () => {
  const clock = new ManualClock();
  const turns = new Turns(clock, () => LIMITS);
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

test("work that has waited too long is refused undone, and the line moves on after a failure", async () => {
  const clock = new ManualClock();
  const turns = new Turns(clock, () => ({ ...LIMITS, running: 1 }));
  const slow = Promise.withResolvers();
  const done = [];
  const ask = (caller, name) => turns.run(caller, async () => done.push(name));
  const line = [turns.run("a", () => slow.promise), ask("a", "old")];
  await ask("b", "another key's");
  clock.advance(10_001);
  line.push(ask("a", "new"), ask("a", "newer"));
  slow.reject(new Error("Postgres is down"));
  const reasons = (await Promise.allSettled(line)).map(({ reason }) => reason?.message);
  expect(reasons).toEqual(["Postgres is down", "Wait.", undefined, undefined]);
  expect(done).toEqual(["another key's", "new", "newer"]);
});

test("a lowered limit holds as turns end, and a raised one admits the waiting first", async () => {
  let running = 2;
  const turns = new Turns(new ManualClock(), () => ({ ...LIMITS, running }));
  const admitted = [];
  const ask = (name) => turns.take("a").then(() => admitted.push(name));
  const [first] = [await turns.take("a"), await turns.take("a")];
  const early = ask("early");
  running = 1;
  first[Symbol.dispose]();
  await turns.take("b");
  expect(admitted).toEqual([]);
  running = 3;
  await Promise.all([early, ask("late")]);
  expect(admitted.toSorted()).toEqual(["early", "late"]);
});
