import { emit, emitChange } from "./events.ts";
import { collect, createInvoice, type Line, overdueInvoice } from "./invoices.ts";
import type { Item, Stored, Subscription } from "./objects.ts";
import { invalid } from "./refusal.ts";
import { newId, type Store } from "./store.ts";

const DAY_SECONDS = 86_400;
const TRIAL_SECONDS = 14 * DAY_SECONDS;
const UPDATED = "customer.subscription.updated";
const NOT_ENDING = { cancel_at: null, cancel_at_period_end: false, canceled_at: null };

/** A monthly period ends on the anchor's day of the month, or on the last day of a shorter month. */
function periodEnd({ id, recurring }: Stored<"price">, start: number, anchor: number): number {
  if (!recurring) throw invalid(`Price ${id} is not recurring.`);
  const { interval, interval_count: count } = recurring;
  if (interval === "day" || interval === "week") return start + count * (interval === "day" ? 1 : 7) * DAY_SECONDS;
  const end = new Date(start * 1000);
  end.setUTCMonth(end.getUTCMonth() + count * (interval === "month" ? 1 : 12) + 1, 0);
  end.setUTCDate(Math.min(end.getUTCDate(), new Date(anchor * 1000).getUTCDate()));
  return end.getTime() / 1000;
}

function fullLine({ price, unit_amount, quantity }: Item): Line {
  return { price, amount: unit_amount * quantity };
}

function unusedPart(store: Store, { internal: { item, start, end } }: Subscription): number {
  const share = Math.min(1, Math.max(0, (end - store.now()) / (end - start)));
  return Math.round(fullLine(item).amount * share);
}

function creditLine(store: Store, subscription: Subscription): Line {
  const { price } = subscription.internal.item;
  return { price, amount: 0 - unusedPart(store, subscription), proration: "Unused time" };
}

function running(store: Store, id: string): Subscription {
  const subscription = store.get("subscription", id);
  if (subscription.status === "canceled") throw invalid(`Subscription ${id} is canceled.`);
  return subscription;
}

interface Order {
  checkout: string;
  customer: string;
  item: Item;
  trial: boolean;
  discount: number;
}

/** The first invoice is left for the checkout to collect. */
export function subscribe(store: Store, { checkout, customer, item, trial, discount }: Order) {
  const price = store.get("price", item.price);
  const start = store.now();
  const end = trial ? start + TRIAL_SECONDS : periodEnd(price, start, start);
  const subscription = store.add("subscription", {
    billing_cycle_anchor: trial ? end : start,
    cancel_at: null,
    cancel_at_period_end: false,
    canceled_at: null,
    collection_method: "charge_automatically",
    currency: price.currency,
    customer,
    ended_at: null,
    latest_invoice: null,
    metadata: {},
    pause_collection: null,
    start_date: start,
    status: trial ? "trialing" : "active",
    trial_start: trial ? start : null,
    trial_end: trial ? end : null,
    internal: { checkout, item: { ...item, id: newId("si") }, start, end },
  });
  const line = trial ? { price: price.id, amount: 0 } : fullLine(item);
  const invoice = createInvoice(store, subscription, "subscription_create", [line], discount);
  emit(store, "customer.subscription.created", subscription);
  return { subscription, invoice };
}

function charge(store: Store, subscription: Subscription, invoice: Stored<"invoice">, outcome: "paid" | "failed") {
  collect(store, invoice, outcome === "paid" ? "succeeded" : "failed");
  if (subscription.status === "canceled") return;
  if (invoice.status === "paid") setStatus(store, subscription.id, "active");
  else if (subscription.status !== "unpaid") setStatus(store, subscription.id, "past_due");
}

/** Skips to the end of the period, whatever the clock says. */
export function renew(store: Store, subscriptionId: string, outcome: "paid" | "failed"): void {
  const subscription = running(store, subscriptionId);
  const { internal, billing_cycle_anchor } = subscription;
  if (subscription.cancel_at_period_end) {
    end(store, subscription);
    return;
  }
  emitChange(store, UPDATED, subscription, () => {
    internal.start = internal.end;
    internal.end = periodEnd(store.get("price", internal.item.price), internal.start, billing_cycle_anchor);
    if (subscription.status === "trialing") subscription.status = "active";
    createInvoice(store, subscription, "subscription_cycle", [fullLine(internal.item)]);
  });
  charge(store, subscription, store.get("invoice", String(subscription.latest_invoice)), outcome);
}

