import { RefusalError } from "@tickwell/core/errors";
import type Stripe from "stripe";
import type { Billing } from "../context/index.ts";
import { isUnknownCustomer } from "../stripe/failure.ts";

export const PORTAL_METADATA = { tickwell: "portal" };

/** Our configuration of the portal, if set-up has made it. */
export async function findPortal(sdk: Stripe): Promise<Stripe.BillingPortal.Configuration | undefined> {
  for await (const configuration of sdk.billingPortal.configurations.list({ active: true, limit: 100 })) {
    if (configuration.metadata?.tickwell === PORTAL_METADATA.tickwell) return configuration;
  }
  return undefined;
}

/** A short-lived URL of the portal, for the customer who paid for this key. */
export async function openPortal({ db, stripe }: Billing, keyId: string, publicUrl: string): Promise<string> {
  const { stripe_customer_id: customer } = await db
    .selectFrom("api_keys")
    .select("stripe_customer_id")
    .where("id", "=", keyId)
    .executeTakeFirstOrThrow();
  if (!customer)
    throw new RefusalError("conflict", "Nothing has been bought for this key, so it has no billing portal.");
  const opening = stripe.call(async (sdk) => {
    const portal = await findPortal(sdk);
    return sdk.billingPortal.sessions.create({
      customer,
      return_url: `${publicUrl}/app/`,
      ...(portal && { configuration: portal.id }),
    });
  });
  const session = await opening.catch((error) => {
    if (!isUnknownCustomer(error)) throw error;
    throw new RefusalError("conflict", "Stripe no longer has this key's customer. A new purchase makes another.");
  });
  return session.url;
}
