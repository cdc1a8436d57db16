import { emit, emitChange } from "../events.ts";
import type { AfterCompletion, Item, Mode } from "../objects.ts";
import { invalid } from "../refusal.ts";
import { createSession, expire, LOCALES } from "../sessions.ts";
import { newId, type Store } from "../store.ts";
import {
  email,
  flag,
  integer,
  list,
  metadata,
  metadataOver,
  oneOf,
  type Read,
  shape,
  text,
  textUpTo,
  url,
} from "./params.ts";
import { fits, PAGING, page, type Routes, retrieve } from "./route.ts";

const quantity = integer(1, 999_999);
const adjustable_quantity = shape({ enabled: flag, minimum: integer(0, 999_999), maximum: quantity }, "enabled");
const lineItem = shape({ price: text, quantity, adjustable_quantity }, "price", "quantity");

const SHARED = {
  allow_promotion_codes: flag,
  customer_creation: oneOf("always", "if_required"),
  line_items: list(lineItem, 20),
  metadata,
  submit_type: oneOf("auto", "book", "donate", "pay", "subscribe"),
};

const after_completion: Read<AfterCompletion> = (value, name) => {
  const read = shape({ type: oneOf("redirect", "hosted_confirmation"), redirect: shape({ url }, "url") }, "type");
  const after = read(value, name);
  if ((after.type === "redirect") === (after.redirect !== undefined)) return after;
  throw invalid(`${name}[redirect] is needed with the type redirect, and allowed only there.`, `${name}[redirect]`);
};

const newLink = shape({ ...SHARED, after_completion }, "line_items");
const newSession = shape(
  {
    ...SHARED,
    cancel_url: url,
    client_reference_id: textUpTo(200),
    customer: text,
    customer_email: email,
    locale: oneOf(...LOCALES),
    mode: oneOf("payment", "subscription"),
    success_url: url,
  },
  "line_items",
  "mode",
  "success_url",
);

/** Checks what a link or a session sells. The prices decide the mode. */
function order(store: Store, fields: ReturnType<typeof newLink>): { mode: Mode; items: Item[] } {
  const lines = fields.line_items.map((line, index) => {
    const param = `line_items[${index}][price]`;
    const price = store.get("price", line.price, param);
    if (!price.active || !store.get("product", price.product).active) throw invalid("The price is inactive.", param);
    if (price.custom_unit_amount) {
      if (fields.line_items.length > 1 || line.quantity > 1 || line.adjustable_quantity?.enabled) {
        throw invalid("A price with custom_unit_amount must be the only item, with a fixed quantity of 1.", param);
      }
      if (fields.allow_promotion_codes) {
        throw invalid("Promotion codes cannot be used with custom_unit_amount.", "allow_promotion_codes");
      }
    }
    return { price, quantity: line.quantity };
  });
  if (new Set(lines.map(({ price }) => price.currency)).size > 1) {
    throw invalid("All prices must have the same currency.", "line_items");
  }
  const mode = lines.some(({ price }) => price.recurring) ? "subscription" : "payment";
  if (mode === "subscription") {
    if (lines.length > 1) throw invalid("The stand-in sells a recurring price only on its own.", "line_items");
    if (fields.customer_creation)
      throw invalid("customer_creation can only be used in payment mode.", "customer_creation");
  }
  const items = lines.map(({ price, quantity }) => {
    const unit_amount = price.unit_amount ?? price.custom_unit_amount?.preset ?? 0;
    return { id: newId("li"), price: price.id, quantity, unit_amount };
  });
  return { mode, items };
}

export const sellingRoutes: Routes = {
  "GET /payment_links"({ store, params }) {
    const query = shape({ ...PAGING, active: flag })(params);
    return page(store.all("payment_link"), query, ({ active }) => fits(query.active, active));
  },

  "GET /payment_links/:id": retrieve("payment_link"),

  "POST /payment_links"({ store, params }) {
    const fields = newLink(params);
    const { line_items: _, ...settings } = fields;
    const link = store.add("payment_link", {
      active: true,
      after_completion: { type: "hosted_confirmation" },
      allow_promotion_codes: false,
      customer_creation: "if_required",
      metadata: {},
      submit_type: "auto",
      ...settings,
      internal: order(store, fields),
    });
    emit(store, "payment_link.created", link);
    return link;
  },

  "POST /payment_links/:id"({ store, params, id }) {
    const link = store.get("payment_link", id);
    const fields = shape({ active: flag, after_completion, metadata: metadataOver(link.metadata) })(params);
    emitChange(store, "payment_link.updated", link, () => Object.assign(link, fields));
    return link;
  },

  "POST /checkout/sessions"({ store, params }) {
    const fields = newSession(params);
    if (fields.customer && fields.customer_email) {
      throw invalid("You may only specify one of these parameters: customer, customer_email.", "customer");
    }
    if (fields.customer && fields.customer_creation) {
      throw invalid("You may only specify one of these parameters: customer, customer_creation.", "customer");
    }
    const { mode, items } = order(store, fields);
    if (mode !== fields.mode) {
      const need = fields.mode === "payment" ? "takes no recurring price" : "needs a recurring price";
      throw invalid(`A session in ${fields.mode} mode ${need}.`, "mode");
    }
    return createSession(store, items, fields);
  },

  "GET /checkout/sessions/:id": retrieve("checkout.session"),

  "POST /checkout/sessions/:id/expire"({ store, params, id }) {
    shape({})(params);
    expire(store, id);
    return store.get("checkout.session", id);
  },
};
