import { missing } from "../refusal.ts";
import { cancel, creditUnusedTime } from "../subscriptions.ts";
import { flag, oneOf, shape, text } from "./params.ts";
import { fits, PAGING, page, type Routes, retrieve } from "./route.ts";

const status = oneOf(
  ...["all", "ended", "active", "canceled", "incomplete", "incomplete_expired"],
  ...["past_due", "paused", "trialing", "unpaid"],
);

/** Without a filter, canceled subscriptions are left out. */
function hasStatus(filter: string | undefined, actual: string): boolean {
  if (filter === undefined) return actual !== "canceled";
  return filter === "all" || actual === (filter === "ended" ? "canceled" : filter);
}

export const billingRoutes: Routes = {
  "GET /charges/:id": retrieve("charge"),
  "GET /disputes/:id": retrieve("dispute"),
  "GET /invoices/:id": retrieve("invoice"),
  "GET /subscriptions/:id": retrieve("subscription"),

  "GET /subscriptions"({ store, params }) {
    const query = shape({ ...PAGING, status, customer: text })(params);
    return page(
      store.all("subscription"),
      query,
      (each) => hasStatus(query.status, each.status) && fits(query.customer, each.customer),
    );
  },

  "DELETE /subscriptions/:id"({ store, params, id }) {
    const { prorate, invoice_now } = shape({ prorate: flag, invoice_now: flag })(params);
    const subscription = store.get("subscription", id);
    if (subscription.status === "canceled") throw missing("subscription", id);
    if (prorate && invoice_now && subscription.status === "active") creditUnusedTime(store, subscription);
    cancel(store, id, "now");
    return subscription;
  },

  "GET /invoice_payments"({ store, params }) {
    const payment = shape({ type: oneOf("payment_intent"), payment_intent: text }, "type");
    const query = shape({ ...PAGING, invoice: text, payment, status: oneOf("open", "paid", "canceled") })(params);
    return page(
      store.all("invoice_payment"),
      query,
      (each) =>
        fits(query.invoice, each.invoice) &&
        fits(query.status, each.status) &&
        fits(query.payment?.payment_intent, each.payment.payment_intent),
    );
  },
};
