import { hash } from "node:crypto";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";

/** So many in a window, counted in Postgres, so that it holds across all consoles and restarts. */
export interface Limit {
  most: number;
  minutes: number;
  /** Completes "Too many …". */
  of: string;
}

const nameOf = ({ of }: Limit, subject: string): string => hash("sha256", `${of} ${subject}`);

/** Counts one attempt, and throws if it is past the limit. */
export async function countAttempt(db: Database, limit: Limit, subject: string, nowMs: number): Promise<void> {
  const isOver = sql`account_attempts.resets_at <= ${new Date(nowMs)}`;
  const { count, resets_at } = await db
    .insertInto("account_attempts")
    .values({ name: nameOf(limit, subject), count: 1, resets_at: new Date(nowMs + limit.minutes * 60_000) })
    .onConflict((conflict) =>
      conflict.column("name").doUpdateSet({
        count: sql`CASE WHEN ${isOver} THEN 1 ELSE account_attempts.count + 1 END`,
        resets_at: sql`CASE WHEN ${isOver} THEN excluded.resets_at ELSE account_attempts.resets_at END`,
      }),
    )
    .returning(["count", "resets_at"])
    .executeTakeFirstOrThrow();
  if (count <= limit.most) return;
  const seconds = Math.ceil((resets_at.getTime() - nowMs) / 1000);
  throw new RefusalError("rate_limited", `Too many ${limit.of}. Try again in ${Math.ceil(seconds / 60)} min.`, seconds);
}

/** For an attempt that was counted before it could be judged, and was good. */
export async function forgiveAttempt(db: Database, limit: Limit, subject: string): Promise<void> {
  await db
    .updateTable("account_attempts")
    .set({ count: sql`greatest(count - 1, 0)` })
    .where("name", "=", nameOf(limit, subject))
    .execute();
}
