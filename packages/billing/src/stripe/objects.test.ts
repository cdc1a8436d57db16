import { readFileSync } from "node:fs";
import { join } from "node:path";
import { referenceData } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { readEvent } from "../events/read.ts";
import { StripeFailure } from "./failure.ts";
import { readCharge, readCheckout, readDispute, readInvoice, readPaidInvoiceId, readSubscription } from "./objects.ts";

const file = (name) => JSON.parse(readFileSync(join(referenceData, "stripe", `${name}.json`), "utf8"));

function objectIn(name) {
  const json = file(name);
  if (name.includes("/event.")) return json.data.object;
  return name.includes("/data.") ? json.object : json;
}

describe.skipIf(!referenceData)("objects recorded from Stripe", () => {
  test.each([
    [
      "older/event.checkout.session.completed",
      {
        id: "cs_live_9RBjcHiy2i5p99Tf1MYM90c3SHK1grU0E6Ae6pKWR2KPA4ZiuKiB2X1Y3X",
        status: "complete",
        paymentStatus: "paid",
        amount: 999,
        currency: "eur",
        customerId: "cus_IhGfebO16cMIGN",
        subscriptionId: null,
        paymentIntentId: "pi_1IqxJOJDPojXS6LN9uOebAea",
        invoiceId: "in_1KJqKBJDPojXS6LNJbvLUgEy",
        email: "customer@example.com",
        name: "Example Customer",
      },
    ],
    [
      "older/data.checkout.session.completed",
      { status: "complete", amount: 1900, subscriptionId: "sub_1LNkeSKXBGcbgpbZ7jMqOPSi", paymentIntentId: null },
    ],
    [
      "current/object.checkout.session.subscription-open",
      {
        id: "cs_test_a1PwY30ztx0TcmbgNKeBcXSGDZwowdkBF2pEJCwVB1bAMgcnS7A4tACRR5",
        status: "open",
        paymentStatus: "unpaid",
        amount: 1000,
        customerId: "cus_UFHpx9wyRhqhy7",
        locale: null,
      },
    ],
    ["current/object.checkout.session.payment-open", { status: "open", amount: 1500, paymentIntentId: null }],
  ])("checkout %s", (name, expected) => expect(readCheckout(objectIn(name))).toMatchObject(expected));

  test.each([
    [
      "older/event.customer.subscription.updated",
      "sub_JLEPMp81LApOJl",
      "active",
      "price_1IDQm5JDPojXS6LNM31hxKzp",
      1621572344,
    ],
    [
      "older/event.customer.subscription.deleted",
      "sub_JdIzvfy6o5GZRd",
      "canceled",
      "price_1IDQm5JDPojXS6LNM31hxKzp",
      1625740918,
    ],
    [
      "current/event.customer.subscription.updated",
      "sub_1TZtDLJEe0yY0QKroHU9hRvx",
      "trialing",
      "price_1TZtAjJEe0yY0QKr27Tj0mDA",
      1779872032,
    ],
    [
      "current/event.customer.subscription.deleted",
      "sub_1TbGh3JEe0yY0QKrmHd5I4l8",
      "canceled",
      "price_1TZtAjJEe0yY0QKr27Tj0mDA",
      1782463833,
    ],
    [
      "current/object.subscription.before-price-change",
      "sub_1SRzpzKXBGcbgpbZdGbiyyMi",
      "active",
      "small-monthly",
      1765391351,
    ],
    [
      "current/object.subscription.after-price-change",
      "sub_1SRzpzKXBGcbgpbZdGbiyyMi",
      "active",
      "small-annual",
      1794335351,
    ],
    [
      "current/object.subscription.incomplete",
      "sub_1TGnF3KXBGcbgpbZ9Jnx79C5",
      "incomplete",
      "small-monthly",
      1777584061,
    ],
  ])("subscription %s", (name, id, status, price, periodEnd) => {
    const subscription = readSubscription(objectIn(name));
    expect(subscription).toMatchObject({ id, status, periodEndMs: periodEnd * 1000, cancelAtMs: null });
    expect(subscription.prices[0].id).toBe(price);
  });

  test.each([
    ["older/event.invoice.paid", "in_1KJqKBJDPojXS6LNJbvLUgEy", "paid", "sub_JsuPyCPhXWfZar", 0, false],
    ["older/data.invoice.payment_failed", "in_1DoPCn41RYaNOitnmAtgZ7CO", "open", "sub_E5L5apALvTUyYW", 0, false],
    ["current/data.invoice.payment_failed", "in_1234", "open", "sub_1234", 0, false],
    ["current/object.invoice.paid", "in_1SRzpzKXBGcbgpbZhJQectzF", "paid", "sub_1SRzpzKXBGcbgpbZdGbiyyMi", 2500, true],
    [
      "current/object.invoice.paid-proration",
      "in_1SRzq3KXBGcbgpbZInUxyXNS",
      "paid",
      "sub_1SRzpzKXBGcbgpbZdGbiyyMi",
      22_500,
      false,
    ],
  ])("invoice %s", (name, id, status, subscriptionId, amountPaid, isFirst) =>
    expect(readInvoice(objectIn(name))).toEqual({ id, status, subscriptionId, amountPaid, isFirst, currency: "usd" }),
  );

  test.each([
    [
      "older/event.charge.refunded",
      "ch_3Kl36gJDPojXS6LN0DCM4A8l",
      2500,
      2500,
      "pi_3Kl36gJDPojXS6LN02fQVtKR",
      "in_1KJdKkJDPojXS6LNSwSWkZSN",
    ],
    ["older/data.charge.refunded.partial", "ch_chargeid", 1500, 500, "pm_1234", null],
    ["current/object.charge", "ch_3SRzq0KXBGcbgpbZ1ZdyMInK", 2500, 0, "pi_3SRzq0KXBGcbgpbZ10anNW0j", null],
  ])("charge %s", (name, id, amount, amountRefunded, paymentIntentId, invoiceId) =>
    expect(readCharge(objectIn(name))).toEqual({
      id,
      amount,
      amountRefunded,
      paymentIntentId,
      invoiceId,
      currency: "usd",
    }),
  );

  test.each([
    [
      "older/event.charge.dispute.created",
      "dp_1MLuxQJDPojXS6LNrukJCBBG",
      "warning_needs_response",
      1000,
      "ch_1IqtGAJDPojXS6LNstgEfUji",
      "pi_1IqtG9JDPojXS6LNOGnYrIqq",
    ],
    [
      "older/event.charge.dispute.closed",
      "dp_1MLuxQJDPojXS6LNrukJCBBG",
      "warning_needs_response",
      1000,
      "ch_1IqtGAJDPojXS6LNstgEfUji",
      "pi_1IqtG9JDPojXS6LNOGnYrIqq",
    ],
    [
      "current/event.charge.dispute.created",
      "du_1TbG46JEe0yY0QKr8P0G3pa3",
      "needs_response",
      2200,
      "ch_3TbG44JEe0yY0QKr0aPnlMSQ",
      "pi_3TbG44JEe0yY0QKr0OnHpigY",
    ],
  ])("dispute %s", (name, id, status, amount, chargeId, paymentIntentId) =>
    expect(readDispute(objectIn(name))).toEqual({ id, status, amount, chargeId, paymentIntentId, currency: "usd" }),
  );

  test("a list of invoice payments names the invoice, or none", () => {
    expect(readPaidInvoiceId(file("current/object.invoice_payments.list"))).toBe("in_1SRzpzKXBGcbgpbZhJQectzF");
    expect(readPaidInvoiceId(file("current/object.invoice_payments.list-empty"))).toBeNull();
  });

  test.each(["first", "second"])("the %s refund names its charge", (which) => {
    const event = { id: "evt_1", type: "refund.failed", data: { object: file(`current/object.refund.${which}`) } };
    expect(readEvent(event, 0).news).toEqual({ kind: "charge", id: "ch_3SRzqkKXBGcbgpbZ17eTrqrl" });
  });

  test.each([
    ["older/event.checkout.session.completed", "checkout"],
    ["older/event.customer.subscription.deleted", "subscription"],
    ["older/event.invoice.paid", "invoice"],
    ["older/event.charge.refunded", "charge"],
    ["older/event.charge.dispute.closed", "dispute"],
    ["current/event.customer.subscription.updated", "subscription"],
    ["current/event.charge.dispute.created", "dispute"],
  ])("%s is news of a %s", (name, kind) =>
    expect(readEvent(file(name), 0)).toMatchObject({ id: file(name).id, news: { kind } }),
  );
});

