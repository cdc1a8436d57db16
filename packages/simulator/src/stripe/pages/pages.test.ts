import { once } from "node:events";
import { request } from "node:http";
import { chromiumPath, ManualClock, testPage } from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUYER, MONTHLY, stripeFixtures } from "../test-support.ts";

const { testSeller, testStripe } = stripeFixtures(onTestFinished, ManualClock);

const MARKUP = `<img src=x onerror="alert(1)">'&amp;`;
const DONATION = { custom_unit_amount: { enabled: true, minimum: 100, preset: 1000 } };

const post = (url, fields, headers) =>
  fetch(url, { method: "POST", body: new URLSearchParams(fields), headers, redirect: "manual" });

async function openCheckout(price, successUrl) {
  const account = await testStripe();
  const { standIn, sell } = account;
  const id = standIn.open((await sell("pro", price, successUrl)).url);
  return { ...account, id, url: standIn.session(id).url };
}

async function portalFor(stripe, plans) {
  const products = plans.map(({ product, price }) => ({ product, prices: [price] }));
  return await stripe.billingPortal.configurations.create({
    features: { subscription_update: { enabled: true, products } },
    login_page: { enabled: true },
  });
}

describe.skipIf(!chromiumPath)("in a browser", () => {
  test("a buyer goes from a payment link to the seller's page, and then answers as the bank", async () => {
    const [{ stripe, standIn, sell }, seller, page] = await Promise.all([testStripe(), testSeller(), testPage()]);
    const success = `${seller.url}/thanks?session_id={CHECKOUT_SESSION_ID}`;
    await page.goto((await sell(MARKUP, { unit_amount: 4500, currency: "jpy", ...MONTHLY }, success)).url);
    expect(await page.getByRole("banner").innerText()).toContain("no money moves");
    expect(await page.getByRole("main").innerText()).toMatch(/¥4,500 per month/);
    expect(await page.getByRole("heading", { level: 2 }).innerText()).toBe(MARKUP);

    await page.getByLabel("Email").fill("ada@localhost");
    await page.getByLabel("Name").fill(MARKUP);
    await page.getByLabel("Language").selectOption("pt-BR");
    await page.getByLabel("Delayed bank debit").check();
    await page.getByRole("button", { name: "Pay ¥4,500" }).click();
    expect(await page.getByRole("alert").innerText()).toContain("name@example.com");
    await page.getByLabel("Email").fill(BUYER.email);
    await page.getByRole("button", { name: /^Pay/ }).click();
    await page.waitForURL(`${seller.url}/thanks?*`);
    expect(await page.evaluate("document.referrer")).toBe("");
    const id = new URL(page.url()).searchParams.get("session_id");
    expect(await stripe.checkout.sessions.retrieve(id)).toMatchObject({
      payment_status: "unpaid",
      locale: "pt-BR",
      customer_details: { email: BUYER.email, name: MARKUP },
    });

    await page.goto(standIn.url);
    expect(await page.content()).not.toContain(id);
    await page.getByRole("button", { name: "Payment succeeds" }).click();
    await page.getByText("No payment is waiting").waitFor();
    expect(standIn.session(id).payment_status).toBe("paid");
  });

  test("the portal takes a subscription through its life", async () => {
    const [{ stripe, standIn, sell }, page] = await Promise.all([testStripe(), testPage()]);
    const pro = await sell("Pro", { unit_amount: 2900, ...MONTHLY });
    const max = await sell("Max", { unit_amount: 9900, ...MONTHLY });
    const session = standIn.session(standIn.pay(pro.url, BUYER));
    standIn.pay(max.url, { email: "other@example.com" });
    await page.goto((await portalFor(stripe, [pro, max])).login_page.url);
    await page.getByLabel("Email").fill("Ada@Example.com");
    await page.getByRole("button", { name: "Open portal" }).click();
    await page.getByRole("heading", { name: "Pro active" }).waitFor();
    expect(await page.getByRole("heading", { level: 2 }).count()).toBe(1);

    const subscription = () => standIn.subscription(session.subscription);
    const newestCharge = () => standIn.chargesOf(session.id).at(-1);
    const dispute = () => standIn.all("dispute")[0];
    for (const [name, read, outcome] of [
      ["Change plan", subscription, { items: { data: [{ price: { id: max.price } }] } }],
      ["Renewal succeeds", newestCharge, { amount: 9900 }],
      ["Renewal fails", subscription, { status: "past_due" }],
      ["Retries run out", subscription, { status: "unpaid" }],
      ["Retry succeeds", subscription, { status: "active" }],
      ["Open dispute", dispute, { status: "needs_response" }],
      ["Seller wins", dispute, { status: "won" }],
      ["Refund half", newestCharge, { amount_refunded: 4950 }],
      ["Refund in full", newestCharge, { refunded: true }],
      ["Cancel at period end", subscription, { status: "active", cancel_at_period_end: true }],
      ["Keep subscription", subscription, { cancel_at: null, cancel_at_period_end: false }],
      ["Cancel now", subscription, { status: "canceled" }],
    ]) {
      await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name }).first().click()]);
      expect(read(), name).toMatchObject(outcome);
    }
  });
});

