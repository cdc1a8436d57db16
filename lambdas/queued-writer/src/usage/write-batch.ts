import { pipeline } from "node:stream/promises";
import { copyFrom, type Pool, type PoolClient } from "@tickwell/core/db";
import type { Batch } from "@tickwell/core/usage";
import { COPY_USAGE, copyLines } from "./copy-lines.ts";
import { hourlySums } from "./hourly-sums.ts";

/** Also covers a Postgres that hangs: the connection is dropped, and the message comes again. */
const TIMEOUT_MS = 25_000;

/** Changes no row if another delivery got there first. */
const CLAIM = `
  INSERT INTO usage_spools AS spool (spool_id, written) VALUES ($1, int8multirange(int8range($2, $3)))
  ON CONFLICT (spool_id) DO UPDATE SET written = spool.written + excluded.written, updated_at = now()
  WHERE NOT spool.written @> $2::bigint`;

const SUMS = `
  json_to_recordset($1) AS sums (
    api_key_id uuid, hour timestamptz, status text, error text, asset text, source text, cached boolean,
    requests bigint, prices bigint
  )`;

// Both upserts take their rows in a fixed order, so that two writers cannot deadlock.
const ADD_TO_ROLLUPS = `
  INSERT INTO usage_rollups AS rollup (api_key_id, span, starts_at, status, error, asset, source, cached, requests, prices)
  SELECT api_key_id, span, date_trunc(span, hour, 'UTC'), status, error, asset, source, cached, sum(requests), sum(prices)
  FROM ${SUMS}, unnest(ARRAY['hour', 'day']) span
  GROUP BY 1, 2, 3, 4, 5, 6, 7, 8 ORDER BY 1, 2, 3, 4, 5, 6, 7, 8
  ON CONFLICT (api_key_id, span, starts_at, status, error, asset, source, cached) DO UPDATE
  SET requests = rollup.requests + excluded.requests, prices = rollup.prices + excluded.prices`;

const ADD_TO_KEY_USAGE = `
  INSERT INTO key_usage AS used (api_key_id, month, requests, by_spool)
  SELECT api_key_id, date_trunc('month', hour AT TIME ZONE 'UTC'), sum(requests), jsonb_build_object($2::text, sum(requests))
  FROM ${SUMS} WHERE status = 'success'
  GROUP BY 1, 2 ORDER BY 1, 2
  ON CONFLICT (api_key_id, month) DO UPDATE SET
    requests = used.requests + excluded.requests,
    by_spool = used.by_spool || jsonb_build_object($2::text, coalesce((used.by_spool ->> $2)::bigint, 0) + excluded.requests)`;

/** Writes a batch's rows, its sums and the fact that it was written, all or none. Writing it again changes nothing. */
export async function writeBatch(pool: Pool, batch: Batch): Promise<void> {
  const client = await pool.connect();
  const timeout = setTimeout(() => client.connection.stream.destroy(), TIMEOUT_MS);
  try {
    await write(client, batch);
    client.release();
  } catch (error) {
    // Closing the connection rolls back, whatever state the failure left it in.
    client.release(true);
    throw error;
  } finally {
    clearTimeout(timeout);
  }
}

async function write(client: PoolClient, batch: Batch): Promise<void> {
  const { spoolId, offset, size } = batch;
  const seen = await client.query("SELECT FROM usage_spools WHERE spool_id = $1 AND written @> $2::bigint", [
    spoolId,
    offset,
  ]);
  if (seen.rowCount) return;

  const sums = hourlySums(batch.rows);
  const days = [...new Set(sums.map(({ hour }) => hour.slice(0, 10)))];
  await client.query("SELECT ensure_usage_partition(day) FROM unnest($1::date[]) day", [days]);

  // A writer that vanishes must not leave its locks behind.
  await client.query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = ${TIMEOUT_MS}`);
  await pipeline(copyLines(batch), client.query(copyFrom(COPY_USAGE)));
  // After the slow part, since this lock is shared with every other batch of the spool.
  const claimed = await client.query(CLAIM, [spoolId, offset, offset + size]);
  if (claimed.rowCount) {
    const json = JSON.stringify(sums);
    await client.query(ADD_TO_ROLLUPS, [json]);
    await client.query(ADD_TO_KEY_USAGE, [json, spoolId]);
  }
  await client.query(claimed.rowCount ? "COMMIT" : "ROLLBACK");
}
