import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { copyTo, type Database, type Pool, sql } from "@tickwell/core/db";
import { messageOf, RefusalError } from "@tickwell/core/errors";
import { FORMULA_START } from "@tickwell/core/spreadsheet";
import type { Filters } from "../query/filters.ts";
import type { FileFormat } from "../query/format.ts";
import type { Column, ListReport } from "../reports/report.ts";

/** A reader that takes nothing for this long is dropped, so that it cannot keep a connection. */
const STALL_MS = 60_000;

/** The COPY statement that writes a whole report, heading included. */
export function copyStatement(db: Database, report: ListReport, filters: Filters, format: FileFormat): string {
  const { columns } = report;
  const pad = (cell: string, width: number): string => `format('%-${width}s', ${cell})`;
  const heading = columns.map(({ name, width }) => name.padEnd(width)).join("  ");
  const select =
    format === "text"
      ? `rtrim(concat_ws('  ', ${columns.map((column) => pad(cellOf(column), column.width)).join()}))`
      : columns.map((column) => `${cellOf(column)} AS "${column.name}"`).join();
  const query = sql`
    SELECT ${sql.raw(select)} FROM ${sql.table(report.table)} t
    WHERE ${report.where(filters)} ORDER BY ${sql.raw(report.order.join())}
  `.compile(db).sql;

  // No text holds a control character, so as separator and quote they leave a line exactly as it is.
  if (format === "text") {
    const lines = `SELECT '${heading.trimEnd()}' UNION ALL (${query})`;
    return `COPY (${lines}) TO STDOUT (FORMAT csv, DELIMITER E'\\x01', QUOTE E'\\x02')`;
  }
  return `COPY (${query}) TO STDOUT (FORMAT csv, HEADER, DELIMITER ${format === "tsv" ? "E'\\t'" : "','"})`;
}

function cellOf({ name, value = name, untrusted }: Column): string {
  if (untrusted) return `regexp_replace(${value}, '${FORMULA_START}', '\\1''', 'g')`;
  // COPY would write a boolean as t or f.
  return name.startsWith("cached") ? `${value}::text` : value;
}

interface Download {
  statement: string;
  response: ServerResponse;
  /** Called just before the first bytes, so that a query that fails at once can still get an error reply. */
  begin(): void;
  /** Ends the download, as a failure of ours. */
  stopping: AbortSignal;
}

/**
 * Streams a COPY to the response at the reader's pace, and leaves the response open. Returns how many lines there
 * were, or undefined if the reader left.
 */
export async function streamCopy(
  pool: Pool,
  { statement, response, begin, stopping }: Download,
): Promise<number | undefined> {
  const client = await pool.connect().catch((error: unknown) => {
    if (!/timeout exceeded/.test(messageOf(error)) || pool.totalCount < pool.options.max) throw error;
    throw new RefusalError("overloaded", "This node is sending all the downloads it can. Try again shortly.", 10);
  });
  const left = new AbortController();
  response.once("close", () => left.abort());
  const signal = AbortSignal.any([left.signal, stopping]);
  let isClean = false;
  try {
    if (response.destroyed) return undefined;
    // Or Postgres would finish sorting for a reader who has gone. A parallel plan could also reorder the heading.
    await client.query("SET client_connection_check_interval = 1000; SET enable_parallel_append = off");
    signal.throwIfAborted();
    const copy = client.query(copyTo(statement));
    const abort = (): void => void client.connection.stream.destroy();
    signal.addEventListener("abort", abort);
    // The driver reports a lost connection on the stream even after the loop below has let go of it.
    copy.on("error", () => {});
    try {
      for await (const chunk of copy) {
        if (!response.headersSent) begin();
        if (response.write(chunk)) continue;
        using _stalled = setTimeout(() => response.destroy(), STALL_MS);
        await once(response, "drain", { signal });
      }
    } finally {
      signal.removeEventListener("abort", abort);
    }
    isClean = true;
    return copy.rowCount;
  } catch (error) {
    if (left.signal.aborted) return undefined;
    throw error;
  } finally {
    // A connection in mid-COPY cannot be reused.
    client.release(!isClean);
  }
}
