import type { Database } from "@tickwell/core/db";
import { type Good, getTier } from "../catalog/goods.ts";
import type { Key } from "../lifecycle/work.ts";

/** Why buying this for the key would waste the money, if it would. Asked before the checkout, and again after it. */
export async function whyIneligible(db: Database, key: Key, good: Good): Promise<string | undefined> {
  const tier = await getTier(db, key.tier);
  if (key.revoked) return "This key is revoked. Buy a new one from the pricing page.";
  if (key.subscription_status !== "active" && key.subscription_status !== "canceled") {
    return `This key's plan is ${key.subscription_status.replace("_", " ")}. Settle that in the billing portal first.`;
  }
  if (good.type === "lrs-addon") {
    if (tier.report_limit === null) return `The ${tier.display_name} plan already includes unlimited reports.`;
    const hasIt = key.lrs_enabled || key.stripe_lrs_subscription_id !== null;
    return hasIt ? "This key already has the add-on for unlimited reports." : undefined;
  }
  if (good.tier === key.tier) return `This key is already on the ${tier.display_name} plan.`;
  const isForGood =
    key.stripe_subscription_id === null && (tier.price_interval === "once" || tier.price_amount === null);
  return isForGood
    ? `This key's ${tier.display_name} plan does not run out, and a new plan would replace it. Buy a second key instead.`
    : undefined;
}
