import { revokeKey, updateKey } from "@tickwell/core/keys";
import { DAY_MS, testShop } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { billingJobs } from "../jobs/index.ts";

/** A key on Pro. `after` does something at Stripe, delivers its events, and returns the key. */
async function subscriber(tier = "pro") {
  const shop = await testShop();
  const bought = await shop.buy(tier);
  async function after(action) {
    await action(shop.stripe);
    await shop.deliver();
    return shop.key(bought.keyId);
  }
  async function runJobs() {
    for (const job of billingJobs(shop.open).slice(0, 2)) await job.run(shop.db, shop.clock.now());
  }
  const addon = () => shop.buyFor(bought.keyId, { type: "lrs-addon" });
  const statusAtStripe = (id = bought.subscription) => shop.stripe.subscription(id).status;
  const news = async () => (await shop.mails()).filter((mail) => !mail.endsWith("Receipt"));
  return { ...shop, ...bought, after, runJobs, addon, statusAtStripe, news };
}

describe("changing plans", () => {
  test("reports come with Unlimited and go with it, unless the add-on was bought", async () => {
    const { after, subscription, addon, money } = await subscriber();
    const moveTo = (tier) => after((stripe) => stripe.changePrice(subscription, `tickwell_${tier}`));
    expect(await moveTo("unlimited")).toMatchObject({ tier: "unlimited", lrs_enabled: true });
    expect(await money()).toEqual(["subscription 2900", "subscription 27000"]);
    expect(await moveTo("enterprise")).toMatchObject({ tier: "enterprise", lrs_enabled: false });
    await addon();
    await moveTo("unlimited");
    expect(await moveTo("pro")).toMatchObject({ tier: "pro", lrs_enabled: true });
  });

  test("a change leaves an audit row that names its event", async () => {
    const { after, subscription, stripe, rows, keyId } = await subscriber();
    await after(() => stripe.changePrice(subscription, "tickwell_enterprise"));
    const entry = (await rows("audit_log")).findLast(({ action }) => action === "key.changed");
    expect(entry).toMatchObject({ api_key_id: keyId, details: { tier: { from: "pro", to: "enterprise" } } });
    expect(stripe.events.map(({ id }) => id)).toContain(entry.actor);
  });

  test("what an operator grants a subscriber outlasts a renewal", async () => {
    const { after, subscription, db, keyId } = await subscriber();
    await updateKey(db, keyId, { lrs_enabled: true, query_limit: 75_000 });
    const key = await after((stripe) => stripe.renew(subscription, "paid"));
    expect(key).toMatchObject({ lrs_enabled: true, query_limit: 75_000 });
  });
});

describe("cancelling", () => {
  test("a scheduled end changes nothing until the period is over, and then ends the add-on too", async () => {
    const { after, subscription, addon, statusAtStripe, news, rows } = await subscriber();
    const { subscription: addonId } = await addon();
    expect(await after((stripe) => stripe.cancel(subscription, "at_period_end"))).toMatchObject({ tier: "pro" });
    const plan = (await rows("purchases")).find(({ tier }) => tier === "pro");
    expect(plan.cancel_at).toEqual(new Date(Date.UTC(2026, 6, 15)));

    expect(await after((stripe) => stripe.renew(subscription, "paid"))).toMatchObject({
      tier: "free",
      subscription_status: "canceled",
      revoked: false,
      lrs_enabled: false,
      stripe_subscription_id: null,
      stripe_lrs_subscription_id: null,
    });
    expect(statusAtStripe(addonId)).toBe("canceled");
    expect(await news()).toEqual(["SubscriptionCancelled free_tier"]);
  });

  test("the add-on ends by itself", async () => {
    const { after, addon, statusAtStripe, news } = await subscriber();
    const { subscription } = await addon();
    const key = await after((stripe) => stripe.cancel(subscription, "now"));
    expect(key).toMatchObject({ tier: "pro", lrs_enabled: false, subscription_status: "active" });
    expect(statusAtStripe()).toBe("active");
    expect(await news()).toEqual(["SubscriptionCancelled addon_ended"]);
  });

  test("a key can subscribe again, and its old subscription's events no longer touch it", async () => {
    const { after, subscription, buyFor, keyId, stripe, send, key } = await subscriber();
    await after(() => stripe.cancel(subscription, "now"));
    const ended = stripe.events.at(-1);
    await buyFor(keyId, { tier: "enterprise" });
    await send({ ...ended, id: "evt_again" });
    expect(await key(keyId)).toMatchObject({ tier: "enterprise", subscription_status: "active" });
  });

  test("a cancellation that Stripe refuses is owed, and the job makes it", async () => {
    const { stripe, subscription, addon, deliver, runJobs, statusAtStripe, key, keyId } = await subscriber();
    const { subscription: addonId } = await addon();
    stripe.beforeCall = (method) => (method === "DELETE" ? 500 : undefined);
    stripe.cancel(subscription, "now");
    await expect(deliver()).rejects.toThrow("A call to Stripe failed");
    expect(await key(keyId)).toMatchObject({ tier: "free", lrs_enabled: false });
    stripe.beforeCall = undefined;
    await runJobs();
    expect(statusAtStripe(addonId)).toBe("canceled");
  });

  test("a key that an operator revokes does not renew", async () => {
    const { db, keyId, runJobs, statusAtStripe } = await subscriber();
    await revokeKey(db, keyId);
    await runJobs();
    expect(statusAtStripe()).toBe("canceled");
  });
});

