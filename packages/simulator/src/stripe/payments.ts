import { emit, emitChange } from "./events.ts";
import type { Stored } from "./objects.ts";
import { invalid } from "./refusal.ts";
import type { Store } from "./store.ts";

export type Outcome = "succeeded" | "failed";

const DISPUTE_ENDINGS = ["won", "lost", "warning_closed", "prevented"];

export function createIntent(store: Store, checkout: string, amount: number, description: string | null) {
  const { currency, customer } = store.get("checkout.session", checkout);
  const intent = store.add("payment_intent", {
    amount,
    amount_received: 0,
    currency,
    customer,
    description,
    latest_charge: null,
    metadata: {},
    status: "requires_payment_method",
    internal: { checkout },
  });
  emit(store, "payment_intent.created", intent);
  return intent;
}

/** One try at collecting an intent's amount. */
export function createCharge(store: Store, intent: Stored<"payment_intent">, outcome: Outcome | "pending") {
  const { amount, currency, customer, description, internal } = intent;
  const { email = null, name = null } = store.get("checkout.session", internal.checkout).customer_details ?? {};
  const charge = store.add("charge", {
    amount,
    amount_captured: 0,
    amount_refunded: 0,
    billing_details: { email, name },
    currency,
    customer,
    description,
    disputed: false,
    metadata: {},
    paid: false,
    payment_intent: intent.id,
    refunded: false,
    status: "pending",
    internal: { ...internal },
  });
  intent.latest_charge = charge.id;
  if (outcome === "pending") {
    intent.status = "processing";
    emit(store, "charge.pending", charge);
    emit(store, "payment_intent.processing", intent);
  } else finishCharge(store, charge, outcome);
  return charge;
}

export function finishCharge(store: Store, charge: Stored<"charge">, outcome: Outcome): void {
  const intent = store.get("payment_intent", charge.payment_intent);
  charge.status = outcome;
  charge.paid = outcome === "succeeded";
  charge.amount_captured = charge.paid ? charge.amount : 0;
  intent.amount_received = charge.amount_captured;
  intent.status = charge.paid ? "succeeded" : "requires_payment_method";
  emit(store, `charge.${outcome}`, charge);
  emit(store, charge.paid ? "payment_intent.succeeded" : "payment_intent.payment_failed", intent);
}

/** The succeeded charges of a checkout and of its subscription, oldest first. */
export function chargesOf(store: Store, sessionId: string): Stored<"charge">[] {
  const { id } = store.get("checkout.session", sessionId);
  return store.all("charge").filter(({ paid, internal }) => paid && internal.checkout === id);
}

export function disputesOf(store: Store, chargeId: string): Stored<"dispute">[] {
  return store.all("dispute").filter(({ charge }) => charge === chargeId);
}

export function isRefundable(store: Store, chargeId: string): boolean {
  return disputesOf(store, chargeId).every(({ is_charge_refundable }) => is_charge_refundable);
}

function paidCharge(store: Store, id: string): Stored<"charge"> {
  const charge = store.get("charge", id);
  if (!charge.paid) throw invalid(`Charge ${id} has not succeeded.`);
  return charge;
}

function addRefunded(charge: Stored<"charge">, amount: number): void {
  charge.amount_refunded += amount;
  charge.refunded = charge.amount_refunded === charge.amount;
}

/** Without an amount, all that is left. Returns the refund's id. */
export function refund(store: Store, chargeId: string, amount?: number): string {
  const charge = paidCharge(store, chargeId);
  const left = charge.amount - charge.amount_refunded;
  if (left === 0) throw invalid(`Charge ${chargeId} has already been refunded.`);
  if (!isRefundable(store, chargeId)) throw invalid(`Charge ${chargeId} has been charged back and cannot be refunded.`);
  amount ??= left;
  if (!Number.isInteger(amount) || amount < 1 || amount > left) {
    throw invalid(`The refund must be a whole number from 1 to ${left}, the part not yet refunded.`);
  }
  const { currency, payment_intent } = charge;
  const created = store.add("refund", {
    amount,
    charge: chargeId,
    currency,
    // Stripe's refunds lack this field.
    livemode: undefined,
    metadata: {},
    payment_intent,
    reason: null,
    status: "succeeded",
  });
  emit(store, "refund.created", created);
  emitChange(store, "charge.refunded", charge, () => addRefunded(charge, created.amount));
  return created.id;
}

export function failRefund(store: Store, refundId: string): void {
  const failed = store.get("refund", refundId);
  if (failed.status === "failed") throw invalid(`Refund ${refundId} has already failed.`);
  addRefunded(store.get("charge", failed.charge), -failed.amount);
  emitChange(store, "refund.updated", failed, () => {
    Object.assign(failed, { status: "failed", failure_reason: "expired_or_canceled_card" });
  });
  emit(store, "refund.failed", failed);
}

/** The money is still the seller's during an inquiry, and is again after a win. */
function disputeState(status: string) {
  return { status, is_charge_refundable: status.startsWith("warning_") || status === "won" };
}

/** Returns the dispute's id. */
export function dispute(store: Store, chargeId: string, status = "needs_response"): string {
  const charge = paidCharge(store, chargeId);
  const { amount, currency, payment_intent } = charge;
  charge.disputed = true;
  const fields = { amount, charge: chargeId, currency, metadata: {}, payment_intent, reason: "general" };
  const created = store.add("dispute", { ...fields, ...disputeState(status) });
  emit(store, "charge.dispute.created", created);
  return created.id;
}

export function isClosed({ status }: { status: string }): boolean {
  return DISPUTE_ENDINGS.includes(status);
}

export function updateDispute(store: Store, disputeId: string, status: string): void {
  const updated = store.get("dispute", disputeId);
  const type = isClosed({ status }) ? "charge.dispute.closed" : "charge.dispute.updated";
  emitChange(store, type, updated, () => Object.assign(updated, disputeState(status)));
}
