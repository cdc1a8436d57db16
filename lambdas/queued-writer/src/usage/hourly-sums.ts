import type { UsageRow } from "@tickwell/core/usage";
import { statusOfRow } from "./copy-lines.ts";

const HOUR_MS = 3_600_000;

export interface HourlySum {
  api_key_id: string;
  hour: string;
  status: string;
  error: string | null;
  asset: string | null;
  source: string | null;
  cached: boolean | null;
  requests: number;
  prices: number;
}

/** The rows summed by key, hour and everything else that a summary can filter on. */
export function hourlySums(rows: UsageRow[]): HourlySum[] {
  const sums = new Map<string, HourlySum>();
  for (const row of rows) {
    const hourMs = row.timeMs - (row.timeMs % HOUR_MS);
    const kind = row.quote ? `${row.quote.asset} ${row.quote.source} ${row.cached}` : row.code;
    const id = `${row.keyId} ${hourMs} ${kind}`;
    let sum = sums.get(id);
    if (!sum) {
      sum = {
        api_key_id: row.keyId,
        hour: new Date(hourMs).toISOString(),
        status: statusOfRow(row),
        error: row.quote ? null : row.code,
        asset: row.quote?.asset ?? null,
        source: row.quote?.source ?? null,
        cached: row.quote ? row.cached : null,
        requests: 0,
        prices: 0,
      };
      sums.set(id, sum);
    }
    sum.requests += row.requests;
    if (row.quote) sum.prices++;
  }
  return [...sums.values()];
}
