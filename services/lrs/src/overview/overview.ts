import { type Database, sql } from "@tickwell/core/db";
import { orNull } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import { hitRate } from "../output/totals.ts";
import { utcDay } from "../reports/report.ts";

const DAY_MS = 86_400_000;

const Shares = (description: string) =>
  Type.Array(Type.Object({ name: Type.String(), count: Type.Integer() }), { description });

export const Overview = Type.Object({
  total_requests: Type.Integer(),
  successful_requests: Type.Integer(),
  cache_hit_rate: Type.Number(),
  by_day: Type.Array(Type.Object({ day: Type.String(), successful: Type.Integer(), refused: Type.Integer() }), {
    description: "Requests on every UTC day of the range, oldest first.",
  }),
  by_asset: Shares("Prices served, most first. A batch counts each of its prices."),
  by_source: Shares("Prices served, most first."),
  by_error: Shares("Refused requests by their code, most first."),
  reports: Type.Object(
    { limit: orNull(Type.Integer()), used: Type.Integer(), remaining: orNull(Type.Integer()) },
    { description: "This month's. Null for no limit." },
  ),
});

interface Group {
  dimension: "day" | "asset" | "source" | "error";
  name: string | null;
  successful: number;
  refused: number;
  cached: number;
  prices: number;
}

/** A key's last `days` UTC days, today included. It reads the daily rollups alone. */
export async function readOverview(
  db: Database,
  keyId: string,
  days: number,
  nowMs: number,
): Promise<Omit<Static<typeof Overview>, "reports">> {
  const fromMs = (Math.floor(nowMs / DAY_MS) - days + 1) * DAY_MS;
  const { rows } = await sql<Group>`
    SELECT
      CASE 0 WHEN grouping(day) THEN 'day' WHEN grouping(asset) THEN 'asset' WHEN grouping(source) THEN 'source'
        ELSE 'error' END AS dimension,
      coalesce(to_char(day, 'YYYY-MM-DD'), asset, source, error) AS name,
      coalesce(sum(requests) FILTER (WHERE status = 'success'), 0)::bigint AS successful,
      coalesce(sum(requests) FILTER (WHERE status <> 'success'), 0)::bigint AS refused,
      coalesce(sum(requests) FILTER (WHERE cached), 0)::bigint AS cached,
      sum(prices)::bigint AS prices
    FROM (
      SELECT *, ${utcDay("starts_at")} AS day FROM usage_rollups
      WHERE api_key_id = ${keyId} AND span = 'day' AND starts_at BETWEEN ${new Date(fromMs)} AND ${new Date(nowMs)}
    ) facts
    GROUP BY GROUPING SETS (day, asset, source, error)
    ORDER BY name
  `.execute(db);

  const groups = (wanted: Group["dimension"]): Group[] => rows.filter(({ dimension }) => dimension === wanted);
  const total = (measure: "successful" | "refused" | "cached"): number =>
    groups("day").reduce((sum, group) => sum + group[measure], 0);
  const shares = (dimension: Group["dimension"], measure: "prices" | "refused") =>
    groups(dimension)
      .flatMap((group) => (group.name === null ? [] : { name: group.name, count: group[measure] }))
      .sort((a, b) => b.count - a.count);
  const byDay = new Map(groups("day").map((group) => [group.name, group]));
  const successful = total("successful");
  return {
    total_requests: successful + total("refused"),
    successful_requests: successful,
    cache_hit_rate: hitRate(total("cached"), successful),
    by_day: Array.from({ length: days }, (_, n) => {
      const day = new Date(fromMs + n * DAY_MS).toISOString().slice(0, 10);
      return { day, successful: byDay.get(day)?.successful ?? 0, refused: byDay.get(day)?.refused ?? 0 };
    }),
    by_asset: shares("asset", "prices"),
    by_source: shares("source", "prices"),
    by_error: shares("error", "refused"),
  };
}
