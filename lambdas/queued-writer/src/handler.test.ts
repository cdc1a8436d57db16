import { messageOfUsage, proxyTo, run, silentLog, testDatabase, testPool } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createHandler, whyUnreadable } from "./index.ts";

const keyId = crypto.randomUUID();
const timeMs = Date.UTC(2026, 2, 5, 12);
const eventOf = (...bodies) => ({ Records: bodies.map((body, n) => ({ messageId: `m${n}`, body })) });
const failures = ({ batchItemFailures }) => batchItemFailures.map((failure) => failure.itemIdentifier);

async function setUp() {
  const { url } = await testDatabase();
  const pool = testPool(url);
  /** The successful requests, by each of the four places that count them. */
  const counts = async () => {
    const text = `SELECT (SELECT sum(requests)::int FROM usage_logs WHERE status = 'success'),
      (SELECT sum(requests)::int FROM usage_rollups WHERE status = 'success' AND span = 'hour'),
      (SELECT sum(requests)::int FROM usage_rollups WHERE status = 'success' AND span = 'day'),
      (SELECT sum(requests)::int FROM key_usage)`;
    return (await pool.query({ text, rowMode: "array" })).rows[0];
  };
  return { url, pool, counts, handler: createHandler(pool, silentLog) };
}

test("a batch's rows share a request id, and a month's use counts only successful requests", async () => {
  const { pool, handler } = await setUp();
  const usage = [
    { keyId, timeMs, assets: ["BTC", "ETH"], price: 1.2e-7 },
    { keyId, timeMs, code: "quota_exceeded", count: 40, typed: 'a\0\t\n\\N"\uFFFF' },
    { keyId, timeMs: Date.UTC(2026, 3) },
  ];
  expect(failures(await handler(eventOf(messageOfUsage(usage, "00112233445566ff", 255))))).toEqual([]);
  const { rows } = await pool.query("SELECT * FROM usage_logs ORDER BY request_id, position");
  expect(rows).toMatchObject([
    {
      request_id: "00112233-4455-66ff-0000-00000ff00000",
      requests: 1,
      asset: "BTC",
      price: "0.00000012",
      cache_age_seconds: "0.12",
    },
    { request_id: "00112233-4455-66ff-0000-00000ff00000", requests: 0, asset: "ETH", cluster_node: "test" },
    {
      requests: 40,
      status: "rate_limited",
      error: "quota_exceeded",
      requested_asset: 'a\uFFFD\uFFFD\uFFFD\\N"\uFFFD',
      asset: null,
    },
    { requests: 1, timestamp: new Date("2026-04-01") },
  ]);
  expect((await pool.query("SELECT month::text, requests, by_spool FROM key_usage ORDER BY month")).rows).toEqual([
    { month: "2026-03-01", requests: 1, by_spool: { "00112233445566ff": 1 } },
    { month: "2026-04-01", requests: 1, by_spool: { "00112233445566ff": 1 } },
  ]);
});

test("batches count once, in any order, repeated, and raced by several writers", async () => {
  const { pool, handler, counts } = await setUp();
  const keys = [keyId, crypto.randomUUID(), crypto.randomUUID()];
  const request = fc.record({
    keyId: fc.constantFrom(...keys),
    timeMs: fc.nat(3 * 86_400_000).map((ms) => timeMs + ms),
  });
  const batches = fc.array(fc.array(request, { minLength: 1, maxLength: 20 }), { minLength: 1, maxLength: 6 });
  let total = 0;
  let spools = 0;
  await fc.assert(
    fc.asyncProperty(batches, fc.array(fc.nat(), { minLength: 24, maxLength: 24 }), async (usage, dice) => {
      const spoolId = `${++spools}`.padStart(16, "0");
      let offset = 0;
      let rolls = 0;
      const bodies = usage.map((each) => {
        const body = messageOfUsage(each, spoolId, offset);
        offset += Buffer.from(JSON.parse(body).payload.segment, "base64").length;
        return body;
      });
      const shuffled = () =>
        bodies
          .map((body) => [dice[rolls++], body])
          .sort(([a], [b]) => a - b)
          .map(([, body]) => body);
      const results = await Promise.all([1, 2, 3, 4].map(() => handler(eventOf(...shuffled()))));
      total += usage.flat().length;
      expect([results.flatMap(failures), await counts()]).toEqual([[], [total, total, total, total]]);
      const { rows } = await pool.query("SELECT written::text FROM usage_spools WHERE spool_id = $1", [spoolId]);
      expect(rows).toEqual([{ written: `{[0,${offset})}` }]);
    }),
    { numRuns: 25 },
  );
});

