import type { Billing } from "../context/index.ts";
import type { Charge, Dispute, Invoice } from "../stripe/objects.ts";
import { applyDispute, applyInvoice, applyRefunds } from "./money.ts";
import { type Failure, syncSubscription } from "./subscription.ts";
import type { Purchase, Work } from "./work.ts";

/**
 * Word that something changed at Stripe. By now it may have changed again, so the object is fetched afresh, and the
 * event's copy counts only if Stripe has none. One that comes before its checkout is stored as JSON.
 */
export type Notice =
  | { kind: "subscription"; id: string; failure: Failure | undefined }
  | { kind: "invoice"; copy: Invoice; failure: Failure | undefined }
  | { kind: "charge"; id: string; copy: Charge | undefined }
  | { kind: "dispute"; copy: Dispute };

export async function applyNotice(billing: Billing, work: Work, purchase: Purchase, notice: Notice): Promise<void> {
  const { stripe } = billing;
  switch (notice.kind) {
    case "subscription":
      return syncSubscription(billing, work, purchase, notice.failure);
    case "invoice":
      await syncSubscription(billing, work, purchase, notice.failure);
      return applyInvoice(work, purchase, (await stripe.invoice(notice.copy.id)) ?? notice.copy);
    case "charge": {
      const charge = (await stripe.charge(notice.id)) ?? notice.copy;
      return charge && applyRefunds(work, purchase, charge);
    }
    case "dispute":
      return applyDispute(work, purchase, (await stripe.dispute(notice.copy.id)) ?? notice.copy);
  }
}

/** Applies the notices that came before the purchase did. */
export async function applyWaiting(billing: Billing, work: Work, purchase: Purchase, subject: string): Promise<void> {
  const { tx } = work;
  const rows = await tx
    .selectFrom("stripe_events")
    .select("waiting")
    .where("subject", "=", subject)
    .where("waiting", "is not", null)
    .execute();
  for (const { waiting } of rows) await applyNotice(billing, work, purchase, waiting as Notice);
  await tx.updateTable("stripe_events").set({ waiting: null }).where("subject", "=", subject).execute();
}
