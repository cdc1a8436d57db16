import { requireParameters } from "../config/index.ts";
import { type Database, sql } from "../db/index.ts";
import type { ScheduledJob } from "../jobs/index.ts";

const DAY_MS = 86_400_000;
const LONGEST_TIE_DAYS = 30;
const DELETE_CHUNK = 20_000;

const DATED_BY = { page_views: "created_at", page_events: "created_at", page_visitors: "seen_at", page_sums: "day" };

/** Once a key has been used, the funnel needs only that fact, and no longer whose key it was. */
async function untieKeys(db: Database, nowMs: number): Promise<void> {
  await sql`
    WITH used AS (
      DELETE FROM visitor_keys tie
      WHERE EXISTS (SELECT FROM key_usage WHERE api_key_id = tie.api_key_id AND requests > 0)
      RETURNING visitor_id
    )
    UPDATE page_visitors SET made_request = true WHERE visitor_id IN (SELECT visitor_id FROM used)
  `.execute(db);
  await db
    .deleteFrom("visitor_keys")
    .where("created_at", "<", new Date(nowMs - LONGEST_TIE_DAYS * DAY_MS))
    .execute();
}

/** Returns how many rows it dropped for their age. */
async function forgetVisits(db: Database, nowMs: number): Promise<number> {
  await untieKeys(db, nowMs);
  // Falling back on the default could drop what the operator meant to keep.
  const values = await requireParameters(db, "page_analytics_retention_days");
  const firstKept = `${new Date(nowMs - values.page_analytics_retention_days * DAY_MS).toISOString().slice(0, 10)}T00:00Z`;
  let dropped = 0;
  for (const [name, column] of Object.entries(DATED_BY)) {
    const table = sql.table(name);
    const deleteSome = sql`
      DELETE FROM ${table} WHERE ctid = ANY (ARRAY(
        SELECT ctid FROM ${table} WHERE ${sql.ref(column)} < ${firstKept} LIMIT ${DELETE_CHUNK}
      ))`;
    for (let count = DELETE_CHUNK; count === DELETE_CHUNK; dropped += count) {
      count = Number((await deleteSome.execute(db)).numAffectedRows);
    }
  }
  return dropped;
}

export const VISIT_JOBS: ScheduledJob[] = [{ name: "page_analytics_retention", cron: "40 * * * *", run: forgetVisits }];
