import type { Database } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";

async function deleteExpired(db: Database, nowMs: number): Promise<number> {
  const now = new Date(nowMs);
  const results = [
    await db.deleteFrom("logins").where("expires_at", "<", now).executeTakeFirst(),
    await db.deleteFrom("password_links").where("expires_at", "<", now).executeTakeFirst(),
    await db.deleteFrom("account_attempts").where("resets_at", "<", now).executeTakeFirst(),
  ];
  return results.reduce((sum, { numDeletedRows }) => sum + Number(numDeletedRows), 0);
}

export const LOGIN_JOBS: ScheduledJob[] = [{ name: "login_retention", cron: "25 * * * *", run: deleteExpired }];
