import type { Database } from "@tickwell/core/db";
import type { Billing } from "../context/index.ts";
import { changePurchase, lockSubject, type Purchase, transact } from "./work.ts";

/** The rest wait for the job's next run. */
const MAX_AT_ONCE = 100;

interface Ending {
  subscriptionId: string;
  credit: boolean;
}

/**
 * Subscriptions that we have decided to cancel and Stripe has not yet confirmed: everybody's, or those that a change
 * to one purchase may have left owed, which are its key's or, with no key, its own.
 */
export async function owedEndings(db: Database, after?: Purchase): Promise<Ending[]> {
  let query = db
    .selectFrom("purchases")
    .select(["stripe_subscription_id", "ending"])
    .where("ending", "is not", null)
    .where("status", "<>", "canceled");
  if (after?.api_key_id) query = query.where("api_key_id", "=", after.api_key_id);
  else if (after) query = query.where("id", "=", after.id);
  return (await query.limit(MAX_AT_ONCE).execute()).flatMap(({ stripe_subscription_id: subscriptionId, ending }) =>
    subscriptionId === null ? [] : [{ subscriptionId, credit: ending === "with_credit" }],
  );
}

/** Runs after the decision is committed, so a crash at any point leaves it owed. One that fails holds up no other. */
export async function carryOut(billing: Billing, actor: string, endings: Ending[]): Promise<void> {
  const errors: unknown[] = [];
  for (const ending of endings) await cancel(billing, actor, ending).catch((error) => errors.push(error));
  if (errors.length > 0) throw errors[0];
}

async function cancel(billing: Billing, actor: string, { subscriptionId, credit }: Ending): Promise<void> {
  await billing.stripe.cancel(subscriptionId, { credit });
  await transact(billing, actor, async (work) => {
    const purchase = await lockSubject(work, subscriptionId);
    if (purchase) await changePurchase(work, purchase, { status: "canceled", payment_failed_at: null });
  });
}
