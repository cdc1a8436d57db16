// Keeps `analyses` in step with the candles. Any number of nodes can share the work.
import {
  at,
  type Bars,
  closeOf,
  DAY_MS,
  HOUR_MS,
  type Interval,
  last,
  RISK_PERIODS,
  sliceBars,
} from "@tickwell/analytics";
import { type Database, type Row, type Sql, sql } from "@tickwell/core/db";
import { loadBars, loadLifetime, windowOf } from "../candles/series.ts";
import { BENCHMARK } from "../candles/store.ts";
import { analyse, RECIPE } from "./analysis.ts";

const BATCH = 20;
/** Of a day's 288 candles. With fewer, their sum would not be the day's volume. */
const LEAST_OF_A_DAY = 260;

/** Works until nothing is due. Returns how many series that was. */
export async function analyseDue(db: Database, now: () => number): Promise<number> {
  const pick = sql`ORDER BY span = '1d' DESC, span, asset LIMIT ${BATCH} FOR UPDATE SKIP LOCKED`;
  let total = 0;
  for (let count = BATCH; count > 0; total += count) count = await analyseSome(db, pick, now());
  return total;
}

/** Returns once the asset's analyses are current, even if another node has begun on them. */
export async function analyseAsset(db: Database, asset: string, nowMs: number): Promise<void> {
  await analyseSome(db, sql`WHERE asset = ${asset} ORDER BY span FOR UPDATE`, nowMs);
}

/** After an upgrade that has changed the fields. */
export async function markOutdated(db: Database): Promise<void> {
  await sql`
    INSERT INTO analyses_due SELECT asset, span FROM analyses WHERE recipe <> ${RECIPE} ORDER BY asset, span
    ON CONFLICT DO NOTHING`.execute(db);
}

function analyseSome(db: Database, pick: Sql<unknown>, nowMs: number): Promise<number> {
  return db.transaction().execute(async (tx) => {
    await sql`SET LOCAL idle_in_transaction_session_timeout = '30s'`.execute(tx);
    const { rows: due } = await sql<{ asset: string; span: Interval }>`
      WITH picked AS MATERIALIZED (SELECT asset, span FROM analyses_due ${pick})
      DELETE FROM analyses_due USING picked WHERE analyses_due.asset = picked.asset AND analyses_due.span = picked.span
      RETURNING picked.*`.execute(tx);
    for (const [span, series] of Map.groupBy(due, ({ span }) => span)) {
      await analyseSpan(
        tx,
        series.map(({ asset }) => asset),
        span,
        nowMs,
      );
    }
    return due.length;
  });
}

async function analyseSpan(tx: Database, assets: string[], span: Interval, nowMs: number): Promise<void> {
  const benchmarks = new Map<number, Bars>();
  const rows: Row<"analyses">[] = [];
  const days: Row<"asset_days">[] = [];
  for (const [asset, bars] of await loadBars(tx, assets, span, { limit: windowOf(span) })) {
    const timeMs = last(bars.time);
    if (Number.isNaN(timeMs)) continue;
    const benchmark = benchmarks.get(timeMs) ?? (await loadBenchmark(tx, span, timeMs));
    benchmarks.set(timeMs, benchmark);
    const analysis = analyse({ bars, interval: span, benchmark, lifetime: await loadLifetime(tx, asset, timeMs) });
    rows.push({ asset, span, recipe: RECIPE, analysis, computed_at: new Date(nowMs) });
    if (span === "5m") days.push({ asset, ...lastDayOf(bars) });
  }
  await replace(tx, "analyses", rows, "span, asset");
  await replace(tx, "asset_days", days, "asset");
}

/** Enough of it for the risk ratios of a series whose newest candle opens at `timeMs`. */
export async function loadBenchmark(
  db: Database,
  span: Interval,
  timeMs: number,
  periods = RISK_PERIODS,
): Promise<Bars> {
  const loaded = await loadBars(db, [BENCHMARK], span, { limit: periods + 2, untilMs: timeMs + 1 });
  return loaded.get(BENCHMARK) as Bars;
}

function lastDayOf(bars: Bars): Omit<Row<"asset_days">, "asset"> {
  const endMs = closeOf(last(bars.time), "5m");
  const first = bars.time.findIndex((time) => time >= endMs - DAY_MS);
  const { close, volume } = sliceBars(bars, first);
  const isCovered = at(bars.time, first - 1) >= endMs - DAY_MS - HOUR_MS;
  const dollars = volume.reduce((total, each, bar) => total + each * at(close, bar), 0);
  return {
    as_of: new Date(endMs),
    price: last(close),
    price_before: isCovered ? at(bars.close, first - 1) : null,
    volume_usd: isCovered && close.length >= LEAST_OF_A_DAY && dollars > 0 ? Math.round(dollars) : null,
  };
}

async function replace(tx: Database, table: "analyses" | "asset_days", rows: object[], key: string): Promise<void> {
  if (!rows[0]) return;
  const changes = Object.keys(rows[0]).map((column) => `${column} = excluded.${column}`);
  await sql`
    INSERT INTO ${sql.table(table)} SELECT * FROM json_populate_recordset(null::${sql.table(table)}, ${JSON.stringify(rows)})
    ON CONFLICT (${sql.raw(key)}) DO UPDATE SET ${sql.raw(changes.join())}`.execute(tx);
}
