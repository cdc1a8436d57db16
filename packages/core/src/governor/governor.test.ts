import { ManualClock, silentLog, testValkey, uniqueName, valkeyUrl } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { readDeclared, TUNING } from "../config/index.ts";
import { Metrics } from "../telemetry/index.ts";
import { Governor } from "./index.ts";

async function setUp(tuning = {}, valkey = undefined) {
  const clock = new ManualClock();
  const governor = new Governor({
    valkey: valkey ?? (await testValkey(undefined)),
    clock,
    log: silentLog,
    metrics: new Metrics(),
  });
  onTestFinished(() => governor[Symbol.dispose]());
  governor.tune({ ...readDeclared(TUNING, {}).values, ...tuning }, clock.now());
  /** One sample: `mix` requests of each priority, and a timer that is `delayMs` late. Returns the share of each that was shed. */
  function sample(mix, delayMs) {
    const shed = mix.map(
      (count, priority) =>
        Array.from({ length: count }, () => governor.admit(priority, clock.now())).filter(Boolean).length,
    );
    clock.jump(100 + (typeof delayMs === "function" ? delayMs(shed) : delayMs));
    clock.advance(0);
    return shed.map((count, priority) => count / (mix[priority] || 1));
  }
  const run = (samples, ...args) => Array.from({ length: samples }, () => sample(...args));
  return { clock, governor, sample, run };
}

test("it sheds free requests before paid ones, only as many as it must, and stops by itself", async () => {
  const { run } = await setUp();
  // A node that is on target with 2,400 requests a sample.
  const delayOf = (total) => (shed) => (total - shed[0] - shed[1]) / 24;
  const [free, paid] = run(200, [1000, 2000], delayOf(3000)).at(-1);
  expect([free > 0.5 && free < 0.75, paid]).toEqual([true, 0]);

  const worse = run(200, [1000, 4000], delayOf(5000));
  expect(worse.slice(2).every(([free, paid]) => paid === 0 || free === 1)).toBe(true);
  expect(worse.at(-1)[1]).toBeCloseTo(0.4, 1);
  expect(run(50, [100, 200], 0).at(-1)).toEqual([0, 0]);
});

test.each([
  ["a long pause now and then", {}, [5000, 0, 3000, 0, 0], 20_000],
  ["a slow node with few requests", {}, Array(30).fill(900), 500],
  ["a governor that is off", { governor: false }, Array(30).fill(900), 20_000],
])("%s sheds nothing", async (_, tuning, delays, requests) => {
  const { sample } = await setUp(tuning);
  expect(delays.flatMap((delayMs) => sample([requests], delayMs)).filter(Boolean)).toEqual([]);
});

test("max_qps caps a node, and keeps half of the burst from free keys", async () => {
  const { governor, clock } = await setUp({ max_qps: 3, max_burst: 20 });
  const admitted = (priority) =>
    Array.from({ length: 30 }, () => governor.admit(priority, clock.now())).filter((refusal) => !refusal).length;
  expect([admitted(0), admitted(1)]).toEqual([10, 10]);
  clock.jump(1000);
  expect([admitted(0), admitted(1)]).toEqual([0, 3]);
});

test.skipIf(!valkeyUrl)(
  "once most nodes are overloaded the rest shed free requests too, but one node moves no other",
  async () => {
    const prefix = uniqueName();
    const valkeys = [
      await testValkey(valkeyUrl, prefix),
      await testValkey(valkeyUrl, prefix),
      await testValkey(valkeyUrl, prefix),
    ];
    const nodes = await Promise.all(valkeys.map((valkey) => setUp({}, valkey)));
    async function calmNodeWhile(overloaded) {
      for (const [place, { run }] of nodes.entries()) {
        run(30, [500, 2000], place < overloaded ? 600 : 0);
        await valkeys[place].call((client) => client.ping());
        await valkeys[place].call((client) => client.ping());
      }
      return nodes[2].run(2, [500, 2000], 0).at(-1);
    }
    expect(await calmNodeWhile(1)).toEqual([0, 0]);
    expect(await calmNodeWhile(2)).toEqual([1, 0]);
    await calmNodeWhile(0);
    expect(await calmNodeWhile(0)).toEqual([0, 0]);
  },
);
