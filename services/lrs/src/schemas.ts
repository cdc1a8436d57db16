import { about, field, named, orNull, pagedListOf, type RouteSchema } from "@tickwell/core/http";
import { type TProperties, type TSchema, Type } from "typebox";
import { FORMATS } from "./query/format.ts";
import type { ReportName } from "./reports/index.ts";

const DATE = "A UTC day or month, an RFC 3339 time, or Unix time. It is included.";

const filters = {
  start_date: field.text(`Where the range begins. ${DATE}`, "2026-03-01"),
  end_date: field.text(`Where the range ends. ${DATE}`, "2026-03-31"),
  asset: field.text("A ticker or a name.", "BTC"),
  source: field.text("Such as `coinbase-ws`, or `coinbase` for its REST prices too.", "coinbase"),
  status: field.text("`success`, `rate_limited` (every 429), `error`, or one error code.", "success"),
  cached: field.flag("Only answers from memory, or only those that asked an exchange."),
  key_id: field.uuid("For an admin: one key, in place of all."),
  format: field.choice(Object.keys(FORMATS), "Without it, `Accept` decides. All but `json` come as a file."),
};
const paging = {
  limit: field.integer("Rows in a page of JSON: 1,000 by default, and 10,000 at most.", 100),
  cursor: field.text("The `next_cursor` of the page before. Following it spends no further report."),
};

const UsageRow = Type.Object({
  timestamp: field.time("When it was answered."),
  request_id: field.uuid("The rows of a batch share one."),
  requests: field.integer("Normally 1. It is 0 on a batch's rows after its first, and n on merged refusals.", 1),
  status: field.choice(["success", "rate_limited", "error"], "What came of it."),
  asset: orNull(field.text("The ticker that was priced.", "BTC")),
  price: orNull(field.number("The price that was served.", 65083.67)),
  source: orNull(field.text("Where that price came from.", "coinbase-ws")),
  cached: orNull(field.flag("False if an exchange's REST API was asked.")),
  cache_age_seconds: orNull(field.number("The trade's age at the time.", 0.12)),
  latency_ms: orNull(field.integer("How long the request waited.", 0)),
  query_type: field.text("`price`, `prices`, `stream` or `market`.", "price"),
  transport: field.choice(["http", "udp", "websocket", "sse"], "How it was asked."),
  ip_address: orNull(field.text("The caller's address.", "203.0.113.7")),
  api_key_id: field.uuid("The key."),
  error: orNull(field.text("A refusal's code.", "rate_limited")),
  requested_asset: orNull(field.text("The first 64 characters of what a refused caller typed.", "btc")),
});

const ReportRow = Type.Object({
  timestamp: field.time("When it was run."),
  id: field.uuid("The report's id."),
  report_type: field.text("Its name under `/reports`.", "summary"),
  status: field.choice(["success", "abandoned", "error"], "What came of it."),
  output_format: field.text("The format that it was asked in.", "json"),
  transport: field.choice(["http", "udp"], "How it was asked."),
  rows_returned: orNull(field.integer("How many rows it gave.", 120)),
  report_duration_ms: orNull(field.integer("How long it took.", 14)),
  start_date_filter: orNull(field.time("The start of its range.")),
  end_date_filter: orNull(field.time("The end of its range, included.")),
  asset_filter: orNull(field.text("Its `asset`.", "BTC")),
  source_filter: orNull(field.text("Its `source`.", "coinbase")),
  status_filter: orNull(field.text("Its `status`.", "success")),
  cached_filter: orNull(field.flag("Its `cached`.")),
  api_key_id: orNull(field.uuid("The key that ran it. Null for an admin.")),
});

const countsBy = (what: string, example: Record<string, number>) =>
  about(Type.Record(Type.String(), Type.Integer()), `By ${what}.`, example);

const totals = {
  total_requests: field.integer("All of them, failures included.", 120),
  successful_requests: field.integer("Those that were answered.", 118),
  cache_hit_rate: field.number("The share of successes that no exchange was asked for, from 0 to 1.", 0.99),
  by_asset: countsBy("ticker", { BTC: 100, ETH: 18 }),
  by_source: countsBy("source", { "coinbase-ws": 118 }),
  by_day: countsBy("UTC day", { "2026-03-05": 120 }),
  by_status: countsBy("status", { success: 118, error: 2 }),
};
const ReportTotals = Type.Object({
  ...totals,
  by_report_type: countsBy("report", { summary: 120 }),
  by_format: countsBy("format", { json: 120 }),
});

function report(summary: string, description: string, json: TSchema, more: TProperties = {}): RouteSchema {
  const content = Object.entries(FORMATS).map(([name, { type }]) => [
    type,
    { schema: name === "json" ? json : Type.String() },
  ]);
  return {
    summary,
    description: `${description} It spends one of the month's reports, and no price quota. An unknown parameter is a 400.`,
    tags: ["Reports"],
    access: "key",
    alsoAccepts: ["adminKey"],
    reads: { querystring: Type.Partial(Type.Object({ ...filters, ...more })) },
    errors: ["payment_required", "forbidden", "rate_limited", "report_limit", "overloaded", "unavailable"],
    response: {
      200: {
        description: "The report. A file holds the whole range, in UTF-8, under a row of headings.",
        headers: {
          "Content-Disposition": field.text("A file's name.", 'attachment; filename="tickwell-usage.csv"'),
        },
        content: Object.fromEntries(content),
      },
    },
  };
}

const OF_REPORTS = "`status` is a report's own, and `asset`, `source` and `cached` match the filters it was run with.";

export const SCHEMAS: Record<ReportName, RouteSchema> = {
  usage: report(
    "List requests",
    "A row for each price served, and each second of refusals, oldest first.",
    pagedListOf(named("UsageRow", UsageRow)),
    paging,
  ),
  summary: report(
    "Sum up requests",
    "Totals of each row's `requests`. A batch counts once, under its first asset.",
    named("UsageSummary", Type.Object(totals)),
  ),
  "report-usage": report(
    "List reports",
    `A row for each report that was run. ${OF_REPORTS}`,
    pagedListOf(named("ReportRow", ReportRow)),
    paging,
  ),
  "report-summary": report(
    "Sum up reports",
    `Totals of the reports that were run. ${OF_REPORTS}`,
    named("ReportSummary", ReportTotals),
  ),
};
