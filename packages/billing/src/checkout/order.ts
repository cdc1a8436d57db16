import type { Database, PurchaseType } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { listOffers, type Offer } from "../catalog/goods.ts";

/** What a caller asks to buy, as typed. */
export interface Order {
  type?: string | undefined;
  tier?: string | undefined;
}

const TYPES: PurchaseType[] = ["subscription", "lrs-addon", "donation"];

const plain = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replaceAll(/[\s_-]+/g, "-");

/** A donation's "tier" says how often it is paid. */
export function linkTierOf({ tier, interval }: Offer): string {
  return tier ?? (interval === "once" ? "once" : "monthly");
}

export async function findOffer(db: Database, order: Order): Promise<Offer> {
  const type = plain(order.type ?? "subscription");
  if (!TYPES.some((known) => known === type)) {
    throw new RefusalError("invalid_request", `type must be one of ${TYPES.join(", ")}.`);
  }
  const offers = (await listOffers(db)).filter((offer) => offer.type === type);
  const tier = plain(order.tier ?? "");
  const takesFirst = type === "lrs-addon" || (type === "donation" && tier === "");
  const offer = offers.find((each) => takesFirst || plain(linkTierOf(each)) === tier);
  if (offer) return offer;
  throw new RefusalError("invalid_request", `tier must be one of ${offers.map(linkTierOf).join(", ")}.`);
}

/** Where Stripe sends the buyer. It fills in the braces itself. */
export function thanksUrl(publicUrl: string): string {
  return `${publicUrl}/app/thanks?session_id={CHECKOUT_SESSION_ID}`;
}
