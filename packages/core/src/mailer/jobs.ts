import type { Database } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";

const DAY_MS = 86_400_000;
/** By then its news is stale and its link has ended. This is what bounds the outbox while no node sends. */
const WAIT_DAYS = 7;
/** Longer than a quota's month, and than Stripe can resend an event, so that no occasion comes round twice. */
const KEEP_DAYS = 90;

async function pruneOutbox(db: Database, nowMs: number): Promise<number> {
  const daysAgo = (days: number): Date => new Date(nowMs - days * DAY_MS);
  const deleted = await db.deleteFrom("mail_outbox").where("created_at", "<", daysAgo(KEEP_DAYS)).executeTakeFirst();
  const ended = await db
    .updateTable("mail_outbox")
    .set({ status: "failed", last_error: `It was not sent within ${WAIT_DAYS} days.` })
    .where("status", "=", "pending")
    .where("created_at", "<", daysAgo(WAIT_DAYS))
    .executeTakeFirst();
  await db.deleteFrom("mail_links").where("expires_at", "<", daysAgo(0)).execute();
  return Number(deleted.numDeletedRows + ended.numUpdatedRows);
}

export const MAIL_JOBS: ScheduledJob[] = [{ name: "mail_retention", cron: "40 3 * * *", run: pruneOutbox }];
