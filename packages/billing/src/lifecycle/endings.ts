import type { Database } from "@tickwell/core/db";
import type { Billing } from "../context/index.ts";
import { changePurchase, lockSubject, type Purchase, transact } from "./work.ts";

/** The rest wait for the job's next run. */
const MAX_AT_ONCE = 100;

export interface Ending {
  subscriptionId: string;
  credit: boolean;
}

/** Subscriptions that we have decided to cancel and Stripe has not yet confirmed: one key's, or everybody's. */
export async function owedEndings(db: Database, keyId?: string): Promise<Ending[]> {
  const rows = await db
    .selectFrom("purchases")
    .select(["stripe_subscription_id", "ending"])
    .where("ending", "is not", null)
    .where("status", "<>", "canceled")
    .$if(keyId !== undefined, (query) => query.where("api_key_id", "=", keyId ?? null))
    .limit(MAX_AT_ONCE)
    .execute();
  return rows.flatMap(({ stripe_subscription_id: subscriptionId, ending }) =>
    subscriptionId === null ? [] : [{ subscriptionId, credit: ending === "with_credit" }],
  );
}

/** What a change to this purchase may have left owed: its key's endings or, with no key, its own. */
export async function endingsAfter(db: Database, purchase: Purchase): Promise<Ending[]> {
  const { api_key_id, stripe_subscription_id: subscriptionId, ending, status } = purchase;
  if (api_key_id) return owedEndings(db, api_key_id);
  return subscriptionId && ending && status !== "canceled"
    ? [{ subscriptionId, credit: ending === "with_credit" }]
    : [];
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
