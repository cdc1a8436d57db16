import { DAY_MS, SHOP_URL, testShop } from "@tickwell/testing";
import { expect, test } from "vitest";
import { startCheckout } from "../checkout/index.ts";
import { billingJobs, reconcile } from "./index.ts";
import { upkeep } from "./upkeep.ts";

test("events that never arrived are handled: a whole purchase, a renewal and a refund", async () => {
  const shop = await testShop();
  const [renewed, refunded] = [await shop.buy("pro"), await shop.buy("pro")];
  await shop.pay("enterprise");
  shop.stripe.renew(renewed.subscription, "paid");
  shop.stripe.refund(refunded.charge);

  expect(await reconcile(shop.billing)).toMatchObject({ missed: 5, repaired: 0, problems: [] });
  const keys = (await shop.rows("api_keys")).map(({ tier, revoked }) => `${tier} ${revoked}`);
  expect(keys.toSorted()).toEqual(["enterprise false", "pro false", "pro true"]);
  expect((await shop.rows("transactions")).reduce((sum, { amount }) => sum + amount, 0)).toBe(2900 * 2 + 9900);

  await reconcile(shop.billing);
  expect(await reconcile(shop.billing)).toEqual({ missed: 0, compared: 2, repaired: 0, problems: [] });
  expect(await shop.key(refunded.keyId)).toMatchObject({ revoked: true });
});

test("a checkout that was reported while the API key named another account is not lost", async () => {
  const shop = await testShop();
  await shop.pay("pro");
  shop.stripe.beforeCall = () => 404;
  await shop.deliver();
  expect(await shop.rows("api_keys")).toEqual([]);

  shop.stripe.beforeCall = undefined;
  expect(await reconcile(shop.billing)).toMatchObject({ missed: 1, problems: [] });
  expect(await shop.rows("api_keys")).toMatchObject([{ tier: "pro" }]);
  expect(await shop.money()).toEqual(["subscription 2900"]);
});

test("once the events are too old to list, the subscriptions themselves put the keys right", async () => {
  const shop = await testShop();
  const [moved, ended, behind, edited] = await Promise.all([1, 2, 3, 4].map(() => shop.buy("pro")));
  shop.stripe.changePrice(moved.subscription, "tickwell_unlimited");
  shop.stripe.cancel(ended.subscription, "now");
  shop.stripe.renew(behind.subscription, "failed");
  await shop.db.updateTable("api_keys").set({ tier: "free" }).where("id", "=", edited.keyId).execute();
  shop.clock.advance(31 * DAY_MS);

  expect(await reconcile(shop.billing)).toEqual({ missed: 0, compared: 4, repaired: 4, problems: [] });
  expect(await Promise.all([moved, ended, behind, edited].map(({ keyId }) => shop.key(keyId)))).toMatchObject([
    { tier: "unlimited", lrs_enabled: true },
    { tier: "free", subscription_status: "canceled" },
    { subscription_status: "past_due", payment_failed_at: new Date(shop.clock.now()) },
    { tier: "pro" },
  ]);
  expect((await shop.rows("audit_log")).at(-1).actor).toBe("reconciliation");
});

test("one failure holds up no other repair, and fails the job", async () => {
  const shop = await testShop();
  const [stuck, ended] = [await shop.buy("pro"), await shop.buy("pro")];
  for (const { subscription } of [stuck, ended]) shop.stripe.cancel(subscription, "now");
  shop.stripe.beforeCall = (_method, path) => (path.endsWith(stuck.subscription) ? 500 : undefined);
  const daily = billingJobs(shop.open).find(({ name }) => name === "billing_reconciliation");
  await expect(daily.run(shop.db, shop.clock.now())).rejects.toThrow(stuck.subscription);
  expect([(await shop.key(stuck.keyId)).tier, (await shop.key(ended.keyId)).tier]).toEqual(["pro", "free"]);
});

test("events are kept for 35 days", async () => {
  const shop = await testShop();
  await shop.buy("pro");
  await upkeep(shop.db, shop.clock.now() + 34 * DAY_MS);
  expect(await shop.rows("stripe_events")).not.toEqual([]);
  await upkeep(shop.db, shop.clock.now() + 36 * DAY_MS);
  expect(await shop.rows("stripe_events")).toEqual([]);
});

test("a checkout stays tied to its key for 90 days", async () => {
  const shop = await testShop();
  const { keyId } = await shop.buy("pro");
  await startCheckout(shop.billing, keyId, { tier: "enterprise" }, SHOP_URL);
  await upkeep(shop.db, shop.clock.now() + 89 * DAY_MS);
  expect(await shop.rows("bound_checkouts")).toHaveLength(1);
  await upkeep(shop.db, shop.clock.now() + 91 * DAY_MS);
  expect(await shop.rows("bound_checkouts")).toEqual([]);
});
