import { PgBoss } from "pg-boss";
import type { Clock } from "../clock/index.ts";
import { addressOptions, type Database } from "../db/index.ts";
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
  /** How often to look for work that is due. */
  pollSeconds?: number;
}

/** Works the jobs together with every other node that does. One that fell due while none was up runs once. */
export async function startJobs(jobs: ScheduledJob[], options: Options): Promise<AsyncDisposable> {
  const { url, log, pollSeconds = 30 } = options;
  const boss = new PgBoss({
    ...addressOptions(url),
    application_name: "tickwell-jobs",
    max: 2,
    connectionTimeoutMillis: 3000,
    cronMonitorIntervalSeconds: pollSeconds,
  });
  boss.on("error", (error) => log.warn({ cause: messageOf(error) }, "The job runner hit an error, and carries on"));
  await using running = new AsyncDisposableStack();
  running.defer(() => boss.stop({ timeout: 3000 }).catch(() => {}));

  await boss.start();
  for (const job of jobs) {
    await boss.createQueue(job.name, { policy: "exclusive", retryLimit: 5, retryDelay: 60, retryBackoff: true });
    const precision = job.cron.split(" ").length > 5 ? "second" : "minute";
    await boss.schedule(job.name, job.cron, null, { missed: "once", precision });
    await boss.work(job.name, { pollingIntervalSeconds: pollSeconds }, () => runAndLog(job, options));
  }
  return running.move();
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
