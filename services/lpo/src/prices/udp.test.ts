import { ManualClock, pricedNode, udpClient } from "@tickwell/testing";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";

describe.each(["auto", "dgram"])("UDP_MODE=%s", (UDP_MODE) => {
  async function setUp() {
    const priced = await pricedNode({ UDP_MODE }, new ManualClock());
    return { ...priced, client: udpClient(priced.node.udpPort) };
  }

  test("a datagram gets the same price as HTTP, plus its id", async () => {
    const { node, key, client } = await setUp();
    const { body } = await node.get("/price?asset=BTC", key);
    expect(await client.ask({ api_key: key, asset: "BTC", id: 7 })).toEqual({ ...body, id: 7 });
    expect(await client.ask({ api_key: key, asset: " bitcoin", id: 'é"' })).toEqual({ ...body, id: 'é"' });
    expect(await client.ask(`\uFEFF{ "asset": "BTC",\r\n "api_key": "${key}" }\n`)).toEqual(body);
    expect(await client.ask({ api_key: key, asset: "PEPE", id: 8 })).toMatchObject({ id: 8, cached: false });
  });

  test("the usual form of a request and any other get the same bytes", async () => {
    const { key, client } = await setUp();
    const id = fc.oneof(fc.constant(undefined), fc.nat(), fc.maxSafeInteger());
    const request = fc.record({
      api_key: fc.constantFrom(key, "tw_wrong"),
      asset: fc.constantFrom("BTC", "eth-usd", "SOL"),
      id,
    });
    await fc.assert(
      fc.asyncProperty(request, async ({ api_key, asset, id }) => {
        const secret = api_key.padEnd(35, "g");
        await client.ask({ api_key: secret, asset, id });
        await client.ask({ id, asset, api_key: secret });
        expect(client.replies.at(-2)).toBe(client.replies.at(-1));
      }),
    );
  });

  test("HTTP and UDP draw on one bucket", async () => {
    const { node, client } = await setUp();
    const { api_key } = await node.newKey({ tier: "free" });
    for (let n = 0; n < 3; n++) await node.get("/price?asset=BTC", api_key);
    for (let n = 0; n < 2; n++) expect(await client.ask({ api_key, asset: "BTC" })).toHaveProperty("price");
    await client.ask({ api_key, asset: "BTC", id: 7 });
    expect(client.replies.at(-1)).toBe('{"id":7,"status":429,"code":"rate_limited"}');
    expect((await node.get("/price?asset=BTC", api_key)).headers.get("retry-after")).toBe("1");
  });

  test("refusals name their cause", async () => {
    const { key, client } = await setUp();
    const padded = (size) => JSON.stringify({ api_key: key, asset: "BTC" }).padEnd(size);
    const cases = [
      [
        { asset: "BTC", id: 1, padding: "x".repeat(30) },
        { id: 1, status: 401, code: "missing_key" },
      ],
      [
        { api_key: `tw_${"0".repeat(32)}`, asset: "BTC" },
        { status: 401, code: "invalid_key" },
      ],
      [
        { api_key: key, asset: 5, id: 2 },
        { id: 2, status: 400, code: "invalid_request" },
      ],
      [
        { api_key: [key], asset: "BTC", id: 3 },
        { id: 3, status: 400, code: "invalid_request" },
      ],
      [
        { api_key: key, asset: "BTC", id: 2 ** 60 },
        { status: 400, code: "invalid_request" },
      ],
      [
        { api_key: key, asset: "no such coin" },
        { status: 404, code: "unknown_asset" },
      ],
      ["x".repeat(100), { status: 400, code: "invalid_request" }],
      [padded(1201), { status: 413, code: "too_large" }],
    ];
    for (const [request, reply] of cases) expect(await client.ask(request)).toEqual(reply);
    expect(await client.ask(padded(1200))).toHaveProperty("price");
  });

  test("junk never gets more bytes than it sent, nor does a reply get a reply", async () => {
    const { node, key, client } = await setUp();
    /** Replies keep their order, so anything before the price is the junk's. */
    const repliesTo = async (junk) => {
      client.replies.length = 0;
      client.send(junk);
      await client.ask({ api_key: key, asset: "BTC" });
      await expect.poll(() => client.replies.at(-1), { interval: 1 }).toContain('"price"');
      return client.replies.slice(0, -1);
    };
    expect(await repliesTo('{"id":7,"status":429,"code":"rate_limited"}')).toEqual([]);
    const objects = fc.record(
      { id: fc.jsonValue(), api_key: fc.jsonValue(), asset: fc.jsonValue() },
      { requiredKeys: [] },
    );
    const junk = fc
      .oneof(fc.uint8Array({ maxLength: 80 }), objects.map(JSON.stringify), fc.json())
      .map((data) => Buffer.from(data));
    await fc.assert(
      fc.asyncProperty(junk, async (bytes) => {
        for (const reply of await repliesTo(bytes)) expect(Buffer.byteLength(reply)).toBeLessThanOrEqual(bytes.length);
      }),
      { numRuns: 300 },
    );
    expect((await node.get("/health")).status).toBe(200);
  });
});
