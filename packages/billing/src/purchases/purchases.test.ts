import { sql } from "@tickwell/core/db";
import { createKey, mintKeyLink, redeemKeyLink, revokeKey, rotateKey } from "@tickwell/core/keys";
import { DAY_MS, SHOP_URL, testShop } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { listOffers } from "../catalog/index.ts";
import { openPortal, startCheckout } from "../checkout/index.ts";
import { upkeep } from "../jobs/upkeep.ts";
import { claimReceipt } from "./index.ts";

const refusedAs = (code) => expect.objectContaining({ refusal: expect.objectContaining({ code }) });

describe("a new key", () => {
  test("every plan can be bought, and gives a key on its tier", async () => {
    const shop = await testShop();
    const plans = (await listOffers(shop.db)).filter(({ type }) => type === "subscription");
    expect(plans).toHaveLength(8);
    for (const { tier, amount, interval } of plans) {
      const { receipt, keyId, subscription } = await shop.buy(tier);
      expect(receipt).toMatchObject({ success: true, tier, amount, recurring: interval !== "once", new_key: true });
      expect(await shop.key(keyId)).toMatchObject({
        tier,
        subscription_status: "active",
        stripe_subscription_id: subscription,
        stripe_customer_id: expect.stringMatching(/^cus_/),
      });
    }
    expect(await shop.money()).toEqual(plans.map(({ amount }) => `subscription ${amount}`));
  });

  test.each(["trial", "coupon"])("a %s gives a key and books nothing paid", async (how) => {
    const shop = await testShop();
    const { keyId } = await shop.buy("pro", { how });
    expect(await shop.key(keyId)).toMatchObject({ tier: "pro", subscription_status: "active" });
    expect(await shop.money()).toEqual(["subscription 0"]);
  });

  test("a lifetime plan that a coupon pays in full has no payment, and still gives its key", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("lifetime", { how: "coupon" });
    expect(await shop.key(keyId)).toMatchObject({ tier: "lifetime", lrs_enabled: true });
  });

  test("yen are kept as they are", async () => {
    const prepare = (db) =>
      db.insertInto("application_parameters").values({ key: "billing_currency", value: "JPY" }).execute();
    const shop = await testShop({ prepare });
    expect((await shop.buy("pro")).receipt).toMatchObject({ amount: 2900, currency: "jpy" });
    expect(await shop.rows("transactions")).toMatchObject([{ amount: 2900, currency: "jpy", amount_usd: null }]);
  });

  test.each(["pro", "lifetime"])("a delayed payment for %s gives a key only once it clears", async (tier) => {
    const shop = await testShop();
    const checkout = await shop.pay(tier, { how: "delayed" });
    await shop.deliver();
    expect(await claimReceipt(shop.billing, checkout)).toBe("pending");
    expect(await shop.rows("api_keys")).toEqual([]);

    shop.clock.advance(3 * DAY_MS);
    shop.stripe.settle(checkout, "succeeded");
    await shop.deliver();
    expect(await shop.rows("api_keys")).toMatchObject([{ tier }]);
    expect((await claimReceipt(shop.billing, checkout)).api_key).toMatch(/^tw_/);
    expect(await shop.money()).toHaveLength(1);
  });

  test.each(["pro", "lifetime"])(
    "a delayed payment for %s that fails gives nothing and bills no more",
    async (tier) => {
      const shop = await testShop();
      const checkout = await shop.pay(tier, { how: "delayed" });
      shop.stripe.settle(checkout, "failed");
      await shop.deliver();
      await expect(claimReceipt(shop.billing, checkout)).rejects.toEqual(refusedAs("payment_required"));
      expect(await shop.rows("api_keys")).toEqual([]);
      expect(shop.stripe.all("subscription").filter(({ status }) => status !== "canceled")).toEqual([]);
    },
  );

  test("an open, expired, unknown or foreign checkout gives no key", async () => {
    const shop = await testShop();
    const { billing, stripe } = shop;
    const checkout = stripe.open(await shop.linkOf("pro"));
    expect(await claimReceipt(billing, checkout)).toBe("pending");
    stripe.expire(checkout);
    await expect(claimReceipt(billing, checkout)).rejects.toEqual(refusedAs("conflict"));
    await expect(claimReceipt(billing, "cs_test_madeup")).rejects.toEqual(refusedAs("not_found"));

    const link = await billing.stripe.call(async (sdk) => {
      const product = await sdk.products.create({ name: "A mug" });
      const price = await sdk.prices.create({ product: product.id, currency: "usd", unit_amount: 100 });
      return sdk.paymentLinks.create({
        line_items: [{ price: price.id, quantity: 1 }],
        metadata: { tier: "unlimited" },
      });
    });
    const mug = stripe.pay(link.url, { email: "ada@example.com" });
    stripe.refund(stripe.chargesOf(mug)[0].id);
    await shop.deliver();
    await expect(claimReceipt(billing, mug)).rejects.toEqual(refusedAs("not_found"));
    expect([await shop.rows("api_keys"), await shop.money()]).toEqual([[], []]);
  });

  test("someone else's email gives a key of its own, and touches neither their key nor their name", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("enterprise", { name: "Ada" });
    const before = await shop.key(keyId);
    const other = await shop.buy("pro", { email: "ADA@example.com", name: "Mallory" });
    shop.stripe.refund(other.charge);
    await shop.deliver();
    expect(await shop.key(keyId)).toEqual(before);
    expect((await shop.key(other.keyId)).stripe_customer_id).not.toBe(before.stripe_customer_id);
    expect(await shop.rows("users")).toMatchObject([{ name: "Ada" }]);
  });

  test("the receipt's mail has the checkout's language and the name as one line", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("pro", { name: "Zoë\0\r\nBcc: x@example.com <b>\ud800", locale: "pt-BR" });
    expect(await shop.rows("mail_outbox")).toMatchObject([
      { lang: "pt-BR", data: { name: "Zoë Bcc: x@example.com <b>\ufffd", plan: "Pro", new_key_id: keyId } },
    ]);
  });
});

