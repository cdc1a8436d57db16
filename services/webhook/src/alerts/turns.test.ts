import { ManualClock } from "@tickwell/testing";
import { expect, test } from "vitest";
import { turns } from "./turns.ts";

test("work that has waited over a minute is refused undone, and the line moves on", async () => {
  const clock = new ManualClock();
  const inTurn = turns(clock);
  const slow = Promise.withResolvers();
  const done = [];
  const ask = (keyId, name) => inTurn(keyId, async () => done.push(name));
  const line = [inTurn("a", () => slow.promise), ask("a", "old")];
  await ask("b", "another key's");
  clock.jump(60_001);
  line.push(ask("a", "new"));
  slow.reject(new Error("Postgres is down"));
  expect((await Promise.allSettled(line)).map(({ reason }) => reason?.message)).toEqual([
    "Postgres is down",
    expect.stringContaining("over a minute"),
    undefined,
  ]);
  expect(done).toEqual(["another key's", "new"]);
});
