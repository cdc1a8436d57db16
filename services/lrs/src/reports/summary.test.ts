import { USAGE_JOBS } from "@tickwell/core/metering";
import { testDatabase, testPool, writeUsage } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readCursor, readPage } from "../output/page.ts";
import { readSummary } from "../output/totals.ts";
import { REPORTS } from "./index.ts";

const KEYS = [crypto.randomUUID(), crypto.randomUUID()];
const HOUR_MS = 3_600_000;

/** From 30 January to 2 February, and often right on an hour or a day. */
const anyTime = fc
  .tuple(fc.nat(3), fc.oneof(fc.constant(0), fc.nat(23)), fc.oneof(fc.constantFrom(-1, 0, 1), fc.nat(HOUR_MS)))
  .map(([day, hour, ms]) => Date.UTC(2026, 0, 30 + day, hour) + ms);

const anyUsage = fc.record({
  keyId: fc.constantFrom(...KEYS),
  timeMs: anyTime,
  assets: fc.shuffledSubarray(["BTC", "ETH", "SOL"], { minLength: 1 }),
  source: fc.constantFrom("okx-ws", "okx-rest", "kraken-ws"),
  cached: fc.boolean(),
  code: fc.constantFrom(undefined, undefined, undefined, "rate_limited", "quota_exceeded", "unknown_asset"),
  count: fc.integer({ min: 1, max: 99 }),
});

const often = (...values) => fc.oneof(fc.constant(undefined), fc.constant(undefined), fc.constantFrom(...values));
const anyFilters = fc
  .record({
    keyId: fc.constantFrom(undefined, ...KEYS),
    fromMs: fc.option(anyTime, { nil: undefined }),
    toMs: fc.option(anyTime, { nil: undefined }),
    asset: often("BTC", "SOL"),
    source: often("okx", "kraken-ws"),
    status: often("success", "error", "rate_limited", "quota_exceeded"),
    cached: often(true, false),
  })
  .filter(({ fromMs = 0, toMs = Infinity }) => fromMs < toMs);

/** The rows that the usage should become, worked out without the product. */
function rowsOf(usage) {
  return usage.flatMap(({ keyId, timeMs, assets, source, cached, code, count }) =>
    code
      ? [{ keyId, timeMs, requests: count, code, status: code === "unknown_asset" ? "error" : "rate_limited" }]
      : assets.map((asset, n) => ({
          keyId,
          timeMs,
          requests: n === 0 ? 1 : 0,
          status: "success",
          asset,
          source,
          cached,
        })),
  );
}

function matches(row, { fromMs = 0, toMs = Infinity, source, status, ...exact }) {
  return (
    row.timeMs >= fromMs &&
    row.timeMs < toMs &&
    (source === undefined || row.source?.startsWith(source)) &&
    (status === undefined || [row.status, row.code].includes(status)) &&
    Object.entries(exact).every(([name, value]) => value === undefined || row[name] === value)
  );
}

function aggregate(rows) {
  const sum = (some) => some.reduce((total, row) => total + row.requests, 0);
  const by = (nameOf) => {
    const groups = Object.entries(Object.groupBy(rows.filter(nameOf), nameOf));
    return Object.fromEntries(groups.map(([name, some]) => [name, sum(some)]));
  };
  const successful = sum(rows.filter((row) => row.status === "success"));
  return {
    total_requests: sum(rows),
    successful_requests: successful,
    cache_hit_rate: expect.closeTo(sum(rows.filter((row) => row.cached)) / (successful || 1), 3),
    by_asset: by((row) => row.asset),
    by_source: by((row) => row.source),
    by_status: by((row) => row.status),
    by_day: by((row) => new Date(row.timeMs ?? row.timestamp).toISOString().slice(0, 10)),
  };
}

async function filled() {
  const { url, db } = await testDatabase();
  // A server need not run in UTC.
  const name = new URL(url).pathname.slice(1);
  await testPool(url).query(`ALTER DATABASE ${name} SET timezone = 'Asia/Kolkata'`);
  const pool = testPool(url);
  const batches = await fc.sample(fc.array(anyUsage, { minLength: 60, maxLength: 60 }), 10);
  for (const batch of batches) await writeUsage(pool, batch);
  return { db, rows: rowsOf(batches.flat()) };
}

test("for any range and filter, the summary is the aggregate of the detail rows, read page by page", async () => {
  const { db, rows } = await filled();
  await fc.assert(
    fc.asyncProperty(anyFilters, fc.integer({ min: 40, max: 400 }), async (filters, limit) => {
      const detail = [];
      for (let after, more = true; more;) {
        const { data, next_cursor } = JSON.parse(
          (await readPage(db, REPORTS.usage, { reportId: KEYS[0], filters, limit, after })).json,
        );
        detail.push(...data);
        more = next_cursor !== null;
        if (more) after = readCursor(next_cursor);
      }
      const expected = rows.filter((row) => matches(row, filters));
      const summary = await readSummary(db, REPORTS.summary, filters);
      expect(detail).toHaveLength(expected.length);
      expect(summary).toEqual(aggregate(detail));
      expect(summary).toEqual(aggregate(expected));
    }),
    { numRuns: 300 },
  );
});

test("whole days are still summed after their detail is dropped, and part of one is refused", async () => {
  const { db, rows } = await filled();
  await USAGE_JOBS.find((job) => job.name === "usage_retention").run(db, Date.UTC(2026, 1, 1 + 93));
  const wholeDays = { fromMs: Date.UTC(2026, 0, 31), toMs: Date.UTC(2026, 1, 1, 5, 30) };
  expect(await readSummary(db, REPORTS.summary, wholeDays)).toEqual(
    aggregate(rows.filter((row) => matches(row, wholeDays))),
  );
  await expect(readSummary(db, REPORTS.summary, { fromMs: Date.UTC(2026, 0, 31, 5) })).rejects.toThrow(
    "Before 2026-02-01, only the totals",
  );
});