describe("handing the key over", () => {
  test("it is stored only encrypted, can be read for an hour, and is then erased", async () => {
    const shop = await testShop();
    const { receipt, checkout } = await shop.buy("pro");
    const tables = await sql`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`.execute(shop.db);
    for (const { tablename } of tables.rows) {
      const dump = JSON.stringify((await sql`SELECT t::text FROM ${sql.id(tablename)} t`.execute(shop.db)).rows);
      expect(dump).not.toContain(receipt.api_key);
      expect(dump).not.toContain(Buffer.from(receipt.api_key).toString("hex"));
    }

    shop.clock.advance(3_599_000);
    expect(await claimReceipt(shop.billing, checkout)).toEqual(receipt);
    shop.clock.advance(1000);
    expect(await claimReceipt(shop.billing, checkout)).toEqual({ ...receipt, api_key: null });
    await upkeep(shop.db, shop.clock.now());
    expect(await shop.rows("key_handovers")).toMatchObject([{ sealed_key: null }]);
  });

  test("the link works once, even for two clicks at a time, and ends the copy", async () => {
    const { db, clock, billing, buy } = await testShop();
    const { receipt, checkout, keyId } = await buy("pro");
    const token = await mintKeyLink(db, keyId, clock.now());
    const clicks = await Promise.allSettled([1, 2, 3].map(() => redeemKeyLink(db, token, clock.now())));
    const issued = clicks.filter(({ status }) => status === "fulfilled");
    expect(issued).toMatchObject([{ value: { tier: "pro" } }]);
    expect(issued[0].value.api_key).not.toBe(receipt.api_key);
    expect((await claimReceipt(billing, checkout)).api_key).toBeNull();
  });

  test.each([
    ["7 days", ({ clock }) => clock.advance(7 * DAY_MS)],
    ["rotation", ({ db }, id) => rotateKey(db, id)],
    ["revocation", ({ db }, id) => revokeKey(db, id)],
  ])("the link and the copy end with %s", async (_name, end) => {
    const shop = await testShop();
    const { checkout, keyId } = await shop.buy("pro");
    const token = await mintKeyLink(shop.db, keyId, shop.clock.now());
    await end(shop, keyId);
    await expect(redeemKeyLink(shop.db, token, shop.clock.now())).rejects.toEqual(refusedAs("not_found"));
    expect((await claimReceipt(shop.billing, checkout)).api_key).toBeNull();
  });
});

