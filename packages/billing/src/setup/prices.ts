import type Stripe from "stripe";
import { type Offer, rememberPrice } from "../catalog/goods.ts";
import type { SetupStep } from "./step.ts";

/** An offer with the price that sells it. */
export interface Priced extends Offer {
  productId: string;
  priceId: string;
}

/** A price cannot be edited. A new amount is a new price, and subscribers keep the one that they have. */
export async function ensurePrice(step: SetupStep, offer: Offer): Promise<Priced> {
  const { sdk, db } = step;
  const [current] = (await sdk.prices.list({ lookup_keys: [offer.lookupKey] })).data;
  if (current) await rememberPrice(db, current.id, offer);
  const productId = await ensureProduct(step, offer);
  if (current && current.product === productId && sells(current, offer))
    return { ...offer, productId, priceId: current.id };

  const { amount, currency, interval, lookupKey } = offer;
  const price = await sdk.prices.create({
    product: productId,
    currency,
    lookup_key: lookupKey,
    transfer_lookup_key: true,
    ...(isOpenAmount(offer) ? { custom_unit_amount: { enabled: true, preset: amount } } : { unit_amount: amount }),
    ...(interval !== "once" && { recurring: { interval } }),
  });
  await rememberPrice(db, price.id, offer);
  step.changed(`${current ? "Replaced" : "Created"} the price ${lookupKey}`);
  return { ...offer, productId, priceId: price.id };
}

/** Stripe lets a buyer choose the amount only of a single payment. */
function isOpenAmount({ type, interval }: Offer): boolean {
  return type === "donation" && interval === "once";
}

function sells(price: Stripe.Price, offer: Offer): boolean {
  const amount = isOpenAmount(offer) ? price.custom_unit_amount?.preset : price.unit_amount;
  const interval = price.recurring?.interval ?? "once";
  return price.active && amount === offer.amount && price.currency === offer.currency && interval === offer.interval;
}

/** The product's id is the lookup key, so that no second one can ever be made. */
async function ensureProduct({ sdk, changed }: SetupStep, offer: Offer): Promise<string> {
  const { lookupKey: id, description } = offer;
  const wanted = { name: `Tickwell ${offer.name}`, ...(description && { description }) };
  const product = (await sdk.products.list({ ids: [id] })).data.find((each) => each.id === id);
  if (!product) {
    changed(`Created the product ${id}`);
    return (await sdk.products.create({ id, ...wanted })).id;
  }
  if (!product.active || product.name !== wanted.name || (description && product.description !== description)) {
    await sdk.products.update(id, { ...wanted, active: true });
    changed(`Updated the product ${id}`);
  }
  return id;
}
