import { setImmediate as turn } from "node:timers/promises";
import { ManualClock } from "@tickwell/testing";
import { expect, test } from "vitest";
import { Line } from "./line.ts";

test("a turn serves a bounded number in order, and far fewer while connections are being accepted", async () => {
  const [clock, prepared, served, turns, waits] = [new ManualClock(), [], [], [], []];
  const line = new Line({
    clock,
    prepare: (requests) => prepared.push(...requests),
    serve: (request) => served.push(prepared.includes(request) ? request : "unprepared"),
    afterTurn: () => turns.push(served.length),
    onWait: (ms, behind) => waits.push([ms, behind]),
  });
  for (let n = 0; n < 1000; n++) line.add(n);
  line.noteConnection();
  await turn();
  clock.jump(40);
  await turn();
  line.flush();
  expect([turns, waits[0], waits[8], waits.at(-1)]).toEqual([
    [72, 136, 1000],
    [0, 935],
    [40, 927],
    [40, 0],
  ]);
  expect(served).toEqual([...Array(1000).keys()]);
});
