// Every writer locks tickers, then candles, then `analyses_due`, each in order, so that none can deadlock another.
import { type Candle, INTERVAL_MS, type Interval, LIVE_INTERVALS, type LiveInterval } from "@tickwell/analytics";
import { type Database, type Sql, sql } from "@tickwell/core/db";
import { within } from "./series.ts";

/** Alpha and beta are measured against it. */
export const BENCHMARK = "BTC";

const FLOAT8_OID = 701;

export interface NewCandle extends Candle {
  asset: string;
  trades?: number;
}

const INSERT_CANDLES = sql`
  INSERT INTO candles AS old (asset, span, time, open, high, low, close, volume, trades, origin)`;

/** Of two nodes' candles for one minute, the one that saw more trades stays. */
const UNLESS_OUTRANKED = sql`
  ON CONFLICT (asset, span, time) DO UPDATE SET
    (open, high, low, close, volume, trades, origin) =
    (excluded.open, excluded.high, excluded.low, excluded.close, excluded.volume, excluded.trades, excluded.origin)
  WHERE (candle_rank(excluded.origin), excluded.trades) >= (candle_rank(old.origin), old.trades)
    AND excluded IS DISTINCT FROM old`;

/** On `tickers`: those that take candles from the market. Simulated ones never join an imported history. */
export const TAKES_CANDLES = sql<boolean>`
  is_active AND NOT (has_import AND EXISTS (SELECT FROM market_origin WHERE mode <> 'live'))`;

/** A parameter in Postgres's binary form, which spares printing and parsing the numbers. */
export function numbers(values: readonly number[]): Sql<number[]> {
  const view = new DataView(new ArrayBuffer(20 + 12 * values.length));
  // One dimension, no nulls, the elements' type, their count, and the first index. Then each after its size.
  for (const [n, field] of [1, 0, FLOAT8_OID, values.length, 1].entries()) view.setInt32(4 * n, field);
  for (let n = 0; n < values.length; n++) {
    view.setInt32(20 + 12 * n, 8);
    view.setFloat64(24 + 12 * n, values[n] as number);
  }
  return sql`${Buffer.from(view.buffer)}::float8[]`;
}

export function lengthOf(interval: Interval): Sql<unknown> {
  return sql`make_interval(secs => ${INTERVAL_MS[interval] / 1000})`;
}

/** The tickers that may be written to until the transaction ends. One that is being imported is passed over. */
export async function lockTickers(tx: Database, only?: string): Promise<string[]> {
  const rows = await tx
    .selectFrom("tickers")
    .select("symbol")
    .where(TAKES_CANDLES)
    .$if(only !== undefined, (query) => query.where("symbol", "=", only as string))
    .forShare()
    .skipLocked()
    .execute();
  return rows.map(({ symbol }) => symbol);
}

/** Returns how many were new or changed. */
export async function putCandles(tx: Database, span: Interval, origin: string, candles: NewCandle[]): Promise<number> {
  const columns = (["time", "open", "high", "low", "close", "volume", "trades"] as const).map((name) =>
    numbers(candles.map((candle) => candle[name] ?? 0)),
  );
  const { numAffectedRows } = await sql`
    ${INSERT_CANDLES}
    SELECT asset, ${span}, to_timestamp(ms / 1000), open, high, low, close, volume, trades, ${origin}
    FROM unnest(${candles.map(({ asset }) => asset)}::text[], ${sql.join(columns)})
      given (asset, ms, open, high, low, close, volume, trades)
    ORDER BY asset, ms
    ${UNLESS_OUTRANKED}`.execute(tx);
  return Number(numAffectedRows);
}

/**
 * Makes the candles of `span` that the range touches, from the next shorter ones. One with a part missing is marked as
 * partial or, if it reaches outside the range, not made at all. With `isLocked`, no one else can write to the assets.
 */
export async function rollUp(
  tx: Database,
  assets: string[],
  span: LiveInterval,
  { fromMs, untilMs, isLocked = false }: { fromMs: number; untilMs: number; isLocked?: boolean },
): Promise<void> {
  const shorter = LIVE_INTERVALS[LIVE_INTERVALS.indexOf(span) - 1] as LiveInterval;
  const stepMs = INTERVAL_MS[span];
  const isWhole = sql`count(*) = ${stepMs / INTERVAL_MS[shorter]} AND NOT bool_or(origin IN ('partial', 'import-partial'))`;
  // Told that there is only one asset, Postgres sorts by time alone, which is far quicker.
  const isWanted = assets.length === 1 ? sql`asset = ${assets[0]}` : sql`asset = ANY (${assets}::text[])`;
  const touched = sql<boolean>`${isWanted} AND ${within({
    fromMs: Math.floor(fromMs / stepMs) * stepMs,
    untilMs: Math.ceil(untilMs / stepMs) * stepMs,
  })}`;
  // Being ready for conflicts doubles the cost of an insert.
  const isEmpty =
    isLocked &&
    !(await tx
      .selectFrom("candles")
      .select("time")
      .where(touched)
      .where("span", "=", span)
      .limit(1)
      .executeTakeFirst());
  await sql`
    ${INSERT_CANDLES}
    SELECT asset, ${span}, opened, (array_agg(open ORDER BY time))[1], max(high), min(low),
      (array_agg(close ORDER BY time))[count(*)::int], sum(volume), sum(trades), CASE
        WHEN bool_and(origin ^@ 'import') THEN CASE WHEN ${isWhole} THEN 'import-rollup' ELSE 'import-partial' END
        WHEN NOT (${isWhole}) THEN 'partial'
        WHEN bool_and(origin = 'feed') THEN 'feed'
        ELSE 'mixed'
      END
    FROM (SELECT *, date_bin(${lengthOf(span)}, time, 'epoch') AS opened FROM candles) parts
    WHERE ${touched} AND span = ${shorter}
    GROUP BY asset, opened
    HAVING ${isWhole} OR opened BETWEEN ${new Date(fromMs)} AND ${new Date(untilMs - stepMs)}
    ORDER BY asset, opened
    ${isEmpty ? sql`` : UNLESS_OUTRANKED}`.execute(tx);
}

/** Has these series analysed again. With the benchmark among them, so is every other. */
export async function markDue(tx: Database, assets: string[], spans: readonly Interval[]): Promise<void> {
  // The update changes nothing, but its lock keeps the analyst off the series until these candles are committed.
  await sql`
    INSERT INTO analyses_due (asset, span)
    SELECT asset, span FROM unnest(${assets}::text[]) asset, unnest(${spans}::text[]) span
    UNION SELECT asset, span FROM analyses WHERE span = ANY (${spans}::text[]) AND ${assets.includes(BENCHMARK)}
    ORDER BY asset, span
    ON CONFLICT (asset, span) DO UPDATE SET span = excluded.span`.execute(tx);
}

/** The ticker must be locked. */
export async function dropHistory(tx: Database, asset: string): Promise<void> {
  for (const table of ["candles", "analyses_due", "analyses", "asset_days", "backfill_marks"] as const) {
    await tx.deleteFrom(table).where("asset", "=", asset).execute();
  }
}
