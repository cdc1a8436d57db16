import { HOUR_MS, SENTIMENT_LOOKBACK_HOURS } from "@tickwell/analytics";
import { type Database, type Row, sql } from "@tickwell/core/db";

/** Only an asset's newest count. */
export const MAX_ITEMS = 200;
export const MAX_TEXT = 2000;

export type NewItem = Omit<Row<"sentiment_items">, "id">;

export interface Mention {
  polarity: number;
  timeMs: number;
}

export function lookbackFrom(nowMs: number): Date {
  return new Date(nowMs - SENTIMENT_LOOKBACK_HOURS * HOUR_MS);
}

/** For each asset that has any, newest first. */
export async function loadMentions(db: Database, nowMs: number): Promise<Map<string, Mention[]>> {
  const { rows } = await sql<Mention & { asset: string }>`
    SELECT item.* FROM tickers, LATERAL (
      SELECT asset, polarity, date_part('epoch', published_at) * 1000 AS "timeMs" FROM sentiment_items
      WHERE asset = symbol AND published_at >= ${lookbackFrom(nowMs)} ORDER BY published_at DESC LIMIT ${MAX_ITEMS}
    ) item ORDER BY "timeMs" DESC`.execute(db);
  return Map.groupBy(rows, ({ asset }) => asset);
}

/** Returns those that were new. */
export async function addItems(db: Database, items: NewItem[]): Promise<Row<"sentiment_items">[]> {
  if (items.length === 0) return [];
  return db
    .insertInto("sentiment_items")
    .values(items)
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .execute();
}

/** A link that is safe to show, or null. */
export function linkOf(text: string | undefined): string | null {
  const url = URL.parse(text ?? "");
  return url && /^https?:$/.test(url.protocol) && !url.username && url.href.length <= MAX_TEXT ? url.href : null;
}
