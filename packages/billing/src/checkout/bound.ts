import { RefusalError } from "@tickwell/core/errors";
import { getKey } from "@tickwell/core/keys";
import type Stripe from "stripe";
import { type Offer, rememberPrice } from "../catalog/goods.ts";
import type { Billing } from "../context/index.ts";
import { whyIneligible } from "../purchases/eligibility.ts";
import { fulfil } from "../purchases/fulfil.ts";
import { isUnknownCustomer, StripeFailure } from "../stripe/failure.ts";
import { findOffer, type Order, thanksUrl } from "./order.ts";

/** Starts a checkout whose purchase goes to this key, and returns its URL. */
export async function startCheckout(billing: Billing, keyId: string, order: Order, publicUrl: string): Promise<string> {
  const { db, stripe, clock } = billing;
  const offer = await findOffer(db, order);
  await closeLastCheckout(billing, keyId, offer);
  const key = await db.selectFrom("api_keys").selectAll().where("id", "=", keyId).executeTakeFirstOrThrow();
  const obstacle = offer.type === "donation" ? undefined : await whyIneligible(db, key, offer);
  if (obstacle) throw new RefusalError("conflict", obstacle);

  const price = await priceOf(billing, offer);
  const mode = offer.interval === "once" ? "payment" : "subscription";
  const open = (buyer: Stripe.Checkout.SessionCreateParams): Promise<Stripe.Checkout.Session> =>
    stripe.call((sdk) =>
      sdk.checkout.sessions.create({
        mode,
        line_items: [{ price, quantity: 1 }],
        ...buyer,
        ...(offer.type !== "donation" && { allow_promotion_codes: true }),
        success_url: thanksUrl(publicUrl),
        cancel_url: `${publicUrl}/app/`,
      }),
    );
  const asNewCustomer = async (): Promise<Stripe.Checkout.Session> =>
    open({ ...prefill((await getKey(db, keyId)).email), ...(mode === "payment" && { customer_creation: "always" }) });
  const customer = key.stripe_customer_id;
  const { id, url } = await (customer
    ? open({ customer }).catch((error) => (isUnknownCustomer(error) ? asNewCustomer() : Promise.reject(error)))
    : asNewCustomer());
  if (!url) throw new StripeFailure("it made a checkout with no URL.");
  await db
    .insertInto("bound_checkouts")
    .values({ stripe_session_id: id, api_key_id: keyId, type: offer.type, created_at: new Date(clock.now()) })
    .execute();
  return url;
}

/** Two open tabs must not become two subscriptions, and one that was paid a moment ago must count. */
async function closeLastCheckout(billing: Billing, keyId: string, { type }: Offer): Promise<void> {
  const { db, stripe } = billing;
  const last = await db
    .selectFrom("bound_checkouts")
    .select("stripe_session_id as id")
    .where("api_key_id", "=", keyId)
    .where("type", "=", type)
    .orderBy("created_at", "desc")
    .limit(1)
    .executeTakeFirst();
  if (!last || type === "donation" || (await fulfil(billing, last.id, "buyer")) !== "pending") return;
  if ((await stripe.checkout(last.id))?.status === "complete") {
    throw new RefusalError("conflict", "An earlier payment for this key is still on its way. Wait for its receipt.");
  }
  // If it is paid in this very moment, fulfilment sorts the two out.
  await stripe.call((sdk) => sdk.checkout.sessions.expire(last.id)).catch(() => {});
}

async function priceOf({ db, stripe }: Billing, offer: Offer): Promise<string> {
  const { data } = await stripe.call((sdk) => sdk.prices.list({ lookup_keys: [offer.lookupKey], active: true }));
  const price = data.find(({ lookup_key }) => lookup_key === offer.lookupKey);
  if (!price) {
    throw new RefusalError(
      "unavailable",
      `${offer.name} is not on sale yet. The operator must run "tickwell stripe setup".`,
    );
  }
  await rememberPrice(db, price.id, offer);
  return price.id;
}

function prefill(email: string): { customer_email?: string } {
  return email.endsWith(".invalid") ? {} : { customer_email: email };
}
