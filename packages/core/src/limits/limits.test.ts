import { eventually, ManualClock, proxyTo, testValkey, uniqueName, valkeyUrl } from "@tickwell/testing";
import * as fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { Uuid } from "../bytes/index.ts";
import { Ledger, Limiter, rateLimitHeaderLines } from "./index.ts";
import { EXCHANGE } from "./ledger-scripts.ts";

let slots = 0;
const passOf = ({ id, slot, ...terms }) => ({ id: Uuid.parse(id), slot, terms });
const keyWith = (limits) => ({
  id: crypto.randomUUID(),
  slot: slots++,
  query_limit: null,
  rate_limit_qps: 0,
  burst_limit: 0,
  minimum_wait_seconds: 0,
  ...limits,
});

/** Nodes that share one ledger and one clock. Without a URL, there is no ledger. */
async function cluster(url, size, { clock = new ManualClock(), crowd = 0 } = {}) {
  const prefix = uniqueName();
  const nodes = [];
  /** What Postgres has recorded of each key, by node. */
  const recorded = new Map();
  for (let n = 0; n < size; n++) {
    const valkey = await testValkey(url, prefix);
    const ledger = new Ledger({
      valkey,
      clock,
      node: `node${n}`,
      recorded: { of: async (id) => (recorded.has(id) ? recorded.get(id) : {}) },
    });
    const limiter = new Limiter(ledger, clock, crowd > 0 ? 5 : undefined);
    // Keys that stay in use, and take one turn in every 200 ms each.
    const others = times(crowd, () => keyWith({}));
    const useOthers = () => others.map((key) => limiter.allowanceOf(passOf(key), clock.now()).take(clock.now()));
    useOthers();
    clock.every(500, useOthers);
    const allowance = (key) => limiter.allowanceOf(passOf(key), clock.now());
    nodes.push({ valkey, ledger, limiter, allowance, take: (key) => allowance(key).take(clock.now()) });
  }
  /** Lets every exchange that is under way, and any that follows from it, finish. */
  const settle = async () => {
    for (let round = 0; round < 5; round++)
      await Promise.all(nodes.map(({ valkey }) => valkey.call((client) => client.ping())));
  };
  const pass = async (ms) => {
    clock.advance(ms);
    await settle();
  };
  return { clock, nodes, recorded, settle, pass };
}

const admitted = async (verdicts) => (await Promise.all(verdicts)).filter((verdict) => verdict === undefined).length;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

