import { setImmediate as turn } from "node:timers/promises";
import { Metrics } from "@tickwell/core/telemetry";
import { HITS_PER_MESSAGE } from "@tickwell/core/visits";
import { ManualClock, silentLog } from "@tickwell/testing";
import { expect, test } from "vitest";
import { HitSender, MAX_BACKLOG, MAX_WAITING } from "./sender.ts";

test("a flood is bounded, is one message a second, and waits while the queue is behind or down", async () => {
  const clock = new ManualClock();
  const sent = [];
  let [backlog, isDown] = [MAX_BACKLOG + 1, false];
  const outlet = {
    size: async () => backlog,
    send: async (body) => (isDown ? Promise.reject(new Error("down")) : sent.push(JSON.parse(body).payload.views)),
  };
  const sender = new HitSender(outlet, { clock, log: silentLog, metrics: new Metrics() });
  const second = async () => {
    await clock.advance(1000);
    await turn();
  };

  const taken = Array.from({ length: MAX_WAITING + 10 }, (_, id) => sender.add({ id }));
  expect(taken.filter(Boolean)).toHaveLength(MAX_WAITING);
  await second();
  [backlog, isDown] = [0, true];
  await second();
  expect(sent).toEqual([]);

  isDown = false;
  await second();
  await second();
  expect(sent.map((views) => [views[0].id, views.length])).toEqual([
    [0, HITS_PER_MESSAGE],
    [HITS_PER_MESSAGE, HITS_PER_MESSAGE],
  ]);
  expect(sender.add({ id: "later" })).toBe(true);
  await sender.close();
  expect(sent).toHaveLength(3);
});
