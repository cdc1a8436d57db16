import type { Database } from "@tickwell/core/db";
import { eraseOldHandovers } from "@tickwell/core/keys";
import { settleKey } from "../lifecycle/settle.ts";
import { transact } from "../lifecycle/work.ts";

/** Longer than Stripe lists or resends an event. */
const EVENT_RETENTION_MS = 35 * 86_400_000;
/** Longer than a checkout stays open, a bank takes to pay it, and Stripe then lists the event. */
const BINDING_RETENTION_MS = 90 * 86_400_000;

/** What no event announces: time passing, and an operator revoking a key. Returns how many rows it changed. */
export async function upkeep(db: Database, nowMs: number): Promise<number> {
  let changed = await eraseOldHandovers(db, nowMs);
  await db
    .deleteFrom("stripe_events")
    .where("received_at", "<", new Date(nowMs - EVENT_RETENTION_MS))
    .execute();
  await db
    .deleteFrom("bound_checkouts")
    .where("created_at", "<", new Date(nowMs - BINDING_RETENTION_MS))
    .execute();

  const keys = await db
    .selectFrom("purchases as p")
    .innerJoin("api_keys as k", "k.id", "p.api_key_id")
    .select("k.id")
    .distinct()
    .where("p.stripe_subscription_id", "is not", null)
    .where("p.status", "<>", "canceled")
    .where("p.ending", "is", null)
    .where(({ or, eb }) => or([eb("p.status", "=", "past_due"), eb("k.revoked", "=", true)]))
    .execute();
  for (const { id } of keys) {
    await transact({ db, clock: { now: () => nowMs } }, "upkeep", async (work) => {
      await settleKey(work, id);
      if (work.changed) changed++;
    });
  }
  return changed;
}