describe.each([
  { name: "one node without Valkey", url: undefined, size: 1, skip: false },
  { name: "three nodes sharing Valkey", url: valkeyUrl, size: 3, skip: !valkeyUrl },
])("$name", ({ url, size, skip }) => {
  test.skipIf(skip)("no span of time admits more than burst + rate x time", async () => {
    const { clock, nodes, pass } = await cluster(url, size);
    const step = fc.record({ waitMs: fc.oneof(fc.nat(60), fc.nat(1500)), node: fc.nat(size - 1), count: fc.nat(40) });
    const limits = fc.record({
      rate_limit_qps: fc.integer({ min: 1, max: 100 }),
      burst_limit: fc.integer({ min: 1, max: 60 }),
    });
    await fc.assert(
      fc.asyncProperty(limits, fc.array(step, { minLength: 1, maxLength: 15 }), async (limit, steps) => {
        const key = keyWith(limit);
        const history = [];
        for (const { waitMs, node, count } of steps) {
          await pass(waitMs);
          history.push({ atMs: clock.now(), count: await admitted(times(count, () => nodes[node].take(key))) });
          let total = 0;
          for (const { atMs, count } of history.toReversed()) {
            total += count;
            expect(total).toBeLessThanOrEqual(
              key.burst_limit + (key.rate_limit_qps * (clock.now() - atMs)) / 1000 + 1e-6,
            );
          }
        }
      }),
      { numRuns: 80 },
    );
  });

  test.skipIf(skip)("exactly the quota is admitted, however requests and refunds fall", async () => {
    const { clock, nodes, pass } = await cluster(url, size);
    const step = fc.record({ waitMs: fc.nat(700), node: fc.nat(size - 1), count: fc.nat(60), refund: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.nat(300), fc.array(step, { maxLength: 12 }), async (quota, steps) => {
        const key = keyWith({ query_limit: quota });
        let used = 0;
        for (const { waitMs, node, count, refund } of steps) {
          await pass(waitMs);
          const count200 = await admitted(times(count, () => nodes[node].take(key)));
          used += count200;
          expect(used).toBeLessThanOrEqual(quota);
          if (refund && count200 > 0) {
            nodes[node].allowance(key).refund(clock.now());
            used--;
          }
        }
        // Unused leases go back after a second, and then any one node can have all the rest.
        for (let n = 0; n < 3; n++) await pass(600);
        await pass(1000);
        used += await admitted(times(quota + 5, () => nodes[0].take(key)));
        expect(used).toBe(quota);
      }),
      { numRuns: 60 },
    );
  });

  test.skipIf(skip)("use that earlier processes left in Postgres counts, also when it arrives late", async () => {
    const { nodes, recorded, pass } = await cluster(url, size);
    const key = keyWith({ query_limit: 100 });
    recorded.set(key.id, { earlier: 60 });
    expect(await admitted(times(10, () => nodes[0].take(key)))).toBe(10);
    recorded.set(key.id, { earlier: 85, node0: 10 });
    await pass(600);
    await nodes[0].take(key);
    await pass(600);
    expect(await admitted(times(50, () => nodes[0].take(key)))).toBe(4);
    expect(nodes[0].allowance(key).used).toBe(100);
  });

  test.skipIf(skip)("writing the headers of earlier requests earns no tokens", async () => {
    const { clock, nodes, pass } = await cluster(url, size);
    const key = keyWith({ rate_limit_qps: 10, burst_limit: 5 });
    let total = 0;
    for (let turn = 0; turn < 20; turn++) {
      const earlierMs = clock.now();
      await pass(100);
      total += await admitted(times(10, () => nodes[0].take(key)));
      rateLimitHeaderLines(nodes[0].allowance(key), earlierMs);
    }
    expect(total).toBe(5 + 19);
  });

  test.skipIf(skip)("a new month starts a new quota", async () => {
    const { clock, nodes } = await cluster(url, size, { clock: new ManualClock(Date.UTC(2026, 11, 31, 23, 59, 50)) });
    const key = keyWith({ query_limit: 3 });
    expect(await admitted(times(5, () => nodes[0].take(key)))).toBe(3);
    expect(await nodes[0].take(key)).toMatchObject({ code: "quota_exceeded", retryAfterSeconds: 10 });
    clock.advance(10_000);
    expect(await admitted(times(5, () => nodes[0].take(key)))).toBe(3);
  });

  test.skipIf(skip)("changed limits apply at once, and use carries over", async () => {
    const { nodes } = await cluster(url, size);
    const key = keyWith({ rate_limit_qps: 1000, burst_limit: 1000, query_limit: 1000 });
    expect(await admitted(times(10, () => nodes[0].take(key)))).toBe(10);
    const slower = { ...key, rate_limit_qps: 1, burst_limit: 4 };
    expect(await admitted(times(10, () => nodes[0].take(slower)))).toBe(4);
    const smaller = { ...key, query_limit: 16 };
    expect(await admitted(times(10, () => nodes[0].take(smaller)))).toBe(2);
  });

  test.skipIf(skip)("a refusal asks for at least the tier's minimum wait, and spends no quota", async () => {
    const { clock, nodes } = await cluster(url, size);
    const key = keyWith({ rate_limit_qps: 10, burst_limit: 20, query_limit: 50_000, minimum_wait_seconds: 2.5 });
    expect(await admitted(times(30, () => nodes[0].take(key)))).toBe(20);
    expect(await nodes[0].take(key)).toMatchObject({ code: "rate_limited", retryAfterSeconds: 3 });
    expect(rateLimitHeaderLines(nodes[0].allowance(key), clock.now()).split("\r\n")).toEqual([
      `RateLimit: "burst";r=0;t=1, "monthly";r=49980;t=${16 * 86_400}`,
      'RateLimit-Policy: "burst";q=20;w=2, "monthly";q=50000;w=2592000',
      "",
    ]);
  });
});