describe("failed payments", () => {
  test("grace counts from the first failure, and each step has one mail", async () => {
    const { after, subscription, clock, runJobs, news } = await subscriber();
    const failedAt = new Date(clock.now());
    await after((stripe) => stripe.renew(subscription, "failed"));
    clock.advance(3 * DAY_MS);
    const key = await after((stripe) => stripe.retry(subscription, "failed"));
    expect(key).toMatchObject({ tier: "pro", subscription_status: "past_due", payment_failed_at: failedAt });
    await runJobs();
    expect(await news()).toEqual(["PaymentFailed"]);

    clock.advance(4 * DAY_MS);
    await runJobs();
    clock.advance(DAY_MS);
    await runJobs();
    expect(await news()).toEqual(["PaymentFailed", "AccessBlocked past_due"]);
    const recovered = await after((stripe) => stripe.retry(subscription, "paid"));
    expect(recovered).toMatchObject({ subscription_status: "active", payment_failed_at: null });
  });

  test("a failure that is reported late counts from when it happened", async () => {
    const { stripe, subscription, clock, after } = await subscriber();
    const failedAt = new Date(clock.now());
    stripe.renew(subscription, "failed");
    expect(await after(() => clock.advance(2 * DAY_MS))).toMatchObject({ payment_failed_at: failedAt });
  });

  test("a failure that was made good does not shorten the next grace period, even if the recovery was missed", async () => {
    const { stripe, subscription, clock, after, lose } = await subscriber();
    await after(() => stripe.renew(subscription, "failed"));
    stripe.retry(subscription, "paid");
    lose();
    clock.advance(30 * DAY_MS);
    const key = await after(() => stripe.renew(subscription, "failed"));
    expect(key.payment_failed_at).toEqual(new Date(clock.now()));
  });

  test.each(["unpaid", "paused"])("%s blocks at once, until it is active again", async (status) => {
    const { after, subscription, news } = await subscriber();
    expect(await after((stripe) => stripe.setStatus(subscription, status))).toMatchObject({
      subscription_status: status,
    });
    expect(await after((stripe) => stripe.setStatus(subscription, "active"))).toMatchObject({
      subscription_status: "active",
    });
    expect(await news()).toEqual([`AccessBlocked ${status}`]);
  });

  test("the add-on's failure and recovery leave the plan alone", async () => {
    const { after, addon, clock, runJobs, subscription: plan } = await subscriber();
    const { subscription } = await addon();
    const key = await after((stripe) => stripe.renew(subscription, "failed"));
    expect(key).toMatchObject({ subscription_status: "active", lrs_enabled: true });
    clock.advance(7 * DAY_MS);
    expect(await after(runJobs)).toMatchObject({ subscription_status: "active", lrs_enabled: false });

    await after((stripe) => stripe.renew(plan, "failed"));
    const paid = await after((stripe) => stripe.retry(subscription, "paid"));
    expect(paid).toMatchObject({ subscription_status: "past_due", lrs_enabled: true });
  });
});

