import { type Database, sql } from "@tickwell/core/db";

type Sql = ReturnType<typeof sql>;

interface History {
  table: string;
  /** Picks the rows to clear, which go by the name `t`. */
  isOld(before: Date): Sql;
  /** Set where the row must stay, and only what it says can go. */
  emptied?: Sql;
}

/** All that a clean-up can touch. Nothing here bills, counts against a limit, or audits. */
const HISTORIES = {
  webhook_deliveries: { table: "webhook_delivery_log", isOld: (before) => sql`t.delivered_at < ${before}` },
  // Each job's last run stays, since it says whether the job works.
  job_runs: {
    table: "cron_execution_logs",
    isOld: (before) => sql`t.started_at < ${before}
      AND EXISTS (SELECT FROM cron_execution_logs WHERE job_name = t.job_name AND started_at > t.started_at)`,
  },
  // The row is what keeps its occasion from being mailed twice.
  sent_mail: {
    table: "mail_outbox",
    isOld: (before) => sql`t.status = 'sent' AND t.sent_at < ${before} AND t.recipient <> ''`,
    emptied: sql`recipient = '', data = '{}', last_error = NULL`,
  },
  snapshots: { table: "system_snapshots", isOld: (before) => sql`t.taken_at < ${before}` },
} satisfies Record<string, History>;

export type Kind = keyof typeof HISTORIES;
export const KINDS = Object.keys(HISTORIES) as Kind[];

function oldRows(kind: Kind, before: Date, limit: number): Sql {
  const { table, isOld } = HISTORIES[kind];
  return sql`SELECT tableoid, ctid FROM ${sql.table(table)} t WHERE ${isOld(before)} LIMIT ${limit}`;
}

/** It stops counting at `limit`. */
export async function countOld(db: Database, kind: Kind, before: Date, limit: number): Promise<number> {
  const { rows } = await sql<{ count: number }>`SELECT count(*) FROM (${oldRows(kind, before, limit)}) o`.execute(db);
  return rows[0]?.count ?? 0;
}

/** Clears up to `limit` rows, and returns how many. */
export async function clearOld(db: Database, kind: Kind, before: Date, limit: number): Promise<number> {
  const { table, emptied }: History = HISTORIES[kind];
  const target = sql`${sql.table(table)} t`;
  // The first test lets Postgres go straight to the rows. The second tells apart those of different partitions.
  const { numAffectedRows } = await sql`
    WITH chosen AS MATERIALIZED (${oldRows(kind, before, limit)})
    ${emptied ? sql`UPDATE ${target} SET ${emptied}` : sql`DELETE FROM ${target}`}
    WHERE t.ctid = ANY (ARRAY(SELECT ctid FROM chosen)) AND (t.tableoid, t.ctid) IN (SELECT * FROM chosen)
  `.execute(db);
  return Number(numAffectedRows);
}
