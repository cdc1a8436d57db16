import type { Database, PurchaseStatus } from "@tickwell/core/db";
import { identify } from "../catalog/goods.ts";
import type { Billing } from "../context/index.ts";
import type { Subscription } from "../stripe/objects.ts";
import { changePurchase, endingOf, type Purchase, type Work } from "./work.ts";

/** Word that an invoice had not been paid by some time. */
export interface Failure {
  invoiceId: string | null;
  atMs: number;
}

/** A status that Stripe adds later leaves a purchase as it is. */
const STATUSES = new Map<string, PurchaseStatus>([
  ["active", "active"],
  ["trialing", "active"],
  ["past_due", "past_due"],
  ["unpaid", "unpaid"],
  ["incomplete", "unpaid"],
  ["paused", "paused"],
  ["canceled", "canceled"],
  ["incomplete_expired", "canceled"],
]);

type Mirrored = Pick<Purchase, "status" | "tier" | "stripe_price_id" | "current_period_end" | "cancel_at" | "ending">;

/** What a purchase should say, given its subscription. A price that sells something else leaves its tier alone. */
export async function mirror(db: Database, purchase: Purchase, subscription: Subscription): Promise<Mirrored> {
  const good = await identify(db, subscription.prices);
  const { periodEndMs, cancelAtMs } = subscription;
  const status = STATUSES.get(subscription.status) ?? purchase.status;
  // Stripe's portal offers the plans to every subscription. An add-on or a donation that takes one would pay for nothing.
  const isStray = good?.type === "subscription" && purchase.type !== "subscription" && status !== "canceled";
  return {
    status,
    ending: purchase.ending ?? (isStray ? endingOf(status) : null),
    tier: good?.type === purchase.type ? good.tier : purchase.tier,
    stripe_price_id: good?.priceId ?? subscription.prices[0]?.id ?? purchase.stripe_price_id,
    current_period_end: periodEndMs === null ? null : new Date(periodEndMs),
    cancel_at: cancelAtMs === null ? null : new Date(cancelAtMs),
  };
}

/** Copies the subscription as Stripe has it now. Call it under the subject's lock, so that no older copy can follow. */
export async function syncSubscription(
  billing: Billing,
  work: Work,
  purchase: Purchase,
  failure?: Failure,
): Promise<void> {
  const id = purchase.stripe_subscription_id;
  // Stripe never revives a subscription.
  if (id === null || purchase.status === "canceled") return;
  const subscription = await billing.stripe.subscription(id);
  if (!subscription) {
    billing.log.warn({ subscription: id }, "Stripe does not have a subscription that it sold; its key stays as it is");
    return;
  }
  const mirrored = await mirror(work.tx, purchase, subscription);
  if (mirrored.ending !== purchase.ending) {
    billing.log.error(
      { purchase: purchase.id },
      "An add-on or a donation took a plan's price and is cancelled; refund it",
    );
  }
  const isBehind = mirrored.status === "past_due" || mirrored.status === "unpaid";
  const first = isBehind
    ? ((await firstFailure(billing, purchase, failure)) ?? {
        invoiceId: subscription.latestInvoiceId,
        atMs: work.nowMs,
      })
    : undefined;
  await changePurchase(work, purchase, {
    ...mirrored,
    payment_failed_at: first ? new Date(first.atMs) : null,
    failed_invoice_id: first?.invoiceId ?? null,
  });
}

/** The earliest known failure whose invoice is still owed. One that was made good must not shorten a later grace period. */
async function firstFailure(
  { stripe }: Billing,
  { failed_invoice_id, payment_failed_at }: Purchase,
  reported: Failure | undefined,
): Promise<Failure | undefined> {
  const stored = payment_failed_at && { invoiceId: failed_invoice_id, atMs: payment_failed_at.getTime() };
  const failures = [stored, reported].filter((failure) => !!failure).toSorted((a, b) => a.atMs - b.atMs);
  for (const failure of failures) {
    const invoice = failure.invoiceId === null ? undefined : await stripe.invoice(failure.invoiceId);
    if (invoice?.status !== "paid" && invoice?.status !== "void") return failure;
  }
  return undefined;
}
