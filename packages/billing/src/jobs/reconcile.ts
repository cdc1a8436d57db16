import { differences } from "@tickwell/core/audit";
import { messageOf } from "@tickwell/core/errors";
import type { Billing } from "../context/index.ts";
import { handleEvent } from "../events/handle.ts";
import { EVENT_TYPES, readEvent } from "../events/read.ts";
import { carryOut, owedEndings } from "../lifecycle/endings.ts";
import { settleKey } from "../lifecycle/settle.ts";
import { mirror, syncSubscription } from "../lifecycle/subscription.ts";
import { lockSubject, type Purchase, transact } from "../lifecycle/work.ts";
import { readSubscription, type Subscription } from "../stripe/objects.ts";

const ACTOR = "reconciliation";
const PAGE = { limit: 100 };
/** Past this many, Stripe or the database is down, and the run stops. */
const MAX_PROBLEMS = 20;

export interface Reconciliation {
  /** Events that had never arrived. */
  missed: number;
  /** Subscriptions compared, and those of them that were still wrong after the missed events. */
  compared: number;
  repaired: number;
  problems: string[];
}

/** Handles the events that never arrived, which Stripe keeps for 30 days, then compares every running subscription. */
export async function reconcile(billing: Billing): Promise<Reconciliation> {
  const { db, stripe, clock } = billing;
  const result: Reconciliation = { missed: 0, compared: 0, repaired: 0, problems: [] };
  const attempt = async (what: string, step: () => Promise<unknown>): Promise<void> => {
    if (result.problems.length >= MAX_PROBLEMS) return;
    await step().catch((error) => result.problems.push(`${what}: ${messageOf(error)}`));
  };

  const handleIfMissed = async (json: { id: string }): Promise<void> => {
    if (await db.selectFrom("stripe_events").select("id").where("id", "=", json.id).executeTakeFirst()) return;
    await handleEvent(billing, readEvent(json, clock.now()));
    result.missed++;
  };
  await attempt("Listing events", () =>
    stripe.call(async (sdk) => {
      for await (const json of sdk.events.list({ ...PAGE, types: EVENT_TYPES })) {
        await attempt(json.id, () => handleIfMissed(json));
      }
    }),
  );

  // One call lists a hundred. Those that are missing from the list, or differ, are fetched again under their lock.
  const listed = new Map<string, Subscription>();
  await attempt("Listing subscriptions", () =>
    stripe.call(async (sdk) => {
      for await (const json of sdk.subscriptions.list(PAGE)) listed.set(json.id, readSubscription(json));
    }),
  );
  const running = await db
    .selectFrom("purchases")
    .select("stripe_subscription_id as id")
    .where("stripe_subscription_id", "is not", null)
    .where("status", "<>", "canceled")
    .$narrowType<{ id: string }>()
    .execute();
  for (const { id } of running) {
    await attempt(id, async () => {
      if (await compare(billing, id, listed.get(id))) result.repaired++;
      result.compared++;
    });
  }

  await attempt("Cancelling", async () => carryOut(billing, ACTOR, await owedEndings(db)));
  return result;
}

/** Returns whether anything had to change. */
function compare(billing: Billing, id: string, listed: Subscription | undefined): Promise<boolean> {
  return transact(billing, ACTOR, async (work) => {
    const purchase = await lockSubject(work, id);
    if (!purchase) return false;
    const agrees = listed && !differences<Purchase>(purchase, await mirror(work.tx, purchase, listed));
    if (!agrees) await syncSubscription(billing, work, purchase);
    if (purchase.api_key_id) await settleKey(work, purchase.api_key_id);
    return work.changed;
  });
}
