import { hash } from "node:crypto";
import type Stripe from "stripe";
import { findPortal, PORTAL_METADATA } from "../checkout/portal.ts";
import type { Priced } from "./prices.ts";
import type { SetupStep } from "./step.ts";

/** Stripe's limit on the plans that a customer can switch between. */
const MAX_PRODUCTS = 10;

/** Returns the portal's login page, which unlike a portal session never expires. */
export async function ensurePortal(
  { sdk, db, publicUrl, changed }: SetupStep,
  offers: Priced[],
): Promise<string | null> {
  const products = offers
    .filter(({ type, interval }) => type === "subscription" && interval !== "once")
    .slice(0, MAX_PRODUCTS)
    .map(({ productId, priceId }) => ({ product: productId, prices: [priceId] }));
  const settings: Stripe.BillingPortal.ConfigurationCreateParams = {
    default_return_url: `${publicUrl}/app/`,
    login_page: { enabled: true },
    features: {
      customer_update: { enabled: true, allowed_updates: ["name", "email", "address", "tax_id"] },
      invoice_history: { enabled: true },
      payment_method_update: { enabled: true },
      subscription_cancel: { enabled: true, mode: "at_period_end" },
      subscription_update: {
        enabled: products.length > 0,
        default_allowed_updates: ["price"],
        proration_behavior: "always_invoice",
        ...(products.length > 0 && { products }),
      },
    },
  };
  // Stripe answers with defaults filled in, so a fingerprint is the simple way to see whether anything differs.
  const fingerprint = hash("sha256", JSON.stringify(settings));
  const params = { ...settings, metadata: { ...PORTAL_METADATA, fingerprint } };

  let portal = await findPortal(sdk);
  if (portal?.metadata?.fingerprint !== fingerprint) {
    changed(`${portal ? "Updated" : "Created"} the portal's configuration`);
    const { configurations } = sdk.billingPortal;
    portal = await (portal ? configurations.update(portal.id, params) : configurations.create(params));
  }
  const url = portal.login_page?.url ?? null;
  if (url !== null) {
    await db
      .insertInto("application_parameters")
      .values({ key: "billing_portal_url", value: url })
      .onConflict((conflict) => conflict.column("key").doUpdateSet({ value: url }))
      .execute();
  }
  return url;
}
