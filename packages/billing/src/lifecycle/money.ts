import { type Row, sql } from "@tickwell/core/db";
import type { Charge, Dispute, Invoice } from "../stripe/objects.ts";
import { changePurchase, type Purchase, record, type Work } from "./work.ts";

const OPEN_DISPUTE = /^(appeal_)?(needs_response|under_review)$/;
/** Inquiries, whose statuses start with `warning_`, take no money. */
const NO_DISPUTE = /^(warning_\w+|won|lost|prevented)$/;

type Entry = Pick<Row<"transactions">, "type" | "stripe_id" | "amount" | "currency"> & { stripe_session_id?: string };

/** Returns the transaction's id, or undefined for a payment that was already booked. */
export async function book(work: Work, purchase: Purchase, entry: Entry): Promise<string | undefined> {
  const { id: purchase_id, user_id, tier, preferred_lang } = purchase;
  const recurring = purchase.stripe_subscription_id !== null;
  const booked = await work.tx
    .insertInto("transactions")
    .values({ ...entry, purchase_id, user_id, tier, preferred_lang, recurring })
    .onConflict((conflict) => conflict.doNothing())
    .returning("id")
    .executeTakeFirst();
  if (!booked) return undefined;
  const { type, amount, currency } = entry;
  await record(work, "transaction.booked", purchase.api_key_id, { transaction_id: booked.id, type, amount, currency });
  return booked.id;
}

export async function applyInvoice(work: Work, purchase: Purchase, invoice: Invoice): Promise<void> {
  const { id, status, isFirst, amountPaid: amount, currency } = invoice;
  // The first invoice was booked as the checkout.
  if (status !== "paid" || isFirst || amount === 0) return;
  await book(work, purchase, { type: purchase.type, stripe_id: id, amount, currency });
}

export async function applyRefunds(work: Work, purchase: Purchase, charge: Charge): Promise<void> {
  const { id, amount, amountRefunded, currency } = charge;
  await bookTotal(work, purchase, { type: "refund", stripe_id: id, amount: -amountRefunded, currency });
  if (amountRefunded > 0 && (work.partialRefundRevokes || amountRefunded >= amount)) {
    await changePurchase(work, purchase, { refunded: true });
  }
}

export async function applyDispute(work: Work, purchase: Purchase, dispute: Dispute): Promise<void> {
  const { id, status, amount, currency } = dispute;
  const isLost = status === "lost";
  await bookTotal(work, purchase, { type: "chargeback", stripe_id: id, amount: isLost ? -amount : 0, currency });
  const others = purchase.open_disputes.filter((open) => open !== id);
  // A status that Stripe adds later leaves a dispute as it is.
  const isOpen = OPEN_DISPUTE.test(status) || (purchase.open_disputes.includes(id) && !NO_DISPUTE.test(status));
  await changePurchase(work, purchase, {
    open_disputes: isOpen ? [...others, id].toSorted() : others,
    refunded: purchase.refunded || isLost,
  });
}

/** Stripe reports what went back as a total, which can also fall. Only the difference from what we have is booked. */
async function bookTotal(work: Work, purchase: Purchase, total: Entry): Promise<void> {
  const { booked } = await work.tx
    .selectFrom("transactions")
    .select(sql<number>`coalesce(sum(amount), 0)::bigint`.as("booked"))
    .where("purchase_id", "=", purchase.id)
    .where("type", "=", total.type)
    .where("stripe_id", "=", total.stripe_id)
    .executeTakeFirstOrThrow();
  if (total.amount !== booked) await book(work, purchase, { ...total, amount: total.amount - booked });
}
