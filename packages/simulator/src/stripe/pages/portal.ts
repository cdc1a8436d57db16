import type { Answer } from "../http.ts";
import type { Stored } from "../objects.ts";
import { openPortal } from "../portal.ts";
import { Refusal } from "../refusal.ts";
import { EMAIL_ADVICE, isEmail } from "../sessions.ts";
import type { Store } from "../store.ts";
import { Actions } from "./actions.ts";
import { type Html, html, type Pages, page, problem, redirect } from "./html.ts";
import { purchase } from "./purchase.ts";

const TITLE = "Billing portal";

function withLogin(store: Store, id: string): Stored<"billing_portal.configuration"> {
  const configuration = store.get("billing_portal.configuration", id);
  if (configuration.active && configuration.login_page.enabled) return configuration;
  throw new Refusal(404, "This login page is turned off.");
}

function loginPage(email: string | null, error?: string): Answer {
  const content = html`<section>
    ${problem(error)}
    <form method="post">
      <label for="email">Email</label>
      <input id="email" name="email" type="email" required value="${email}">
      <button class="main">Open portal</button>
    </form>
    <p class="quiet">Stripe would mail you a link first. The stand-in lets you straight in.</p>
  </section>`;
  return page(TITLE, content, error ? 400 : 200);
}

function overview(store: Store, id: string, actions: Actions): Html {
  const { customer, configuration, return_url, internal } = store.get("billing_portal.session", id);
  const { features } = store.get("billing_portal.configuration", configuration);
  const email = customer ? store.get("customer", customer).email : String(internal.email);
  const purchases = store
    .all("checkout.session")
    .filter(({ status }) => status === "complete")
    .filter((each) =>
      customer ? each.customer === customer : each.customer_details?.email.toLowerCase() === email.toLowerCase(),
    )
    .map((session) => purchase({ store, actions, features }, session));
  return html`
    <p class="quiet">For ${email}. Here you also act as the bank, the seller and the calendar.</p>
    ${purchases.length > 0 ? purchases.reverse() : html`<section>Nothing was bought with this address.</section>`}
    ${return_url && html`<p><a href="${return_url}">Return to the seller</a></p>`}`;
}

export const portalPages: Pages = {
  "GET /login/:id"(store, id, query) {
    withLogin(store, id);
    return loginPage(query.get("prefilled_email"));
  },

  "POST /login/:id"(store, id, form) {
    const configuration = withLogin(store, id);
    const email = form.get("email")?.trim() ?? "";
    if (!isEmail(email)) return loginPage(email, EMAIL_ADVICE);
    return redirect(`/portal/${store.change(() => openPortal(store, configuration, { email })).id}`);
  },

  "GET /portal/:id": (store, id) => page(TITLE, overview(store, id, new Actions())),

  "POST /portal/:id"(store, id, form) {
    const actions = new Actions();
    overview(store, id, actions);
    actions.run(store, form);
    return redirect(`/portal/${id}`);
  },
};
