import { requireParameters } from "../config/index.ts";
import { type Database, dropPartitionsBefore, sql } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";

const DAY_MS = 86_400_000;
const DAYS_AHEAD = 7;
const DELETE_CHUNK = 20_000;

const dayOf = (timeMs: number): string => new Date(timeMs).toISOString().slice(0, 10);

/** The writer makes a missing partition itself. This spares it the lock. */
async function makePartitions(db: Database, nowMs: number): Promise<number> {
  const { rows } = await sql<{ made: boolean }>`
    SELECT ensure_usage_partition(${dayOf(nowMs)}::date + ahead) AS made FROM generate_series(0, ${DAYS_AHEAD}::int) ahead
  `.execute(db);
  return rows.filter((row) => row.made).length;
}

/** Returns how many days of detail it dropped. Daily rollups stay. */
async function dropOldDetail(db: Database, nowMs: number): Promise<number> {
  // Falling back on the default could drop what the operator meant to keep.
  const values = await requireParameters(db, "usage_retention_days");
  const firstKept = dayOf(nowMs - values.usage_retention_days * DAY_MS);
  const horizon = new Date(firstKept);
  await db
    .updateTable("usage_horizon")
    .set({ dropped_before: horizon })
    .where("dropped_before", "<", horizon)
    .execute();

  const dropped = await dropPartitionsBefore(db, "usage_logs", horizon);

  const deleteHours = sql`
    DELETE FROM usage_rollups WHERE ctid = ANY (ARRAY(
      SELECT ctid FROM usage_rollups WHERE span = 'hour' AND starts_at < ${horizon} LIMIT ${DELETE_CHUNK}
    ))`;
  while ((await deleteHours.execute(db)).numAffectedRows);
  await db.deleteFrom("cron_execution_logs").where("started_at", "<", horizon).execute();
  return dropped;
}

/** Sums each finished month in two independent ways. It runs daily, so that late usage revises the summary. */
async function auditMonths(db: Database, nowMs: number): Promise<number> {
  const { rows } = await sql<{ month: string; agree: boolean }>`
    WITH months AS (
      SELECT month, (month + interval '1 month')::date AS reset_date, count(*) AS keys, sum(requests) AS used
      FROM key_usage WHERE month < ${`${dayOf(nowMs).slice(0, 7)}-01`}::date GROUP BY month
    )
    INSERT INTO cron_reset_summary AS summary (reset_date, total_keys, total_usage_before, total_usage_reported)
    SELECT reset_date, keys, used, (
      SELECT coalesce(sum(requests), 0) FROM usage_rollups
      WHERE span = 'day' AND status = 'success'
        AND starts_at >= month::timestamp AT TIME ZONE 'UTC' AND starts_at < reset_date::timestamp AT TIME ZONE 'UTC'
    )
    FROM months
    WHERE NOT EXISTS (
      SELECT FROM cron_reset_summary done
      WHERE done.reset_date = months.reset_date AND used = done.total_usage_before AND used = done.total_usage_reported
    )
    ON CONFLICT (reset_date) DO UPDATE SET
      total_keys = excluded.total_keys,
      total_usage_before = excluded.total_usage_before,
      total_usage_reported = excluded.total_usage_reported,
      updated_at = now()
    RETURNING to_char(summary.reset_date - 1, 'YYYY-MM') AS month, total_usage_before = total_usage_reported AS agree
  `.execute(db);
  const wrong = rows.filter((row) => !row.agree).map((row) => row.month);
  if (wrong.length > 0) throw new Error(`key_usage and the rollups disagree for ${wrong.join(", ")}`);
  return rows.length;
}

export const USAGE_JOBS: ScheduledJob[] = [
  { name: "usage_partitions", cron: "5 * * * *", run: makePartitions },
  { name: "usage_retention", cron: "20 3 * * *", run: dropOldDetail },
  { name: "usage_month_end", cron: "15 0 * * *", run: auditMonths },
];
