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
  /** One sample: `mix` requests of each priority, each after that wait. Returns the share of each that was shed. */
  function sample(mix, waitedMs, behind = 5000) {
    governor.noteLine(waitedMs, behind);
    const shed = mix.map(
      (count, priority) =>
        Array.from({ length: count }, () => governor.admit(priority, clock.now())).filter(Boolean).length,
    );
    clock.advance(100);
    return shed.map((count, priority) => count / mix[priority]);
  }
  const run = (samples, ...args) => Array.from({ length: samples }, () => sample(...args));
  return { clock, governor, sample, run };
}

test("once it is overloaded it keeps its line short, at the cost of the lowest priority first, and stops by itself", async () => {
  const { run, sample } = await setUp();
  const mix = [100, 100, 100];
  expect(run(11, mix, 300).flat()).not.toContain(1);
  expect([5000, 50, 20, 10].map((behind) => sample(mix, 5, behind).join())).toEqual([
    "1,1,1",
    "1,1,0",
    "1,0,0",
    "0,0,0",
  ]);
  run(60, mix, 0, 0);
  expect(sample(mix, 50)).toEqual([0, 0, 0]);
});

test.each([
  ["a long wait now and then", {}, [5000, 0, 3000, 0, 0], 2000],
  ["a slow node with few requests", {}, Array(30).fill(900), 50],
  ["a governor that is off", { governor: false }, Array(30).fill(900), 2000],
])("%s sheds nothing", async (_, tuning, waits, requests) => {
  const { sample } = await setUp(tuning);
  expect(waits.flatMap((waitedMs) => sample([requests], waitedMs)).filter(Boolean)).toEqual([]);
});

test("a refusal is held 3 ms for each that already is, up to a bound", async () => {
  const { governor } = await setUp();
  expect([0, 40, 19_000].map((held) => governor.holdMs(held))).toEqual([0, 120, 15_000]);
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
        run(30, [50, 200], ...(place < overloaded ? [600, 5000] : [0, 0]));
        await valkeys[place].call((client) => client.ping());
        await valkeys[place].call((client) => client.ping());
      }
      return nodes[2].run(2, [50, 200], 0, 0).at(-1);
    }
    expect(await calmNodeWhile(1)).toEqual([0, 0]);
    expect(await calmNodeWhile(2)).toEqual([1, 0]);
    await calmNodeWhile(0);
    expect(await calmNodeWhile(0)).toEqual([0, 0]);
  },
);
