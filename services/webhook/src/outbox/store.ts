import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Outcome } from "../delivery/event.ts";
import type { Letter } from "./claim.ts";

/** The waits between the four attempts. */
const BACKOFF_MS = [10_000, 60_000, 600_000];
/** `Retry-After` replaces the backoff, within these bounds. */
const ASKED_WAIT_MS = { min: 1000, max: 3_600_000 };
/** Over an event's whole life, replays and attempts that were cut off included. */
const MAX_ATTEMPTS = 100;

export interface Result {
  letter: Letter;
  outcome: Outcome;
  endedAtMs: number;
}

/** Undefined if there is to be no further attempt. */
function retryAt({ letter, outcome, endedAtMs }: Result): Date | undefined {
  const backoffMs = BACKOFF_MS[letter.failures];
  if (outcome.ending || backoffMs === undefined || letter.attempts >= MAX_ATTEMPTS) return undefined;
  const { min, max } = ASKED_WAIT_MS;
  return new Date(endedAtMs + Math.min(max, Math.max(min, outcome.retryAfterMs ?? backoffMs)));
}

export async function recordResults(db: Database, results: Result[]): Promise<void> {
  const rows = results.map((result) => ({
    ...result.outcome,
    id: result.letter.id,
    attempt: result.letter.attempts,
    retry_at: result.outcome.status === "failed" ? retryAt(result) : undefined,
  }));
  await sql`
    WITH result AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) result (
        id text, attempt int, status text, status_code smallint, latency_ms int, error_message text,
        response_body text, retry_at timestamptz
      )
    ), logged AS (
      UPDATE webhook_attempts a
      SET (status, status_code, latency_ms, error_message, response_body) =
        (r.status, r.status_code, r.latency_ms, r.error_message, r.response_body)
      FROM result r WHERE a.outbox_id = r.id AND a.attempt = r.attempt
    )
    UPDATE webhook_outbox o SET
      status = CASE WHEN r.retry_at IS NULL THEN r.status ELSE 'pending' END,
      failures = failures + (r.status = 'failed')::int,
      next_attempt_at = coalesce(r.retry_at, next_attempt_at)
    -- Locked in one order, as a revocation does, so that the two cannot deadlock.
    FROM (SELECT result.* FROM result JOIN webhook_outbox letter USING (id) ORDER BY id FOR UPDATE OF letter) r
    -- An engine that stalled past its claim must not undo what another has done since.
    WHERE o.id = r.id AND o.status = 'pending' AND (o.attempts = r.attempt OR r.status = 'delivered')`.execute(db);
  await heedChannels(db, results);
}

/** What a channel says of one letter holds for those behind it: that they must wait, or that it is gone. */
async function heedChannels(db: Database, results: Result[]): Promise<void> {
  const rows = results.flatMap((result) => {
    const { ending, error_message, retryAfterMs } = result.outcome;
    const gone = ending === "channel" ? error_message : undefined;
    const until = retryAfterMs === undefined ? undefined : retryAt(result);
    return result.letter.channel_id && (gone || until) ? { channel_id: result.letter.channel_id, gone, until } : [];
  });
  if (rows.length === 0) return;
  const said = sql`json_to_recordset(${JSON.stringify(rows)}::json) said (channel_id uuid, gone text, until timestamptz)`;
  await sql`UPDATE channels SET disabled_reason = gone FROM ${said} WHERE id = channel_id AND gone IS NOT NULL`.execute(
    db,
  );
  await sql`
    UPDATE webhook_outbox o SET
      status = CASE WHEN gone IS NULL THEN 'pending' ELSE 'cancelled' END,
      next_attempt_at = greatest(next_attempt_at, until)
    FROM (
      SELECT id, gone, until FROM ${said} JOIN webhook_outbox letter USING (channel_id) WHERE status = 'pending'
      ORDER BY id FOR UPDATE OF letter
    ) behind
    WHERE o.id = behind.id`.execute(db);
}

/** Sends a finished event again: the same id and body, and four more attempts. */
export async function replay(db: Database, id: string, nowMs: number): Promise<void> {
  const { numUpdatedRows } = await db
    .updateTable("webhook_outbox")
    .set({ status: "pending", failures: 0, next_attempt_at: new Date(nowMs) })
    .where("id", "=", id)
    .where("status", "<>", "pending")
    .where("attempts", "<", MAX_ATTEMPTS)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows > 0n) return;
  const { next_attempt_at } = await listAttempts(db, id);
  const detail = next_attempt_at
    ? `That event is still being delivered. Its next attempt is at ${next_attempt_at.toISOString()}.`
    : `That event has had ${MAX_ATTEMPTS} attempts, and gets no more.`;
  throw new RefusalError("conflict", detail);
}

/** Oldest first. */
export async function listAttempts(
  db: Database,
  id: string,
): Promise<{ data: Omit<Row<"webhook_attempts">, "outbox_id">[]; next_attempt_at: Date | null }> {
  const data = await db
    .selectFrom("webhook_attempts")
    .select(["attempt", "started_at", "status", "status_code", "latency_ms", "error_message", "response_body"])
    .where("outbox_id", "=", id)
    .orderBy("attempt")
    .execute();
  const pending = await db
    .selectFrom("webhook_outbox")
    .select("next_attempt_at")
    .where("id", "=", id)
    .where("status", "=", "pending")
    .executeTakeFirst();
  return { data, next_attempt_at: pending?.next_attempt_at ?? null };
}
