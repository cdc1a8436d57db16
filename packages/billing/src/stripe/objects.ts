// What we take from Stripe's objects. An event keeps the shape of the API version that made it, so each reader accepts
// the fields from before 2025-03-31.basil too. Amounts are in minor units.
import { Fields, required } from "./fields.ts";

export interface Price {
  id: string;
  lookupKey: string | null;
}

export interface Checkout {
  id: string;
  status: string | null;
  paymentStatus: string | null;
  /** Whether a delayed payment has failed. Only the invoice or the payment says so, once it is expanded. */
  hasFailed: boolean;
  /** What the buyer pays, which is less than the total if they have credit. */
  amount: number;
  currency: string;
  prices: Price[];
  customerId: string | null;
  subscriptionId: string | null;
  paymentIntentId: string | null;
  invoiceId: string | null;
  email: string | null;
  name: string | null;
  locale: string | null;
}

export interface Subscription {
  id: string;
  status: string;
  prices: Price[];
  periodEndMs: number | null;
  cancelAtMs: number | null;
  latestInvoiceId: string | null;
}

export interface Invoice {
  id: string;
  status: string | null;
  subscriptionId: string | null;
  /** The invoice that a checkout pays. */
  isFirst: boolean;
  amountPaid: number;
  currency: string;
}

export interface Charge {
  id: string;
  amount: number;
  /** A running total, which falls when a refund fails. */
  amountRefunded: number;
  currency: string;
  paymentIntentId: string | null;
  invoiceId: string | null;
}

export interface Dispute {
  id: string;
  status: string;
  amount: number;
  currency: string;
  chargeId: string;
  paymentIntentId: string | null;
}

export function readCheckout(json: unknown): Checkout {
  const fields = new Fields(json);
  const locale = fields.text("locale");
  const intentStatus = fields.text("payment_intent.status");
  return {
    id: required(fields.text("id"), "id"),
    status: fields.text("status"),
    paymentStatus: fields.text("payment_status"),
    hasFailed:
      fields.text("invoice.status") === "void" ||
      intentStatus === "requires_payment_method" ||
      intentStatus === "canceled",
    amount: fields.integer("invoice.amount_due") ?? fields.integer("amount_total") ?? 0,
    currency: currencyOf(fields),
    prices: pricesOf(fields.list("line_items")),
    customerId: fields.id("customer"),
    subscriptionId: fields.id("subscription"),
    paymentIntentId: fields.id("payment_intent"),
    invoiceId: fields.id("invoice"),
    email: fields.text("customer_details.email") ?? fields.text("customer_email"),
    name: fields.text("customer_details.name"),
    locale: locale === "auto" ? null : locale,
  };
}

export function readSubscription(json: unknown): Subscription {
  const fields = new Fields(json);
  const items = fields.list("items");
  const periodEndMs = items[0]?.timeMs("current_period_end") ?? fields.timeMs("current_period_end");
  return {
    id: required(fields.text("id"), "id"),
    status: required(fields.text("status"), "status"),
    prices: pricesOf(items),
    periodEndMs,
    cancelAtMs: fields.timeMs("cancel_at") ?? (fields.isTrue("cancel_at_period_end") ? periodEndMs : null),
    latestInvoiceId: fields.id("latest_invoice"),
  };
}

export function readInvoice(json: unknown): Invoice {
  const fields = new Fields(json);
  return {
    id: required(fields.text("id"), "id"),
    status: fields.text("status") ?? (fields.isTrue("paid") ? "paid" : null),
    subscriptionId: fields.id("parent.subscription_details.subscription") ?? fields.id("subscription"),
    isFirst: fields.text("billing_reason") === "subscription_create",
    amountPaid: fields.integer("amount_paid") ?? 0,
    currency: currencyOf(fields),
  };
}

export function readCharge(json: unknown): Charge {
  const fields = new Fields(json);
  return {
    id: required(fields.text("id"), "id"),
    amount: required(fields.integer("amount"), "amount"),
    amountRefunded: fields.integer("amount_refunded") ?? 0,
    currency: currencyOf(fields),
    paymentIntentId: fields.id("payment_intent"),
    invoiceId: fields.id("invoice"),
  };
}

export function readDispute(json: unknown): Dispute {
  const fields = new Fields(json);
  return {
    id: required(fields.text("id"), "id"),
    status: required(fields.text("status"), "status"),
    amount: required(fields.integer("amount"), "amount"),
    currency: currencyOf(fields),
    chargeId: required(fields.id("charge"), "charge"),
    paymentIntentId: fields.id("payment_intent"),
  };
}

/** The invoice in a list of invoice payments. A payment outside any invoice has an empty list. */
export function readPaidInvoiceId(list: unknown): string | null {
  return new Fields({ list }).list("list")[0]?.id("invoice") ?? null;
}

/** Only a session that collects no money, which we never make, has none. */
function currencyOf(fields: Fields): string {
  return fields.text("currency")?.toLowerCase() ?? "";
}

function pricesOf(items: Fields[]): Price[] {
  return items.flatMap((item) => {
    const id = item.id("price");
    return id === null ? [] : [{ id, lookupKey: item.text("price.lookup_key") }];
  });
}
