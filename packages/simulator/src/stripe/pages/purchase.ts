import { overdueInvoice } from "../invoices.ts";
import type { PortalFeatures, Session, Stored, Subscription } from "../objects.ts";
import { chargesOf, dispute, disputesOf, isClosed, isRefundable, refund, updateDispute } from "../payments.ts";
import type { Store } from "../store.ts";
import { cancel, keep, renew, retry, setStatus, switchPrice } from "../subscriptions.ts";
import { type Actions, bankButtons } from "./actions.ts";
import { type Html, html } from "./html.ts";
import { day, money, period, productOf, whatIsBought } from "./wording.ts";

export interface Portal {
  store: Store;
  actions: Actions;
  features: PortalFeatures;
}

function badge(status: string): Html {
  return html`<span class="status">${status.replaceAll("_", " ")}</span>`;
}

/** Offers the portal configuration's other prices, whether or not it lists the one that is subscribed to. */
function planChoice({ store, actions, features }: Portal, { id, currency, internal: { item } }: Subscription): Html {
  const products = (features.subscription_update?.enabled && features.subscription_update.products) || [];
  const options = products
    .flatMap(({ prices }) => prices.map((price) => store.get("price", price)))
    .filter((price) => price.active && price.currency === currency && price.id !== item.price)
    .map((price) => {
      const action = actions.offer(id, price.id, () => switchPrice(store, id, price));
      const { name } = store.get("product", price.product);
      return html`<option value="${action}">${name}, ${money(price.unit_amount ?? 0, price)} ${period(price)}</option>`;
    });
  if (options.length === 0) return html``;
  return html`<form method="post" class="row">
    <select name="action" aria-label="New plan">${options}</select><button>Change plan</button>
  </form>`;
}

function subscriptionPart(portal: Portal, subscription: Subscription): Html {
  const { store, actions } = portal;
  const { id, status, cancel_at_period_end: isEnding, ended_at, internal } = subscription;
  const { item } = internal;
  const cost = `${money(item.unit_amount * item.quantity, subscription)} ${period(store.get("price", item.price))}`;
  const when = `${ended_at ? "Ended" : isEnding ? "Ends" : "Renews"} on ${day(ended_at ?? internal.end)}`;
  const heading = html`<h2>${productOf(store, item).name} ${badge(status)}</h2><p class="quiet">${cost}. ${when}.</p>`;
  if (status === "canceled") return heading;

  const isOverdue = overdueInvoice(store, id) !== undefined;
  const cancelling = actions.buttons(id, {
    "Cancel at period end": !isEnding && (() => cancel(store, id, "at_period_end")),
    "Keep subscription": isEnding && (() => keep(store, id)),
    "Cancel now": () => cancel(store, id, "now"),
  });
  const renewing = actions.buttons(id, {
    "Renewal succeeds": !isEnding && !isOverdue && (() => renew(store, id, "paid")),
    "Renewal fails": !isEnding && !isOverdue && (() => renew(store, id, "failed")),
    "Retry succeeds": isOverdue && (() => retry(store, id, "paid")),
    "Retries run out": status === "past_due" && (() => setStatus(store, id, "unpaid")),
    "Period ends": isEnding && (() => renew(store, id, "paid")),
  });
  return html`${heading}${planChoice(portal, subscription)}${cancelling}<h3>Skip ahead</h3>${renewing}`;
}

function chargePart({ store, actions }: Portal, charge: Stored<"charge">): Html {
  const { id, amount, amount_refunded: refunded } = charge;
  const disputed = disputesOf(store, id).at(-1);
  const canRefund = !charge.refunded && isRefundable(store, id);
  const end = (status: string) =>
    !!disputed && !isClosed(disputed) && (() => updateDispute(store, disputed.id, status));
  return html`
    <h3>
      ${money(amount, charge)} paid on ${day(charge.created)}
      ${refunded > 0 && badge(`${money(refunded, charge)} refunded`)}
      ${disputed && badge(`dispute: ${disputed.status}`)}
    </h3>
    ${actions.buttons(id, {
      "Refund in full": canRefund && (() => refund(store, id)),
      "Refund half": canRefund && refunded === 0 && (() => refund(store, id, Math.ceil(amount / 2))),
      "Open dispute": !charge.refunded && !disputed && (() => dispute(store, id)),
      "Seller wins": end("won"),
      "Seller loses": end("lost"),
    })}`;
}

/** One completed checkout, with all that can happen to it next. */
export function purchase(portal: Portal, session: Session): Html {
  const { store, actions } = portal;
  const { subscription, internal } = session;
  const heading = subscription
    ? subscriptionPart(portal, store.get("subscription", subscription))
    : html`<h2>${whatIsBought(store, session)}</h2><p class="quiet">Ordered on ${day(session.created)}.</p>`;
  const total = money(session.amount_total, session);
  const unpaid = internal.debit
    ? html`<h3>${total} is waiting for the bank</h3>${bankButtons(store, actions, session)}`
    : html`<h3>The bank refused ${total}</h3>`;
  const charges = chargesOf(store, session.id).map((charge) => chargePart(portal, charge));
  return html`<section>${heading}${charges.reverse()}${session.payment_status === "unpaid" && unpaid}</section>`;
}
