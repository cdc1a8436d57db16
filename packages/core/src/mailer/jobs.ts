import type { Database } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";

const DAY_MS = 86_400_000;
/** By then its news is stale and its link has ended. This is what bounds the outbox while no node sends. */
const WAIT_DAYS = 7;
/** Longer than a quota's month, and than Stripe can resend an event, so that no occasion comes round twice. */
const KEEP_DAYS = 90;
/** Anyone can type an address, so one whose owner never confirmed is not kept. */
const UNCONFIRMED_DAYS = 30;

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
  await pruneNewsletters(db, daysAgo);
  return Number(deleted.numDeletedRows + ended.numUpdatedRows);
}

async function pruneNewsletters(db: Database, daysAgo: (days: number) => Date): Promise<void> {
  const old = db.selectFrom("newsletters").select("id").where("sent_at", "<", daysAgo(KEEP_DAYS));
  await db.deleteFrom("newsletter_deliveries").where("newsletter_id", "in", old).execute();
  await db
    .deleteFrom("newsletter_subscribers")
    .where("subscribed", "=", false)
    .where("unsubscribed_at", "is", null)
    .where("created_at", "<", daysAgo(UNCONFIRMED_DAYS))
    .execute();
}

export const MAIL_JOBS: ScheduledJob[] = [{ name: "mail_retention", cron: "40 3 * * *", run: pruneOutbox }];
