import type Stripe from "stripe";
import { linkTierOf, thanksUrl } from "../checkout/order.ts";
import type { Priced } from "./prices.ts";
import type { SetupStep } from "./step.ts";

/** Gives each price one payment link, and retires ours for the prices that are no longer offered. */
export async function ensureLinks(step: SetupStep, offers: Priced[]): Promise<void> {
  const { sdk, db, publicUrl, changed } = step;
  const ours: Stripe.PaymentLink[] = [];
  for await (const link of sdk.paymentLinks.list({ active: true, limit: 100 })) {
    if (link.metadata?.tickwell_price) ours.push(link);
  }

  const kept = new Set<string>();
  for (const offer of offers) {
    // A link cannot say which key the add-on is for.
    if (offer.type === "lrs-addon") continue;
    const existing = ours.find(({ metadata }) => metadata.tickwell_price === offer.priceId);
    const link = await ensureLink(step, offer, existing);
    kept.add(link.id);
    const address = { stripe_url: link.url, return_url: thanksUrl(publicUrl) };
    // A row with no return URL is a link that an admin supplied, and it stays.
    await db
      .insertInto("payment_links")
      .values({ link_type: offer.type, tier: linkTierOf(offer), display_name: offer.name, ...address })
      .onConflict((conflict) =>
        conflict.columns(["link_type", "tier"]).doUpdateSet(address).where("payment_links.return_url", "<>", ""),
      )
      .execute();
  }

  for (const link of ours.filter(({ id }) => !kept.has(id))) {
    await db.deleteFrom("payment_links").where("stripe_url", "=", link.url).execute();
    await sdk.paymentLinks.update(link.id, { active: false });
    changed(`Retired the payment link ${link.id}`);
  }
}

async function ensureLink(
  { sdk, publicUrl, changed }: SetupStep,
  offer: Priced,
  existing: Stripe.PaymentLink | undefined,
): Promise<Stripe.PaymentLink> {
  const url = thanksUrl(publicUrl);
  const after_completion = { type: "redirect", redirect: { url } } as const;
  if (existing?.after_completion?.redirect?.url === url) return existing;
  changed(`${existing ? "Updated" : "Created"} the payment link for ${offer.lookupKey}`);
  if (existing) return sdk.paymentLinks.update(existing.id, { after_completion });
  return sdk.paymentLinks.create({
    line_items: [{ price: offer.priceId, quantity: 1 }],
    after_completion,
    metadata: { tickwell_price: offer.priceId },
    ...(offer.type === "subscription" && { allow_promotion_codes: true }),
    // Without a customer, the buyer of a lifetime plan would have no portal.
    ...(offer.type === "subscription" && offer.interval === "once" && { customer_creation: "always" }),
  });
}
