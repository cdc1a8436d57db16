import type { Reply } from "@tickwell/core/http";
import { plainDecimal } from "@tickwell/feeds";
import { Type } from "typebox";

export const CSV = { "text/csv": { schema: Type.String() } };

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
  const lines = [columns, ...rows.map((row) => columns.map((column) => cellOf(row[column])))];
  return reply
    .type("text/csv; charset=utf-8")
    .header("Content-Disposition", `attachment; filename="${name}.csv"`)
    .send(lines.map((cells) => `${cells.join()}\n`).join(""));
}

function cellOf(value: unknown): string {
  if (typeof value === "number") return Number.isFinite(value) ? plainDecimal(value) : "";
  if (value instanceof Date) return value.toISOString();
  // An apostrophe keeps a spreadsheet from running a cell. Some split a CSV at semicolons too.
  const text = String(value ?? "").replaceAll(/(^|;)(?=[\s"]*[-=+@＝＋－＠])/g, "$1'");
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
