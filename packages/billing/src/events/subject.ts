import type { Billing } from "../context/index.ts";
import type { Notice } from "../lifecycle/notices.ts";
import { findBySubject } from "../lifecycle/work.ts";

/** The subscription, or else the one-off payment, that a notice is about. Never the customer, who can have several. */
export async function subjectOf(billing: Billing, notice: Notice): Promise<string | null> {
  const { stripe } = billing;
  switch (notice.kind) {
    case "subscription":
      return notice.id;
    case "invoice":
      return notice.copy.subscriptionId;
    case "charge": {
      const charge = notice.copy ?? (await stripe.charge(notice.id));
      return charge ? subjectOfPayment(billing, charge) : null;
    }
    case "dispute": {
      const { chargeId, paymentIntentId } = notice.copy;
      return subjectOfPayment(billing, (await stripe.charge(chargeId)) ?? { paymentIntentId, invoiceId: null });
    }
  }
}

async function subjectOfPayment(
  { db, stripe }: Billing,
  { paymentIntentId, invoiceId: named }: { paymentIntentId: string | null; invoiceId: string | null },
): Promise<string | null> {
  const purchase = paymentIntentId === null ? undefined : await findBySubject(db, paymentIntentId);
  if (purchase) return purchase.stripe_subscription_id ?? paymentIntentId;
  const invoiceId = named ?? (paymentIntentId && (await stripe.invoicePaidBy(paymentIntentId)));
  const invoice = invoiceId ? await stripe.invoice(invoiceId) : undefined;
  return invoice?.subscriptionId ?? paymentIntentId;
}
