import type { Channel } from "@tickwell/core/channels";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { takeTurns } from "@tickwell/core/limits";
import { TIMEOUT_MS } from "../delivery/sender.ts";
import { isLoopbackHost } from "../targets/addresses.ts";

/** How long a claimed event is hidden from other engines. If its engine dies, it then falls due again. */
const CLAIM_MS = TIMEOUT_MS + 4000;
/** One key's dead receivers can take no more of an engine than this. */
const MAX_IN_FLIGHT_OF_KEY = 50;
/** So that a channel gets its messages in order, and no faster than it takes them. */
const MAX_IN_FLIGHT_OF_CHANNEL = 1;
/** Sixty a minute. The extra second is for the varying time that an event takes to arrive. */
const TO_UNVERIFIED_HOST = { limit: 60, spanMs: 61_000 };
/** Discord takes 50 calls a second from an address, whatever their webhooks. The rest is left for tests. */
const TO_DISCORD = { name: "events to Discord", limit: 40, spanMs: 1000 };

type SendWindow = Parameters<typeof takeTurns>[1];
type AlertLetter = { channel_id: null; api_key_id: string; url: string; secret: string };
type ChannelLetter = { channel_id: string; stale_at: Date; has_access: boolean } & Pick<
  Channel,
  "owner_id" | "kind" | "sealed"
>;

/** `is_verified` tells that the key has verified the host for pushes. */
export type Letter = Row<"webhook_outbox"> & { is_verified: boolean } & (AlertLetter | ChannelLetter);

/** Letters in one lane share a limit on attempts under way, and hold up no other lane. */
export const laneOf = (letter: Letter): string => letter.channel_id ?? letter.api_key_id;

/**
 * Takes up to `limit` events that are due, and logs an attempt for each. `busy` counts each lane's attempts under way.
 * `deferred` tells that some had to wait for their host instead, so that more may be due behind them.
 */
export function claim(
  db: Database,
  { limit, busy }: { limit: number; busy: Map<string, number> },
  nowMs: number,
): Promise<{ letters: Letter[]; deferred: boolean }> {
  return db.transaction().execute(async (tx) => {
    // An engine that freezes here must not keep its locks.
    await sql`SET LOCAL idle_in_transaction_session_timeout = '5s'`.execute(tx);
    await cancelStale(tx, new Date(nowMs));
    const due = await lockDue(tx, limit, busy, new Date(nowMs));
    const waiting = await deferPastHostLimits(tx, due, nowMs);
    const ready = due.filter(({ id }) => !waiting.has(id));
    return { letters: ready.length > 0 ? await beginAttempts(tx, ready, nowMs) : [], deferred: waiting.size > 0 };
  });
}

async function cancelStale(tx: Database, now: Date): Promise<void> {
  await sql`
    WITH stale AS (
      UPDATE webhook_outbox SET status = 'cancelled' WHERE id IN (
        SELECT id FROM webhook_outbox WHERE status = 'pending' AND next_attempt_at <= ${now} AND stale_at <= ${now}
        FOR UPDATE SKIP LOCKED
      ) RETURNING id
    )
    UPDATE webhook_attempts SET status = 'interrupted' FROM stale WHERE outbox_id = id AND status = 'sending'`.execute(
    tx,
  );
}

async function lockDue(tx: Database, limit: number, busy: Map<string, number>, now: Date): Promise<Letter[]> {
  const isDue = sql`status = 'pending' AND next_attempt_at <= ${now} AND (stale_at IS NULL OR stale_at > ${now})`;
  const { rows } = await sql<Letter>`
    SELECT letter.*, channel.owner_id, channel.kind, channel.sealed, coalesce(account.has_access, true) AS has_access, EXISTS (
      SELECT FROM webhook_subscriptions s JOIN webhook_endpoints e ON e.webhook_subscription_id = s.id
      WHERE s.api_key_id = coalesce(letter.api_key_id, channel.owner_id) AND e.host = letter.host
        AND e.status IN ('active', 'suspended')
    ) AS is_verified
    FROM (
      SELECT letter.* FROM (
        SELECT id, room - coalesce(attempts, 0) AS room FROM (
          SELECT DISTINCT coalesce(channel_id, api_key_id) AS id,
            CASE WHEN channel_id IS NULL THEN ${MAX_IN_FLIGHT_OF_KEY}::int ELSE ${MAX_IN_FLIGHT_OF_CHANNEL} END AS room
          FROM webhook_outbox WHERE ${isDue}
        ) due
        LEFT JOIN unnest(${[...busy.keys()]}::uuid[], ${[...busy.values()]}::int[]) busy (id, attempts) USING (id)
        ORDER BY due.room DESC -- An alert does not wait behind a signal's thousands of letters.
      ) lane
      CROSS JOIN LATERAL (
        SELECT * FROM webhook_outbox WHERE coalesce(channel_id, api_key_id) = lane.id AND ${isDue}
        ORDER BY next_attempt_at, created_at LIMIT greatest(lane.room, 0)
        FOR UPDATE SKIP LOCKED
      ) letter
      LIMIT ${limit}
    ) letter
    LEFT JOIN channels channel ON channel.id = letter.channel_id
    LEFT JOIN users account ON account.id = channel.owner_id`.execute(tx);
  return rows.sort((a, b) => a.created_at.getTime() - b.created_at.getTime());
}

function windowOf(letter: Letter): SendWindow | undefined {
  if (letter.channel_id !== null && letter.kind === "discord") return TO_DISCORD;
  const { is_verified, host } = letter;
  if (is_verified || host === null || isLoopbackHost(host)) return undefined;
  return { name: `events to ${host}`, ...TO_UNVERIFIED_HOST };
}

/** Returns the ids of those that must wait. Waiting is not an attempt. */
async function deferPastHostLimits(tx: Database, due: Letter[], nowMs: number): Promise<Set<string>> {
  const windows = new Map<string, { window: SendWindow; letters: Letter[] }>();
  for (const letter of due) {
    const window = windowOf(letter);
    if (!window) continue;
    const held = windows.get(window.name) ?? { window, letters: [] };
    held.letters.push(letter);
    windows.set(window.name, held);
  }
  const waiting = new Set<string>();
  for (const [, { window, letters }] of [...windows].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const { granted, opensAtMs } = await takeTurns(tx, window, letters.length, nowMs);
    const ids = letters.slice(granted).map(({ id }) => id);
    if (ids.length === 0) continue;
    await tx
      .updateTable("webhook_outbox")
      .set({ next_attempt_at: new Date(opensAtMs) })
      .where("id", "in", ids)
      .execute();
    for (const id of ids) waiting.add(id);
  }
  return waiting;
}

async function beginAttempts(tx: Database, letters: Letter[], nowMs: number): Promise<Letter[]> {
  const ids = letters.map(({ id }) => id);
  await sql`
    WITH claimed AS (
      UPDATE webhook_outbox SET attempts = attempts + 1, next_attempt_at = ${new Date(nowMs + CLAIM_MS)}
      WHERE id = ANY (${ids}::text[]) RETURNING id, attempts
    ), cut_off AS (
      UPDATE webhook_attempts SET status = 'interrupted' WHERE outbox_id = ANY (${ids}::text[]) AND status = 'sending'
    )
    INSERT INTO webhook_attempts (outbox_id, attempt, started_at)
    SELECT id, attempts, ${new Date(nowMs)} FROM claimed`.execute(tx);
  return letters.map((letter) => ({ ...letter, attempts: letter.attempts + 1 }));
}
