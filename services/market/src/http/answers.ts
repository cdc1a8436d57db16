import { Readable } from "node:stream";
import type { Reply } from "@tickwell/core/http";
import { asText } from "@tickwell/core/spreadsheet";
import { plainDecimal } from "@tickwell/feeds";
import { type TSchema, Type } from "typebox";

/** The answer of a route that takes `format`. */
export const jsonOrCsv = <Schema extends TSchema>(schema: Schema) => ({
  content: { "text/csv": { schema: Type.String() }, "application/json": { schema } },
});

/** JSON in which no number has an exponent. Few answers have one to begin with, so most are serialised once. */
export function plainJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!/\de[-+]\d/.test(json)) return json;
  return JSON.stringify(value, (_name, each) => (Number.isFinite(each) ? JSON.rawJSON(plainDecimal(each)) : each));
}

export function sendCsv<Row extends object>(
  reply: Reply,
  name: string,
  columns: readonly (keyof Row & string)[],
  rows: Row[],
): Reply {
  return asCsv(reply, name).send(`${columns.join()}\n${csvLines(columns, rows)}`);
}

/** A download of any length, of which one page is in memory at a time. No page may be empty. */
export function streamRows<Row extends object>(
  reply: Reply,
  { name, format }: { name: string; format: "json" | "csv" },
  columns: readonly (keyof Row & string)[],
  pages: AsyncIterable<Row[]>,
): Reply {
  const isCsv = format === "csv";
  async function* parts(): AsyncGenerator<string> {
    yield isCsv ? `${columns.join()}\n` : '{"data":[';
    let separator = "";
    for await (const rows of pages) {
      yield isCsv ? csvLines(columns, rows) : separator + plainJson(rows).slice(1, -1);
      separator = ",";
    }
    if (!isCsv) yield "]}";
  }
  return (isCsv ? asCsv(reply, name) : reply.type("application/json; charset=utf-8")).send(
    Readable.from(parts(), { objectMode: false }),
  );
}

function asCsv(reply: Reply, name: string): Reply {
  return reply.type("text/csv; charset=utf-8").header("Content-Disposition", `attachment; filename="${name}.csv"`);
}

function csvLines<Row>(columns: readonly (keyof Row)[], rows: Row[]): string {
  return rows.map((row) => `${columns.map((column) => cellOf(row[column])).join()}\n`).join("");
}

function cellOf(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? plainDecimal(value) : "";
  if (value instanceof Date) return value.toISOString();
  const text = asText(String(value ?? ""));
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