export function retry(store: Store, subscriptionId: string, outcome: "paid" | "failed"): void {
  const subscription = store.get("subscription", subscriptionId);
  const invoice = overdueInvoice(store, subscriptionId);
  if (!invoice) throw invalid(`Subscription ${subscriptionId} has no failed invoice to retry.`);
  charge(store, subscription, invoice, outcome);
}

/** A dearer price is charged at once, and so is a new interval, which starts a new period. A cheaper one earns no credit. */
export function switchPrice(store: Store, subscriptionId: string, price: Stored<"price">): void {
  const subscription = running(store, subscriptionId);
  const { internal, currency, latest_invoice: earlierInvoice } = subscription;
  if (!price.recurring || price.currency !== currency) {
    throw invalid(`Price ${price.id} is not a recurring price in ${currency}.`);
  }
  const old = store.get("price", internal.item.price);
  const credit = creditLine(store, subscription);
  const now = store.now();
  const newEnd = periodEnd(price, now, now);
  emitChange(store, UPDATED, subscription, () => {
    internal.item = { ...internal.item, price: price.id, unit_amount: price.unit_amount ?? 0 };
    if (subscription.status === "trialing") return;
    if (newEnd !== periodEnd(old, now, now)) {
      Object.assign(internal, { start: now, end: newEnd });
      subscription.billing_cycle_anchor = now;
      subscription.cancel_at &&= newEnd;
      createInvoice(store, subscription, "subscription_update", [credit, fullLine(internal.item)]);
    } else if (internal.item.unit_amount > (old.unit_amount ?? 0)) {
      const rest: Line = { price: price.id, amount: unusedPart(store, subscription), proration: "Remaining time" };
      createInvoice(store, subscription, "subscription_update", [credit, rest]);
    }
  });
  const invoice = subscription.latest_invoice;
  if (invoice && invoice !== earlierInvoice) collect(store, store.get("invoice", invoice), "succeeded");
}

export function changePrice(store: Store, subscriptionId: string, lookupKey: string): void {
  const price = store.all("price").find(({ lookup_key }) => lookup_key === lookupKey);
  if (!price) throw invalid(`No price has the lookup key ${lookupKey}.`);
  switchPrice(store, subscriptionId, price);
}

function end(store: Store, subscription: Subscription): void {
  subscription.status = "canceled";
  subscription.canceled_at ??= store.now();
  subscription.ended_at = store.now();
  emit(store, "customer.subscription.deleted", subscription);
}

export function cancel(store: Store, subscriptionId: string, when: "now" | "at_period_end"): void {
  const subscription = running(store, subscriptionId);
  if (when === "now") {
    end(store, Object.assign(subscription, NOT_ENDING));
    return;
  }
  emitChange(store, UPDATED, subscription, () => {
    subscription.cancel_at = subscription.internal.end;
    subscription.cancel_at_period_end = true;
    subscription.canceled_at ??= store.now();
  });
}

/** Takes back a scheduled cancellation. */
export function keep(store: Store, subscriptionId: string): void {
  const subscription = running(store, subscriptionId);
  emitChange(store, UPDATED, subscription, () => Object.assign(subscription, NOT_ENDING));
}

/** A last invoice with a negative total. No money goes back: it becomes the customer's credit. */
export function creditUnusedTime(store: Store, subscription: Subscription): void {
  const invoice = createInvoice(store, subscription, "subscription_update", [creditLine(store, subscription)]);
  collect(store, invoice, "succeeded");
}

export function setStatus(store: Store, subscriptionId: string, status: "active" | "past_due" | "unpaid" | "paused") {
  const subscription = running(store, subscriptionId);
  const before = subscription.status;
  emitChange(store, UPDATED, subscription, () => Object.assign(subscription, { status }));
  if (before !== "paused" && status === "paused") emit(store, "customer.subscription.paused", subscription);
  if (before === "paused" && status === "active") emit(store, "customer.subscription.resumed", subscription);
}
