// Pages of signals and of readings, for the routes and the exports.
import { ENTRY_WINDOW_MS } from "@tickwell/analytics";
import { type Database, type Row, type Sql, sql } from "@tickwell/core/db";
import type { Desk } from "../desk.ts";
import { invalid, type Query, readRange, readText } from "../http/input.ts";
import type { STATUSES } from "./views.ts";

/** Where a row stands in its list: its time, and what sets it apart from the others of that time. */
type Place = [timeMs: number, name: string];

export interface Selection {
  symbol: string | undefined;
  fromMs: number | undefined;
  untilMs: number | undefined;
  where: Sql<boolean>;
  order: "asc" | "desc";
  limit: number;
  cursor?: string | undefined;
}

export interface Page<Row> {
  rows: Row[];
  next_cursor: string | null;
}

export const EVERY_ROW = sql<boolean>`true`;
export const FINISHED = sql<boolean>`outcome IS NOT NULL`;

export function withStatus(status: (typeof STATUSES)[number], nowMs: number): Sql<boolean> {
  if (status !== "ACTIVE" && status !== "EXPIRED") return sql`outcome = ${status}`;
  return sql`outcome IS NULL AND (generated_at > ${new Date(nowMs - ENTRY_WINDOW_MS)}) = ${status === "ACTIVE"}`;
}

/** A deleted ticker's record stays, so the symbol need not be known. */
export async function readFilter(
  board: Desk["board"],
  query: Query,
): Promise<Pick<Selection, "symbol" | "fromMs" | "untilMs">> {
  const text = readText("symbol", query.symbol);
  return { symbol: text && (await board.newSymbol(text)), ...readRange(query) };
}

export function signalPage(db: Database, selection: Selection): Promise<Page<Row<"signals">>> {
  return pageOf(db, ["signals", "generated_at", "id"], selection);
}

export function readingPage(db: Database, selection: Selection): Promise<Page<Row<"signal_readings">>> {
  return pageOf(db, ["signal_readings", "time", "asset"], selection);
}

async function pageOf<Found extends object>(
  db: Database,
  [table, time, name]: [table: string, time: keyof Found & string, name: keyof Found & string],
  { symbol, fromMs, untilMs, where, order, limit, cursor }: Selection,
): Promise<Page<Found>> {
  const [timeRef, nameRef, direction] = [sql.ref(time), sql.ref(name), sql.raw(order)];
  const conditions = [where];
  if (symbol !== undefined) conditions.push(sql`asset = ${symbol}`);
  if (fromMs !== undefined) conditions.push(sql`${timeRef} >= ${new Date(fromMs)}`);
  if (untilMs !== undefined) conditions.push(sql`${timeRef} < ${new Date(untilMs)}`);
  if (cursor !== undefined) {
    const [timeMs, lastName] = readCursor(cursor);
    conditions.push(
      sql`(${timeRef}, ${nameRef}) ${sql.raw(order === "asc" ? ">" : "<")} (${new Date(timeMs)}, ${lastName})`,
    );
  }
  const { rows } = await sql<Found>`
    SELECT * FROM ${sql.table(table)} WHERE ${sql.join(conditions, sql` AND `)}
    ORDER BY ${timeRef} ${direction}, ${nameRef} ${direction} LIMIT ${limit + 1}`.execute(db);
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), next_cursor: last ? `${Number(last[time])}~${last[name]}` : null };
}

function readCursor(cursor: string): Place {
  const [, time, name] = /^(\d{1,14})~(.+)$/.exec(cursor) ?? [];
  if (!name) throw invalid("cursor must be the next_cursor of the page before, unchanged.");
  return [Number(time), name];
}
