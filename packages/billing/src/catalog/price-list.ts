import { readParameters } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import { listTiers, type Tier } from "./goods.ts";

interface ListedPrice {
  amount: number;
  currency: string;
  interval: Tier["price_interval"];
}

type Terms = Omit<Tier, "display_order" | "min_wait_seconds" | "price_amount" | "price_interval" | "priority">;

/** A URL is null for what cannot be bought here. */
export interface PriceList {
  data: (Terms & { kind: "prices" | "webhooks"; price: ListedPrice; checkout_url: string | null })[];
  lrs_addon: { price: ListedPrice };
  donation_urls: { once: string | null; monthly: string | null };
  portal_url: string | null;
  open_registration: boolean;
}

/** What the pricing page shows. */
export async function readPriceList(db: Database): Promise<PriceList> {
  const { values: parameters } = await readParameters(db);
  const currency = parameters.billing_currency.toLowerCase();
  const links = await db
    .selectFrom("payment_links")
    .select(["link_type", "tier"])
    .where("enabled", "=", true)
    .execute();
  const urlOf = (type: string, tier: string): string | null =>
    links.some((link) => link.link_type === type && link.tier === tier)
      ? `/checkout?${new URLSearchParams({ type, tier })}`
      : null;

  const data = (await listTiers(db)).flatMap((tier): PriceList["data"] => {
    if (tier.price_amount === null) return [];
    return [
      {
        tier: tier.tier,
        display_name: tier.display_name,
        description: tier.description,
        kind: tier.push_interval_seconds === null ? "prices" : "webhooks",
        price: { amount: tier.price_amount, currency, interval: tier.price_interval },
        query_limit: tier.query_limit,
        rate_limit_qps: tier.rate_limit_qps,
        burst_limit: tier.burst_limit,
        report_limit: tier.report_limit,
        push_interval_seconds: tier.push_interval_seconds,
        push_max_assets: tier.push_max_assets,
        max_alerts: tier.max_alerts,
        max_streams: tier.max_streams,
        stream_max_assets: tier.stream_max_assets,
        stream_interval_ms: tier.stream_interval_ms,
        checkout_url: urlOf("subscription", tier.tier),
      },
    ];
  });
  return {
    data,
    lrs_addon: { price: { amount: parameters.lrs_addon_amount, currency, interval: "month" } },
    donation_urls: { once: urlOf("donation", "once"), monthly: urlOf("donation", "monthly") },
    portal_url: parameters.billing_portal_url ?? null,
    open_registration: parameters.open_registration,
  };
}
