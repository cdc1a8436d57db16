import { type Buyer, pay, settle } from "./checkout.ts";
import { type Signed, sign } from "./courier.ts";
import { deleteCustomer } from "./customers.ts";
import type { Shown, StripeEvent } from "./objects.ts";
import { chargesOf, dispute, failRefund, refund, updateDispute } from "./payments.ts";
import { expire, open } from "./sessions.ts";
import { expand, show } from "./show.ts";
import type { Store } from "./store.ts";
import { cancel, changePrice, renew, retry, setStatus } from "./subscriptions.ts";

type Listed =
  "product" | "price" | "payment_link" | "portal_configuration" | "webhook_endpoint" | "subscription" | "dispute";

/** What buyers, banks and time do at Stripe. Each action emits its events, or throws if Stripe could not do it. */
export interface StripeControl {
  /** Returns the id of a new open session. */
  open(paymentLinkUrl: string): string;
  /** Also takes a payment link's URL. Returns the id of the completed session. */
  pay(sessionIdOrUrl: string, buyer: Buyer): string;
  settle(sessionId: string, outcome: "succeeded" | "failed"): void;
  expire(sessionId: string): void;
  /** Invoices the next period, or ends the subscription if that was scheduled. */
  renew(subscriptionId: string, outcome: "paid" | "failed"): void;
  retry(subscriptionId: string, outcome: "paid" | "failed"): void;
  changePrice(subscriptionId: string, lookupKey: string): void;
  cancel(subscriptionId: string, when: "now" | "at_period_end"): void;
  setStatus(subscriptionId: string, status: "unpaid" | "paused" | "active"): void;
  /** Also cancels their subscriptions. */
  deleteCustomer(customerId: string): void;
  /** Returns the refund's id. */
  refund(chargeId: string, amount?: number): string;
  failRefund(refundId: string): void;
  /** Returns the dispute's id. */
  dispute(chargeId: string, status?: string): string;
  updateDispute(disputeId: string, status: string): void;

  session(id: string): Shown;
  subscription(id: string): Shown;
  /** The succeeded charges of a checkout and of its subscription, oldest first. */
  chargesOf(sessionId: string): Shown[];
  /** Oldest first, with a link's `line_items` and a configuration's `products` expanded. */
  all(kind: Listed): Shown[];
  /** Oldest first. */
  readonly events: readonly StripeEvent[];
  sign(event: object): Signed;
}

const EXPANDED: Partial<Record<Listed, string[]>> = {
  payment_link: ["line_items"],
  portal_configuration: ["features.subscription_update.products"],
};

export function controlOf(store: Store, webhookSecret: string): StripeControl {
  function saved<Args extends unknown[], Result>(action: (store: Store, ...args: Args) => Result) {
    return (...args: Args) => store.change(() => action(store, ...args));
  }
  return {
    open: saved(open),
    pay: saved(pay),
    settle: saved(settle),
    expire: saved(expire),
    renew: saved(renew),
    retry: saved(retry),
    changePrice: saved(changePrice),
    cancel: saved(cancel),
    setStatus: saved(setStatus),
    deleteCustomer: saved(deleteCustomer),
    refund: saved(refund),
    failRefund: saved(failRefund),
    dispute: saved(dispute),
    updateDispute: saved(updateDispute),
    session: (id) => show(store, store.get("checkout.session", id)),
    subscription: (id) => show(store, store.get("subscription", id)),
    chargesOf: (sessionId) => chargesOf(store, sessionId).map((charge) => show(store, charge)),
    all(kind) {
      const objects = store.all(kind === "portal_configuration" ? "billing_portal.configuration" : kind);
      return objects.map((object) => expand(store, show(store, object), EXPANDED[kind] ?? []));
    },
    events: store.events,
    sign: (event) => sign(event, webhookSecret, store.now()),
  };
}
