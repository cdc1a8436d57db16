import { Refusal } from "@tickwell/core/errors";
import {
  handshake,
  openSocket,
  proxyTo,
  streamingNode,
  testNode,
  testValkey,
  uniqueName,
  valkeyUrl,
} from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { Seats } from "./seats.ts";

const isSeat = (claim) => !(claim instanceof Refusal);

async function twoNodes(max_streams, url = valkeyUrl) {
  const prefix = uniqueName();
  const key = { id: crypto.randomUUID(), tier: "pro", max_streams };
  const valkeys = [await testValkey(url, prefix), await testValkey(url, prefix)];
  const [a, b] = valkeys.map((valkey) => new Seats(valkey, { get: () => key }));
  const leases = (client) => client.zrange(`streams:{${key.id}}`, 0, -1, "WITHSCORES");
  const settled = () => Promise.all(valkeys.map((valkey) => valkey.call(leases)));
  return { key, a, b, valkeys, settled };
}

describe.skipIf(!valkeyUrl)("with Valkey", () => {
  test("claims that race on two nodes get exactly the cap, and a release frees one at once", async () => {
    const { key, a, b, settled } = await twoNodes(5);
    const claims = await Promise.all(Array.from({ length: 20 }, (_, n) => (n % 2 ? a : b).claim(key, n)));
    const seats = claims.filter(isSeat);
    expect(seats).toHaveLength(5);
    seats[0].release();
    seats[0].release();
    await settled();
    expect([await a.claim(key, 30), await b.claim(key, 31)].map(isSeat)).toEqual([true, false]);
  });

  test("a seat lapses within 15 s, unless its node renews it", async () => {
    const { key, a: alive, b: dead, valkeys, settled } = await twoNodes(2);
    await alive.claim(key, 0);
    await dead.claim(key, 1);
    // Leases run by Valkey's own clock, so the test moves them instead.
    const age = async (ms) => {
      const [leases] = await settled();
      for (const id of leases.filter((_, n) => n % 2 === 0))
        await valkeys[0].call((client) => client.zincrby(`streams:{${key.id}}`, -ms, id));
    };
    await age(5000);
    alive.review(5000);
    expect(isSeat(await alive.claim(key, 5000))).toBe(false);
    await age(10_000);
    expect([await alive.claim(key, 15_000), await dead.claim(key, 15_001)].map(isSeat)).toEqual([true, false]);
  });

  test.each([5, null])("a cap lowered from %s takes the newest seats, whichever node has them", async (cap) => {
    const { key, a, b, settled } = await twoNodes(cap);
    const seats = [await b.claim(key, 1), await a.claim(key, 2), await a.claim(key, 3), await b.claim(key, 4)];
    key.max_streams = 2;
    for (const nowMs of [10, 5010]) {
      a.review(nowMs);
      b.review(nowMs);
      await settled();
      await settled();
    }
    expect(seats.map(({ lostTo }) => lostTo?.code)).toEqual([undefined, undefined, "rate_limited", "rate_limited"]);
  });

  test("in an outage each node holds the cap alone, and afterwards their seats count again", async () => {
    const proxy = await proxyTo(valkeyUrl);
    const { key, a, b, valkeys, settled } = await twoNodes(2, proxy.url);
    proxy.set("cut");
    const claims = [await a.claim(key, 1), await a.claim(key, 2), await a.claim(key, 3), await b.claim(key, 4)];
    expect(claims.map(isSeat)).toEqual([true, true, false, true]);
    proxy.set("open");
    await expect.poll(() => valkeys.every(({ up }) => up)).toBe(true);
    a.review(6000);
    b.review(6000);
    await settled();
    await settled();
    expect(isSeat(await b.claim(key, 6001))).toBe(false);
    expect(claims.filter(({ lostTo }) => lostTo)).toEqual([]);
  });

  test("a free key's stream moves to another node when its own shuts down", async () => {
    const cluster = { VALKEY_URL: valkeyUrl, VALKEY_PREFIX: uniqueName() };
    const { node, url, clock } = await streamingNode(cluster);
    const { api_key } = await node.newKey({ tier: "free" });
    const other = await testNode({ DATABASE_URL: url, ...cluster }, clock);
    await openSocket(`${node.url}/ws?assets=BTC`, api_key);
    expect((await handshake(`${other.url}/ws`, api_key)).body.detail).toContain("1 open stream");
    await node[Symbol.asyncDispose]();
    expect((await handshake(`${other.url}/ws`, api_key)).status).toBe(101);
  });
});
