// The parts of the API's answers that the pages read. A null limit is no limit, and amounts are in minor units.

export interface Price {
  asset: string;
  price: number;
  timestamp: string;
  source: string;
  sources: number;
  stale: boolean;
  disputed?: boolean;
  simulated?: boolean;
}

export interface Charge {
  amount: number;
  currency: string;
  interval: "month" | "year" | "once";
}

export interface Tier {
  tier: string;
  display_name: string;
  description: string;
  kind: "prices" | "webhooks";
  price: Charge;
  query_limit: number | null;
  rate_limit_qps: number;
  burst_limit: number;
  report_limit: number | null;
  push_interval_seconds: number | null;
  push_max_assets: number | null;
  max_alerts: number;
  max_streams: number | null;
  checkout_url: string | null;
}

export interface Catalogue {
  data: Tier[];
  lrs_addon: { price: Charge };
  donation_urls: { once: string | null; monthly: string | null };
  portal_url: string | null;
  open_registration: boolean;
}

export interface Receipt {
  success: true;
  type: "subscription" | "lrs-addon" | "donation";
  plan: string | null;
  transaction_id: string;
  amount: number;
  currency: string;
  recurring: boolean;
  api_key: string | null;
  key_prefix: string | null;
  new_key: boolean;
}
