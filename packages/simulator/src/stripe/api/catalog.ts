import { MAX_AMOUNT } from "../checkout.ts";
import { emit, emitChange } from "../events.ts";
import { invalid } from "../refusal.ts";
import {
  clearable,
  flag,
  integer,
  list,
  matching,
  metadata,
  metadataOver,
  oneOf,
  shape,
  text,
  textUpTo,
} from "./params.ts";
import { fits, PAGING, page, type Routes, retrieve } from "./route.ts";

const amount = integer(0, MAX_AMOUNT);
const currencies = new Set(Intl.supportedValuesOf("currency"));

const newPrice = shape(
  {
    active: flag,
    currency: matching((code) => currencies.has(code.toUpperCase()), "a three-letter currency code"),
    custom_unit_amount: shape({ enabled: oneOf("true"), minimum: amount, maximum: amount, preset: amount }, "enabled"),
    lookup_key: textUpTo(200),
    metadata,
    nickname: text,
    product: text,
    recurring: shape({ interval: oneOf("day", "week", "month", "year"), interval_count: integer(1, 1095) }, "interval"),
    transfer_lookup_key: flag,
    unit_amount: amount,
  },
  "currency",
  "product",
);

export const catalogRoutes: Routes = {
  "GET /products"({ store, params }) {
    const query = shape({ ...PAGING, active: flag, ids: list(text, 100) })(params);
    const { active, ids } = query;
    return page(store.all("product"), query, (each) => fits(active, each.active) && (ids?.includes(each.id) ?? true));
  },

  "GET /products/:id": retrieve("product"),

  "POST /products"({ store, params }) {
    const ownId = matching((id) => /^[\w-]{1,255}$/.test(id), "letters, digits, hyphens and underscores");
    const { id, ...fields } = shape(
      { id: ownId, name: text, description: text, active: flag, metadata },
      "name",
    )(params);
    if (id && store.find(id)) throw invalid("Product already exists.", "id", "resource_already_exists");
    const defaults = { active: true, description: null, metadata: {}, updated: store.now() };
    const product = store.add("product", { ...defaults, ...fields }, id);
    emit(store, "product.created", product);
    return product;
  },

  "POST /products/:id"({ store, params, id }) {
    const product = store.get("product", id);
    const read = shape({
      name: text,
      description: clearable(text),
      active: flag,
      metadata: metadataOver(product.metadata),
    });
    const fields = read(params);
    emitChange(store, "product.updated", product, () => Object.assign(product, fields, { updated: store.now() }));
    return product;
  },

  "GET /prices"({ store, params }) {
    const query = shape({ ...PAGING, active: flag, product: text, lookup_keys: list(text, 10) })(params);
    return page(
      store.all("price"),
      query,
      ({ active, product, lookup_key }) =>
        fits(query.active, active) &&
        fits(query.product, product) &&
        (query.lookup_keys?.includes(lookup_key ?? "") ?? true),
    );
  },

  "GET /prices/:id": retrieve("price"),

  "POST /prices"({ store, params }) {
    const { custom_unit_amount: custom, recurring, transfer_lookup_key, ...fields } = newPrice(params);
    store.get("product", fields.product, "product");
    if ((custom === undefined) === (fields.unit_amount === undefined)) {
      throw invalid("Give exactly one of unit_amount and custom_unit_amount.", "unit_amount");
    }
    if (custom && recurring) throw invalid("A recurring price cannot have a custom amount.", "custom_unit_amount");
    const holder = store.all("price").find(({ lookup_key }) => lookup_key === fields.lookup_key);
    if (holder && !transfer_lookup_key)
      throw invalid(`A price (${holder.id}) already uses that lookup key.`, "lookup_key");
    if (holder) emitChange(store, "price.updated", holder, () => Object.assign(holder, { lookup_key: null }));

    const { minimum = null, maximum = null, preset = null } = custom ?? {};
    const price = store.add("price", {
      active: true,
      billing_scheme: "per_unit",
      lookup_key: null,
      metadata: {},
      nickname: null,
      unit_amount: null,
      ...fields,
      currency: fields.currency.toLowerCase(),
      custom_unit_amount: custom ? { minimum, maximum, preset } : null,
      recurring: recurring ? { interval_count: 1, usage_type: "licensed", ...recurring } : null,
      type: recurring ? "recurring" : "one_time",
      unit_amount_decimal: fields.unit_amount?.toString() ?? null,
    });
    emit(store, "price.created", price);
    return price;
  },

  "POST /prices/:id"({ store, params, id }) {
    const price = store.get("price", id);
    const fields = shape({ active: flag, metadata: metadataOver(price.metadata) })(params);
    emitChange(store, "price.updated", price, () => Object.assign(price, fields));
    return price;
  },
};
