import { type Channel, getChannel, listChannels, type QueuedMessage } from "@tickwell/core/channels";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Outcome } from "../delivery/event.ts";
import type { Preferences } from "./input.ts";
import type { Parcel } from "./kinds/kind.ts";

export const MAX_CHANNELS = 20;
export const LOG_LENGTH = 100;

export interface LoggedMessage
  extends Pick<Row<"webhook_outbox">, "id" | "status" | "created_at">,
    Pick<QueuedMessage, "type" | "title"> {
  next_attempt_at: Date | null;
  attempts: Omit<Row<"webhook_attempts">, "outbox_id">[];
}

export function createChannel(db: Database, channel: Omit<Channel, "position">): Promise<Channel> {
  return db.transaction().execute(async (tx) => {
    // One at a time for an owner, or two requests could both take its last place.
    await sql`SELECT pg_advisory_xact_lock(hashtextextended(${`channels of ${channel.owner_id}`}, 0))`.execute(tx);
    const others = await listChannels(tx, channel.owner_id);
    const twin = others.find(({ fingerprint }) => fingerprint === channel.fingerprint);
    if (twin) throw new RefusalError("conflict", `Your channel ${JSON.stringify(twin.name)} already goes there.`);
    if (others.length >= MAX_CHANNELS)
      throw new RefusalError("forbidden", `You can have ${MAX_CHANNELS} channels. Remove one first.`);
    return tx.insertInto("channels").values(channel).returningAll().executeTakeFirstOrThrow();
  });
}

export async function updateChannel(
  db: Database,
  { id, owner_id }: Channel,
  preferences: Partial<Preferences>,
): Promise<Channel> {
  if (Object.keys(preferences).length > 0)
    await db.updateTable("channels").set(preferences).where("id", "=", id).execute();
  return getChannel(db, owner_id, id);
}

/** Its letters and its log go with it. */
export function deleteChannel(db: Database, id: string): Promise<void> {
  return db.transaction().execute(async (tx) => {
    // In order of id, as the engines lock them.
    await tx.selectFrom("webhook_outbox").select("id").where("channel_id", "=", id).orderBy("id").forUpdate().execute();
    await tx.deleteFrom("channels").where("id", "=", id).execute();
  });
}

/** A test that passes enables its channel again, and one that finds it gone disables it. */
export async function logTest(db: Database, channelId: string, parcel: Parcel, outcome: Outcome): Promise<void> {
  const { id, message } = parcel;
  const { status, status_code, latency_ms, error_message, ending } = outcome;
  await sql`
    WITH channel AS (
      UPDATE channels SET disabled_reason = CASE
        WHEN ${status === "delivered"} THEN NULL WHEN ${ending === "channel"} THEN ${error_message} ELSE disabled_reason END
      WHERE id = ${channelId} RETURNING id
    ), letter AS (
      INSERT INTO webhook_outbox (id, channel_id, body, status, attempts, next_attempt_at, created_at)
      SELECT ${id}, id, ${JSON.stringify(message)}, ${status}, 1, ${message.timestamp}, ${message.timestamp} FROM channel
      RETURNING id, created_at
    )
    INSERT INTO webhook_attempts (outbox_id, attempt, started_at, status, status_code, latency_ms, error_message)
    SELECT id, 1, created_at, ${status}, ${status_code}, ${latency_ms}, ${error_message} FROM letter`.execute(db);
}

/** Newest first. */
export async function listMessages(db: Database, channelId: string): Promise<LoggedMessage[]> {
  const letters = await db
    .selectFrom("webhook_outbox")
    .select(["id", "status", "created_at", "next_attempt_at", "body"])
    .where("channel_id", "=", channelId)
    .orderBy("created_at", "desc")
    .limit(LOG_LENGTH)
    .execute();
  const attempts = await db
    .selectFrom("webhook_attempts")
    .selectAll()
    .where(sql<boolean>`outbox_id = ANY (${letters.map(({ id }) => id)}::text[])`)
    .orderBy("attempt")
    .execute();
  return letters.map(({ body, next_attempt_at, ...letter }) => {
    const { type, title }: QueuedMessage = JSON.parse(body);
    return {
      ...{ ...letter, type, title },
      next_attempt_at: letter.status === "pending" ? next_attempt_at : null,
      attempts: attempts.flatMap(({ outbox_id, ...attempt }) => (outbox_id === letter.id ? attempt : [])),
    };
  });
}
