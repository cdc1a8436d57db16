import { sql } from "kysely";
import type { Database } from "./database.ts";

/** Drops the partitions, named `<table>_YYYYMMDD`, of the UTC days before that of `time`. Returns how many. */
export async function dropPartitionsBefore(db: Database, table: string, time: Date): Promise<number> {
  const firstKept = `${table}_${time.toISOString().slice(0, 10).replaceAll("-", "")}`;
  const { rows } = await sql<{ name: string }>`
    SELECT relname AS name FROM pg_inherits JOIN pg_class ON oid = inhrelid
    WHERE inhparent = ${table}::regclass AND relname ~ ${`^${table}_\\d{8}$`} AND relname < ${firstKept}
  `.execute(db);
  for (const { name } of rows) {
    await db.transaction().execute(async (tx) => {
      // Waiting behind a long read would hold up the table's writers too. The job is retried instead.
      await sql`SET LOCAL lock_timeout = '1s'`.execute(tx);
      await sql`DROP TABLE ${sql.id(name)}`.execute(tx);
    });
  }
  return rows.length;
}
