import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { findOffer, linkTierOf, type Order } from "./order.ts";

/** Counts a visit, and returns where to pay for a new key or to donate. */
export async function followPaymentLink(db: Database, order: Order): Promise<string> {
  const offer = await findOffer(db, order);
  if (offer.type === "lrs-addon") {
    throw new RefusalError("invalid_request", 'The add-on is bought for a key. Send "POST /billing/checkout" with it.');
  }
  const link = await db
    .updateTable("payment_links")
    .set({ click_count: sql`click_count + 1` })
    .where("link_type", "=", offer.type)
    .where("tier", "=", linkTierOf(offer))
    .where("enabled", "=", true)
    .returning("stripe_url")
    .executeTakeFirst();
  if (link) return link.stripe_url;
  throw new RefusalError("not_found", `${offer.name} is not on sale just now. See /public/tiers for what is.`);
}
