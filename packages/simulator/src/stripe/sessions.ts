import { namedCustomer } from "./customers.ts";
import { emit } from "./events.ts";
import type { Item, Metadata, Mode, Session } from "./objects.ts";
import { invalid } from "./refusal.ts";
import type { Store } from "./store.ts";

const LIFETIME_SECONDS = 86_400;
/** Beyond this the oldest session that nobody completed is forgotten. */
const MAX_UNFINISHED = 1000;

export const LOCALES = (
  "auto ar bg cs da de el en en-GB es es-419 et fi fil fr fr-CA he hi-IN hr hu id it ja ko lt lv ms mt nb nl pl " +
  "pt pt-BR ro ru sk sl sv th tr vi zh zh-HK zh-TW"
).split(" ");

export interface SessionFields {
  mode: Mode;
  allow_promotion_codes?: boolean;
  cancel_url?: string;
  client_reference_id?: string;
  customer?: string;
  customer_creation?: string;
  customer_email?: string;
  locale?: string;
  metadata?: Metadata;
  payment_link?: string;
  submit_type?: string;
  success_url?: string;
}

export const EMAIL_ADVICE = "The email address must look like name@example.com.";

export function isEmail(text: string): boolean {
  return text.length <= 254 && /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(text);
}

export function totalOf(items: Item[]): number {
  return items.reduce((sum, { unit_amount, quantity }) => sum + unit_amount * quantity, 0);
}

/** A session has at least one item, and only the first can be recurring or have a custom amount. */
export function firstItem({ internal }: { internal: { items: Item[] } }): Item {
  return internal.items[0] as Item;
}

export function createSession(store: Store, items: Item[], fields: SessionFields): Session {
  const customer = fields.customer ? namedCustomer(store, fields.customer) : undefined;
  const internal = { items: structuredClone(items) };
  const session = store.add("checkout.session", {
    allow_promotion_codes: fields.allow_promotion_codes ?? null,
    amount_subtotal: totalOf(items),
    amount_total: totalOf(items),
    cancel_url: fields.cancel_url ?? null,
    client_reference_id: fields.client_reference_id ?? null,
    currency: store.get("price", firstItem({ internal }).price).currency,
    customer: customer?.id ?? null,
    customer_creation: fields.customer_creation ?? (fields.mode === "payment" ? "if_required" : "always"),
    customer_details: customer ? { email: customer.email, name: null } : null,
    customer_email: fields.customer_email ?? null,
    expires_at: store.now() + LIFETIME_SECONDS,
    invoice: null,
    locale: fields.locale ?? null,
    metadata: { ...fields.metadata },
    mode: fields.mode,
    payment_intent: null,
    payment_link: fields.payment_link ?? null,
    payment_status: "unpaid",
    status: "open",
    submit_type: fields.submit_type ?? null,
    subscription: null,
    success_url: fields.success_url ?? null,
    total_details: { amount_discount: 0, amount_shipping: 0, amount_tax: 0 },
    ui_mode: "hosted_page",
    internal,
  });
  const unfinished = store.all("checkout.session").filter(({ status }) => status !== "complete");
  store.keepNewest(MAX_UNFINISHED, unfinished);
  return session;
}

/** The id that ends a hosted URL. An id stays as it is. */
export function idIn(idOrUrl: string): string {
  return URL.parse(idOrUrl)?.pathname.split("/").at(-1) ?? idOrUrl;
}

/** Opens a session from a payment link and returns its id. Bad values in the query vanish without an error. */
export function open(store: Store, paymentLinkUrl: string): string {
  const link = store.get("payment_link", idIn(paymentLinkUrl));
  if (!link.active) throw invalid("This payment link is no longer active.");
  const query = URL.parse(paymentLinkUrl)?.searchParams;
  const param = (name: string, isValid: (value: string) => boolean) => query?.getAll(name).find(isValid);
  const { mode, items } = link.internal;
  return createSession(store, items, {
    mode,
    allow_promotion_codes: link.allow_promotion_codes,
    client_reference_id: param("client_reference_id", (value) => /^[\w-]{1,200}$/.test(value)),
    customer_creation: mode === "payment" ? link.customer_creation : undefined,
    customer_email: param("prefilled_email", isEmail),
    locale: param("locale", (value) => LOCALES.includes(value)) ?? "auto",
    metadata: link.metadata,
    payment_link: link.id,
    submit_type: link.submit_type,
    success_url: link.after_completion.redirect?.url,
  }).id;
}

export function isOverdue(store: Store, session: Session): boolean {
  return session.status === "open" && session.expires_at <= store.now();
}

export function expire(store: Store, sessionId: string): void {
  const session = store.get("checkout.session", sessionId);
  if (session.status !== "open") {
    throw invalid(`Only an open Checkout Session can be expired. This one is ${session.status}.`);
  }
  session.status = "expired";
  emit(store, "checkout.session.expired", session);
}

export function expireOverdue(store: Store): void {
  for (const session of store.all("checkout.session")) {
    if (isOverdue(store, session)) store.change(() => expire(store, session.id));
  }
}
