import { testDatabase, testPool, writeUsage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { sql } from "../db/index.ts";
import { USAGE_JOBS } from "./index.ts";

const keyId = crypto.randomUUID();

async function setUp() {
  const { url, db } = await testDatabase();
  const pool = testPool(url);
  return {
    db,
    pool,
    write: (...times) =>
      writeUsage(
        pool,
        times.map((time) => ({ keyId, timeMs: Date.parse(time) })),
      ),
    run: (name, time) => USAGE_JOBS.find((job) => job.name === name).run(db, Date.parse(time)),
    rows: async (text) => (await pool.query({ text, rowMode: "array" })).rows,
  };
}

test("partitions are made a week ahead, once", async () => {
  const { run } = await setUp();
  expect([await run("usage_partitions", "2020-02-25"), await run("usage_partitions", "2020-02-26")]).toEqual([8, 1]);
});

test("detail and hours go after 93 days, or the parameter's, while days stay and late rows are still taken", async () => {
  const { db, write, run, rows } = await setUp();
  const left = async () =>
    (
      await rows(`SELECT (SELECT count(*) FROM usage_logs), sum(requests) FILTER (WHERE span = 'hour')::int,
      sum(requests) FILTER (WHERE span = 'day')::int FROM usage_rollups`)
    )[0];
  await write("2020-01-01T23:59:59.999Z", "2020-01-02T00:00Z", "2020-04-01T00:00Z");
  expect([await run("usage_retention", "2020-04-04T03:20Z"), await left()]).toEqual([1, [2, 2, 3]]);
  await write("2019-06-01T00:00Z");
  expect(await left()).toEqual([3, 3, 4]);

  await db.insertInto("application_parameters").values({ key: "usage_retention_days", value: "a year" }).execute();
  await expect(run("usage_retention", "2021-01-01")).rejects.toThrow("usage_retention_days must be");
  await db.updateTable("application_parameters").set({ value: "3" }).execute();
  expect([await run("usage_retention", "2020-04-04T03:20Z"), await left()]).toEqual([2, [1, 1, 4]]);
});

test("a long read holds up neither a new partition nor, for long, the clean-up", async () => {
  const { db, write, run } = await setUp();
  await write("2020-01-01T00:00Z");
  const reader = await db.startTransaction().execute();
  await sql`SELECT count(*) FROM usage_logs`.execute(reader);
  await write("2020-01-05T00:00Z");
  await expect(run("usage_retention", "2021-01-01")).rejects.toThrow("lock timeout");
  await reader.commit().execute();
  expect(await run("usage_retention", "2021-01-01")).toBe(2);
});

test("a finished month is audited once, revised by late usage, and fails if its sums differ", async () => {
  const { pool, write, run, rows } = await setUp();
  const summary = () =>
    rows("SELECT reset_date::text, total_keys, total_usage_before, total_usage_reported FROM cron_reset_summary");
  await write("2020-01-01T00:00Z", "2020-01-31T23:59:59.999Z", "2020-02-01T00:00Z");
  await writeUsage(pool, [{ keyId, timeMs: Date.parse("2020-01-05"), code: "rate_limited", count: 50 }]);
  const audit = () => run("usage_month_end", "2020-02-01T00:15Z");
  expect([await audit(), await audit(), await summary()]).toEqual([1, 0, [["2020-02-01", 1, 2, 2]]]);
  await write("2020-01-20T00:00Z");
  expect([await audit(), await summary()]).toEqual([1, [["2020-02-01", 1, 3, 3]]]);
  await rows("UPDATE key_usage SET requests = 9");
  await expect(audit()).rejects.toThrow("disagree for 2020-01");
});
