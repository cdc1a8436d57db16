import { setImmediate as turn } from "node:timers/promises";
import { Metrics } from "@tickwell/core/telemetry";
import { ManualClock, silentLog } from "@tickwell/testing";
import { expect, test, vi } from "vitest";
import { Hub } from "./hub.ts";
import { streamMetrics } from "./metrics.ts";
import { Topic } from "./topic.ts";

const QUOTE = { price: 1, timeMs: 1, source: "okx-ws", sources: 2, stale: false, disputed: false };

test("a large audience costs one look a tick, is served over several turns, and leaves nothing running", async () => {
  const clock = new ManualClock();
  const latest = vi.fn(() => QUOTE);
  const hub = new Hub({ latest }, clock, streamMetrics(new Metrics(), silentLog));
  const served = [];
  const watches = Array.from({ length: 1000 }, (_, n) => {
    const listener = { isInLine: false, isReady: () => true, markDue() {}, deliver: () => served.push(n) };
    return [hub.watch(listener, "BTC", clock.now()), hub.watch(listener, "ETH", clock.now())];
  }).flat();
  latest.mockClear().mockReturnValue({ ...QUOTE, price: 2 });
  clock.advance(10);
  expect([latest.mock.calls.length, served.length]).toEqual([2, 128]);
  for (let turns = 0; turns < 10; turns++) await turn();
  expect(served).toEqual(Array.from({ length: 1000 }, (_, n) => n));

  for (const watch of watches) hub.unwatch(watch);
  clock.advance(1000);
  expect(latest).toHaveBeenCalledTimes(2);
});

test("a change is a difference in any field that a listener sees", () => {
  const changes = (fields) => {
    const topic = new Topic("BTC");
    topic.update(QUOTE);
    return topic.update({ ...QUOTE, ...fields });
  };
  expect(changes({})).toBe(false);
  const others = { price: 2, timeMs: 2, source: "okx-rest", sources: 1, stale: true, disputed: true };
  expect(Object.entries(others).filter(([name, value]) => !changes({ [name]: value }))).toEqual([]);
});

test("a price is framed once for each transport", () => {
  const topic = new Topic("BTC");
  const frame = vi.fn((message) => Buffer.from(message));
  const [first, second] = [{ json: "1" }, { json: "2" }];
  for (const transport of ["websocket", "sse", "websocket", "sse"]) topic.frame(first, { transport, frame });
  expect(frame).toHaveBeenCalledTimes(2);
  expect(String(topic.frame(second, { transport: "sse", frame }))).toBe('{"type":"prices","data":[2]}');
});
