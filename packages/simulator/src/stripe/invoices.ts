import { emit } from "./events.ts";
import type { Stored, Subscription } from "./objects.ts";
import { createCharge, createIntent, type Outcome } from "./payments.ts";
import { listOf } from "./show.ts";
import { newId, type Store } from "./store.ts";

type Invoice = Stored<"invoice">;

const RETRY_AFTER_SECONDS = 3 * 86_400;
const DESCRIPTIONS = {
  subscription_create: "Subscription creation",
  subscription_cycle: "Subscription renewal",
  subscription_update: "Subscription update",
};

export interface Line {
  price: string;
  amount: number;
  /** Set on a proration, which runs from now to the period's end. */
  proration?: "Unused time" | "Remaining time";
}

function shownLine(store: Store, subscription: Subscription, invoice: string, { price, amount, proration }: Line) {
  const { item, start, end } = subscription.internal;
  const { id: product, name } = store.get("product", store.get("price", price).product);
  return {
    id: newId("il"),
    object: "line_item",
    amount,
    currency: subscription.currency,
    description: proration ? `${proration} on ${name}` : `${item.quantity} × ${name}`,
    invoice,
    metadata: {},
    parent: {
      type: "subscription_item_details",
      subscription_item_details: { proration: !!proration, subscription: subscription.id, subscription_item: item.id },
    },
    period: { start: proration ? Math.min(Math.max(start, store.now()), end) : start, end },
    pricing: { type: "price_details", price_details: { price, product } },
    quantity: item.quantity,
  };
}

/** A finalized invoice, which becomes the subscription's latest. It spends the customer's credit, or adds to it. */
export function createInvoice(
  store: Store,
  subscription: Subscription,
  reason: keyof typeof DESCRIPTIONS,
  lines: Line[],
  discount = 0,
): Invoice {
  const id = newId("in");
  const { currency } = subscription;
  const customer = store.get("customer", subscription.customer);
  const subtotal = lines.reduce((sum, { amount }) => sum + amount, 0);
  const starting_balance = customer.balance ?? 0;
  const owed = subtotal - discount + starting_balance;
  const due = Math.max(0, owed);
  customer.balance = Math.min(0, owed);
  const shownLines = lines.map((line) => shownLine(store, subscription, id, line));
  const invoice = store.add(
    "invoice",
    {
      amount_due: due,
      amount_paid: 0,
      amount_remaining: due,
      attempt_count: 0,
      billing_reason: reason,
      collection_method: "charge_automatically",
      currency,
      customer: customer.id,
      customer_email: customer.email,
      customer_name: customer.name,
      ending_balance: customer.balance,
      hosted_invoice_url: null,
      lines: listOf(shownLines, `/v1/invoices/${id}/lines`),
      metadata: {},
      next_payment_attempt: null,
      parent: {
        type: "subscription_details",
        subscription_details: { subscription: subscription.id, metadata: { ...subscription.metadata } },
      },
      starting_balance,
      status: "open",
      status_transitions: { finalized_at: store.now(), paid_at: null, voided_at: null },
      subtotal,
      total: subtotal - discount,
      internal: {},
    },
    id,
  );
  subscription.latest_invoice = id;
  if (due > 0) {
    const intent = createIntent(store, subscription.internal.checkout, due, DESCRIPTIONS[reason]);
    invoice.internal.payment = store.add("invoice_payment", {
      amount_paid: null,
      amount_requested: due,
      currency,
      invoice: id,
      is_default: true,
      payment: { type: "payment_intent", payment_intent: intent.id },
      status: "open",
      status_transitions: { paid_at: null, canceled_at: null },
    }).id;
  }
  emit(store, "invoice.created", invoice);
  emit(store, "invoice.finalized", invoice);
  return invoice;
}

function paymentOf(store: Store, { internal }: Invoice): Stored<"invoice_payment"> | undefined {
  return internal.payment ? store.get("invoice_payment", internal.payment) : undefined;
}

/** Tries to charge for an invoice. One with nothing due is paid without a charge. */
export function collect(store: Store, invoice: Invoice, outcome: Outcome | "pending"): Stored<"charge"> | undefined {
  const payment = paymentOf(store, invoice);
  if (!payment) return void markPaid(store, invoice);
  invoice.attempt_count++;
  const charge = createCharge(store, store.get("payment_intent", payment.payment.payment_intent), outcome);
  if (outcome === "succeeded") markPaid(store, invoice);
  if (outcome === "failed") {
    invoice.next_payment_attempt = store.now() + RETRY_AFTER_SECONDS;
    emit(store, "invoice.payment_failed", invoice);
  }
  return charge;
}

export function markPaid(store: Store, invoice: Invoice): void {
  const paid = { status: "paid", amount_paid: invoice.amount_due };
  Object.assign(invoice, paid, { amount_remaining: 0, next_payment_attempt: null });
  invoice.status_transitions.paid_at = store.now();
  const payment = paymentOf(store, invoice);
  if (payment) Object.assign(payment, paid).status_transitions.paid_at = store.now();
  emit(store, "invoice.paid", invoice);
  emit(store, "invoice.payment_succeeded", invoice);
}

/** What becomes of a first invoice whose bank debit bounced. */
export function markVoid(store: Store, invoice: Invoice): void {
  emit(store, "invoice.payment_failed", invoice);
  invoice.status = "void";
  const customer = store.get("customer", invoice.customer);
  customer.balance = (customer.balance ?? 0) + (invoice.starting_balance ?? 0) - (invoice.ending_balance ?? 0);
  invoice.status_transitions.voided_at = store.now();
  const payment = paymentOf(store, invoice);
  if (payment) Object.assign(payment, { status: "canceled" }).status_transitions.canceled_at = store.now();
  emit(store, "invoice.voided", invoice);
}

/** The newest renewal that failed and is still to pay. */
export function overdueInvoice(store: Store, subscriptionId: string): Invoice | undefined {
  return store
    .all("invoice")
    .filter(({ parent }) => parent.subscription_details.subscription === subscriptionId)
    .findLast(({ next_payment_attempt }) => next_payment_attempt !== null);
}
