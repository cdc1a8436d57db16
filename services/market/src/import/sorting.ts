import { type Database, sql } from "@tickwell/core/db";
import { numbers } from "../candles/store.ts";
import type { FileCandle } from "./reader.ts";

const FIELDS = ["line", "time", "open", "high", "low", "close", "volume"] as const;

/** The same rows, oldest first. They wait in Postgres, not in memory. */
export async function* sorted(tx: Database, batches: AsyncIterable<FileCandle[]>): AsyncGenerator<FileCandle[]> {
  await sql`
    CREATE TEMPORARY TABLE unsorted (
      line integer, time bigint, open float8, high float8, low float8, close float8, volume float8
    ) ON COMMIT DROP`.execute(tx);
  for await (const batch of batches) {
    const columns = FIELDS.map((name) => sql`unnest(${numbers(batch.map((candle) => candle[name]))})`);
    await sql`INSERT INTO unsorted SELECT ${sql.join(columns)}`.execute(tx);
  }
  await sql`DECLARE in_order NO SCROLL CURSOR FOR SELECT * FROM unsorted ORDER BY time, line`.execute(tx);
  for (;;) {
    const { rows } = await sql<FileCandle>`FETCH 5000 FROM in_order`.execute(tx);
    if (rows.length === 0) return;
    yield rows;
  }
}