describe("refunds and disputes", () => {
  test("a refund revokes the key for good, and cancels its plan and add-on", async () => {
    const { after, charge, addon, statusAtStripe, money, news, stripe } = await subscriber();
    const { subscription: addonId } = await addon();
    const refund = stripe.refund(charge, 400);
    expect(await after(() => {})).toMatchObject({ revoked: true, subscription_status: "refunded" });
    expect([statusAtStripe(), statusAtStripe(addonId)]).toEqual(["canceled", "canceled"]);
    expect(await after(() => stripe.failRefund(refund))).toMatchObject({
      revoked: true,
      subscription_status: "refunded",
    });
    expect((await money()).slice(2)).toEqual(["refund -400", "refund 400"]);
    expect(await news()).toEqual(["SubscriptionCancelled key_revoked"]);
  });

  test("with revoke_on_partial_refund off, only the refund that completes it revokes", async () => {
    const { after, charge, set, money } = await subscriber("lifetime");
    await set("revoke_on_partial_refund", "false");
    expect(await after((stripe) => stripe.refund(charge, 900))).toMatchObject({ revoked: false });
    expect(await after((stripe) => stripe.refund(charge))).toMatchObject({ revoked: true });
    expect(await money()).toEqual(["subscription 299900", "refund -900", "refund -299000"]);
  });

  test("a refund of the add-on ends only the add-on", async () => {
    const { after, addon, statusAtStripe } = await subscriber();
    const { charge, subscription } = await addon();
    expect(await after((stripe) => stripe.refund(charge))).toMatchObject({
      revoked: false,
      lrs_enabled: false,
      tier: "pro",
    });
    expect([statusAtStripe(), statusAtStripe(subscription)]).toEqual(["active", "canceled"]);
  });

  test.each(["pro", "lifetime"])("a dispute over %s blocks the key until it is won", async (tier) => {
    const { after, charge, stripe, money, news } = await subscriber(tier);
    const dispute = stripe.dispute(charge, "warning_needs_response");
    expect(await after(() => {})).toMatchObject({ subscription_status: "active" });
    expect(await after(() => stripe.updateDispute(dispute, "needs_response"))).toMatchObject({
      subscription_status: "disputed",
    });
    for (const status of ["appeal_needs_response", "appeal_under_review", "a_status_added_later"]) {
      expect(await after(() => stripe.updateDispute(dispute, status))).toMatchObject({
        subscription_status: "disputed",
      });
    }
    expect(await after(() => stripe.updateDispute(dispute, "won"))).toMatchObject({
      subscription_status: "active",
      tier,
    });
    expect(await money()).toHaveLength(1);
    expect(await news()).toEqual(["AccessBlocked disputed"]);
  });

  test("a paid renewal does not lift a dispute, and losing it acts as a refund", async () => {
    const { after, charge, subscription, stripe, money, statusAtStripe } = await subscriber();
    const dispute = stripe.dispute(charge);
    expect(await after(() => stripe.renew(subscription, "paid"))).toMatchObject({ subscription_status: "disputed" });
    expect(await after(() => stripe.updateDispute(dispute, "lost"))).toMatchObject({ revoked: true });
    expect(await money()).toEqual(["subscription 2900", "subscription 2900", "chargeback -2900"]);
    expect(statusAtStripe()).toBe("canceled");
  });
});

test.each(["pro", "lifetime"])("a refund of %s that is reported before its checkout is not lost", async (tier) => {
  const shop = await testShop();
  const checkout = await shop.pay(tier);
  shop.stripe.refund(shop.stripe.chargesOf(checkout)[0].id);
  for (const event of shop.stripe.events.toReversed()) await shop.send(event);
  expect(await shop.rows("api_keys")).toMatchObject([{ revoked: true }]);
  expect((await shop.rows("transactions")).reduce((sum, { amount }) => sum + amount, 0)).toBe(0);
});
