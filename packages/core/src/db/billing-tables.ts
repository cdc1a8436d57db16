import type { Generated } from "kysely";

export type PurchaseType = "subscription" | "lrs-addon" | "donation";
export type PurchaseStatus = "active" | "past_due" | "unpaid" | "paused" | "canceled";
export type KeyStatus = PurchaseStatus | "disputed" | "refunded";

/** The migration that makes these tables explains their columns. */
export interface BillingTables {
  key_handovers: {
    api_key_id: string;
    sealed_key: Buffer | null;
    sealed_until: Date;
    link_hashes: Generated<string[]>;
    link_expires_at: Date | null;
  };
  stripe_prices: { stripe_price_id: string; type: PurchaseType; tier: string | null };
  payment_links: {
    id: Generated<number>;
    link_type: "subscription" | "donation";
    tier: string;
    display_name: Generated<string>;
    stripe_url: string;
    return_url: Generated<string>;
    enabled: Generated<boolean>;
    click_count: Generated<number>;
    notes: string | null;
    created_at: Generated<Date>;
    updated_at: Generated<Date>;
  };
  bound_checkouts: { stripe_session_id: string; api_key_id: string; type: PurchaseType; created_at: Date };
  purchases: {
    id: Generated<number>;
    stripe_session_id: string;
    type: PurchaseType;
    tier: string | null;
    user_id: string;
    api_key_id: string | null;
    made_key: boolean;
    email: string;
    name: string | null;
    preferred_lang: string | null;
    stripe_customer_id: string | null;
    stripe_subscription_id: string | null;
    stripe_payment_intent_id: string | null;
    stripe_price_id: string;
    status: Generated<PurchaseStatus>;
    current_period_end: Date | null;
    cancel_at: Date | null;
    payment_failed_at: Date | null;
    failed_invoice_id: string | null;
    blocked_at: Date | null;
    open_disputes: Generated<string[]>;
    refunded: Generated<boolean>;
    ending: "with_credit" | "without_credit" | null;
    created_at: Generated<Date>;
  };
  transactions: {
    id: Generated<string>;
    purchase_id: number;
    user_id: string;
    type: PurchaseType | "refund" | "chargeback";
    stripe_id: string;
    stripe_session_id: string | null;
    amount: number;
    currency: string;
    tier: string | null;
    recurring: boolean;
    preferred_lang: string | null;
    created_at: Generated<Date>;
  };
  stripe_events: { id: string; type: string; subject: string | null; waiting: object | null; received_at: Date };
}
