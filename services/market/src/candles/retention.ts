import { DAY_MS, LIVE_INTERVALS } from "@tickwell/analytics";
import { requireParameters } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";

/** One series at a time, so that each delete is short and follows the index. Returns how many went. */
export async function dropOldCandles(db: Database, nowMs: number): Promise<number> {
  const days = await requireParameters(db, ...LIVE_INTERVALS.map((span) => `candle_retention_days_${span}` as const));
  let dropped = 0;
  for (const { symbol } of await db.selectFrom("tickers").select("symbol").execute()) {
    for (const span of LIVE_INTERVALS) {
      const { numDeletedRows } = await db
        .deleteFrom("candles")
        .where("asset", "=", symbol)
        .where("span", "=", span)
        .where("time", "<", new Date(nowMs - days[`candle_retention_days_${span}`] * DAY_MS))
        .where("origin", "not like", "import%")
        .executeTakeFirstOrThrow();
      dropped += Number(numDeletedRows);
    }
  }
  return dropped;
}
