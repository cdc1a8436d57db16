import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { PRICES_UPDATED } from "./price-event.ts";

const DAY_MS = 86_400_000;

type Logged = Omit<Row<"webhook_delivery_log">, "id" | "webhook_subscription_id">;

export interface Statistics {
  total: number;
  successful: number;
  failed: number;
  /** Of the successful ones. */
  avg_latency_ms: number | null;
}

export interface Listing {
  limit: number;
  cursor?: string | undefined;
  status?: Logged["status"] | undefined;
  protocol?: Logged["protocol"] | undefined;
}

/** The last 24 hours of scheduled pushes. */
export async function readStatistics(
  db: Database,
  subscriptionId: string,
  nowMs: number,
): Promise<Statistics & { last_delivered_at: Date | null }> {
  const succeeded = sql`FILTER (WHERE status = 'delivered')`;
  return db
    .selectFrom("webhook_delivery_log")
    .select([
      sql<number>`count(*)`.as("total"),
      sql<number>`count(*) ${succeeded}`.as("successful"),
      sql<number>`count(*) FILTER (WHERE status = 'failed')`.as("failed"),
      sql<number | null>`round(avg(latency_ms) ${succeeded}, 1)::float8`.as("avg_latency_ms"),
      sql<Date | null>`max(delivered_at) ${succeeded}`.as("last_delivered_at"),
    ])
    .where("webhook_subscription_id", "=", subscriptionId)
    .where("delivered_at", ">", new Date(nowMs - DAY_MS))
    .where("event_type", "=", PRICES_UPDATED)
    .executeTakeFirstOrThrow();
}

/** Newest first. */
export async function listDeliveries(
  db: Database,
  subscriptionId: string,
  { limit, cursor, status, protocol }: Listing,
): Promise<{ data: Logged[]; next_cursor: string | null }> {
  let query = db
    .selectFrom("webhook_delivery_log")
    .select(["id", "delivery_id", "event_type", "sequence", "protocol", "status", "status_code", "latency_ms"])
    .select(["error_message", "response_body", "delivered_at"])
    .where("webhook_subscription_id", "=", subscriptionId)
    .orderBy("delivered_at", "desc")
    .orderBy("id", "desc")
    .limit(limit + 1);
  if (status) query = query.where("status", "=", status);
  if (protocol) query = query.where("protocol", "=", protocol);
  if (cursor !== undefined) {
    const [, timeMs, id] = /^(\d{1,13})-(\d{1,15})$/.exec(cursor) ?? [];
    if (!id) throw new RefusalError("invalid_request", "Pass a cursor exactly as next_cursor gave it.");
    query = query.where(sql<boolean>`(delivered_at, id) < (${new Date(Number(timeMs))}, ${id})`);
  }
  const rows = await query.execute();
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    data: rows.slice(0, limit).map(({ id: _, ...logged }) => logged),
    next_cursor: last ? `${last.delivered_at.getTime()}-${last.id}` : null,
  };
}
