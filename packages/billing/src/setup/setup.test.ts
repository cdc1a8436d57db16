import { SHOP_URL, testShop } from "@tickwell/testing";
import Stripe from "stripe";
import { expect, test } from "vitest";
import { readPriceList } from "../catalog/index.ts";
import { EVENT_TYPES } from "../events/read.ts";
import { setUpStripe } from "./index.ts";

const KINDS = ["product", "price", "payment_link", "portal_configuration", "webhook_endpoint"];
const accountOf = (stripe) => Object.fromEntries(KINDS.map((kind) => [kind, stripe.all(kind)]));
const setAmount = (db, tier, price_amount) =>
  db.updateTable("rate_limit_template").set({ price_amount }).where("tier", "=", tier).execute();

test("it makes everything once, and a second run changes nothing", async () => {
  const shop = await testShop();
  const account = accountOf(shop.stripe);
  expect(KINDS.map((kind) => account[kind].length)).toEqual([11, 11, 10, 1, 1]);
  expect(account.price.map(({ lookup_key }) => lookup_key)).toEqual(
    expect.arrayContaining(["tickwell_pro", "tickwell_webhook_starter", "tickwell_lrs_addon", "tickwell_donation"]),
  );
  expect(account.webhook_endpoint).toMatchObject([
    { url: `${SHOP_URL}/billing/webhook`, enabled_events: EVENT_TYPES, api_version: Stripe.API_VERSION },
  ]);
  expect((await readPriceList(shop.db)).portal_url).toBe(account.portal_configuration[0].login_page.url);

  expect(await shop.setUp()).toMatchObject({ changes: [], webhookSecret: undefined });
  expect(accountOf(shop.stripe)).toEqual(account);
});

test("a new amount is for new buyers, and subscribers stay on their tier at the old one", async () => {
  const shop = await testShop();
  const { subscription, keyId } = await shop.buy("pro");
  const oldLink = await shop.linkOf("pro");
  const unfinished = shop.stripe.open(oldLink);
  await setAmount(shop.db, "pro", 3900);
  expect((await shop.setUp()).changes).toContain("Replaced the price tickwell_pro");

  shop.stripe.renew(subscription, "paid");
  shop.stripe.pay(unfinished, { email: "grace@example.com" });
  await shop.deliver();
  await shop.buy("pro");
  expect(await shop.key(keyId)).toMatchObject({ tier: "pro" });
  expect(await shop.money()).toEqual([2900, 2900, 2900, 3900].map((amount) => `subscription ${amount}`));
  expect(shop.stripe.all("payment_link").find(({ url }) => url === oldLink).active).toBe(false);
});

test("a tier with no amount is taken off sale", async () => {
  const shop = await testShop();
  await setAmount(shop.db, "enterprise", null);
  await shop.setUp();
  expect((await shop.rows("payment_links")).map(({ tier }) => tier)).not.toContain("enterprise");
  expect((await readPriceList(shop.db)).data.map(({ tier }) => tier)).not.toContain("enterprise");
});

test("a move to another address, cut short at each call in turn, ends with nothing made twice", async () => {
  const shop = await testShop();
  await setAmount(shop.db, "pro", 3900);
  const addresses = { publicUrl: "https://new.example.com", webhookUrl: "https://api.example.com/webhook" };
  for (let done = false; !done;) {
    let writes = 0;
    shop.stripe.beforeCall = (method) => (method === "POST" && ++writes > 1 ? 500 : undefined);
    done = await setUpStripe(shop.billing, addresses).then(Boolean, (error) => {
      expect(error.message).toContain("Simulated fault");
    });
  }
  const account = accountOf(shop.stripe);
  expect(KINDS.map((kind) => account[kind].length)).toEqual([11, 12, 11, 1, 1]);
  expect(account.webhook_endpoint[0].url).toBe(addresses.webhookUrl);
  const redirects = account.payment_link
    .filter(({ active }) => active)
    .map((link) => link.after_completion.redirect.url);
  expect(new Set(redirects)).toEqual(new Set(["https://new.example.com/app/thanks?session_id={CHECKOUT_SESSION_ID}"]));
});
