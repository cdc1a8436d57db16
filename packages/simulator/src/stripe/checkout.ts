import { formatMoney } from "@tickwell/core/money";
import { emit } from "./events.ts";
import { collect, markPaid, markVoid } from "./invoices.ts";
import type { Session, Stored } from "./objects.ts";
import { createCharge, createIntent, finishCharge, type Outcome } from "./payments.ts";
import { invalid } from "./refusal.ts";
import { EMAIL_ADVICE, firstItem, idIn, isEmail, isOverdue, open, totalOf } from "./sessions.ts";
import type { Store } from "./store.ts";
import { subscribe } from "./subscriptions.ts";

export const MAX_AMOUNT = 99_999_999;

export interface Buyer {
  email: string;
  name?: string;
  locale?: string;
  /** A bank debit waits for `settle`. The coupon takes 100% off the first payment. */
  how?: "card" | "delayed" | "trial" | "coupon";
  /** In minor units, for a price whose amount the buyer chooses. */
  amount?: number;
}

/** Checkout lets the buyer change only an address that came in a payment link's URL. */
export function fixedEmail(session: Session): string | undefined {
  return session.customer_details?.email ?? (session.payment_link ? undefined : (session.customer_email ?? undefined));
}

function unitAmount({ custom_unit_amount: custom, unit_amount, currency }: Stored<"price">, chosen?: number): number {
  if (!custom) {
    if (chosen !== undefined) throw invalid("This price has a fixed amount.");
    return unit_amount ?? 0;
  }
  const [amount, min, max] = [chosen ?? custom.preset ?? 0, custom.minimum ?? 1, custom.maximum ?? MAX_AMOUNT];
  if (Number.isInteger(amount) && amount >= min && amount <= max) return amount;
  throw invalid(`The amount must be from ${formatMoney(min, currency, "en")} to ${formatMoney(max, currency, "en")}.`);
}

/** Completes a session, given its id, its URL or a payment link's URL, and returns its id. */
export function pay(store: Store, sessionIdOrUrl: string, buyer: Buyer): string {
  const isLink = store.find(idIn(sessionIdOrUrl))?.object === "payment_link";
  const session = store.get("checkout.session", isLink ? open(store, sessionIdOrUrl) : idIn(sessionIdOrUrl));
  const { how = "card", name = null } = buyer;
  const email = fixedEmail(session) ?? buyer.email;
  const status = isOverdue(store, session) ? "expired" : session.status;
  if (status !== "open") throw invalid(`This checkout is ${status}.`);
  if (!isEmail(email)) throw invalid(EMAIL_ADVICE);
  if (how === "trial" && session.mode !== "subscription") throw invalid("Only a subscription can have a trial.");
  const item = firstItem(session);
  item.unit_amount = unitAmount(store.get("price", item.price), buyer.amount);

  session.locale = buyer.locale ?? session.locale;
  session.customer_details = { email, name };
  session.amount_subtotal = how === "trial" ? 0 : totalOf(session.internal.items);
  session.total_details.amount_discount = how === "coupon" ? session.amount_subtotal : 0;
  session.amount_total = session.amount_subtotal - session.total_details.amount_discount;
  if (!session.customer && session.customer_creation === "always") {
    const customer = store.add("customer", { email, name, balance: 0, metadata: {} });
    session.customer = customer.id;
    emit(store, "customer.created", customer);
  }

  const charge = takeFirstPayment(store, session, how);
  if (charge?.status === "pending") session.internal.debit = charge.id;
  else session.payment_status = charge ? "paid" : "no_payment_required";
  session.status = "complete";
  emit(store, "checkout.session.completed", session);
  return session.id;
}

function takeFirstPayment(store: Store, session: Session, how: Buyer["how"]): Stored<"charge"> | undefined {
  const outcome = how === "delayed" ? "pending" : "succeeded";
  if (session.mode === "subscription") {
    const { subscription, invoice } = subscribe(store, {
      checkout: session.id,
      customer: String(session.customer),
      item: firstItem(session),
      trial: how === "trial",
      discount: session.total_details.amount_discount,
    });
    session.subscription = subscription.id;
    session.invoice = invoice.id;
    return collect(store, invoice, outcome);
  }
  if (session.amount_total === 0) return undefined;
  const intent = createIntent(store, session.id, session.amount_total, null);
  session.payment_intent = intent.id;
  return createCharge(store, intent, outcome);
}

/** The bank's answer to a delayed payment. A subscription stays active even if it fails. */
export function settle(store: Store, sessionId: string, outcome: Outcome): void {
  const session = store.get("checkout.session", sessionId);
  const { debit, items } = session.internal;
  if (!debit) throw invalid("This checkout has no payment that is waiting for the bank.");
  session.internal = { items };
  finishCharge(store, store.get("charge", debit), outcome);
  if (session.invoice) (outcome === "succeeded" ? markPaid : markVoid)(store, store.get("invoice", session.invoice));
  if (outcome === "succeeded") session.payment_status = "paid";
  emit(store, `checkout.session.async_payment_${outcome}`, session);
}
