import { pipeline } from "node:stream/promises";
import { copyFrom, type Pool, type PoolClient } from "@tickwell/core/db";
import type { Batch } from "@tickwell/core/usage";
import { withClient } from "../with-client.ts";
import { COPY_USAGE, copyLines } from "./copy-lines.ts";
import { ENQUEUE_QUOTA_MAIL } from "./quota-mail.ts";
import { Sums } from "./sums.ts";

const TIMEOUT_MS = 25_000;
const DAY_MS = 86_400_000;

const BATCHES = "unnest($1::text[], $2::bigint[], $3::bigint[]) AS batch (spool_id, first_byte, end_byte)";

const UNWRITTEN = `
  SELECT spool_id || '-' || first_byte AS id FROM ${BATCHES}
  WHERE NOT EXISTS (SELECT FROM usage_spools spool WHERE spool.spool_id = batch.spool_id AND written @> first_byte)`;

// Every upsert takes its rows in a fixed order, so that two writers cannot deadlock.

/** Leaves out a spool if another delivery of one of its batches got there first. */
const CLAIM = `
  INSERT INTO usage_spools AS spool (spool_id, written)
  SELECT spool_id, range_agg(int8range(first_byte, end_byte)) FROM ${BATCHES} GROUP BY 1 ORDER BY 1
  ON CONFLICT (spool_id) DO UPDATE SET written = spool.written + excluded.written, updated_at = now()
  WHERE NOT spool.written && excluded.written`;

const ADD_TO_ROLLUPS = `
  INSERT INTO usage_rollups AS rollup (api_key_id, span, starts_at, status, error, asset, source, cached, requests, prices)
  SELECT api_key_id, span, to_timestamp(hour / hours * hours * 3600), status, error, asset, source, cached, sum(requests), sum(prices)
  FROM
    unnest($1::uuid[], $2::bigint[], $3::text[], $4::text[], $5::text[], $6::text[], $7::boolean[], $8::bigint[], $9::bigint[])
      AS sums (api_key_id, hour, status, error, asset, source, cached, requests, prices),
    (VALUES ('hour', 1), ('day', 24)) spans (span, hours)
  GROUP BY 1, 2, 3, 4, 5, 6, 7, 8 ORDER BY 1, 2, 3, 6, 7, 4, 5, 8
  ON CONFLICT (api_key_id, span, starts_at, asset, source, status, error, cached) DO UPDATE
  SET requests = rollup.requests + excluded.requests, prices = rollup.prices + excluded.prices`;

const ADD_TO_KEY_USAGE = `
  INSERT INTO key_usage AS used (api_key_id, month, requests, by_spool)
  SELECT api_key_id, month, sum(requests), jsonb_object_agg(spool_id, requests)
  FROM (
    SELECT api_key_id, date_trunc('month', '1970-01-01'::timestamp + day * interval '1 day')::date AS month, spool_id, sum(requests) AS requests
    FROM json_to_recordset($1) AS days (api_key_id uuid, day integer, spool_id text, requests bigint) GROUP BY 1, 2, 3
  ) months
  GROUP BY 1, 2 ORDER BY 1, 2
  ON CONFLICT (api_key_id, month) DO UPDATE SET
    requests = used.requests + excluded.requests,
    by_spool = used.by_spool || (
      SELECT jsonb_object_agg(key, value::bigint + coalesce((used.by_spool ->> key)::bigint, 0))
      FROM jsonb_each(excluded.by_spool)
    )`;

/** Writes the batches' rows, their sums and the fact that they were written, all or none. A repeat changes nothing. */
export async function writeBatches(pool: Pool, batches: Batch[]): Promise<void> {
  await withClient(pool, TIMEOUT_MS, async (client) => {
    // Each lost race means that another writer has committed at least one of them.
    for (let left = batches.length; !(await write(client, await unwritten(client, batches))); left--) {
      if (left === 0) throw new Error("A batch overlaps another of its spool");
    }
  });
}

async function unwritten(client: PoolClient, batches: Batch[]): Promise<Batch[]> {
  const { rows } = await client.query<{ id: string }>(UNWRITTEN, rangesOf(batches));
  const ids = new Set(rows.map((row) => row.id));
  return batches.filter(({ spoolId, offset }) => ids.delete(`${spoolId}-${offset}`));
}

/** False if it lost a race with another writer, and wrote nothing. */
async function write(client: PoolClient, batches: Batch[]): Promise<boolean> {
  if (batches.length === 0) return true;
  const days = new Set<number>();
  for (const { rows } of batches) for (const { timeMs } of rows) days.add(Math.floor(timeMs / DAY_MS));
  await client.query("SELECT ensure_usage_partition('1970-01-01'::date + day) FROM unnest($1::int[]) day", [[...days]]);

  // A writer that vanishes must not leave its locks behind.
  await client.query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = ${TIMEOUT_MS}`);
  const sums = new Sums();
  await pipeline(copyLines(batches, sums.add), client.query(copyFrom(COPY_USAGE)));
  // After the slow part, since this lock is shared with every other batch of the spool.
  const { rowCount } = await client.query(CLAIM, rangesOf(batches));
  const isClaimed = rowCount === new Set(batches.map((batch) => batch.spoolId)).size;
  if (isClaimed) {
    await client.query(ADD_TO_ROLLUPS, sums.hourlyColumns());
    await client.query(ADD_TO_KEY_USAGE, [sums.dailyUseJson()]);
    await client.query(ENQUEUE_QUOTA_MAIL, sums.keyColumns());
  }
  await client.query(isClaimed ? "COMMIT" : "ROLLBACK");
  return isClaimed;
}

function rangesOf(batches: Batch[]): unknown[][] {
  return [
    batches.map(({ spoolId }) => spoolId),
    batches.map(({ offset }) => offset),
    batches.map(({ offset, size }) => offset + size),
  ];
}
