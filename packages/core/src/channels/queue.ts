// Any service can put a message in the outbox, in the transaction that causes it. The webhook engines send it.
import { type Database, type Sql, sql } from "../db/index.ts";
import { RefusalError } from "../errors/index.ts";
import { requireTurn } from "../limits/send-windows.ts";
import { type Confidence, confidencesUpTo } from "./confidence.ts";
import { type Message, queuedForm } from "./message.ts";
import { getChannel } from "./store.ts";

/** For messages that an owner asks for. Signals and reminders do not count. */
const MESSAGES_PER_OWNER = { limit: 30, spanMs: 60_000 };
/** How long a message that names no moment of its own is worth sending. */
const FRESH_MS = 3_600_000;

/**
 * Queues a message for one of an owner's channels, and returns its id, which is a webhook's `webhook-id`. Throws a 404
 * for another's channel, a 409 for a disabled one, and a 429 past MESSAGES_PER_OWNER. `db` can be a transaction.
 */
export async function queueMessage(
  db: Database,
  order: { owner: string; channelId: string; message: Message },
  nowMs: number,
): Promise<string> {
  if (!db.isTransaction) return db.transaction().execute((tx) => queueMessage(tx, order, nowMs));
  const { owner, channelId, message } = order;
  const { disabled_reason } = await getChannel(db, owner, channelId);
  if (disabled_reason !== null)
    throw new RefusalError("conflict", `That channel is disabled until it passes a test. ${disabled_reason}`);
  await requireTurn(db, { name: `messages by ${owner}`, ...MESSAGES_PER_OWNER }, "messages are sent for you", nowMs);
  const [id] = await queue(db, sql`id = ${channelId}`, message, nowMs, nowMs + FRESH_MS);
  if (!id) throw new RefusalError("not_found", "That channel was removed a moment ago.");
  return id;
}

/** For every channel whose filter it passes. */
export async function queueSignal(
  tx: Database,
  { confidence, message, staleAtMs }: { confidence: Confidence; message: Message; staleAtMs: number },
  nowMs: number,
): Promise<void> {
  await queue(tx, sql`signals AND min_confidence = ANY (${confidencesUpTo(confidence)})`, message, nowMs, staleAtMs);
}

/** For each of these owners' channels that takes reminders. */
export async function queueReminder(tx: Database, owners: string[], message: Message, nowMs: number): Promise<void> {
  await queue(tx, sql`reminders AND owner_id = ANY (${owners}::uuid[])`, message, nowMs, nowMs + FRESH_MS);
}

async function queue(
  tx: Database,
  chosen: Sql<boolean>,
  message: Message,
  nowMs: number,
  staleAtMs: number,
): Promise<string[]> {
  const [body, now] = [JSON.stringify(queuedForm(message, nowMs)), new Date(nowMs)];
  const { rows } = await sql<{ id: string }>`
    INSERT INTO webhook_outbox (id, channel_id, host, body, next_attempt_at, created_at, stale_at)
    SELECT 'msg_' || replace(gen_random_uuid()::text, '-', ''), id, host, ${body}, ${now}, ${now}, ${new Date(staleAtMs)}
    FROM channels WHERE disabled_reason IS NULL AND ${chosen}
    FOR KEY SHARE SKIP LOCKED -- One that is being deleted must neither fail nor hold up the caller's transaction.
    RETURNING id`.execute(tx);
  return rows.map(({ id }) => id);
}
