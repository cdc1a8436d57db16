import { type Database, sql } from "../db/index.ts";
import { takeTurns } from "../limits/send-windows.ts";
import { RETRY_SECONDS, type Result } from "../mailer/attempts.ts";
import { SEND_TIMEOUT_MS } from "../mailer/ses.ts";

/** How long a claimed delivery is hidden from other nodes. Longer than sending and recording it can take. */
const CLAIM_MS = 2 * SEND_TIMEOUT_MS;
const THROTTLED_MS = 5000;

export interface Delivery {
  newsletter_id: string;
  subscriber_id: string;
  attempts: number;
  email: string;
  name: string | null;
  preferred_lang: string;
  unsubscribe_token: string;
  /** Why they must not get it after all. */
  bar: string | null;
}

/** Being throttled or paused says nothing about the mail, so it spends no attempt. */
export type Outcome = Result | { outcome: "throttled"; cause: string };

/**
 * Takes up to `wanted` deliveries that are due, within a rate that all nodes share. Turns come in tenths of a second,
 * since SES counts a burst against the second that it lands in. If this node dies, what it took falls due again.
 */
export function claimDeliveries(
  db: Database,
  { newsletterId, wanted, perSecond }: { newsletterId: string; wanted: number; perSecond: number },
  now: () => number,
): Promise<Delivery[] | { waitMs: number }> {
  const limit = Math.max(1, Math.floor(perSecond / 10));
  const window = { name: "newsletters", limit, spanMs: Math.ceil((1000 * limit) / perSecond) };
  return db.transaction().execute(async (tx) => {
    const nowMs = now();
    const { granted, opensAtMs } = await takeTurns(tx, window, wanted, nowMs);
    if (granted === 0) return { waitMs: Math.min(opensAtMs - nowMs, window.spanMs) };
    const { rows } = await sql<Delivery>`
      WITH due AS MATERIALIZED (
        SELECT subscriber_id FROM newsletter_deliveries
        WHERE newsletter_id = ${newsletterId} AND status = 'pending' AND next_attempt_at <= ${new Date(nowMs)}
          AND (SELECT status FROM newsletters WHERE id = ${newsletterId}) = 'sending'
        ORDER BY next_attempt_at LIMIT ${granted} FOR UPDATE SKIP LOCKED
      )
      UPDATE newsletter_deliveries d SET attempts = attempts + 1, next_attempt_at = ${new Date(nowMs + CLAIM_MS)}
      FROM due JOIN newsletter_subscribers s ON s.id = due.subscriber_id
      WHERE d.newsletter_id = ${newsletterId} AND d.subscriber_id = due.subscriber_id
      RETURNING d.newsletter_id, d.subscriber_id, d.attempts, s.email, s.name, s.preferred_lang, s.unsubscribe_token,
        CASE WHEN s.subscribed THEN (SELECT reason FROM mail_suppressions WHERE email_hash = s.email_hash)
        ELSE 'unsubscribed' END AS bar`.execute(tx);
    return rows;
  });
}

/** The delivery and its campaign's counts change together, and only for the node that holds the newest claim. */
export async function recordDelivery(db: Database, delivery: Delivery, result: Outcome, nowMs: number): Promise<void> {
  const { outcome } = result;
  const cause = outcome === "sent" ? null : result.cause;
  const status = outcome === "retried" || outcome === "throttled" ? "pending" : outcome;
  const waitMs = outcome === "throttled" ? THROTTLED_MS : (RETRY_SECONDS[delivery.attempts - 1] ?? 0) * 1000;
  const ifIs = (counted: string): number => Number(status === counted);
  await sql`
    WITH recorded AS (
      UPDATE newsletter_deliveries
      SET status = ${status}, last_error = ${cause}, next_attempt_at = ${new Date(nowMs + waitMs)},
        attempts = attempts - ${Number(outcome === "throttled")}
      WHERE newsletter_id = ${delivery.newsletter_id} AND subscriber_id = ${delivery.subscriber_id}
        AND status = 'pending' AND (attempts = ${delivery.attempts} OR ${outcome === "sent"})
      RETURNING newsletter_id
    )
    UPDATE newsletters
    SET sent_count = sent_count + ${ifIs("sent")}, failed_count = failed_count + ${ifIs("failed")},
      skipped_count = skipped_count + ${ifIs("skipped")}, held_up_by = ${status === "pending" ? cause : null}
    WHERE id = (SELECT newsletter_id FROM recorded)`.execute(db);
}

/** Ends a campaign if nothing of it waits. One who was erased meanwhile counts as skipped. */
export async function finishIfDone(db: Database, newsletterId: string, nowMs: number): Promise<void> {
  await sql`
    UPDATE newsletters
    SET status = 'sent', sent_at = ${new Date(nowMs)}, held_up_by = NULL,
      skipped_count = recipients - sent_count - failed_count
    WHERE id = ${newsletterId} AND status = 'sending' AND NOT EXISTS (
      SELECT FROM newsletter_deliveries WHERE newsletter_id = ${newsletterId} AND status = 'pending'
    )`.execute(db);
}