describe.skipIf(!valkeyUrl)("on nodes with more keys in use than they report in a second", () => {
  const crowded = (size) => cluster(valkeyUrl, size, { crowd: 50 });

  test("no span of time admits more than burst + rate x time, and never more than the quota", async () => {
    const { clock, nodes, pass } = await crowded(3);
    const waitMs = fc.oneof(fc.nat(60), fc.nat(1500), fc.nat(7000));
    const step = fc.record({ waitMs, node: fc.nat(2), count: fc.oneof(fc.nat(3), fc.nat(70)) });
    const limits = fc.record({
      rate_limit_qps: fc.integer({ min: 1, max: 30 }),
      burst_limit: fc.integer({ min: 1, max: 60 }),
      query_limit: fc.option(fc.nat(300)),
    });
    await fc.assert(
      fc.asyncProperty(limits, fc.array(step, { minLength: 8, maxLength: 20 }), async (limit, steps) => {
        const key = keyWith(limit);
        const history = [];
        for (const { waitMs, node, count } of steps) {
          await pass(waitMs);
          history.push({ atMs: clock.now(), count: await admitted(times(count, () => nodes[node].take(key))) });
          let total = 0;
          for (const { atMs, count } of history.toReversed()) {
            total += count;
            const most = key.burst_limit + (key.rate_limit_qps * (clock.now() - atMs)) / 1000;
            expect(total).toBeLessThanOrEqual(Math.min(most + 1e-6, key.query_limit ?? most + 1));
          }
        }
      }),
      { numRuns: 25 },
    );
  });

  test("a caller who asks every few seconds never waits, and is reported once a round", async () => {
    const { nodes, pass } = await crowded(1);
    const key = keyWith({ rate_limit_qps: 10, burst_limit: 20, query_limit: 50_000 });
    await nodes[0].take(key);
    const exchange = vi.spyOn(nodes[0].ledger, "exchange");
    for (let n = 0; n < 20; n++) {
      await pass(2000);
      expect(nodes[0].take(key)).toBeUndefined();
    }
    expect(exchange.mock.calls.filter(([report]) => report.keyId === key.id)).toHaveLength(3);
  });

  test("a busy caller gets the whole rate from the nodes that it uses", async () => {
    const { nodes, pass } = await crowded(2);
    const key = keyWith({ rate_limit_qps: 100, burst_limit: 200 });
    const press = () => admitted(times(400, (n) => nodes[n % 2].take(key)));
    let total = await press();
    for (let step = 0; step < 60; step++) {
      await pass(50);
      total += await press();
    }
    expect(total).toBeGreaterThanOrEqual(498);
    expect(total).toBeLessThanOrEqual(500);
  });

  test("slices take half of a bucket at most, and go back once unused", async () => {
    const { nodes, pass, settle } = await crowded(8);
    const key = keyWith({ rate_limit_qps: 100, burst_limit: 100 });
    for (const node of nodes.slice(1)) {
      await node.take(key);
      await settle();
    }
    await pass(6000);
    const press = () => admitted(times(200, () => nodes[0].take(key)));
    expect(await press()).toBe(50);
    for (let n = 0; n < 4; n++) await pass(2000);
    expect(await press()).toBe(100);
  });

  test("a node that stops reports every key's use", async () => {
    const { nodes } = await crowded(2);
    const keys = times(450, () => keyWith({ query_limit: 100 }));
    await admitted(keys.flatMap((key) => times(3, () => nodes[0].take(key))));
    await nodes[0].limiter.close();
    expect(await admitted(times(200, () => nodes[1].take(keys.at(-1))))).toBe(97);
  });
});

