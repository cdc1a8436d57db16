import { join } from "node:path";
import { run, testDatabase } from "@tickwell/testing";
import { installedPostgres, POSTGRES_MAJOR } from "../../../packages/cli/src/local/postgres-programs.ts";
import { type Database, openPool, sql } from "../../../packages/core/src/db/index.ts";

export const NO_PG_DUMP = `the embedded Postgres has no pg_dump: install Postgres ${POSTGRES_MAJOR}`;

/** Plain SQL, without what names the server or differs from run to run. */
async function pgDump(url: string, flags: string[]): Promise<string> {
  const programs = installedPostgres();
  if (!programs) throw new Error(NO_PG_DUMP);
  const args = ["--no-owner", "--no-privileges", "--encoding=UTF8", ...flags, url];
  const { code, stdout, stderr } = await run(join(programs, "pg_dump"), args, { env: { PGTZ: "UTC" } }).finished;
  if (code !== 0) throw new Error(stderr);
  return `${stdout
    .replace(/^--\n-- .*\n--\n/gm, "")
    .replace(/^(-- Dumped |\\(un)?restrict ).*\n/gm, "")
    .replace(/;\n{3,}/g, ";\n\n")
    .trim()}\n`;
}

/** Without the partitions of days, which depend on when it was migrated. */
export function dumpSchema(url: string): Promise<string> {
  return pgDump(url, ["--schema-only", "--exclude-table=*_[0-9]{8}"]);
}

/** With INSERT in place of COPY, so that restoring it needs no psql, and without what pg-boss notes of the machine. */
export function dumpDatabase(url: string): Promise<string> {
  return pgDump(url, ["--rows-per-insert=1000", "--exclude-table-data=pgboss.instance"]);
}

export async function restore(dump: string): Promise<{ url: string; db: Database }> {
  const restored = await testDatabase("template0");
  // A connection of its own, because a dump changes its session's settings.
  const pool = openPool(restored.url, 1, 0);
  await pool.query(dump).finally(() => pool.end());
  return restored;
}

/** By table: the columns that tell its rows apart, and each row's values in them. */
export type Census = Record<string, { key: string[]; rows: string[] }>;

/** A table with no primary key is only counted. */
export async function censusOf(db: Database): Promise<Census> {
  const { rows: tables } = await sql<{ name: string; key: string[] }>`
    SELECT relname AS name, ARRAY(
      SELECT attname::text FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey)
      WHERE indrelid = c.oid AND indisprimary ORDER BY attnum
    ) AS key
    FROM pg_class c WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition
    ORDER BY relname`.execute(db);
  const census: Census = {};
  for (const { name, key } of tables) census[name] = { key, rows: await rowsOf(db, name, key) };
  return census;
}

/** What the database had at the census, and has no longer. */
export async function lostSince(census: Census, db: Database): Promise<string[]> {
  const lost: string[] = [];
  for (const [table, { key, rows }] of Object.entries(census)) {
    const left = await rowsOf(db, table, key).catch((error: Error) => void lost.push(`${table}: ${error.message}`));
    if (!left) continue;
    const kept = new Set(left);
    const count = key.length > 0 ? rows.filter((row) => !kept.has(row)).length : rows.length - left.length;
    if (count > 0) lost.push(`${table}: ${count} of ${rows.length} rows`);
  }
  return lost;
}

async function rowsOf(db: Database, table: string, key: string[]): Promise<string[]> {
  const columns = sql.join(key.map((column) => sql.id(column)));
  const { rows } = await sql<{ row: string }>`SELECT ROW(${columns})::text AS row FROM ${sql.id(table)}`.execute(db);
  return rows.map(({ row }) => row);
}
