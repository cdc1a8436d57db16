import { randomUUID } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { copyFrom, copyTo, type Pool } from "@tickwell/core/db";
import type { Bench } from "../harness/bench.ts";
import { onServerCore } from "../harness/linux.ts";
import { race, rowsOf, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { LONG_PATIENCE_MS } from "../harness/run.ts";
import { scaledRows, UsageTables } from "../harness/usage-tables.ts";

const ROWS = 500_000;
const KEYS = 20;
/** Of the node that the messages come from: about where a segment fills before its second is up. */
const ROWS_PER_MS = 20;

export async function writer(bench: Bench): Promise<Result[]> {
  const rows = scaledRows(bench, ROWS);
  await using tables = new UsageTables(bench);
  using _core = onServerCore(bench.cores);
  const startMs = Date.now();
  const keyIds = Array.from({ length: KEYS }, () => randomUUID());
  const timeOf = (row: number): number => startMs + Math.floor(row / ROWS_PER_MS);
  const messages = [...(await tables.messagesOf({ keyIds, rows, timeOf }))];

  async function fill(work: () => Promise<void>): Promise<number> {
    await tables.empty();
    const { seconds } = await timed(() => bench.run.expect("the rows", work(), LONG_PATIENCE_MS));
    await tables.assertRows(rows);
    return seconds;
  }
  const write = (): Promise<number> => fill(() => tables.write(messages));

  // The warm-up, whose rows become the baseline's text.
  await write();
  const text = await dump(tables.pool);
  const { tickwell, copy } = await race("writer", rowsOf(rows), {
    tickwell: write,
    copy: () => fill(() => restore(tables.pool, text)),
  });
  console.log(`  In ${messages.length} messages`);

  return [
    {
      measure: "Writer, rows per second",
      unit: "",
      figure: rows / tickwell,
      baseline: { name: "COPY", figure: rows / copy },
      target: { is: "at least", ratio: 0.5 },
    },
  ];
}

/** In the order they were written. */
async function dump(pool: Pool): Promise<Buffer[]> {
  const client = await pool.connect();
  using _client = { [Symbol.dispose]: () => client.release() };
  return await client
    .query(copyTo("COPY (SELECT * FROM usage_logs ORDER BY request_id, position) TO STDOUT"))
    .toArray();
}

async function restore(pool: Pool, text: Buffer[]): Promise<void> {
  const client = await pool.connect();
  using _client = { [Symbol.dispose]: () => client.release() };
  await pipeline(text, client.query(copyFrom("COPY usage_logs FROM STDIN")));
}