test.each([
  ["usd", "12.5", 1250],
  ["usd", " 19,99 ", 1999],
  ["jpy", "500", 500],
  ["kwd", "1.250", 1250],
])("a donation in %s typed as %j is %i minor units", async (currency, amount, amount_total) => {
  const { standIn, id, url } = await openCheckout({ ...DONATION, currency });
  expect(await (await post(url, { ...BUYER, amount })).text()).toContain("Thank you");
  expect(standIn.session(id)).toMatchObject({ amount_total, payment_status: "paid" });
});

test.each([
  ["usd", { amount: "1,000" }, "such as 1500.00."],
  ["kwd", { amount: "1,000" }, "such as 1500.000."],
  ["jpy", { amount: "500.5" }, "such as 1500."],
  ["usd", { amount: "0.99" }, "from $1.00"],
  ["usd", { how: "trial" }, "ways to pay"],
  ["usd", { locale: "xx" }, "languages"],
  ["usd", { name: "a".repeat(257) }, "at most 256"],
])("bad input %# comes back in the form with its cause", async (currency, fields, cause) => {
  const { standIn, id, url } = await openCheckout({ ...DONATION, currency });
  const response = await post(url, { ...BUYER, amount: "500", ...fields });
  const body = await response.text();
  expect(response.status).toBe(400);
  expect(body).toContain(cause);
  expect(body).toContain(`value="${BUYER.email}"`);
  expect(standIn.session(id).status).toBe("open");
});

test("a second click on Pay leads to the same page and charges once", async () => {
  const { standIn, id, url } = await openCheckout(
    { unit_amount: 500 },
    "http://localhost/ありがとう/{CHECKOUT_SESSION_ID}",
  );
  for (const response of [await post(url, BUYER), await post(url, BUYER)]) {
    expect(decodeURI(response.headers.get("location"))).toBe(`http://localhost/ありがとう/${id}`);
  }
  expect(standIn.chargesOf(id)).toHaveLength(1);
});

test("expired and unknown pages say so", async () => {
  const { standIn, clock, url } = await openCheckout({ unit_amount: 500 });
  clock.advance(86_400_000);
  expect((await post(url, BUYER)).status).toBe(410);
  for (const path of ["/pay/cs_test_none", "/buy/plink_none", "/portal/bps_none", "/login/bpc_none", "/other"]) {
    const { status, headers } = await fetch(standIn.url + path);
    expect([status, headers.get("content-type")]).toEqual([404, "text/html; charset=utf-8"]);
  }
});

test("a customer's portal acts on that customer's purchases alone", async () => {
  const { stripe, standIn, sell } = await testStripe();
  const pro = await sell("Pro", { unit_amount: 2900, ...MONTHLY });
  const [own, other] = [BUYER, BUYER].map((buyer) => standIn.session(standIn.pay(pro.url, buyer)));
  const { id: configuration } = await portalFor(stripe, [pro]);
  const { url } = await stripe.billingPortal.sessions.create({ configuration, customer: own.customer });
  expect((await post(url, { action: `${other.subscription} Cancel now` })).status).toBe(409);
  expect((await post(url, { action: `${own.subscription} Cancel now` })).status).toBe(303);
  expect(standIn.all("subscription")).toMatchObject([{ status: "canceled" }, { status: "active" }]);
});

test.each(["https://shop.example", "http://127.0.0.1:1", "null"])("a form from %s is refused", async (origin) => {
  const { standIn, id, url } = await openCheckout({ unit_amount: 500 });
  expect((await post(url, BUYER, { origin })).status).toBe(403);
  expect(standIn.session(id).status).toBe("open");
});

test.each([
  ["localhost:8000", 200],
  ["shop.example", 403],
  ["127.0.0.1.shop.example", 403],
])("the Host header %s gets %i", async (host, status) => {
  const { standIn } = await testStripe();
  const [response] = await once(request(standIn.url, { headers: { host } }).end(), "response");
  expect(response.resume().statusCode).toBe(status);
});
