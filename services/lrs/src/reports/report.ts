import { type Database, type Sql, sql } from "@tickwell/core/db";
import type { Filters } from "../query/filters.ts";

export type Fragment = Sql<unknown>;

/** A report with a row for each thing that happened. One definition serves every format. */
export interface ListReport {
  kind: "list";
  table: string;
  columns: Column[];
  /** A time, a UUID and a number, which together order the rows and tell them apart. */
  order: [time: string, id: string, position: string];
  where(filters: Filters): Fragment;
}

export interface Column {
  name: string;
  /** Its SQL, if that is not just its name. */
  value?: string;
  /** In the text format. A longer value is not cut. */
  width: number;
  /** Anyone can have chosen it, so a spreadsheet must not take it for a formula. */
  untrusted?: true;
}

/** A report of totals. */
export interface SummaryReport {
  kind: "summary";
  /** Each becomes `by_<name>`. */
  dimensions: string[];
  /** Rows with `requests`, `status`, `cached` and every dimension. */
  facts(db: Database, filters: Filters): Promise<Fragment> | Fragment;
}

export type Report = ListReport | SummaryReport;

// COPY takes no parameters, so filters go into the SQL as escaped literals.

export function allOf(conditions: (Fragment | false)[]): Fragment {
  return sql.join([sql`true`, ...conditions.filter((condition) => condition !== false)], sql` AND `);
}

export function equals(column: string, value: string | boolean | undefined): Fragment | false {
  return value !== undefined && sql`${sql.raw(column)} = ${sql.lit(value)}`;
}

export function during(column: string, { fromMs, toMs }: Pick<Filters, "fromMs" | "toMs">): Fragment {
  return allOf([
    fromMs !== undefined && sql`${sql.raw(column)} >= ${timeLiteral(fromMs)}`,
    toMs !== undefined && sql`${sql.raw(column)} < ${timeLiteral(toMs)}`,
  ]);
}

export function timeLiteral(timeMs: number): Fragment {
  return sql`${sql.lit(new Date(timeMs).toISOString())}::timestamptz`;
}

export function rfc3339(column: string): string {
  return `to_char(${column} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

export function utcDay(column: string): Fragment {
  return sql.raw(`(${column} AT TIME ZONE 'UTC')::date`);
}
