import { systemClock } from "@tickwell/core/clock";
import { sql } from "@tickwell/core/db";
import { startJobs } from "@tickwell/core/jobs";
import { consoleNode, eventually, silentLog, testChanges } from "@tickwell/testing";
import { expect, test } from "vitest";

test("a console that runs no jobs lists, triggers and switches those that other nodes run", async () => {
  const { admin, db, databaseUrl: url, audited } = await consoleNode();
  const job = async (name) => (await admin("GET", "/jobs")).body.data.find(({ job_name }) => job_name === name);
  const history = async (query = "") => (await admin("GET", `/jobs/usage_retention/history${query}`)).body;
  const settled = (state, count) =>
    eventually(async () => {
      const found = await sql`SELECT FROM pgboss.job WHERE name = 'usage_retention' AND state = ${state}`.execute(db);
      return found.rows.length === count;
    });
  expect(await job("usage_retention")).toEqual({
    job_name: "usage_retention",
    cron: "20 3 * * *",
    enabled: true,
    requested_at: null,
    last_run: null,
  });
  expect((await admin("POST", "/jobs/nope/trigger")).body).toMatchObject({
    status: 404,
    detail: expect.stringContaining("usage_retention"),
  });

  // Asked for while no node runs jobs, it waits for one. Polls are too far apart to help from here on.
  expect((await admin("POST", "/jobs/usage-retention/trigger")).status).toBe(202);
  let runs = 0;
  const run = async () => (++runs === 1 ? Promise.reject(new Error("no luck")) : runs);
  await using nodes = new AsyncDisposableStack();
  const start = async (cron, pollSeconds) => {
    const options = { url, db, clock: systemClock, log: silentLog, changes: await testChanges(url), pollSeconds };
    nodes.use(await startJobs([{ name: "usage_retention", cron, run }], options));
  };
  for (let n = 0; n < 2; n++) await start("0 0 1 1 *", 45);
  await settled("retry", 1);
  expect(await job("usage_retention")).toMatchObject({ requested_at: null, last_run: { error_message: "no luck" } });

  // It need not wait for the failed run's retry.
  await admin("POST", "/jobs/usage_retention/trigger");
  await settled("completed", 1);

  // A job that is off still runs when asked, but not on its schedule, even after a node starts.
  const toggle = (enabled) => admin("PUT", "/../api/v1/admin/jobs/usage_retention/toggle", { enabled });
  for (let n = 0; n < 2; n++) expect((await toggle(false)).body.enabled).toBe(false);
  await admin("POST", "/jobs/usage_retention/trigger");
  await settled("completed", 2);
  await start("* * * * * *", 1);
  await settled("completed", 3);
  expect(runs).toBe(3);

  const first = await history("?limit=2");
  const rest = await history(`?cursor=${first.next_cursor}`);
  expect([...first.data, ...rest.data].map((one) => one.rows_affected)).toEqual([3, 2, null]);
  expect((await history("?status=error")).data).toEqual(rest.data);
  expect((await history("?cursor=x")).status).toBe(400);

  await toggle(true);
  await eventually(() => runs > 3);
  expect((await audited()).map(({ action }) => action.slice(4))).toEqual([
    "triggered",
    "triggered",
    "toggled",
    "triggered",
    "toggled",
  ]);
});
