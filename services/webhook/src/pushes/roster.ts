import { ChangeCursor, type ChangeFeed, type Database, type OldSecret, sql } from "@tickwell/core/db";
import { type Target, targetAt } from "../targets/target.ts";
import { Health } from "./health.ts";
import { type Schedule, scheduleOf, sequenceAt, shardOf } from "./schedule.ts";

/** An endpoint that is verified and not suspended, with all that a push to it needs. */
export interface Endpoint {
  id: string;
  subscriptionId: string;
  keyId: string;
  shard: number;
  target: Target;
  assets: string[];
  signing: { secret: string; old_secrets: OldSecret[] };
  schedule: Schedule | undefined;
  activeSinceMs: number;
  /** Whether Postgres has it as failing. */
  isMarkedFailing: boolean;
  health: Health;
  /** Whatever fell due up to here has been sent or skipped. */
  doneUntilMs: number;
}

/** Every active endpoint, in memory. Each engine holds them all, so taking over a shard needs no query. */
export async function followEndpoints(db: Database, changes: ChangeFeed): Promise<ReadonlyMap<string, Endpoint>> {
  const endpoints = new Map<string, Endpoint>();
  const cursor = new ChangeCursor(db, "e");
  const query = db
    .selectFrom("webhook_endpoints as e")
    .innerJoin("webhook_subscriptions as s", "s.id", "e.webhook_subscription_id")
    .select(["e.id", "e.url", "e.status", "e.active_since", "e.failing_since", "s.id as subscription_id"])
    .select(["s.api_key_id", "s.selected_assets", "s.secret", "s.old_secrets"])
    .select(["s.interval_seconds", "s.sequence_from", "s.sequence_base"])
    .orderBy("e.id");

  await changes.follow("webhooks", async () => {
    for await (const page of cursor.pages((where, limit) => query.where(where).limit(limit).execute())) {
      for (const row of page) {
        const old = endpoints.get(row.id);
        const activeSinceMs = row.active_since?.getTime() ?? 0;
        if (row.status !== "active" || !URL.canParse(row.url)) {
          endpoints.delete(row.id);
          continue;
        }
        endpoints.set(row.id, {
          id: row.id,
          subscriptionId: row.subscription_id,
          keyId: row.api_key_id,
          shard: shardOf(row.subscription_id),
          target: targetAt(row.url),
          assets: row.selected_assets,
          signing: { secret: row.secret, old_secrets: row.old_secrets },
          schedule: scheduleOf(row),
          activeSinceMs,
          isMarkedFailing: row.failing_since !== null,
          // Resuming gives it a clean record.
          health: old?.activeSinceMs === activeSinceMs ? old.health : new Health(),
          doneUntilMs: old?.doneUntilMs ?? activeSinceMs,
        });
      }
    }
  });
  return endpoints;
}

export interface NewInterval {
  schedule: Schedule | undefined;
  seconds: number;
  /** Since when nothing has been sent by the old schedule. */
  fromMs: number;
}

/** Moves subscriptions, by id, to their plan's interval. Their numbering carries on. */
export async function reschedule(db: Database, wanted: Map<string, NewInterval>): Promise<void> {
  const rows = [...wanted].map(([id, { schedule, seconds, fromMs }]) => ({
    id,
    seconds,
    since: new Date(fromMs),
    base: schedule ? sequenceAt(schedule, fromMs) : 0,
    replaces: schedule ? new Date(schedule.fromMs) : null,
  }));
  await sql`
    UPDATE webhook_subscriptions s SET interval_seconds = seconds, sequence_from = since, sequence_base = base
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      wanted (id uuid, seconds integer, since timestamptz, base bigint, replaces timestamptz)
    WHERE s.id = wanted.id AND s.sequence_from IS NOT DISTINCT FROM replaces`.execute(db);
}
