import { DAY_MS, INTERVAL_MS, type LiveInterval, openOf } from "@tickwell/analytics";
import type { Parameters } from "@tickwell/core/config";
import { type Database, sql } from "@tickwell/core/db";
import { MAX_BARS } from "../candles/series.ts";
import { lengthOf, TAKES_CANDLES } from "../candles/store.ts";
import type { Wanted } from "./exchanges.ts";

/** The feeds' own candle is stored well within this time, and an exchange's has become final. */
const SETTLED_MS = 15_000;

/** All that is fetched for a series that has never been checked. */
export function historyOf(asset: string, span: LiveInterval, parameters: Parameters, nowMs: number): Wanted {
  return rangeOf(asset, span, span === "1d" ? MAX_BARS : parameters.candle_history_bars, parameters, nowMs);
}

function rangeOf(asset: string, span: LiveInterval, bars: number, parameters: Parameters, nowMs: number): Wanted {
  const untilMs = openOf(nowMs - SETTLED_MS, span);
  const keptMs = parameters[`candle_retention_days_${span}`] * DAY_MS;
  return { asset, span, fromMs: untilMs - Math.min(bars * INTERVAL_MS[span], keptMs), untilMs };
}

/** For each of the assets, the range from its first missing or partial candle since the last check to its last. */
export async function findGaps(
  db: Database,
  assets: string[],
  span: LiveInterval,
  parameters: Parameters,
  nowMs: number,
): Promise<Wanted[]> {
  const { fromMs, untilMs } = rangeOf("", span, MAX_BARS, parameters, nowMs);
  const stepMs = INTERVAL_MS[span];
  const { rows } = await sql<{ asset: string; is_new: boolean; first: Date | null; last: Date | null }>`
    SELECT symbol AS asset, checked_until IS NULL AS is_new, first, last
    FROM tickers LEFT JOIN backfill_marks mark ON mark.asset = symbol AND mark.span = ${span}, LATERAL (
      SELECT min(slot) AS first, max(slot) AS last
      FROM generate_series(greatest(checked_until, ${new Date(fromMs)}), ${new Date(untilMs - stepMs)}, ${lengthOf(span)}) slot
      WHERE checked_until IS NOT NULL AND coalesce(
        (SELECT candle_rank(origin) FROM candles WHERE asset = symbol::text AND span = ${span} AND time = slot), 0
      ) = 0
    ) missing
    WHERE symbol = ANY (${assets}::text[]) AND ${TAKES_CANDLES} AND coalesce(checked_until < ${new Date(untilMs)}, true)
    ORDER BY id`.execute(db);

  const whole = rows.filter(({ is_new, first }) => !is_new && !first);
  if (whole.length > 0)
    await markChecked(
      db,
      whole.map(({ asset }) => asset),
      span,
      untilMs,
    );
  return rows.flatMap(({ asset, is_new, first, last }) => {
    if (is_new) return historyOf(asset, span, parameters, nowMs);
    return first && last ? { asset, span, fromMs: first.getTime(), untilMs: last.getTime() + stepMs } : [];
  });
}

export async function markChecked(db: Database, assets: string[], span: LiveInterval, untilMs: number): Promise<void> {
  await db
    .insertInto("backfill_marks")
    .values(assets.map((asset) => ({ asset, span, checked_until: new Date(untilMs) })))
    .onConflict((conflict) => conflict.columns(["asset", "span"]).doUpdateSet({ checked_until: new Date(untilMs) }))
    .execute();
}
