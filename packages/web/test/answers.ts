// What the API's stand-in says, unless a test has it say otherwise.

function tier(id: string, name: string, description: string, amount: number, limits: object): object {
  return {
    tier: id,
    display_name: name,
    description,
    kind: id.startsWith("webhook") ? "webhooks" : "prices",
    price: { amount, currency: "usd", interval: id === "lifetime" ? "once" : "month" },
    query_limit: null,
    rate_limit_qps: 100,
    burst_limit: 200,
    report_limit: null,
    push_interval_seconds: null,
    push_max_assets: null,
    max_alerts: 100,
    max_streams: 5,
    checkout_url: amount === 0 ? null : `/checkout?type=subscription&tier=${id}`,
    ...limits,
  };
}

function rate(perMonth: number, perSecond: number, reports: number): object {
  return { query_limit: perMonth, rate_limit_qps: perSecond, burst_limit: perSecond * 2, report_limit: reports };
}

function pushes(seconds: number, assets: number, perMonth: number, perSecond: number): object {
  return { push_interval_seconds: seconds, push_max_assets: assets, ...rate(perMonth, perSecond, 10) };
}

export const CATALOGUE = {
  data: [
    tier("free", "Free", "For trying things out", 0, rate(1000, 1, 1)),
    tier("pro", "Pro", "For one application", 2900, rate(50_000, 10, 10)),
    tier("enterprise", "Enterprise", "For heavy use", 9900, rate(500_000, 50, 100)),
    tier("unlimited", "Unlimited", "No monthly quota", 29_900, {}),
    tier("lifetime", "Lifetime", "No monthly quota, paid once", 299_900, {}),
    tier("webhook_starter", "Webhook Starter", "Webhooks, starter", 1900, pushes(60, 9, 999, 3)),
    tier("webhook_standard", "Webhook Standard", "Webhooks, standard", 4900, pushes(15, 30, 4998, 6)),
    tier("webhook_professional", "Webhook Professional", "Webhooks, professional", 14_900, pushes(6, 75, 9999, 12)),
    tier("webhook_enterprise", "Webhook Enterprise", "Webhooks, enterprise", 39_900, pushes(3, 150, 49_998, 24)),
  ],
  lrs_addon: { price: { amount: 950, currency: "usd", interval: "month" } },
  donation_urls: { once: "/checkout?type=donation", monthly: "/checkout?type=donation&recurring=true" },
  portal_url: "/portal",
  open_registration: false,
};

const USD = {
  BTC: 65_083.67,
  ETH: 1900.5,
  SOL: 142.18,
  XRP: 0.5231,
  DOGE: 0.10412,
  ADA: 0.3377,
  AVAX: 21.09,
  LINK: 10.554,
  LTC: 61.2,
  PEPE: 0.00000812,
};

export const PRICES = Object.entries(USD).map(([asset, price]) => {
  const timestamp = "2026-08-09T21:05:42.514Z";
  return { asset, price, currency: "USD", timestamp, source: "coinbase-ws", sources: 4, stale: false, simulated: true };
});

export const KEY = "tw_0123456789abcdefghijklmnopqrstuv";

export const RECEIPT = {
  success: true,
  type: "subscription",
  tier: "pro",
  plan: "Pro",
  transaction_id: "7d1c2a52-3f0e-4c57-9a41-5be0c6f1d8a3",
  amount: 2900,
  currency: "usd",
  recurring: true,
  api_key: KEY,
  key_prefix: "tw_01234",
  new_key: true,
};
