import { testShop } from "@tickwell/testing";
import { expect, test, vi } from "vitest";
import { openPortal } from "../checkout/index.ts";
import { reconcile } from "../jobs/reconcile.ts";

test("an add-on or a donation that is switched to a plan is cancelled with credit, even if the event is lost", async () => {
  const shop = await testShop();
  const { stripe, billing } = shop;
  const errors = vi.spyOn(billing.log, "error");
  const plan = await shop.buy("pro");
  const addon = await shop.buyFor(plan.keyId, { type: "lrs-addon" });
  const donation = await shop.buy("monthly");
  const priceOf = (name) => stripe.all("price").find(({ lookup_key }) => lookup_key === `tickwell_${name}`).id;

  const portal = await openPortal(billing, plan.keyId, "https://prices.example.com");
  const choose = async ({ subscription }, name) => {
    const body = new URLSearchParams({ action: `${subscription} ${priceOf(name)}` });
    return (await fetch(portal, { method: "POST", body, redirect: "manual" })).status;
  };
  expect([await choose(plan, "lrs_addon"), await choose(addon, "unlimited")]).toEqual([409, 303]);
  await shop.deliver();
  expect(await shop.key(plan.keyId)).toMatchObject({
    tier: "pro",
    lrs_enabled: false,
    stripe_lrs_subscription_id: null,
  });
  expect(await shop.mails()).toContain("SubscriptionCancelled addon_ended");

  stripe.changePrice(donation.subscription, "tickwell_pro");
  shop.lose();
  expect((await reconcile(billing)).problems).toEqual([]);

  const statuses = [plan, addon, donation].map(({ subscription }) => stripe.subscription(subscription).status);
  expect(statuses).toEqual(["active", "canceled", "canceled"]);
  const credits = stripe.events.filter(({ type, data }) => type === "invoice.paid" && data.object.total < 0);
  expect(credits.map(({ data }) => -data.object.total)).toEqual([29_900, 2900]);
  expect(errors.mock.calls.map(([, message]) => message)).toEqual(Array(2).fill(expect.stringContaining("refund it")));
});
