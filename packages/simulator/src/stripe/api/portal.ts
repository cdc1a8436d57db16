import { namedCustomer } from "../customers.ts";
import type { PortalFeatures, Stored } from "../objects.ts";
import { openPortal } from "../portal.ts";
import { invalid } from "../refusal.ts";
import type { Store } from "../store.ts";
import { clearable, flag, integer, list, metadata, metadataOver, oneOf, shape, text, textUpTo, url } from "./params.ts";
import { fits, PAGING, page, type Routes, retrieve } from "./route.ts";

type Configuration = Stored<"billing_portal.configuration">;

const enabled = flag;
const names = clearable(list(text, 10));
const proration_behavior = oneOf("always_invoice", "create_prorations", "none");
const adjustable_quantity = shape({ enabled, minimum: integer(0), maximum: integer(1) }, "enabled");

const FEATURES = {
  customer_update: shape({ enabled, allowed_updates: names }),
  invoice_history: shape({ enabled }, "enabled"),
  payment_method_update: shape({ enabled }, "enabled"),
  subscription_cancel: shape({
    enabled,
    cancellation_reason: shape({ enabled, options: names }, "enabled"),
    mode: oneOf("at_period_end", "immediately"),
    proration_behavior,
  }),
  subscription_update: shape({
    enabled,
    billing_cycle_anchor: oneOf("now", "unchanged"),
    default_allowed_updates: clearable(list(oneOf("price", "promotion_code", "quantity"), 3)),
    products: clearable(
      list(shape({ product: text, prices: list(text, 100), adjustable_quantity }, "product", "prices"), 10),
    ),
    proration_behavior,
    schedule_at_period_end: shape({ conditions: clearable(list(shape({ type: text }, "type"), 2)) }),
    trial_update_behavior: oneOf("continue_trial", "end_trial"),
  }),
};

const SETTINGS = {
  business_profile: shape({
    headline: clearable(textUpTo(60)),
    privacy_policy_url: clearable(url),
    terms_of_service_url: clearable(url),
  }),
  default_return_url: clearable(url),
  features: shape(FEATURES),
  login_page: shape({ enabled }, "enabled"),
  name: clearable(text),
};

/** Each feature keeps the settings that `changes` does not name. */
function mergeFeatures(store: Store, current: PortalFeatures, changes: PortalFeatures = {}): PortalFeatures {
  const param = "features[subscription_update][products]";
  for (const { product, prices } of changes.subscription_update?.products ?? []) {
    store.get("product", product, param);
    const periods = prices.map((id) => {
      const price = store.get("price", id, param);
      if (price.product === product && price.recurring && price.active)
        return JSON.stringify([price.currency, price.recurring]);
      throw invalid(`${id} is not an active, recurring price of ${product}.`, param);
    });
    if (new Set(periods).size < periods.length) throw invalid(`Prices of ${product} must differ in interval.`, param);
  }
  const features = Object.keys(FEATURES) as (keyof PortalFeatures)[];
  return Object.fromEntries(features.map((name) => [name, { enabled: false, ...current[name], ...changes[name] }]));
}

export const portalRoutes: Routes = {
  "GET /billing_portal/configurations"({ store, params }) {
    const query = shape({ ...PAGING, active: flag, is_default: flag })(params);
    const keep = (each: Configuration) => fits(query.active, each.active) && fits(query.is_default, each.is_default);
    return page(store.all("billing_portal.configuration"), query, keep);
  },

  "GET /billing_portal/configurations/:id": retrieve("billing_portal.configuration"),

  "POST /billing_portal/configurations"({ store, params }) {
    const fields = shape({ ...SETTINGS, metadata }, "features")(params);
    return store.add("billing_portal.configuration", {
      active: true,
      default_return_url: null,
      // Only Stripe's dashboard makes a default configuration.
      is_default: false,
      login_page: { enabled: false },
      metadata: {},
      name: null,
      updated: store.now(),
      ...fields,
      business_profile: {
        headline: null,
        privacy_policy_url: null,
        terms_of_service_url: null,
        ...fields.business_profile,
      },
      features: mergeFeatures(store, {}, fields.features),
    });
  },

  "POST /billing_portal/configurations/:id"({ store, params, id }) {
    const current = store.get("billing_portal.configuration", id);
    const fields = shape({ ...SETTINGS, active: flag, metadata: metadataOver(current.metadata) })(params);
    return Object.assign(current, fields, {
      business_profile: { ...current.business_profile, ...fields.business_profile },
      features: mergeFeatures(store, current.features, fields.features),
      updated: store.now(),
    });
  },

  "POST /billing_portal/sessions"({ store, params }) {
    const fields = shape({ customer: text, configuration: text, return_url: url }, "customer")(params);
    namedCustomer(store, fields.customer);
    if (!fields.configuration) throw invalid("No configuration was given, and there is no default.", "configuration");
    return openPortal(store, store.get("billing_portal.configuration", fields.configuration, "configuration"), fields);
  },
};
