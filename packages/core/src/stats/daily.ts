import { type Database, sql } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";
import type { Valkey } from "../valkey/index.ts";
import type { ClusterStats } from "./cluster-stats.ts";
import { feedsOf, totalsOf } from "./snapshot.ts";
import { publicStatus } from "./status.ts";

const DAY_MS = 86_400_000;
const KEEP_DAYS = 400;

export interface SnapshotSources {
  stats: ClusterStats;
  valkey: Valkey;
  /** Null without a queue, or while it does not answer. */
  queueDepth(): Promise<{ messages: number; dead_letters: number | null } | null>;
}

/** Stores the state of the whole system as today's snapshot, in place of any earlier one of today. */
export async function takeSnapshot(db: Database, sources: SnapshotSources, nowMs: number): Promise<object> {
  const cluster = await sources.stats.read();
  const snapshot = {
    status: publicStatus(cluster, nowMs).status,
    nodes: cluster.nodes.map(({ cluster_node, services, uptime_seconds, health }) => ({
      cluster_node,
      services,
      uptime_seconds,
      health,
    })),
    missing: cluster.missing,
    totals: totalsOf(cluster.nodes),
    feeds: feedsOf(cluster.nodes),
    valkey: sources.valkey.status,
    queue: await sources.queueDepth(),
    ...(await readStored(db, nowMs)),
  };
  const row = { taken_at: new Date(nowMs), snapshot };
  await db
    .insertInto("system_snapshots")
    .values({ day: dayOf(nowMs), ...row })
    .onConflict((conflict) => conflict.column("day").doUpdateSet(row))
    .execute();
  await db
    .deleteFrom("system_snapshots")
    .where("day", "<", dayOf(nowMs - KEEP_DAYS * DAY_MS))
    .execute();
  return { day: dayOf(nowMs), taken_at: row.taken_at, ...snapshot };
}

export function snapshotJob(sources: SnapshotSources): ScheduledJob {
  return {
    name: "system_snapshot",
    cron: "45 0 * * *",
    run: (db, nowMs) => takeSnapshot(db, sources, nowMs).then(() => 1),
  };
}

function dayOf(timeMs: number): string {
  return new Date(timeMs).toISOString().slice(0, 10);
}

/** What Postgres knows of the last day, and of what waits. */
export async function readStored(db: Database, nowMs: number): Promise<object> {
  const [since, yesterday] = [new Date(nowMs - DAY_MS), new Date(dayOf(nowMs - DAY_MS))];
  const countsOf = (query: ReturnType<typeof sql>): ReturnType<typeof sql> =>
    sql`(SELECT coalesce(jsonb_object_agg(name, amount), '{}') FROM (${query} GROUP BY 1) counted (name, amount))`;
  const { rows } = await sql<object>`
    SELECT
      pg_database_size(current_database()) AS database_bytes,
      ${countsOf(sql`SELECT tier, count(*) FROM api_keys WHERE NOT revoked`)} AS keys_by_tier,
      ${countsOf(sql`SELECT status, sum(requests) FROM usage_rollups WHERE span = 'day' AND starts_at = ${yesterday}`)}
        AS requests_yesterday,
      ${countsOf(sql`SELECT currency, sum(amount) FROM transactions WHERE created_at > ${since}`)} AS net_revenue_24h,
      ${countsOf(sql`SELECT job_name, count(*) FROM cron_execution_logs WHERE status = 'error' AND started_at > ${since}`)}
        AS failed_jobs_24h,
      ${countsOf(sql`SELECT status, count(*) FROM mail_outbox WHERE status = 'pending' OR created_at > ${since}`)} AS mail,
      ${countsOf(sql`SELECT status, count(*) FROM webhook_endpoints WHERE status <> 'off'`)} AS webhook_endpoints,
      (SELECT count(*) FROM price_alerts WHERE is_active) AS active_alerts`.execute(db);
  return rows[0] ?? {};
}
