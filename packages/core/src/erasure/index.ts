// An erased user's keys can have millions of logged requests, so a job clears those, a batch at a time.
import { type Database, type Sql, sql } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";

const BATCH_ROWS = 5000;
/** Usage can wait in the queue for 14 days, and arrive after the erasure. */
const LATE_MS = 15 * 86_400_000;

/** Returns how many rows it cleared. */
export async function scrubErased(db: Database, nowMs: number): Promise<number> {
  const users = await db.selectFrom("users").select(["id", "erased_at"]).where("erased_at", "is not", null).execute();
  let cleared = 0;
  for (const user of users) {
    for (const key of await db.selectFrom("api_keys").select("id").where("user_id", "=", user.id).execute()) {
      cleared += await scrubKey(db, key.id);
    }
    const isDone = Number(user.erased_at) < nowMs - LATE_MS;
    if (isDone) await db.updateTable("users").set({ erased_at: null }).where("id", "=", user.id).execute();
  }
  return cleared;
}

async function scrubKey(db: Database, keyId: string): Promise<number> {
  await sql`
    DELETE FROM webhook_delivery_log
    WHERE webhook_subscription_id IN (SELECT id FROM webhook_subscriptions WHERE api_key_id = ${keyId})`.execute(db);
  let cleared = 0;
  for (let after: string | undefined = "-infinity"; after !== undefined;) {
    const later: Sql<unknown> = sql`api_key_id = ${keyId} AND timestamp > ${after}::timestamptz`;
    const { rows }: { rows: { until: string }[] } = await sql<{ until: string }>`
      SELECT timestamp::text AS until FROM usage_logs WHERE ${later} ORDER BY timestamp OFFSET ${BATCH_ROWS} LIMIT 1`.execute(
      db,
    );
    const until: string | undefined = rows[0]?.until;
    const { numAffectedRows } = await sql`
      UPDATE usage_logs SET ip_address = NULL, requested_asset = NULL
      WHERE ${later} AND timestamp <= ${until ?? "infinity"}::timestamptz AND ip_address IS NOT NULL`.execute(db);
    cleared += Number(numAffectedRows);
    after = until;
  }
  return cleared;
}

export const ERASURE_JOBS: ScheduledJob[] = [{ name: "privacy_scrub", cron: "10 4 * * *", run: scrubErased }];
