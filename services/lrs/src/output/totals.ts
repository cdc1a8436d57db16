import { type Database, sql } from "@tickwell/core/db";
import { asText } from "@tickwell/core/spreadsheet";
import type { Filters } from "../query/filters.ts";
import type { FileFormat } from "../query/format.ts";
import type { SummaryReport } from "../reports/report.ts";

interface Totals {
  total_requests: number;
  successful_requests: number;
  /** The share of successful requests that no exchange was asked for, from 0 to 1. */
  cache_hit_rate: number;
}

export type Summary = Totals & { [breakdown: `by_${string}`]: Record<string, number> };

interface Group {
  /** Null for the grand total. */
  dimension: string | null;
  value: string | null;
  total: number;
  successful: number;
  cached: number;
}

export async function readSummary(db: Database, report: SummaryReport, filters: Filters): Promise<Summary> {
  const { dimensions } = report;
  const each = (text: (name: string) => string, separator: string) => sql.raw(dimensions.map(text).join(separator));
  const { rows } = await sql<Group>`
    SELECT
      CASE ${each((name) => `WHEN grouping(${name}) = 0 THEN '${name}'`, " ")} END AS dimension,
      coalesce(${each((name) => (name === "day" ? "to_char(day, 'YYYY-MM-DD')" : name), ", ")}) AS value,
      coalesce(sum(requests), 0)::bigint AS total,
      coalesce(sum(requests) FILTER (WHERE status = 'success'), 0)::bigint AS successful,
      coalesce(sum(requests) FILTER (WHERE cached), 0)::bigint AS cached
    FROM (${await report.facts(db, filters)}) facts
    GROUP BY GROUPING SETS ((), ${each((name) => `(${name})`, ", ")})
    ORDER BY value
  `.execute(db);

  const { total, successful, cached } = rows.find((row) => row.dimension === null) as Group;
  const breakdowns = dimensions.map((name) => {
    const groups = rows.filter((row) => row.dimension === name && row.value !== null);
    return [`by_${name}`, Object.fromEntries(groups.map((row) => [row.value, row.total]))];
  });
  return {
    total_requests: total,
    successful_requests: successful,
    cache_hit_rate: hitRate(cached, successful),
    ...Object.fromEntries(breakdowns),
  };
}

export function hitRate(cached: number, successful: number): number {
  return successful === 0 ? 0 : Math.round((cached / successful) * 1e4) / 1e4;
}

/** A summary as a table. Its names are tickers, sources and codes, none of which can hold a separator or a quote. */
export function summaryTable(summary: Summary, format: FileFormat): string {
  const rows = Object.entries(summary).flatMap(([metric, value]) =>
    typeof value === "number" ? [[metric, "", value]] : Object.entries(value).map((entry) => [metric, ...entry]),
  );
  const line = (cells: unknown[]): string => {
    const texts = cells.map((cell) => asText(`${cell}`));
    if (format !== "text") return texts.join(format === "csv" ? "," : "\t");
    return texts
      .map((text) => text.padEnd(20))
      .join("  ")
      .trimEnd();
  };
  return `${[["metric", "name", "value"], ...rows].map(line).join("\n")}\n`;
}
