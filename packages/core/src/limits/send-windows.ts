import { type Database, sql } from "../db/index.ts";
import { RefusalError } from "../errors/index.ts";

/** At most `limit` sends in any stretch of `spanMs`, by all engines together. */
export interface SendWindow {
  name: string;
  limit: number;
  spanMs: number;
}

/** Takes up to `wanted` turns. The window stays locked until `tx` ends, so take several in order of name. */
export async function takeTurns(
  tx: Database,
  { name, limit, spanMs }: SendWindow,
  wanted: number,
  nowMs: number,
): Promise<{ granted: number; opensAtMs: number }> {
  const { sent_at } = await tx
    .insertInto("send_windows")
    .values({ name })
    .onConflict((conflict) => conflict.column("name").doUpdateSet({ name }))
    .returning("sent_at")
    .executeTakeFirstOrThrow();
  const times = sent_at.filter((time) => time.getTime() > nowMs - spanMs);
  const granted = Math.max(0, Math.min(wanted, limit - times.length));
  times.push(...Array.from({ length: granted }, () => new Date(nowMs)));
  if (granted > 0) await tx.updateTable("send_windows").set({ sent_at: times }).where("name", "=", name).execute();
  return { granted, opensAtMs: Math.min(nowMs, ...times.map(Number)) + spanMs };
}

export async function requireTurn(tx: Database, window: SendWindow, what: string, nowMs: number): Promise<void> {
  const { granted, opensAtMs } = await takeTurns(tx, window, 1, nowMs);
  if (granted > 0) return;
  const seconds = Math.ceil((opensAtMs - nowMs) / 1000);
  const detail = `At most ${window.limit} ${what} in ${window.spanMs / 1000} s. Try again in ${seconds} s.`;
  throw new RefusalError("rate_limited", detail, seconds);
}

export async function dropIdleWindows(db: Database, before: Date): Promise<void> {
  await db.deleteFrom("send_windows").where(sql<boolean>`${before} > ALL (sent_at)`).execute();
}
