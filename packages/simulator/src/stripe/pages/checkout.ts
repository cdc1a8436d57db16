import { decimalsOf } from "@tickwell/core/money";
import { type Buyer, fixedEmail, pay } from "../checkout.ts";
import type { Answer } from "../http.ts";
import type { Session, Stored } from "../objects.ts";
import { invalid, Refusal } from "../refusal.ts";
import { firstItem, LOCALES, open } from "../sessions.ts";
import type { Store } from "../store.ts";
import { type Html, html, type Pages, page, problem, redirect } from "./html.ts";
import { money, period, productOf, whatIsBought } from "./wording.ts";

const MAX_NAME_LENGTH = 256;

type How = NonNullable<Buyer["how"]>;

const WAYS: Record<How, Html> = {
  card: html`Card <small>Succeeds at once. No number is needed.</small>`,
  delayed: html`Delayed bank debit <small>Waits until you <a href="/" target="_blank">answer as the bank</a>.</small>`,
  trial: html`Free trial <small>Nothing is due for 14 days.</small>`,
  coupon: html`Coupon <small>100% off the first payment.</small>`,
};

const languageNames = new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" });
const LANGUAGES = LOCALES.filter((code) => code !== "auto")
  .map((code) => ({ code, name: languageNames.of(code) ?? code }))
  .sort((a, b) => a.name.localeCompare(b.name, "en"));

function priceOf(store: Store, session: Session): Stored<"price"> {
  return store.get("price", firstItem(session).price);
}

function waysToPay({ recurring, custom_unit_amount }: Stored<"price">): How[] {
  if (custom_unit_amount) return ["card", "delayed"];
  return recurring ? ["card", "delayed", "trial", "coupon"] : ["card", "delayed", "coupon"];
}

/** Takes a decimal point or comma. "1,000" is refused, since it may mean one or a thousand. */
function minorUnits(typed: string, currency: string): number {
  const decimals = decimalsOf(currency);
  const [, whole, fraction = ""] = /^(\d+)(?:(?:\.|,(?!\d{3}))(\d+))?$/.exec(typed) ?? [];
  if (whole && fraction.length <= decimals) return Number(whole + fraction.padEnd(decimals, "0"));
  throw invalid(`Write the amount in plain digits, such as ${(1500).toFixed(decimals)}.`);
}

function readBuyer(price: Stored<"price">, form: URLSearchParams): Buyer {
  const field = (name: string) => form.get(name)?.trim() || undefined;
  const [name, locale] = [field("name"), field("locale")];
  const how = waysToPay(price).find((way) => way === (field("how") ?? "card"));
  if (!how) throw invalid("Choose one of the listed ways to pay.");
  if (locale && !LOCALES.includes(locale)) throw invalid("Choose one of the listed languages.");
  if (name && name.length > MAX_NAME_LENGTH) throw invalid(`A name has at most ${MAX_NAME_LENGTH} characters.`);
  const amount = price.custom_unit_amount ? minorUnits(field("amount") ?? "", price.currency) : undefined;
  return { email: field("email") ?? "", name, locale, how, amount };
}

/** `typed` is what the buyer sent, when the form comes back with an `error`. */
function checkoutPage(store: Store, session: Session, typed = new URLSearchParams(), error?: string): Answer {
  const price = priceOf(store, session);
  const { custom_unit_amount: custom, currency } = price;
  const total = money(session.amount_total, session);
  const decimals = decimalsOf(currency);
  const amount = typed.get("amount") ?? (custom?.preset ? (custom.preset / 10 ** decimals).toFixed(decimals) : "");
  const email = fixedEmail(session) ?? typed.get("email") ?? session.customer_email;
  const locale = typed.get("locale") ?? session.locale;
  const how = typed.get("how") ?? "card";
  const { description } = productOf(store, firstItem(session));
  const languages = LANGUAGES.map(
    ({ code, name }) => html`<option value="${code}" ${code === locale && "selected"}>${name}</option>`,
  );
  const ways = waysToPay(price).map(
    (way) =>
      html`<label><input type="radio" name="how" value="${way}" ${way === how && "checked"}><span>${WAYS[way]}</span></label>`,
  );
  const amountField = html`<label for="amount">Amount (${currency.toUpperCase()})</label>
    <input id="amount" name="amount" inputmode="decimal" required value="${amount}">`;

  const content = html`
    <section>
      <h2>${whatIsBought(store, session)}</h2>
      ${description && html`<p class="quiet">${description}</p>`}
      ${!custom && html`<p class="amount">${total} <small>${period(price)}</small></p>`}
    </section>
    <section>
      ${problem(error)}
      <form method="post">
        ${custom && amountField}
        <label for="email">Email</label>
        <input id="email" name="email" type="email" required value="${email}" ${fixedEmail(session) && "readonly"}>
        <label for="name">Name</label>
        <input id="name" name="name" dir="auto" value="${typed.get("name")}">
        <label for="locale">Language</label>
        <select id="locale" name="locale"><option value="auto">Automatic</option>${languages}</select>
        <fieldset><legend>How to pay</legend>${ways}</fieldset>
        <button class="main">${custom ? "Pay" : `Pay ${total}`}</button>
      </form>
    </section>
    ${session.cancel_url && html`<p><a href="${withId(session.cancel_url, session)}">Go back without paying</a></p>`}`;
  return page("Checkout", content, error ? 400 : 200);
}

function withId(url: string, { id }: Session): string {
  return url.replaceAll("{CHECKOUT_SESSION_ID}", id);
}

/** A second click, or a return to the page, leads where the first click did. */
function afterCheckout(store: Store, session: Session): Answer {
  if (session.status === "expired")
    throw new Refusal(410, "This checkout has expired. Start again from the seller's site.");
  if (session.success_url) return redirect(withId(session.success_url, session));
  return page("Thank you", html`<section>Your order for ${whatIsBought(store, session)} is placed.</section>`);
}

export const checkoutPages: Pages = {
  "GET /buy/:id": (store, id, query) =>
    redirect(`/pay/${store.change(() => open(store, `${store.origin}/buy/${id}?${query}`))}`),

  "GET /pay/:id"(store, id) {
    const session = store.get("checkout.session", id);
    return session.status === "open" ? checkoutPage(store, session) : afterCheckout(store, session);
  },

  "POST /pay/:id"(store, id, form) {
    const session = store.get("checkout.session", id);
    try {
      if (session.status === "open") store.change(() => pay(store, id, readBuyer(priceOf(store, session), form)));
    } catch (error) {
      if (error instanceof Refusal) return checkoutPage(store, session, form, error.message);
      throw error;
    }
    return afterCheckout(store, session);
  },
};
