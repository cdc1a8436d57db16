import type { UsageRow } from "@tickwell/core/usage";
import { statusOfRow } from "./copy-lines.ts";

const HOUR_MS = 3_600_000;

/** Rows that differ in nothing that a summary can filter on. */
interface Sum {
  /** One of them. */
  row: UsageRow;
  hour: number;
  spoolId: string;
  requests: number;
  prices: number;
}

/** Sums rows for the rollups and for `key_usage`, as they pass on their way to COPY. */
export class Sums {
  readonly #sums = new Map<string, Sum>();

  readonly add = (row: UsageRow, spoolId: string): void => {
    const hour = Math.floor(row.timeMs / HOUR_MS);
    const kind = row.quote ? `${row.quote.asset} ${row.quote.source} ${row.cached}` : row.code;
    const id = `${row.keyId} ${spoolId} ${hour} ${kind}`;
    let sum = this.#sums.get(id);
    if (!sum) {
      sum = { row, hour, spoolId, requests: 0, prices: 0 };
      this.#sums.set(id, sum);
    }
    sum.requests += row.requests;
    if (row.quote) sum.prices++;
  };

  /** One array for each column: key, Unix hour, status, error, asset, source, cached, requests, prices. */
  hourlyColumns(): unknown[][] {
    const sums = [...this.#sums.values()];
    const columns: ((sum: Sum) => unknown)[] = [
      ({ row }) => row.keyId,
      ({ hour }) => hour,
      ({ row }) => statusOfRow(row),
      ({ row }) => (row.quote ? null : row.code),
      ({ row }) => row.quote?.asset,
      ({ row }) => row.quote?.source,
      ({ row }) => (row.quote ? row.cached : null),
      ({ requests }) => requests,
      ({ prices }) => prices,
    ];
    return columns.map((column) => sums.map(column));
  }

  /** One array for each column: key, and whether it was refused for its quota. */
  keyColumns(): unknown[][] {
    const keys = new Map<string, boolean>();
    for (const { row } of this.#sums.values())
      keys.set(row.keyId, keys.get(row.keyId) || (!row.quote && row.code === "quota_exceeded"));
    return [[...keys.keys()], [...keys.values()]];
  }

  /** Successful requests by key, Unix day and spool. */
  dailyUseJson(): string {
    const days = new Map<string, { api_key_id: string; day: number; spool_id: string; requests: number }>();
    for (const { row, hour, spoolId, requests } of this.#sums.values()) {
      if (!row.quote) continue;
      const day = Math.floor(hour / 24);
      const id = `${row.keyId} ${spoolId} ${day}`;
      days.set(id, {
        api_key_id: row.keyId,
        day,
        spool_id: spoolId,
        requests: requests + (days.get(id)?.requests ?? 0),
      });
    }
    return JSON.stringify([...days.values()]);
  }
}
