import { type Database, sql } from "@tickwell/core/db";
import { type Filters, invalid, UUID } from "../query/filters.ts";
import { allOf, type ListReport, timeLiteral } from "../reports/report.ts";

/** Where a list has got to. It names the report that it continues, whose filters are on record and cannot be changed. */
export type Cursor = [reportId: string, timeMs: number, id: string, position: number];

export function readCursor(text: string): Cursor {
  const [reportId = "", timeMs = "", id = "", position = ""] = Buffer.from(text, "base64url").toString().split(" ");
  if (!(UUID.test(reportId) && UUID.test(id) && /^\d{1,13}$/.test(timeMs) && /^\d{1,4}$/.test(position))) {
    throw invalid("Pass a cursor exactly as next_cursor gave it.");
  }
  return [reportId, Number(timeMs), id, Number(position)];
}

interface PageRequest {
  reportId: string;
  filters: Filters;
  limit: number;
  after: Cursor | undefined;
}

/** Postgres writes the JSON, which keeps prices in plain decimals and the work off the event loop. */
export async function readPage(
  db: Database,
  report: ListReport,
  { reportId, filters, limit, after }: PageRequest,
): Promise<{ json: string; rows: number }> {
  const order = sql.raw(report.order.join());
  const [time, id, position] = report.order;
  const columns = sql.raw(report.columns.map(({ name, value = name }) => `${value} AS "${name}"`).join());
  const conditions = allOf([
    report.where(filters),
    // The first half is for the index, and the partitions.
    after !== undefined &&
      sql`${sql.raw(time)} >= ${timeLiteral(after[1])} AND (${order}) > (${timeLiteral(after[1])}, ${after[2]}::uuid, ${after[3]}::int)`,
  ]);
  const { rows } = await sql<{ json: string; place: string }>`
    SELECT
      (SELECT row_to_json(fields)::text FROM (SELECT ${columns}) fields) AS json,
      concat_ws(' ', ${sql.raw(`(extract(epoch FROM ${time}) * 1000)::bigint, ${id}, ${position}`)}) AS place
    FROM (SELECT * FROM ${sql.table(report.table)} t WHERE ${conditions} ORDER BY ${order} LIMIT ${limit + 1}) t
    ORDER BY ${order}
  `.execute(db);

  const page = rows.slice(0, limit);
  const cursor = rows.length > limit ? Buffer.from(`${reportId} ${page.at(-1)?.place}`).toString("base64url") : null;
  return {
    json: `{"data":[${page.map((row) => row.json).join()}],"next_cursor":${JSON.stringify(cursor)}}`,
    rows: page.length,
  };
}
