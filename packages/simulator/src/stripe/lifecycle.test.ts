import { ManualClock } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { BUYER, MONTHLY, stripeFixtures } from "./test-support.ts";

const { testStripe } = stripeFixtures(onTestFinished, ManualClock);

const DAY_MS = 86_400_000;

async function subscribed(buyer = {}, jumpMs = 0) {
  const account = await testStripe();
  const { stripe, standIn, sell, clock } = account;
  clock.jump(jumpMs);
  const session = standIn.pay((await sell("pro", { unit_amount: 3000, ...MONTHLY })).url, { ...BUYER, ...buyer });
  const id = standIn.session(session).subscription;
  const current = () => stripe.subscriptions.retrieve(id, { expand: ["latest_invoice"] });
  const lastEvent = async () => (await stripe.events.list({ limit: 1 })).data[0];
  return { ...account, session, id, current, lastEvent };
}

test.each([
  ["card", "paid", 3000, "active", "paid"],
  ["delayed", "unpaid", 3000, "active", "open"],
  ["trial", "no_payment_required", 0, "trialing", "paid"],
  ["coupon", "no_payment_required", 0, "active", "paid"],
])("a subscription bought by %s is %s", async (how, payment_status, amount_total, status, invoiceStatus) => {
  const { stripe, session, current } = await subscribed({ how });
  expect(await stripe.checkout.sessions.retrieve(session, { expand: ["line_items", "customer"] })).toMatchObject({
    status: "complete",
    payment_status,
    amount_total,
    customer: BUYER,
    line_items: { data: [{ price: { lookup_key: "pro" } }] },
  });
  expect(await current()).toMatchObject({ status, latest_invoice: { status: invoiceStatus } });
});

test("a single payment has an intent, and neither a customer nor an invoice", async () => {
  const { stripe, standIn, sell } = await testStripe();
  const id = standIn.pay((await sell("lifetime", { unit_amount: 50_000 })).url, BUYER);
  const session = await stripe.checkout.sessions.retrieve(id, { expand: ["payment_intent.latest_charge"] });
  expect(session).toMatchObject({
    customer: null,
    invoice: null,
    payment_intent: { latest_charge: { amount: 50_000, paid: true } },
  });
  const payment = { type: "payment_intent", payment_intent: session.payment_intent.id };
  expect((await stripe.invoicePayments.list({ payment })).data).toEqual([]);
});

test("a checkout expires after a day", async () => {
  const { stripe, standIn, sell, clock } = await testStripe();
  const id = standIn.open((await sell("lifetime", { unit_amount: 500 })).url);
  expect(await stripe.checkout.sessions.retrieve(id)).toMatchObject({ status: "open", payment_status: "unpaid" });
  clock.advance(DAY_MS);
  expect(() => standIn.pay(id, BUYER)).toThrow("expired");
  expect(await stripe.checkout.sessions.retrieve(id)).toMatchObject({ status: "expired", url: null });
});

test.each([
  ["succeeded", "paid", "paid"],
  ["failed", "unpaid", "void"],
])("a delayed payment that %s leaves its checkout %s", async (outcome, payment_status, invoiceStatus) => {
  const { standIn, session, current, lastEvent } = await subscribed({ how: "delayed" });
  standIn.settle(session, outcome);
  expect(await lastEvent()).toMatchObject({
    type: `checkout.session.async_payment_${outcome}`,
    data: { object: { id: session, payment_status } },
  });
  expect((await current()).latest_invoice.status).toBe(invoiceStatus);
  expect(() => standIn.settle(session, outcome)).toThrow("no payment that is waiting");
});

test("a plan bought on the 31st renews on each month's last day", async () => {
  const { standIn, id, current } = await subscribed({}, Date.UTC(2027, 0, 31) - Date.UTC(2026, 5, 15));
  const periodEnd = async () => (await current()).items.data[0].current_period_end * 1000;
  expect(await periodEnd()).toBe(Date.UTC(2027, 1, 28));
  standIn.renew(id, "paid");
  expect(await periodEnd()).toBe(Date.UTC(2027, 2, 31));
});

test("a failed renewal is past due until a retry pays, and its charge then leads to the invoice", async () => {
  const { stripe, standIn, session, id, current } = await subscribed();
  standIn.renew(id, "failed");
  expect(await current()).toMatchObject({ status: "past_due", latest_invoice: { status: "open", attempt_count: 1 } });
  standIn.retry(id, "paid");
  const { status, latest_invoice } = await current();
  expect([status, latest_invoice.status]).toEqual(["active", "paid"]);

  const [, { payment_intent }] = standIn.chargesOf(session);
  const { data } = await stripe.invoicePayments.list({ payment: { type: "payment_intent", payment_intent } });
  expect(data).toMatchObject([{ invoice: latest_invoice.id, amount_paid: 3000 }]);
});

test("an upgrade halfway through credits half of the old price and charges half of the new", async () => {
  const { standIn, sell, clock, id, current } = await subscribed();
  await sell("max", { unit_amount: 9000, ...MONTHLY });
  clock.advance(15 * DAY_MS);
  standIn.changePrice(id, "max");
  expect(await current()).toMatchObject({
    items: { data: [{ price: { lookup_key: "max" } }] },
    latest_invoice: { amount_paid: 3000, lines: { data: [{ amount: -1500 }, { amount: 4500 }] } },
  });
});

test("a scheduled cancellation ends the subscription in place of its renewal", async () => {
  const { standIn, session, id, current, lastEvent } = await subscribed();
  standIn.cancel(id, "at_period_end");
  expect(await current()).toMatchObject({ status: "active", cancel_at: Date.UTC(2026, 6, 15) / 1000 });
  expect((await lastEvent()).data.previous_attributes).toMatchObject({ cancel_at_period_end: false });
  standIn.renew(id, "paid");
  expect((await lastEvent()).type).toBe("customer.subscription.deleted");
  expect(standIn.chargesOf(session)).toHaveLength(1);
});

test("refunds add up to no more than the charge, and a failed one is taken off", async () => {
  const { stripe, standIn, session, current } = await subscribed();
  const [{ id }] = standIn.chargesOf(session);
  const first = standIn.refund(id, 1000);
  expect(() => standIn.refund(id, 2001)).toThrow("from 1 to 2000");
  standIn.refund(id);
  const { data } = await stripe.events.list({ types: ["charge.refunded"] });
  expect(data.map((event) => event.data.object)).toMatchObject([
    { amount_refunded: 3000, refunded: true },
    { amount_refunded: 1000, refunded: false },
  ]);
  standIn.failRefund(first);
  expect(await stripe.charges.retrieve(id)).toMatchObject({ amount_refunded: 2000, refunded: false });
  expect((await current()).status).toBe("active");
});

test("a dispute names its charge but no customer, and blocks refunds until it is won", async () => {
  const { stripe, standIn, session, lastEvent } = await subscribed();
  const [{ id: charge }] = standIn.chargesOf(session);
  const dispute = await stripe.disputes.retrieve(standIn.dispute(charge));
  expect(dispute).toMatchObject({ charge, status: "needs_response" });
  expect(dispute).not.toHaveProperty("customer");
  expect(() => standIn.refund(charge)).toThrow("charged back");
  standIn.updateDispute(dispute.id, "won");
  expect((await lastEvent()).type).toBe("charge.dispute.closed");
  expect(standIn.refund(charge)).toMatch(/^re_/);
});
