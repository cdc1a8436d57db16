import { INTERVAL_MS, type Interval } from "@tickwell/analytics";
import { type Database, sql } from "@tickwell/core/db";

interface Walks {
  span: Interval;
  bars: number;
  untilMs: number;
  /** The width of the range that each candle's move is drawn from. */
  swing: number;
}

/** Stores a random walk for each asset, as if it had been imported. Every run stores the same. */
export async function seedWalks(db: Database, assets: string[], { span, bars, untilMs, swing }: Walks): Promise<void> {
  await db
    .insertInto("tickers")
    .values(assets.map((symbol) => ({ symbol })))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await sql`SELECT setseed(0)`.execute(db);
  await sql`
    INSERT INTO candles (asset, span, time, open, high, low, close, volume, origin)
    SELECT asset, ${span}, to_timestamp(${untilMs / 1000}::float8 - (${bars} - bar) * ${INTERVAL_MS[span] / 1000}::float8),
      open, greatest(open, close) * ${1 + swing / 10}, least(open, close) * ${1 - swing / 10}, close, 1000 * random(), 'import'
    FROM (
      SELECT *, 100 * exp(sum(move) OVER walk) AS close, 100 * exp(sum(move) OVER walk - move) AS open FROM (
        SELECT asset, bar, (random() - 0.5) * ${swing} AS move FROM unnest(${assets}::text[]) asset, generate_series(0, ${bars - 1}) bar
      ) moves WINDOW walk AS (PARTITION BY asset ORDER BY bar)
    ) prices`.execute(db);
  await sql`VACUUM ANALYZE candles`.execute(db);
  await sql`CHECKPOINT`.execute(db);
}
