import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ManualClock, referenceData } from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUYER, MONTHLY, stripeFixtures } from "./test-support.ts";

const { testStripe } = stripeFixtures(onTestFinished, ManualClock);

const recorded = (name) => JSON.parse(readFileSync(join(referenceData, "stripe/current", `${name}.json`), "utf8"));
const typeOf = (value) => (Array.isArray(value) ? "array" : typeof value);

/** Where `ours` has a field that `real` lacks, or a value of another type. A null on either side fits any type. */
function differences(ours, real, path = "") {
  if (real === undefined) return [`${path} is not a real field`];
  if (ours === null || real === null) return [];
  // Some recordings have expanded members.
  if (typeof ours === "string" && real.id) return differences(ours, real.id, path);
  if (typeOf(ours) !== typeOf(real)) return [`${path} is ${typeOf(ours)}, not ${typeOf(real)}`];
  if (path.endsWith(".object") && typeof ours === "string" && ours !== real) return [`${path} is ${ours}, not ${real}`];
  if (typeof ours !== "object" || path.endsWith(".previous_attributes")) return [];
  if (Array.isArray(ours)) return real.length ? ours.flatMap((each) => differences(each, real[0], `${path}[]`)) : [];
  return Object.entries(ours).flatMap(([key, value]) => differences(value, real[key], `${path}.${key}`));
}

const valueAt = (object, path) => path.split(".").reduce((node, key) => node?.[key], object);

/** One of everything, named after the recording that it should resemble. */
async function makeObjects() {
  const { stripe, standIn, sell } = await testStripe();
  const pro = await sell("pro", { unit_amount: 2900, ...MONTHLY });
  await sell("max", { unit_amount: 9900, ...MONTHLY });
  const lifetime = await sell("lifetime", { unit_amount: 50_000 });
  const session = standIn.session(standIn.pay(pro.url, BUYER));
  const [charge] = standIn.chargesOf(session.id);
  const { subscription, customer } = session;
  standIn.changePrice(subscription, "max");
  const upgraded = await stripe.subscriptions.retrieve(subscription);
  standIn.renew(subscription, "failed");
  standIn.refund(charge.id, 100);
  standIn.dispute(charge.id);
  standIn.cancel(subscription, "now");
  const { id: configuration } = await stripe.billingPortal.configurations.create({
    features: { invoice_history: { enabled: true } },
  });
  const single = await stripe.checkout.sessions.retrieve(standIn.pay(lifetime.url, BUYER), {
    expand: ["payment_intent"],
  });
  const event = (type) => standIn.events.findLast((each) => each.type === type);
  return {
    "data.invoice.payment_failed": event("invoice.payment_failed").data,
    "event.charge.dispute.created": event("charge.dispute.created"),
    "event.customer.subscription.deleted": event("customer.subscription.deleted"),
    "event.customer.subscription.updated": event("customer.subscription.updated"),
    "object.billing_portal.session": await stripe.billingPortal.sessions.create({ customer, configuration }),
    "object.charge": await stripe.charges.retrieve(charge.id),
    "object.checkout.session.payment-open": await stripe.checkout.sessions.retrieve(standIn.open(lifetime.url)),
    "object.checkout.session.subscription-open": session,
    "object.invoice.paid": await stripe.invoices.retrieve(session.invoice),
    "object.invoice.paid-proration": await stripe.invoices.retrieve(upgraded.latest_invoice),
    "object.invoice_payments.list": await stripe.invoicePayments.list({ invoice: session.invoice }),
    "object.payment_intent.one-time": single.payment_intent,
    "object.refund.first": event("refund.created").data.object,
    "object.subscription.after-price-change": upgraded,
  };
}

const INVOICE =
  "customer amount_paid parent.subscription_details.subscription lines.data.0.pricing.price_details.price";
const SUBSCRIPTION = "status customer items.data.0.price.id items.data.0.current_period_end";
const inside = (prefix, paths) => paths.replace(/\S+/g, `${prefix}.$&`);

describe.skipIf(!referenceData)("against Stripe's recorded objects", () => {
  // The stand-in leaves many fields out, but not those listed here.
  test.each([
    [
      "data.invoice.payment_failed",
      inside("object", "amount_due attempt_count parent.subscription_details.subscription"),
    ],
    ["event.charge.dispute.created", inside("data.object", "amount charge payment_intent status")],
    ["event.customer.subscription.deleted", inside("data.object", `${SUBSCRIPTION} ended_at`)],
    ["event.customer.subscription.updated", inside("data.object", SUBSCRIPTION)],
    ["object.billing_portal.session", "customer url"],
    ["object.charge", "amount amount_refunded refunded currency"],
    ["object.checkout.session.payment-open", "mode status payment_status amount_total currency url"],
    ["object.checkout.session.subscription-open", "customer customer_details.email"],
    ["object.invoice.paid", INVOICE],
    ["object.invoice.paid-proration", INVOICE],
    ["object.invoice_payments.list", "data.0.invoice data.0.payment.payment_intent"],
    ["object.payment_intent.one-time", "amount status"],
    ["object.refund.first", "amount charge status"],
    ["object.subscription.after-price-change", SUBSCRIPTION],
  ])("%s has only real fields, of the real types", async (name, needed) => {
    // Back to JSON, since the client turns decimal strings into objects.
    const ours = JSON.parse(JSON.stringify((await makeObjects())[name]));
    const real = recorded(name);
    expect(differences(ours, real)).toEqual([]);
    for (const path of needed.split(" ")) {
      expect([valueAt(ours, path), valueAt(real, path)], path).toEqual([expect.anything(), expect.anything()]);
    }
  });
});
