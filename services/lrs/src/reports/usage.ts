import { type Database, sql } from "@tickwell/core/db";
import { type Filters, invalid } from "../query/filters.ts";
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

const SPANS = [
  { name: "day", ms: 86_400_000 },
  { name: "hour", ms: 3_600_000 },
];

/** Every filter but the dates. The detail and the rollups have these columns in common. */
function matching({ keyId, asset, source, status, cached }: Filters): Fragment {
  const sources = source === undefined ? [] : [source, `${source}-ws`, `${source}-rest`];
  return allOf([
    equals("api_key_id", keyId),
    equals("asset", asset),
    equals("cached", cached),
    sources.length > 0 && sql`source IN (${sql.join(sources.map((each) => sql.lit(each)))})`,
    status !== undefined && sql`${sql.lit(status)} IN (status, error)`,
  ]);
}

export const usage: ListReport = {
  kind: "list",
  table: "usage_logs",
  order: ['t."timestamp"', "t.request_id", "t.position"],
  where: (filters) => allOf([matching(filters), during('t."timestamp"', filters)]),
  columns: [
    { name: "timestamp", value: rfc3339('t."timestamp"'), width: 24 },
    { name: "request_id", width: 36 },
    { name: "requests", width: 8 },
    { name: "status", width: 12 },
    { name: "asset", width: 8 },
    { name: "price", width: 16 },
    { name: "source", width: 14 },
    { name: "cached", width: 6 },
    { name: "cache_age_seconds", width: 17 },
    { name: "latency_ms", width: 10 },
    { name: "query_type", width: 10 },
    { name: "transport", width: 9 },
    { name: "ip_address", width: 15 },
    { name: "api_key_id", width: 36 },
    { name: "error", width: 17 },
    { name: "requested_asset", width: 15, untrusted: true },
  ],
};

/** An empty list would pass for no usage. */
export async function refuseDroppedRange(db: Database, { toMs }: Filters): Promise<void> {
  if (toMs === undefined) return;
  const { dropped_before } = await db.selectFrom("usage_horizon").selectAll().executeTakeFirstOrThrow();
  if (toMs > dropped_before.getTime()) return;
  throw invalid(
    `Rows before ${dropped_before.toISOString().slice(0, 10)} are no longer kept. /reports/summary has their totals.`,
  );
}

export const summary: SummaryReport = {
  kind: "summary",
  dimensions: ["asset", "source", "day", "status"],
  async facts(db, filters) {
    const pieces = cut(filters.fromMs, filters.toMs, 0);
    const { dropped_before } = await db.selectFrom("usage_horizon").selectAll().executeTakeFirstOrThrow();
    if (pieces.some(({ span, fromMs = 0 }) => span !== "day" && fromMs < dropped_before.getTime())) {
      const day = dropped_before.toISOString().slice(0, 10);
      throw invalid(`Before ${day}, only the totals of whole UTC days are kept. Give those dates without a time.`);
    }
    const selects = pieces.map(({ span, ...range }) => {
      const [table, time] = span ? ["usage_rollups", "starts_at"] : ["usage_logs", '"timestamp"'];
      return sql`
        SELECT requests, status, cached, asset, source, ${utcDay(time)} AS day FROM ${sql.table(table)}
        WHERE ${allOf([equals("span", span), matching(filters), during(time, range)])}`;
    });
    return sql.join(selects, sql` UNION ALL `);
  },
};

interface Piece {
  /** Absent for the detail rows. */
  span?: string;
  fromMs: number | undefined;
  toMs: number | undefined;
}

/** Cuts a range into whole days, then whole hours, and leaves only the minutes at its ends to the detail. */
function cut(fromMs: number | undefined, toMs: number | undefined, level: number): Piece[] {
  if (fromMs !== undefined && fromMs === toMs) return [];
  const span = SPANS[level];
  if (!span) return [{ fromMs, toMs }];
  const first = fromMs === undefined ? undefined : Math.ceil(fromMs / span.ms) * span.ms;
  const last = toMs === undefined ? undefined : Math.floor(toMs / span.ms) * span.ms;
  if (first !== undefined && last !== undefined && first >= last) return cut(fromMs, toMs, level + 1);
  return [
    ...(first === undefined ? [] : cut(fromMs, first, level + 1)),
    { span: span.name, fromMs: first, toMs: last },
    ...(last === undefined ? [] : cut(last, toMs, level + 1)),
  ];
}
