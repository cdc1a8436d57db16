import { requireParameters } from "@tickwell/core/config";
import { type Database, dropPartitionsBefore } from "@tickwell/core/db";
import type { ScheduledJob } from "@tickwell/core/jobs";
import { dropIdleWindows } from "./delivery/send-windows.ts";

const DAY_MS = 86_400_000;
const DELETE_CHUNK = 5000;

/** Returns how many days of the log and how many alerts it dropped. */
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
  for (;;) {
    const { numDeletedRows } = await db.deleteFrom("price_alerts").where("id", "in", oldAlerts).executeTakeFirst();
    dropped += Number(numDeletedRows);
    if (numDeletedRows < DELETE_CHUNK) return dropped;
  }
}

export const WEBHOOK_JOBS: ScheduledJob[] = [{ name: "webhook_retention", cron: "30 3 * * *", run: dropOldDeliveries }];
