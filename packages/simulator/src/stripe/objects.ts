// Stripe's objects, as far as the stand-in reads them back. `internal` is its own bookkeeping and never leaves it.

export const API_VERSION = "2026-12-16.endive";

export type Metadata = Record<string, string>;
export type Mode = "payment" | "subscription";
type Interval = "day" | "week" | "month" | "year";

export interface Item {
  id: string;
  price: string;
  quantity: number;
  unit_amount: number;
}

export interface AfterCompletion {
  type: "redirect" | "hosted_confirmation";
  redirect?: { url: string };
}

export interface PortalFeatures {
  subscription_cancel?: { enabled?: boolean };
  subscription_update?: { enabled?: boolean; products?: { product: string; prices: string[] }[] | null };
}

interface Fields {
  product: { name: string; description: string | null; active: boolean; metadata: Metadata; updated: number };
  price: {
    product: string;
    active: boolean;
    currency: string;
    unit_amount: number | null;
    custom_unit_amount: { minimum: number | null; maximum: number | null; preset: number | null } | null;
    recurring: { interval: Interval; interval_count: number; usage_type: "licensed" } | null;
    lookup_key: string | null;
    metadata: Metadata;
  };
  payment_link: {
    active: boolean;
    after_completion: AfterCompletion;
    allow_promotion_codes: boolean;
    customer_creation: "always" | "if_required";
    submit_type: string;
    metadata: Metadata;
    internal: { mode: Mode; items: Item[] };
  };
  "billing_portal.configuration": {
    active: boolean;
    is_default: boolean;
    business_profile: { headline?: string | null };
    default_return_url: string | null;
    features: PortalFeatures;
    login_page: { enabled: boolean };
    metadata: Metadata;
    updated: number;
  };
  "billing_portal.session": {
    configuration: string;
    customer: string | null;
    return_url: string | null;
    /** The address that was typed on the login page. */
    internal: { email?: string };
  };
  webhook_endpoint: { url: string; enabled_events: string[]; status: "enabled" | "disabled"; metadata: Metadata };
  /** A negative balance is credit. An account that an earlier version saved has none. */
  customer: { email: string; name: string | null; balance?: number; deleted?: true };
  "checkout.session": {
    mode: Mode;
    status: "open" | "complete" | "expired";
    payment_status: "paid" | "unpaid" | "no_payment_required";
    amount_subtotal: number;
    amount_total: number;
    total_details: { amount_discount: number; amount_shipping: number; amount_tax: number };
    currency: string;
    customer: string | null;
    customer_creation: string | null;
    customer_email: string | null;
    customer_details: { email: string; name: string | null } | null;
    locale: string | null;
    invoice: string | null;
    subscription: string | null;
    payment_intent: string | null;
    payment_link: string | null;
    success_url: string | null;
    cancel_url: string | null;
    expires_at: number;
    metadata: Metadata;
    /** `debit` is a charge on its way from the bank. */
    internal: { items: Item[]; debit?: string };
  };
  subscription: {
    customer: string;
    currency: string;
    status: "trialing" | "active" | "past_due" | "unpaid" | "paused" | "canceled";
    billing_cycle_anchor: number;
    cancel_at: number | null;
    cancel_at_period_end: boolean;
    canceled_at: number | null;
    ended_at: number | null;
    latest_invoice: string | null;
    metadata: Metadata;
    internal: { checkout: string; item: Item; start: number; end: number };
  };
  invoice: {
    status: "open" | "paid" | "void";
    amount_due: number;
    amount_paid: number;
    amount_remaining: number;
    attempt_count: number;
    customer: string;
    starting_balance?: number;
    ending_balance?: number;
    next_payment_attempt: number | null;
    status_transitions: { finalized_at: number; paid_at: number | null; voided_at: number | null };
    parent: { type: "subscription_details"; subscription_details: { subscription: string; metadata: Metadata } };
    internal: { payment?: string };
  };
  invoice_payment: {
    invoice: string;
    status: "open" | "paid" | "canceled";
    amount_paid: number | null;
    payment: { type: "payment_intent"; payment_intent: string };
    status_transitions: { paid_at: number | null; canceled_at: number | null };
  };
  payment_intent: {
    amount: number;
    amount_received: number;
    currency: string;
    customer: string | null;
    description: string | null;
    status: "requires_payment_method" | "processing" | "succeeded";
    latest_charge: string | null;
    internal: { checkout: string };
  };
  charge: {
    amount: number;
    amount_captured: number;
    amount_refunded: number;
    currency: string;
    description: string | null;
    status: "pending" | "succeeded" | "failed";
    paid: boolean;
    refunded: boolean;
    disputed: boolean;
    payment_intent: string;
    internal: { checkout: string };
  };
  refund: { charge: string; amount: number; status: "succeeded" | "failed" };
  dispute: { charge: string; status: string; is_charge_refundable: boolean };
}

export type Kind = keyof Fields;

/** Fields that are only ever sent out need no declaration. */
export type FieldsOf<K extends Kind> = Fields[K] & Record<string, unknown>;

export type Stored<K extends Kind = Kind> = {
  [Each in K]: { id: string; object: Each; created: number } & Fields[Each];
}[K];

export type Session = Stored<"checkout.session">;
export type Subscription = Stored<"subscription">;

/** A copy of an object as the API shows it. */
export type Shown = { id: string; object: string } & Record<string, unknown>;

export interface StripeEvent {
  id: string;
  object: "event";
  api_version: string;
  created: number;
  type: string;
  data: { object: Shown; previous_attributes?: Record<string, unknown> };
  livemode: false;
  pending_webhooks: number;
  request: { id: null; idempotency_key: null };
}

export const ID_PREFIXES: Record<Kind, string> = {
  product: "prod",
  price: "price",
  payment_link: "plink",
  "billing_portal.configuration": "bpc",
  "billing_portal.session": "bps",
  webhook_endpoint: "we",
  customer: "cus",
  "checkout.session": "cs_test",
  subscription: "sub",
  invoice: "in",
  invoice_payment: "inpay",
  payment_intent: "pi",
  charge: "ch",
  refund: "re",
  dispute: "du",
};
