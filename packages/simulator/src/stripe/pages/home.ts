import type { Store } from "../store.ts";
import { Actions, bankButtons } from "./actions.ts";
import { type Html, html, type Pages, page, redirect } from "./html.ts";
import { money, whatIsBought } from "./wording.ts";

function home(store: Store, actions: Actions): Html {
  const waiting = store.all("checkout.session").filter(({ internal }) => internal.debit);
  const portals = store.all("billing_portal.configuration").filter((each) => each.active && each.login_page.enabled);
  const payments = waiting.reverse().map(
    (session) => html`<section>
      <h2>${whatIsBought(store, session)}</h2>
      <p class="quiet">${money(session.amount_total, session)} from ${session.customer_details?.email}</p>
      ${bankButtons(store, actions, session)}
    </section>`,
  );
  return html`
    <p>${waiting.length > 0 ? "Answer as the buyer's bank." : "No payment is waiting for the bank."}</p>
    ${payments}
    ${portals.map(({ id }) => html`<p><a href="/login/${id}">Open the billing portal</a></p>`)}`;
}

export const homePages: Pages = {
  "GET /": (store) => page("Delayed payments", home(store, new Actions())),

  "POST /"(store, _id, form) {
    const actions = new Actions();
    home(store, actions);
    actions.run(store, form);
    return redirect("/");
  },
};
