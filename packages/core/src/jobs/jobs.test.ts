import { silentLog, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { systemClock } from "../clock/index.ts";
import { sql } from "../db/index.ts";
import { startJobs } from "./index.ts";

test("with three nodes, each occurrence of a job runs once, and every run is logged", async () => {
  const { url, db } = await testDatabase();
  let runs = 0;
  const jobs = [
    { name: "counting", cron: "*/2 * * * * *", run: async () => ++runs },
    { name: "failing", cron: "*/2 * * * * *", run: () => Promise.reject(new Error("no luck")) },
  ];
  const logs = (name) =>
    db.selectFrom("cron_execution_logs").selectAll().where("job_name", "=", name).orderBy("rows_affected").execute();
  const startedAtMs = Date.now();
  {
    await using nodes = new AsyncDisposableStack();
    const options = { url, db, clock: systemClock, log: silentLog, pollSeconds: 1 };
    for (const node of await Promise.all([1, 2, 3].map(() => startJobs(jobs, options)))) nodes.use(node);
    await expect
      .poll(async () => (await logs("counting")).length, { timeout: 40_000, interval: 100 })
      .toBeGreaterThanOrEqual(3);
  }
  expect(runs).toBeLessThanOrEqual(Math.ceil((Date.now() - startedAtMs) / 2000) + 1);
  expect(
    (await sql`SELECT FROM pgboss.job WHERE name = 'counting' AND state = 'completed'`.execute(db)).rows,
  ).toHaveLength(runs);
  expect((await logs("counting")).map((row) => [row.status, row.rows_affected])).toEqual(
    Array.from({ length: runs }, (_, n) => ["success", n + 1]),
  );
  expect(await logs("failing")).toMatchObject([{ status: "error", error_message: "no luck" }]);
});
