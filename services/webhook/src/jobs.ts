import { requireParameters } from "@tickwell/core/config";
import { type Database, dropPartitionsBefore } from "@tickwell/core/db";
import type { ScheduledJob } from "@tickwell/core/jobs";
import { dropIdleWindows } from "@tickwell/core/limits";

const DAY_MS = 86_400_000;
const DELETE_CHUNK = 5000;

/** Returns how many days of the log, alerts and channels' messages it dropped. */
async function dropOldDeliveries(db: Database, nowMs: number): Promise<number> {
  const kept = await requireParameters(db, "webhook_log_retention_days", "alert_retention_days");
  const daysAgo = (days: number): Date => new Date(nowMs - days * DAY_MS);
  await dropIdleWindows(db, daysAgo(1));
  await db.deleteFrom("webhook_engines").where("expires_at", "<", daysAgo(1)).execute();
  let dropped = await dropPartitionsBefore(db, "webhook_delivery_log", daysAgo(kept.webhook_log_retention_days));

  const oldAlerts = db
    .selectFrom("price_alerts")
    .select("id")
    .where((where) =>
      where.or([where("deleted_at", "<", daysAgo(1)), where("triggered_at", "<", daysAgo(kept.alert_retention_days))]),
    )
    .limit(DELETE_CHUNK);
  const oldMessages = db
    .selectFrom("webhook_outbox")
    .select("id")
    .where("channel_id", "is not", null)
    .where("created_at", "<", daysAgo(kept.webhook_log_retention_days + 1))
    .limit(DELETE_CHUNK);
  for (const chunk of [
    db.deleteFrom("price_alerts").where("id", "in", oldAlerts),
    db.deleteFrom("webhook_outbox").where("id", "in", oldMessages),
  ]) {
    for (let deleted = DELETE_CHUNK; deleted === DELETE_CHUNK; dropped += deleted)
      deleted = Number((await chunk.executeTakeFirst()).numDeletedRows);
  }
  return dropped;
}

export const WEBHOOK_JOBS: ScheduledJob[] = [{ name: "webhook_retention", cron: "30 3 * * *", run: dropOldDeliveries }];