test("a message that can never be written fails alone, and says why", async () => {
  const { handler, counts } = await setUp();
  const good = () => messageOfUsage([{ keyId, timeMs }]);
  const bad = {
    "{": "it is not JSON",
    null: "it has no type",
    '{"type":"constructor"}': 'nothing handles its type, "constructor"',
    [good().replace('"version":1', '"version":2')]: "its version is not 1, which this release reads",
    '{"type":"usage_log","version":1,"payload":7}': "it has no segment",
    [good().replace(/.{8}"}}$/, '"}}')]: "its segment is not of its stated size",
    [good().replace(/.{4}(.{4}"}})$/, "////$1")]: "its segment is cut short or fails its checksum",
    [messageOfUsage([{ keyId, timeMs, source: "no such name" }])]: "its segment is malformed: bad name",
  };
  const result = await handler(eventOf(good(), ...Object.keys(bad), good()));
  expect(failures(result)).toEqual(["m1", "m2", "m3", "m4", "m5", "m6", "m7", "m8"]);
  expect(await counts()).toEqual([2, 2, 2, 2]);
  expect(Object.keys(bad).map(whyUnreadable)).toEqual(Object.values(bad));
});

test("one that Postgres refuses takes none of its group with it, and a repeat within an event counts once", async () => {
  const { pool, handler, counts } = await setUp();
  const refused = crypto.randomUUID();
  await pool.query(`ALTER TABLE key_usage ADD CONSTRAINT broken CHECK (api_key_id <> '${refused}')`);
  const [first, second, third] = [keyId, refused, keyId].map((id) => messageOfUsage([{ keyId: id, timeMs }]));
  expect([failures(await handler(eventOf(first, first))), await counts()]).toEqual([[], [1, 1, 1, 1]]);
  expect([failures(await handler(eventOf(first, second, third))), await counts()]).toEqual([["m1"], [2, 2, 2, 2]]);
});

test("a failure at the last step leaves nothing, and the redelivery writes it all", async () => {
  const { pool, handler, counts } = await setUp();
  const event = eventOf(messageOfUsage([{ keyId, timeMs }]));
  await pool.query("ALTER TABLE key_usage ADD CONSTRAINT broken CHECK (false)");
  expect([failures(await handler(event)), await counts()]).toEqual([["m0"], [null, null, null, null]]);
  await pool.query("ALTER TABLE key_usage DROP CONSTRAINT broken");
  expect([failures(await handler(event)), await counts()]).toEqual([[], [1, 1, 1, 1]]);
});

test("without Postgres, or without time, the rest of an event is handed back", async () => {
  const proxy = await proxyTo((await testDatabase()).url);
  const handler = createHandler(testPool(proxy.url), silentLog);
  const event = () => eventOf(...[1, 2, 3].map(() => messageOfUsage([{ keyId, timeMs }])));
  const large = messageOfUsage(Array(1000).fill({ keyId, timeMs, assets: Array(200).fill("BTC") }));
  const twoGroups = eventOf(large, messageOfUsage([{ keyId, timeMs }]));
  expect(failures(await handler(twoGroups, { getRemainingTimeInMillis: () => 1000 }))).toEqual(["m1"]);
  proxy.set("cut");
  expect(failures(await handler(event()))).toEqual(["m0", "m1", "m2"]);
});

test("the Lambda's entry point needs only DATABASE_URL", async () => {
  const { url, counts } = await setUp();
  const program = `const { handler } = await import(${JSON.stringify(new URL("index.ts", import.meta.url))});
    console.log(JSON.stringify(await handler(JSON.parse(process.argv[1])))); process.exit();`;
  const event = JSON.stringify(eventOf(messageOfUsage([{ keyId, timeMs }])));
  const { stdout } = await run(process.execPath, ["--input-type=module", "-e", program, event], {
    env: { DATABASE_URL: url },
  }).finished;
  expect([stdout, await counts()]).toEqual(['{"batchItemFailures":[]}\n', [1, 1, 1, 1]]);
});
