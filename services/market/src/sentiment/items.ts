import { HOUR_MS, SENTIMENT_LOOKBACK_HOURS, sentimentScore } from "@tickwell/analytics";
import { type Database, type Row, sql } from "@tickwell/core/db";

/** Only an asset's newest count. */
const MAX_ITEMS = 200;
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

/** One asset's, newest first. */
export function loadItems(db: Database, asset: string, nowMs: number): Promise<Row<"sentiment_items">[]> {
  return db
    .selectFrom("sentiment_items")
    .selectAll()
    .where("asset", "=", asset)
    .where("published_at", ">=", lookbackFrom(nowMs))
    .orderBy("published_at", "desc")
    .limit(MAX_ITEMS)
    .execute();
}

export function scoreOfItems(items: Row<"sentiment_items">[], nowMs: number): number {
  return sentimentScore(
    items.map(({ polarity, published_at }) => ({ polarity, timeMs: published_at.getTime() })),
    nowMs,
  );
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
