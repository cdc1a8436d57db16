import { fromKysely, PgBoss } from "pg-boss";
import type { Clock } from "../clock/index.ts";
import { addressOptions, type ChangeFeed, type Database, PATIENT_IDLING } from "../db/index.ts";
import { messageOf } from "../errors/index.ts";
import type { Logger } from "../telemetry/index.ts";

/** Work that one node of the cluster does on a schedule. It can be retried, so it must be safe to repeat. */
export interface ScheduledJob {
  name: string;
  /** In UTC. */
  cron: string;
  /** Returns how many rows it affected. */
  run(db: Database, nowMs: number): Promise<number>;
}

interface Options {
  url: string;
  db: Database;
  clock: Clock;
  log: Logger;
  /** Brings the runs that operators ask for. Without it, they wait for the schedule. */
  changes?: ChangeFeed;
  /** How often to look for work that is due. */
  pollSeconds?: number;
}

/** Enters the jobs in `scheduled_jobs`, where an operator sees and steers them. What was switched off stays off. */
export async function declareJobs(db: Database, jobs: ScheduledJob[]): Promise<void> {
  for (const { name, cron } of jobs) {
    await db
      .insertInto("scheduled_jobs")
      .values({ job_name: name, cron })
      .onConflict((conflict) => conflict.column("job_name").doUpdateSet({ cron }))
      .execute();
  }
}

/** Works the jobs together with every other node that does. One that fell due while none was up runs once. */
export async function startJobs(jobs: ScheduledJob[], options: Options): Promise<AsyncDisposable> {
  const { url, db, changes, log, pollSeconds = 30 } = options;
  const boss = new PgBoss({
    ...addressOptions(url),
    ...PATIENT_IDLING,
    application_name: "tickwell-jobs",
    max: 2,
    connectionTimeoutMillis: 3000,
    cronMonitorIntervalSeconds: pollSeconds,
  });
  boss.on("error", (error) => log.warn({ cause: messageOf(error) }, "The job runner hit an error, and carries on"));
  await using running = new AsyncDisposableStack();
  running.defer(() => boss.stop({ timeout: 3000 }).catch(() => {}));

  await declareJobs(db, jobs);
  await boss.start();
  const workers = new Map<string, string>();
  running.defer(() => workers.clear());
  for (const job of jobs) {
    await boss.createQueue(job.name, { policy: "exclusive", retryLimit: 5, retryDelay: 60, retryBackoff: true });
    const precision = job.cron.split(" ").length > 5 ? "second" : "minute";
    await boss.schedule(job.name, job.cron, null, { missed: "once", precision });
    const worker = await boss.work(job.name, { pollingIntervalSeconds: pollSeconds }, async () => {
      if (await claimRun(db, job.name)) await runAndLog(job, options);
    });
    workers.set(job.name, worker);
  }
  await changes?.follow("jobs", () => queueRequested(boss, db, workers));
  return running.move();
}

/** A run goes ahead if its job is on, or was asked for. It answers any request that came before it. */
async function claimRun(db: Database, name: string): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable("scheduled_jobs")
    .set({ requested_at: null })
    .where("job_name", "=", name)
    .where((row) => row.or([row("enabled", "=", true), row("requested_at", "is not", null)]))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

/** Sees to it that each job that was asked for is due now. Every node tries, and the queue's policy keeps one. */
async function queueRequested(boss: PgBoss, db: Database, workers: Map<string, string>): Promise<void> {
  for (const [name, worker] of await requestedAmong(db, workers)) {
    await db.transaction().execute(async (tx) => {
      // Under this lock no run can claim the request, so a slower node cannot queue it again afterwards.
      if (!(await requests(tx).where("job_name", "=", name).forUpdate().executeTakeFirst())) return;
      const inTransaction = { db: fromKysely(tx) };
      if (await boss.send(name, null, inTransaction)) return;
      // A failed run that waits for its retry holds the only place in the queue.
      for (const { id } of await boss.findJobs(name, { queued: true, ...inTransaction })) {
        await boss.update(name, undefined, { id, startAfter: new Date(0), ...inTransaction });
      }
    });
    boss.notifyWorker(worker);
  }
}

async function requestedAmong(db: Database, workers: Map<string, string>): Promise<[string, string][]> {
  const rows = await requests(db).execute();
  return [...workers].filter(([name]) => rows.some(({ job_name }) => job_name === name));
}

function requests(db: Database) {
  return db.selectFrom("scheduled_jobs").select("job_name").where("requested_at", "is not", null);
}

async function runAndLog(job: ScheduledJob, { db, clock, log }: Options): Promise<void> {
  const started_at = new Date(clock.now());
  const write = (outcome: { status: "success" | "error"; rows_affected?: number; error_message?: string }) =>
    db
      .insertInto("cron_execution_logs")
      .values({ job_name: job.name, started_at, completed_at: new Date(clock.now()), ...outcome })
      .execute();
  try {
    await write({ status: "success", rows_affected: await job.run(db, started_at.getTime()) });
  } catch (error) {
    log.error({ err: error, job: job.name }, "A job failed");
    await write({ status: "error", error_message: messageOf(error) });
    throw error;
  }
}