describe("donations", () => {
  test("a guest gives any amount, and gets a receipt but no key", async () => {
    const shop = await testShop();
    const { receipt } = await shop.buy("once", { amount: 1234 });
    expect(receipt).toMatchObject({ type: "donation", amount: 1234, api_key: null, tier: null, recurring: false });
    expect(await shop.rows("purchases")).toMatchObject([{ stripe_customer_id: null }]);
    expect([await shop.rows("api_keys"), await shop.mails()]).toEqual([[], ["DonationReceipt"]]);
  });

  test("each month is booked, and a refund cuts off no plan", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("pro");
    const { subscription, charge } = await shop.buyFor(keyId, { type: "donation", tier: "monthly" });
    shop.stripe.renew(subscription, "paid");
    shop.stripe.refund(charge);
    await shop.deliver();
    expect(await shop.money()).toEqual(["subscription 2900", "donation 1000", "donation 1000", "refund -1000"]);
    expect(await shop.key(keyId)).toMatchObject({ revoked: false, tier: "pro" });
  });
});

describe("buying for a key", () => {
  const ADDON = { type: "lrs-addon" };
  const start = (shop, keyId, order) => startCheckout(shop.billing, keyId, order, SHOP_URL);

  test("a free key is upgraded in place, whatever email is typed, and loses the limits it was given", async () => {
    const shop = await testShop();
    const { id } = await createKey(shop.db, "grace@example.com", { tier: "free", query_limit: 5 });
    const { receipt } = await shop.buyFor(id, { type: "subscription", tier: " Pro " });
    expect(receipt).toMatchObject({ tier: "pro", api_key: null, new_key: false });
    expect(await shop.rows("api_keys")).toMatchObject([{ id, tier: "pro", query_limit: null }]);
  });

  test("the add-on goes to the key that started the checkout, on its own customer", async () => {
    const shop = await testShop();
    const [first, second] = [await shop.buy("pro"), await shop.buy("pro")];
    const { subscription } = await shop.buyFor(first.keyId, { type: "lrs_addon" });
    const key = await shop.key(first.keyId);
    expect(key).toMatchObject({ lrs_enabled: true, stripe_lrs_subscription_id: subscription });
    expect(shop.stripe.subscription(subscription).customer).toBe(key.stripe_customer_id);
    expect(await shop.key(second.keyId)).toMatchObject({ lrs_enabled: false });
    expect((await shop.mails()).at(-1)).toBe("LRSAddonReceipt");
  });

  test("a new plan replaces the old subscription, and lifetime ends the add-on too", async () => {
    const shop = await testShop();
    const pro = await shop.buy("pro");
    const addon = await shop.buyFor(pro.keyId, ADDON);
    const enterprise = await shop.buyFor(pro.keyId, { tier: "enterprise" });
    const statuses = () => [pro, addon, enterprise].map((each) => shop.stripe.subscription(each.subscription).status);
    expect(statuses()).toEqual(["canceled", "active", "active"]);
    expect(await shop.key(pro.keyId)).toMatchObject({ tier: "enterprise", lrs_enabled: true });

    await shop.buyFor(pro.keyId, { tier: "lifetime" });
    shop.stripe.refund(pro.charge);
    await shop.deliver();
    expect(statuses()).toEqual(["canceled", "canceled", "canceled"]);
    expect(await shop.key(pro.keyId)).toMatchObject({ tier: "lifetime", lrs_enabled: true, revoked: false });
    expect((await shop.mails()).filter((mail) => !mail.endsWith("Receipt"))).toEqual([]);
  });

  test("what the credit for a replaced plan pays for is not booked as money", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("pro");
    await shop.buyFor(keyId, { tier: "enterprise" });
    const { checkout } = await shop.buyFor(keyId, { tier: "pro" });
    expect(shop.stripe.chargesOf(checkout)).toEqual([]);
    expect(await shop.money()).toEqual(["subscription 2900", "subscription 9900", "subscription 0"]);
    expect(await shop.key(keyId)).toMatchObject({ tier: "pro", subscription_status: "active" });
  });

  test("a key whose customer was deleted at Stripe has no portal, and buys as a new customer", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("pro");
    const portal = () => openPortal(shop.billing, keyId, SHOP_URL);
    shop.stripe.deleteCustomer((await shop.key(keyId)).stripe_customer_id);
    await shop.deliver();
    await expect(portal()).rejects.toEqual(refusedAs("conflict"));

    await shop.buyFor(keyId, ADDON);
    expect(await shop.key(keyId)).toMatchObject({ tier: "free", lrs_enabled: true });
    expect(await portal()).toContain("/portal/");
  });

  test("a key that would waste the money is refused before it pays", async () => {
    const shop = await testShop();
    const [pro, unlimited, lifetime, behind] = await Promise.all(
      ["pro", "unlimited", "lifetime", "pro"].map((tier) => shop.buy(tier)),
    );
    const partner = await createKey(shop.db, "grace@example.com", { tier: "partner" });
    await shop.buyFor(pro.keyId, ADDON);
    shop.stripe.renew(behind.subscription, "failed");
    await shop.deliver();
    for (const [keyId, order, words] of [
      [pro.keyId, ADDON, "already has the add-on"],
      [pro.keyId, { tier: "pro" }, "already on the Pro plan"],
      [unlimited.keyId, ADDON, "already includes"],
      [lifetime.keyId, { tier: "pro" }, "does not run out"],
      [partner.id, { tier: "pro" }, "does not run out"],
      [behind.keyId, { tier: "enterprise" }, "past due"],
    ]) {
      const refusal = { code: "conflict", detail: expect.stringContaining(words) };
      await expect(start(shop, keyId, order)).rejects.toMatchObject({ refusal });
    }
  });

  test("a second checkout closes the first, or sees that it has been paid", async () => {
    const shop = await testShop();
    const { keyId } = await shop.buy("pro");
    const buyer = { email: "ada@example.com" };
    const first = await start(shop, keyId, ADDON);
    shop.clock.advance(1000);
    const second = await start(shop, keyId, ADDON);
    expect(() => shop.stripe.pay(first, buyer)).toThrow("expired");

    const checkout = shop.stripe.pay(second, { ...buyer, how: "delayed" });
    await expect(start(shop, keyId, ADDON)).rejects.toThrow("still on its way");
    shop.stripe.settle(checkout, "succeeded");
    await expect(start(shop, keyId, ADDON)).rejects.toThrow("already has the add-on");
  });

  test("if the key is revoked while its owner pays, a plan gets a new key and an add-on does not renew", async () => {
    const shop = await testShop();
    const { id } = await createKey(shop.db, "ada@example.com", { tier: "free" });
    const urls = [await start(shop, id, { tier: "pro" }), await start(shop, id, ADDON)];
    await revokeKey(shop.db, id);
    const [plan, addon] = urls.map((url) => shop.stripe.pay(url, { email: "ada@example.com" }));
    await shop.deliver();
    expect(await claimReceipt(shop.billing, plan)).toMatchObject({ new_key: true, tier: "pro" });
    await expect(claimReceipt(shop.billing, addon)).rejects.toEqual(refusedAs("conflict"));
    expect(shop.stripe.subscription(shop.stripe.session(addon).subscription).status).toBe("canceled");
    expect(await shop.key(id)).toMatchObject({ revoked: true, tier: "free" });
  });
});
