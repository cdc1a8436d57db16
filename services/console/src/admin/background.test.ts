import { systemClock } from "@tickwell/core/clock";
import { sql } from "@tickwell/core/db";
import { startJobs } from "@tickwell/core/jobs";
import { Queue } from "@tickwell/core/queue";
import {
  consoleNode,
  eventually,
  messageOfUsage,
  silentLog,
  testChanges,
  testQueue,
  tickwell,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";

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

test("dead letters are listed, redriven and discarded, and each removal is audited", async () => {
  const queue = await testQueue();
  const dead = new Queue(`${queue.url}-dead`);
  onTestFinished(() => dead.close());
  const readable = messageOfUsage([{ keyId: crypto.randomUUID(), timeMs: Date.now() }]);
  for (const body of [readable, "not json", "nor this"]) await dead.send(body);
  const { admin, db, databaseUrl, audited } = await consoleNode({ USAGE_QUEUE_URL: queue.url });

  const { data, complete } = (await admin("GET", "/dead-letters")).body;
  expect([complete, data.map(({ problem }) => problem)]).toEqual([true, [null, "it is not JSON", "it is not JSON"]]);
  const [good, bad, worse] = data.map(({ id }) => id);
  for (const body of [undefined, { ids: [] }, { id: bad }]) {
    expect((await admin("POST", "/dead-letters/discard", body)).status).toBe(400);
  }
  await sql`ALTER TABLE audit_log ADD CONSTRAINT broken CHECK (false)`.execute(db);
  expect((await admin("POST", "/dead-letters/discard", { ids: [bad] })).status).toBe(500);
  await sql`ALTER TABLE audit_log DROP CONSTRAINT broken`.execute(db);
  expect(queue.stats()).toMatchObject({ visible: 0, dead: 3 });

  const discarded = await admin("POST", "/dead-letters/discard", { ids: [bad, "nope"] });
  expect(discarded.body).toMatchObject({ data: [{ id: bad }], missing: ["nope"] });
  const env = { USAGE_QUEUE_URL: queue.url, DATABASE_URL: databaseUrl };
  expect((await tickwell(["dead-letters", "discard", worse], { env }).finished).stdout).toBe("Discarded 1 message.\n");
  expect((await admin("POST", "/dead-letters/redrive")).body.data).toMatchObject([{ id: good }]);
  expect(queue.stats()).toMatchObject({ visible: 1, dead: 0 });
  expect((await audited()).map(({ actor, action, details }) => [actor, action, details.id])).toEqual([
    ["admin", "dead_letter.discarded", bad],
    ["cli", "dead_letter.discarded", worse],
    ["admin", "dead_letter.redriven", good],
  ]);

  await queue.close();
  expect((await admin("GET", "/dead-letters")).body).toMatchObject({ status: 503, code: "unavailable" });
});
