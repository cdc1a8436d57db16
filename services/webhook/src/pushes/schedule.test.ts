import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { lastDueMs, SHARDS, scheduleOf, sequenceAt, shardOf } from "./schedule.ts";

const START = Date.UTC(2026, 5, 15);
const scheduleFor = (subscription_id, interval_seconds) =>
  scheduleOf({ subscription_id, interval_seconds, sequence_from: new Date(START), sequence_base: 0 });

test("after any time, pushes are still on their grid, and numbered by it", async () => {
  await fc.assert(
    fc.property(fc.uuid(), fc.constantFrom(3, 6, 15, 60), fc.integer({ min: 0, max: 1e8 }), (id, seconds, count) => {
      const schedule = scheduleFor(id, seconds);
      const firstMs = lastDueMs(schedule, START + seconds * 1000);
      const dueMs = firstMs + count * seconds * 1000;
      expect([firstMs > START, lastDueMs(schedule, dueMs + seconds * 1000 - 1)]).toEqual([true, dueMs]);
      expect([sequenceAt(schedule, dueMs - 1), sequenceAt(schedule, dueMs)]).toEqual([count, count + 1]);
    }),
  );
});

test("subscriptions that start together are spread over the interval and the shards", () => {
  const ids = Array.from({ length: 6000 }, (_, n) => createHash("md5").update(`${n}`).digest("hex"));
  const sizes = (groupOf) => [...Map.groupBy(ids, groupOf).values()].map(({ length }) => length);
  expect(Math.max(...sizes((id) => Math.floor(scheduleFor(id, 3).offsetMs / 100)))).toBeLessThan(260);
  expect([sizes(shardOf).length, Math.max(...sizes(shardOf)) < 130]).toEqual([SHARDS, true]);
});
