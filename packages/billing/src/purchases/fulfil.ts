import type { Database } from "@tickwell/core/db";
import { createKey, ensureUser, openHandover, readEmail } from "@tickwell/core/keys";
import { enqueueMail } from "@tickwell/core/mail";
import { ADDON_NAME, type Good, getTier, identify } from "../catalog/goods.ts";
import { type Billing, secretOf } from "../context/index.ts";
import { book } from "../lifecycle/money.ts";
import { applyWaiting } from "../lifecycle/notices.ts";
import { settleKey } from "../lifecycle/settle.ts";
import { syncSubscription } from "../lifecycle/subscription.ts";
import { type Key, lockKey, lockSubject, type Purchase, record, transact, type Work } from "../lifecycle/work.ts";
import type { Checkout } from "../stripe/objects.ts";
import { whyIneligible } from "./eligibility.ts";

/** A payment is never dropped for want of an address. Nothing is sent to this one. */
const NO_EMAIL = "unknown@tickwell.invalid";
const MAX_NAME = 200;

export type Unfulfilled = "unknown" | "not_ours" | "pending" | "payment_failed" | "expired";

export function findByCheckout(db: Database, checkoutId: string): Promise<Purchase | undefined> {
  return db.selectFrom("purchases").selectAll().where("stripe_session_id", "=", checkoutId).executeTakeFirst();
}

/** Turns a paid checkout into its purchase, once, however many callers ask at the same time. */
export async function fulfil(billing: Billing, checkoutId: string, actor: string): Promise<Purchase | Unfulfilled> {
  const known = await findByCheckout(billing.db, checkoutId);
  if (known) return known;

  const checkout = await billing.stripe.checkout(checkoutId);
  if (!checkout) return "unknown";
  const good = await identify(billing.db, checkout.prices);
  if (!good) return "not_ours";
  if (checkout.status !== "complete") return checkout.status === "expired" ? "expired" : "pending";
  if (checkout.paymentStatus !== "paid" && checkout.paymentStatus !== "no_payment_required") {
    if (!checkout.hasFailed) return "pending";
    // Stripe leaves such a subscription active, and would go on billing for a key that was never issued.
    if (checkout.subscriptionId) await billing.stripe.cancel(checkout.subscriptionId, { credit: false });
    return "payment_failed";
  }

  const subject = checkout.subscriptionId ?? checkout.paymentIntentId ?? checkout.id;
  return transact(billing, actor, async (work) => {
    await lockSubject(work, subject);
    const raced = await findByCheckout(work.tx, checkout.id);
    if (raced) return raced;
    const purchase = await createPurchase(billing, work, checkout, good);
    await syncSubscription(billing, work, purchase);
    await applyWaiting(billing, work, purchase, subject);
    if (purchase.api_key_id) await settleKey(work, purchase.api_key_id);
    return purchase;
  });
}

async function createPurchase(
  billing: Billing,
  work: Work,
  checkout: Checkout,
  { type, tier, priceId }: Good & { priceId: string },
): Promise<Purchase> {
  const { tx } = work;
  const email = readEmail(checkout.email ?? "") ?? NO_EMAIL;
  const profile = { name: oneLine(checkout.name), preferred_lang: checkout.locale };
  const bound = await boundKey(work, checkout, { type, tier });
  const user_id = bound?.user_id ?? (await ensureUser(tx, email, profile));
  const made = tier !== null && !bound ? await makeKey(billing, work, email, tier) : undefined;
  const key = bound ?? made;
  const isStray = type === "lrs-addon" && !key;

  const purchase = await tx
    .insertInto("purchases")
    .values({
      type,
      tier,
      user_id,
      email,
      ...profile,
      api_key_id: key?.id ?? null,
      made_key: made !== undefined,
      stripe_session_id: checkout.id,
      stripe_customer_id: checkout.customerId,
      stripe_subscription_id: checkout.subscriptionId,
      stripe_payment_intent_id: checkout.paymentIntentId,
      stripe_price_id: priceId,
      ending: isStray ? "with_credit" : null,
    })
    .returningAll()
    .executeTakeFirstOrThrow();
  await record(work, "purchase.fulfilled", purchase.api_key_id, { purchase_id: purchase.id, type, tier });
  if (isStray) billing.log.error({ purchase: purchase.id }, "No key could take an add-on that was paid for; refund it");
  if (key && tier !== null) {
    // So that a plan which has ended before we hear of its checkout is seen to end.
    const { stripe_subscription_id } = purchase;
    await tx.updateTable("api_keys").set({ stripe_subscription_id }).where("id", "=", key.id).execute();
  }

  const { amount, currency } = checkout;
  const stripe_id = checkout.invoiceId ?? checkout.paymentIntentId ?? `purchase_${purchase.id}`;
  const transactionId = await book(work, purchase, {
    type,
    stripe_id,
    stripe_session_id: checkout.id,
    amount,
    currency,
  });
  if (transactionId === undefined) throw new Error(`The payment ${stripe_id} already belongs to another checkout.`);
  await mailReceipt(tx, purchase, key, { amount, currency, transaction_id: transactionId });
  return purchase;
}

/** The key that started the checkout, if it can still take what was bought. A plan that it cannot take gets a new key. */
async function boundKey(work: Work, { id }: Checkout, good: Good): Promise<Key | undefined> {
  const binding = await work.tx
    .selectFrom("bound_checkouts")
    .select("api_key_id")
    .where("stripe_session_id", "=", id)
    .executeTakeFirst();
  if (!binding || good.type === "donation") return undefined;
  const key = await lockKey(work, binding.api_key_id);
  return (await whyIneligible(work.tx, key, good)) === undefined ? key : undefined;
}

async function makeKey({ settings }: Billing, work: Work, email: string, tier: string): Promise<Key> {
  const issued = await createKey(work.tx, email, { tier });
  await openHandover(work.tx, issued, secretOf(settings, "KEY_ENCRYPTION_SECRET"), work.nowMs);
  return work.tx
    .updateTable("api_keys")
    .set({ tier_effective_date: new Date(work.nowMs) })
    .where("id", "=", issued.id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

async function mailReceipt(
  tx: Database,
  purchase: Purchase,
  key: Key | undefined,
  paid: { amount: number; currency: string; transaction_id: string },
): Promise<void> {
  const mail = { occasion: `Receipt ${purchase.id}`, to: purchase.email, lang: purchase.preferred_lang };
  const payment = { ...paid, name: purchase.name, recurring: purchase.stripe_subscription_id !== null };
  if (purchase.type === "donation") return enqueueMail(tx, { ...mail, template: "DonationReceipt", data: payment });
  if (!key) return;
  const data = { ...payment, key_prefix: key.key_prefix, plan: ADDON_NAME };
  if (purchase.tier === null) return enqueueMail(tx, { ...mail, template: "LRSAddonReceipt", data });
  const { display_name: plan } = await getTier(tx, purchase.tier);
  const new_key_id = purchase.made_key ? key.id : null;
  return enqueueMail(tx, { ...mail, template: "SubscriptionReceipt", data: { ...data, plan, new_key_id } });
}

/** Postgres can store neither a NUL nor half of a surrogate pair. */
function oneLine(name: string | null): string | null {
  return (
    name
      ?.slice(0, MAX_NAME)
      .toWellFormed()
      .replaceAll(/\p{Cc}+/gu, " ")
      .trim() || null
  );
}
