import { type Database, type Row, sql } from "../db/index.ts";
import { asciiAddress, isPlaceholder } from "./addresses.ts";

/**
 * The waits between attempts. They outlast SES's 24-hour quota. Each attempt mints a link and a key keeps its newest
 * eight, so with more attempts a mail that arrived unconfirmed could lose its link.
 */
export const RETRY_SECONDS = [10, 60, 300, 1800, 7200, 28_800, 86_400];
export const MAX_ATTEMPTS: number = RETRY_SECONDS.length + 1;

/** How long a claimed mail is hidden from other nodes. Longer than an attempt can take. */
const CLAIM_MS = 120_000;

export type OutboxRow = Row<"mail_outbox">;

export type Result = { outcome: "sent" } | { outcome: "retried" | "failed" | "skipped"; cause: string };

/** The address as SES takes it, or the result of an attempt that has no need to ask SES. */
export function destinationOf(recipient: string, attempts: number): string | Result {
  const to = asciiAddress(recipient);
  if (!to) return { outcome: "failed", cause: "The recipient is not one address with plain ASCII before the @." };
  if (isPlaceholder(to)) return { outcome: "skipped", cause: "No mail is sent to .invalid addresses." };
  return attempts > MAX_ATTEMPTS ? { outcome: "failed", cause: "Its last attempt was cut off." } : to;
}

/** Takes the next mail that is due. No transaction stays open, and if this node dies the mail falls due again. */
export async function claimMail(db: Database, nowMs: number): Promise<OutboxRow | undefined> {
  const { rows } = await sql<OutboxRow>`
    UPDATE mail_outbox SET attempts = attempts + 1, next_attempt_at = ${new Date(nowMs + CLAIM_MS)}
    WHERE id = (
      SELECT id FROM mail_outbox WHERE status = 'pending' AND next_attempt_at <= ${new Date(nowMs)}
      ORDER BY next_attempt_at, created_at LIMIT 1 FOR UPDATE SKIP LOCKED
    )
    RETURNING *`.execute(db);
  return rows[0];
}

export async function recordAttempt(db: Database, mail: OutboxRow, result: Result, nowMs: number): Promise<void> {
  const update = db.updateTable("mail_outbox").where("id", "=", mail.id);
  if (result.outcome === "sent") {
    await update.set({ status: "sent", sent_at: new Date(nowMs), last_error: null }).execute();
    return;
  }
  const next_attempt_at = new Date(nowMs + (RETRY_SECONDS[mail.attempts - 1] ?? 0) * 1000);
  await update
    .set({ status: result.outcome === "retried" ? "pending" : "failed", last_error: result.cause, next_attempt_at })
    // A node that stalled past its claim must not undo what another has recorded since.
    .where("status", "=", "pending")
    .where("attempts", "=", mail.attempts)
    .execute();
}
