// The two reports about reports. Here `status` is a report's own, and the other filters match those that it was run with.
import { sql } from "@tickwell/core/db";
import type { Filters } from "../query/filters.ts";
import {
  allOf,
  during,
  equals,
  type Fragment,
  type ListReport,
  rfc3339,
  type SummaryReport,
  utcDay,
} from "./report.ts";

const SOURCE = "(additional_filters ->> 'source')";
const CACHED = "(additional_filters ->> 'cached')::boolean";

function where(filters: Filters): Fragment {
  return allOf([
    sql`status <> 'running'`,
    during("t.report_run_date", filters),
    equals("api_key_id", filters.keyId),
    equals("status", filters.status),
    equals("asset_filter", filters.asset),
    equals(SOURCE, filters.source),
    equals(CACHED, filters.cached),
  ]);
}

export const reportUsage: ListReport = {
  kind: "list",
  table: "report_usage_logs",
  order: ["t.report_run_date", "t.id", "0::int"],
  where,
  columns: [
    { name: "timestamp", value: rfc3339("t.report_run_date"), width: 24 },
    { name: "id", width: 36 },
    { name: "report_type", width: 14 },
    { name: "status", width: 9 },
    { name: "output_format", width: 13 },
    { name: "transport", width: 9 },
    { name: "rows_returned", value: "max_rows_returned", width: 13 },
    { name: "report_duration_ms", width: 18 },
    { name: "start_date_filter", value: rfc3339("t.start_date_filter"), width: 24 },
    { name: "end_date_filter", value: rfc3339("t.end_date_filter"), width: 24 },
    { name: "asset_filter", width: 12 },
    { name: "source_filter", value: SOURCE, width: 14, untrusted: true },
    { name: "status_filter", value: "(additional_filters ->> 'status')", width: 17 },
    { name: "cached_filter", value: CACHED, width: 13 },
    { name: "api_key_id", width: 36 },
  ],
};

export const reportSummary: SummaryReport = {
  kind: "summary",
  dimensions: ["report_type", "format", "asset", "source", "day", "status"],
  facts: (_db, filters) => sql`
    SELECT 1 AS requests, status, false AS cached, report_type, output_format AS format, asset_filter AS asset,
      ${sql.raw(SOURCE)} AS source, ${utcDay("report_run_date")} AS day
    FROM report_usage_logs t WHERE ${where(filters)}`,
};
