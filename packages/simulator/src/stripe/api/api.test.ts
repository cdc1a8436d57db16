import { ManualClock } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { MAX_BODY_BYTES } from "../http.ts";
import { BUYER, MONTHLY, SECRETS, stripeFixtures } from "../test-support.ts";

const { testStripe } = stripeFixtures(onTestFinished, ManualClock);

test("a wrong key, an unknown id and a simulated fault are the client's own errors", async () => {
  const { stripe, connect, standIn } = await testStripe();
  await expect(connect("sk_test_other").products.list()).rejects.toMatchObject({ type: "StripeAuthenticationError" });
  await expect(stripe.checkout.sessions.retrieve("cs_test_none")).rejects.toMatchObject({
    statusCode: 404,
    code: "resource_missing",
  });
  standIn.beforeCall = (_method, path) => (path === "/v1/prices" ? 503 : undefined);
  await expect(stripe.prices.list()).rejects.toMatchObject({ type: "StripeAPIError", statusCode: 503 });
  expect((await stripe.products.list()).data).toEqual([]);
});

test.each([
  [{ unit_amount: 1.5 }, "unit_amount"],
  [{ unit_amount: 100, currency: "dollars" }, "currency"],
  [{ unit_amount: 100, product: "prod_none" }, "product"],
  [{ unit_amount: 100, recurring: { interval: "decade" } }, "recurring[interval]"],
  [{ unit_amount: 100, colour: "red" }, "colour"],
  [{ unit_amount: 100, expand: ["currency"] }, "expand"],
  [{}, "unit_amount"],
])("the price %j is refused for its %s, and nothing is made", async (fields, param) => {
  const { stripe, standIn } = await testStripe();
  const { id: product } = await stripe.products.create({ name: "Pro" });
  await expect(stripe.prices.create({ product, currency: "usd", ...fields })).rejects.toMatchObject({
    statusCode: 400,
    param,
  });
  expect(standIn.all("price")).toEqual([]);
});

test("an oversized request is refused", async () => {
  const { standIn } = await testStripe();
  const response = await fetch(`${standIn.url}/v1/products`, {
    method: "POST",
    headers: { authorization: `Bearer ${SECRETS.secretKey}` },
    body: `name=${"a".repeat(MAX_BODY_BYTES)}`,
  });
  expect(response.status).toBe(413);
});

test("lists come newest first, page by page", async () => {
  const { stripe } = await testStripe();
  for (const name of "abcde") await stripe.products.create({ name });
  const products = await stripe.products.list({ limit: 2 }).autoPagingToArray({ limit: 100 });
  expect(products.map(({ name }) => name).join("")).toBe("edcba");
});

test("an idempotency key repeats its answer, and fits no other request", async () => {
  const { stripe, standIn } = await testStripe();
  const create = (name) => stripe.products.create({ name }, { idempotencyKey: "once" });
  expect((await create("Pro")).id).toBe((await create("Pro")).id);
  await expect(create("Max")).rejects.toMatchObject({ type: "StripeIdempotencyError" });
  expect(standIn.all("product")).toHaveLength(1);
});

test("a lookup key moves to a new price only when asked to, and subscribers keep the old price", async () => {
  const { stripe, standIn, sell } = await testStripe();
  const pro = await sell("pro", { unit_amount: 2900, ...MONTHLY });
  const { subscription } = standIn.session(standIn.pay(pro.url, BUYER));
  const dearer = { product: pro.product, currency: "usd", unit_amount: 3900, lookup_key: "pro", ...MONTHLY };
  await expect(stripe.prices.create(dearer)).rejects.toMatchObject({ param: "lookup_key" });
  await stripe.prices.create({ ...dearer, transfer_lookup_key: true });

  expect((await stripe.prices.list({ lookup_keys: ["pro"] })).data).toMatchObject([{ unit_amount: 3900 }]);
  const { items } = await stripe.subscriptions.retrieve(subscription);
  expect(items.data[0].price).toMatchObject({ id: pro.price, unit_amount: 2900, lookup_key: null });
});

test("a cancelled subscription is listed only on request", async () => {
  const { stripe, standIn, sell } = await testStripe();
  const { url } = await sell("pro", { unit_amount: 2900, ...MONTHLY });
  const { subscription } = standIn.session(standIn.pay(url, BUYER));
  expect(await stripe.subscriptions.cancel(subscription)).toMatchObject({ status: "canceled" });
  expect((await stripe.subscriptions.list()).data).toEqual([]);
  expect((await stripe.subscriptions.list({ status: "all" })).data).toMatchObject([{ id: subscription }]);
  await expect(stripe.subscriptions.cancel(subscription)).rejects.toMatchObject({ code: "resource_missing" });
});
