import { json } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import type { Pool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "../harness/bench.ts";
import { historyOf, type Range } from "../harness/history.ts";
import { race, rowsOf, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { startReportServer } from "../harness/report-server.ts";
import { LONG_PATIENCE_MS } from "../harness/run.ts";
import { UsageTables } from "../harness/usage-tables.ts";

/** One pass over the detail. It shares no code with the report, so that it checks the report too. */
const GROUP_BY = `
  SELECT asset, source, day::text, status, grouping(asset, source, day, status) = 15 AS is_total,
    sum(requests) AS requests, sum(requests) FILTER (WHERE cached) AS cached
  FROM (
    SELECT *, ("timestamp" AT TIME ZONE 'UTC')::date AS day FROM usage_logs
    WHERE api_key_id = $1 AND "timestamp" >= $2 AND "timestamp" < $3
  ) detail
  GROUP BY GROUPING SETS ((), (asset), (source), (day), (status))`;

export async function summary(bench: Bench): Promise<Result[]> {
  const { whole } = await historyOf(bench);
  await using tables = new UsageTables(bench);
  await using parts = new AsyncDisposableStack();
  const server = await startReportServer(bench, parts);
  const fromDetail = (): Promise<unknown> =>
    bench.run.expect("GROUP BY", groupBy(tables.pool, whole), LONG_PATIENCE_MS);
  const fromReport = async (): Promise<unknown> => json(await server.request("summary", "json", whole));

  // Each runs once before the race, as its warm-up.
  const expected = await fromDetail();
  async function checked(read: () => Promise<unknown>): Promise<number> {
    const { seconds, result } = await timed(read);
    if (isDeepStrictEqual(result, expected)) return seconds;
    throw new OperatorError(
      `The summary is\n${JSON.stringify(result)}\nbut GROUP BY gave\n${JSON.stringify(expected)}`,
    );
  }
  await checked(fromReport);
  const { tickwell, detail } = await race("summary", rowsOf(whole.rows), {
    tickwell: () => checked(fromReport),
    detail: () => checked(fromDetail),
  });

  return [
    {
      measure: "Summaries per minute",
      unit: "",
      figure: 60 / tickwell,
      baseline: { name: "GROUP BY", figure: 60 / detail },
      target: { is: "at least", ratio: 20 },
    },
  ];
}

/** In the shape of the report. */
async function groupBy(pool: Pool, { keyId, fromMs, toMs }: Range): Promise<object> {
  const { rows } = await pool.query(GROUP_BY, [keyId, new Date(fromMs), new Date(toMs)]);
  const by = (name: string): Record<string, number> =>
    Object.fromEntries(rows.filter((row) => row[name] !== null).map((row) => [row[name], row.requests]));
  const total = rows.find((row) => row.is_total);
  const successful = by("status").success ?? 0;
  return {
    total_requests: total.requests,
    successful_requests: successful,
    cache_hit_rate: Math.round((total.cached / successful) * 1e4) / 1e4,
    by_asset: by("asset"),
    by_source: by("source"),
    by_day: by("day"),
    by_status: by("status"),
  };
}