describe.skipIf(!valkeyUrl)("with Valkey", () => {
  test.each([
    [1, 5],
    [10, 20],
    [100, 200],
    [500, 50],
  ])("two busy nodes together admit a rate of %i and a burst of %i", async (rate_limit_qps, burst_limit) => {
    const { nodes, pass } = await cluster(valkeyUrl, 2);
    const key = keyWith({ rate_limit_qps, burst_limit });
    const press = () => admitted(times(burst_limit * 2, (n) => nodes[n % 2].take(key)));
    let total = await press();
    for (let step = 0; step < 60; step++) {
      await pass(50);
      total += await press();
    }
    expect(total).toBe(burst_limit + rate_limit_qps * 3);
  });

  test("a lease is a tenth of the burst at most, and goes back after a second unused", async () => {
    const { nodes, pass } = await cluster(valkeyUrl, 2);
    const key = keyWith({ rate_limit_qps: 1, burst_limit: 100 });
    await nodes[0].take(key);
    expect(await admitted(times(200, () => nodes[1].take(key)))).toBe(89);
    await pass(1000);
    await pass(1000);
    expect(await admitted(times(200, () => nodes[1].take(key)))).toBe(12);
  });

  test("a steady caller never waits for Valkey after the first request", async () => {
    const { nodes, pass } = await cluster(valkeyUrl, 1);
    const key = keyWith({ rate_limit_qps: 10, burst_limit: 20, query_limit: 50_000 });
    await nodes[0].take(key);
    for (let n = 0; n < 100; n++) {
      await pass(100);
      expect(nodes[0].take(key)).toBeUndefined();
    }
  });

  test("keys that report together share calls, and each gets its own grant", async () => {
    const { nodes, settle } = await cluster(valkeyUrl, 1);
    const keys = times(120, (n) =>
      keyWith({ rate_limit_qps: 1, burst_limit: 1 + (n % 7), query_limit: n % 5 || null }),
    );
    const [run, exchange] = [vi.spyOn(nodes[0].valkey, "run"), vi.spyOn(nodes[0].ledger, "exchange")];
    const counts = await Promise.all(keys.map((key) => admitted(times(10, () => nodes[0].take(key)))));
    await settle();
    expect(counts).toEqual(keys.map((key) => Math.min(key.burst_limit, key.query_limit ?? 10)));
    const sizes = run.mock.calls.filter(([script]) => script === EXCHANGE).map(([, names]) => names.length / 4);
    expect([Math.max(...sizes), sizes.reduce((sum, size) => sum + size)]).toEqual([50, exchange.mock.calls.length]);
  });

  test("an empty bucket is refused from memory", async () => {
    const { nodes, settle } = await cluster(valkeyUrl, 1);
    const key = keyWith({ rate_limit_qps: 1, burst_limit: 5 });
    await admitted(times(10, () => nodes[0].take(key)));
    await settle();
    const verdicts = times(1000, () => nodes[0].take(key));
    expect(verdicts.every((verdict) => verdict.code === "rate_limited")).toBe(true);
  });

  test("in an outage each node admits its share of the quota, and reports it afterwards", async () => {
    const proxy = await proxyTo(valkeyUrl);
    const { nodes, pass } = await cluster(proxy.url, 2);
    const key = keyWith({ query_limit: 100 });
    await admitted(times(20, () => nodes[0].take(key)));
    await pass(1000);
    await nodes[1].allowance(key).refresh();

    proxy.set("cut");
    await eventually(() => nodes.every(({ valkey }) => !valkey.up));
    expect(await admitted(times(100, () => nodes[0].take(key)))).toBe(40);
    expect(await admitted(times(10, () => nodes[1].take(key)))).toBe(10);

    proxy.set("open");
    await eventually(() => nodes.every(({ valkey }) => valkey.up));
    await pass(1000);
    await pass(1000);
    expect(await admitted(times(100, () => nodes[0].take(key)))).toBe(30);
  });

  test("an emptied Valkey is rebuilt from Postgres and the nodes, with nothing counted twice", async () => {
    const { nodes, recorded, pass } = await cluster(valkeyUrl, 2);
    const key = keyWith({ query_limit: 100 });
    await admitted(times(30, () => nodes[0].take(key)));
    await admitted(times(20, () => nodes[1].take(key)));
    await pass(1000);
    // The last five of the second node have not reached Postgres yet.
    recorded.set(key.id, { node0: 30, node1: 15 });
    await nodes[0].valkey.call((client) => client.del(`quota:{${key.id}}:2026-06`));
    expect(await admitted(times(100, () => nodes[1].take(key)))).toBe(50);
    expect(await nodes[0].take(key)).toMatchObject({ code: "quota_exceeded" });
  });

  test("an emptied Valkey is rebuilt from what the node last read, if Postgres does not answer", async () => {
    const { nodes, recorded, pass } = await cluster(valkeyUrl, 1);
    const key = keyWith({ query_limit: 100 });
    recorded.set(key.id, { earlier: 70 });
    expect(await admitted(times(50, () => nodes[0].take(key)))).toBe(30);
    await pass(1000);
    recorded.set(key.id, undefined);
    await nodes[0].valkey.call((client) => client.del(`quota:{${key.id}}:2026-06`));
    await pass(1000);
    expect(await admitted(times(50, () => nodes[0].take(key)))).toBe(0);
  });

  test("a request that is waiting when Valkey goes is answered from memory", async () => {
    const proxy = await proxyTo(valkeyUrl);
    const { nodes } = await cluster(proxy.url, 1);
    const verdict = nodes[0].take(keyWith({ rate_limit_qps: 1, burst_limit: 5 }));
    expect(verdict).toBeInstanceOf(Promise);
    proxy.set("cut");
    expect(await verdict).toBeUndefined();
  });

  test("a node that stops reports its use and returns its lease", async () => {
    const { nodes } = await cluster(valkeyUrl, 2);
    const key = keyWith({ query_limit: 100 });
    await nodes[0].take(key);
    await nodes[0].limiter.close();
    expect(await admitted(times(200, () => nodes[1].take(key)))).toBe(99);
  });
});