test("a scheduled end is read from either field, and a period's end from either place", () => {
  const older = { id: "sub_1", status: "active", current_period_end: 50, cancel_at_period_end: true };
  expect(readSubscription(older)).toMatchObject({ periodEndMs: 50_000, cancelAtMs: 50_000 });
  const current = { id: "sub_1", status: "active", cancel_at: 40, items: { data: [{ current_period_end: 50 }] } };
  expect(readSubscription(current)).toMatchObject({ periodEndMs: 50_000, cancelAtMs: 40_000 });
});

test("an invoice names its subscription in either shape, or none", () => {
  const subscriptionOf = (fields) => readInvoice({ id: "in_1", ...fields }).subscriptionId;
  expect(subscriptionOf({ subscription: { id: "sub_1" } })).toBe("sub_1");
  expect(subscriptionOf({ parent: { subscription_details: { subscription: "sub_2" } } })).toBe("sub_2");
  expect(subscriptionOf({ parent: null })).toBeNull();
});

test("a failure's message holds no secret", () => {
  const { message } = new StripeFailure(
    new Error("No such session: 'cs_test_a1B2'. Invalid key sk_test_***x9 whsec_abc"),
  );
  expect(message).toBe("A call to Stripe failed: No such session: 'cs_…'. Invalid key sk_… whsec_…");
});
