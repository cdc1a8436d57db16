// A key's tier, add-on and standing follow from its purchases alone. Events only update the purchases, which is why
// their order does not matter.
import { differences } from "@tickwell/core/audit";
import type { KeyStatus } from "@tickwell/core/db";
import { blockReason, graceEndsAt } from "@tickwell/core/keys";
import { enqueueMail, type Mail, type MailData } from "@tickwell/core/mail";
import { ADDON_NAME, getTier } from "../catalog/goods.ts";
import { changePurchase, endingOf, type Key, lockKey, type Purchase, record, type Work } from "./work.ts";

const FREE_TIER = "free";
/** Limits that an operator set for a key were meant for the tier that it leaves. */
const TIER_LIMITS = { query_limit: null, rate_limit_qps: null, burst_limit: null };

/** Brings a key in line with its purchases, and tells the buyer what changed. Safe to repeat. */
export async function settleKey(work: Work, keyId: string): Promise<void> {
  const key = await lockKey(work, keyId);
  const purchases = await work.tx
    .selectFrom("purchases")
    .selectAll()
    .where("api_key_id", "=", keyId)
    .orderBy("id")
    .execute();
  const plan = purchases.findLast(({ type }) => type === "subscription");
  const addon = purchases.findLast(({ type }) => type === "lrs-addon");
  const revoked = key.revoked || plan?.refunded === true;
  // The key lets go of the subscription's id as it drops to the free tier. That makes it happen once, and leaves alone
  // whatever an operator grants later.
  const planEnds = plan?.status === "canceled" && key.stripe_subscription_id !== null;
  const tier = await getTier(work.tx, planEnds ? FREE_TIER : (isRunning(plan) && plan.tier) || key.tier);
  const includesReports = tier.report_limit === null;
  const addonIsMoot = planEnds || (includesReports && isRunning(plan) && plan.stripe_subscription_id === null);

  for (const purchase of purchases) {
    if (revoked || purchase.refunded) await end(work, purchase, "without_credit");
    else if (purchase !== plan && (purchase !== addon || addonIsMoot))
      await end(work, purchase, endingOf(purchase.status));
    else await followPayment(work, key, purchase);
  }

  const moves = tier.tier !== key.tier;
  const hasAddon = isRunning(addon) && addon.blocked_at === null;
  // With no add-on ever bought, the flag is an operator's gift, which lasts as long as the tier.
  const isGift = addon === undefined && !moves && key.lrs_enabled;
  await changeKey(work, key, {
    revoked,
    tier: tier.tier,
    ...(moves && { ...TIER_LIMITS, tier_effective_date: new Date(work.nowMs) }),
    lrs_enabled: includesReports || hasAddon || isGift,
    stripe_customer_id: ([plan, addon].find(isRunning) ?? plan ?? addon)?.stripe_customer_id ?? key.stripe_customer_id,
    stripe_subscription_id: isRunning(plan) ? plan.stripe_subscription_id : null,
    stripe_lrs_subscription_id: isRunning(addon) ? addon.stripe_subscription_id : null,
    ...(plan && { subscription_status: standingOf(plan), payment_failed_at: plan.payment_failed_at }),
  });

  if (key.revoked) return;
  if (plan && (revoked || planEnds)) {
    const outcome = revoked ? "key_revoked" : "free_tier";
    await tell(work, key, plan, "SubscriptionCancelled", outcome, { outcome });
  } else if (addon && !isRunning(addon) && key.stripe_lrs_subscription_id !== null && !addonIsMoot) {
    await tell(work, key, addon, "SubscriptionCancelled", "addon_ended", { outcome: "addon_ended" });
  }
}

function isRunning(purchase: Purchase | undefined): purchase is Purchase {
  return purchase !== undefined && purchase.status !== "canceled" && purchase.ending === null && !purchase.refunded;
}

function standingOf({ refunded, open_disputes, status }: Purchase): KeyStatus {
  if (refunded) return "refunded";
  return open_disputes.length > 0 ? "disputed" : status;
}

/** Only notes the decision. Stripe is told once it has been committed. */
async function end(work: Work, purchase: Purchase, ending: NonNullable<Purchase["ending"]>): Promise<void> {
  if (purchase.stripe_subscription_id === null || purchase.status === "canceled" || purchase.ending) return;
  await changePurchase(work, purchase, { ending });
}

/** Notes when a purchase stops and starts working for want of payment. */
async function followPayment(work: Work, key: Key, purchase: Purchase): Promise<void> {
  const { payment_failed_at: failedAt, blocked_at: blockedAt } = purchase;
  const reason = blockReason(standingOf(purchase), failedAt, work.graceDays, work.nowMs);
  await changePurchase(work, purchase, { blocked_at: reason ? (blockedAt ?? new Date(work.nowMs)) : null });
  if (reason) {
    const isNews = blockedAt === null && purchase.type === "subscription";
    if (isNews) await tell(work, key, purchase, "AccessBlocked", `${reason} ${work.nowMs}`, { reason });
  } else if (purchase.status === "past_due" && failedAt) {
    const grace_ends_at = graceEndsAt(failedAt, work.graceDays).toISOString();
    const failure = purchase.failed_invoice_id ?? purchase.current_period_end?.toISOString() ?? "";
    await tell(work, key, purchase, "PaymentFailed", failure, { grace_ends_at });
  }
}

async function changeKey(work: Work, key: Key, wanted: Partial<Key>): Promise<void> {
  const changes = differences(key, wanted);
  if (!changes) return;
  await work.tx.updateTable("api_keys").set(wanted).where("id", "=", key.id).execute();
  await record(work, changes.revoked ? "key.revoked" : "key.changed", key.id, changes);
}

async function tell<Template extends "PaymentFailed" | "AccessBlocked" | "SubscriptionCancelled">(
  { tx }: Work,
  { key_prefix }: Key,
  purchase: Purchase,
  template: Template,
  about: string,
  details: Omit<MailData[Template], "name" | "key_prefix" | "plan">,
): Promise<void> {
  const plan = purchase.tier === null ? ADDON_NAME : (await getTier(tx, purchase.tier)).display_name;
  await enqueueMail(tx, {
    occasion: `${template} ${purchase.id} ${about}`,
    template,
    to: purchase.email,
    lang: purchase.preferred_lang,
    data: { name: purchase.name, key_prefix, plan, ...details } as Mail<Template>["data"],
  });
}
