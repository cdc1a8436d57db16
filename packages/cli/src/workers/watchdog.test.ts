import { setImmediate as nextTurn } from "node:timers/promises";
import { ManualClock } from "@tickwell/testing";
import { expect, test } from "vitest";
import { watchForHang } from "./watchdog.ts";

test("a worker hangs once it has been silent for 30 s on end, and not for being slow now and then", async () => {
  const clock = new ManualClock();
  const [startMs, hangs] = [clock.now(), []];
  const replies = [..."-----+-----+--------"];
  watchForHang({
    clock,
    answers: async () => replies.shift() === "+",
    onHang: () => hangs.push(clock.now() - startMs),
  });
  while (replies.length > 0) {
    clock.advance(5000);
    await nextTurn();
  }
  expect(hangs).toEqual([60_000 + 30_000]);
});
