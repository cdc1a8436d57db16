import { invalid } from "../refusal.ts";
import { clearable, flag, integer, list, matching, metadata, metadataOver, shape, text, url } from "./params.ts";
import { PAGING, page, type Routes } from "./route.ts";

const MAX_ENDPOINTS = 16;
const LISTED_SECONDS = 30 * 86_400;

const eventType = matching((type) => /^(\*|\w+(\.\w+)+)$/.test(type), "an event type or *");
const SETTINGS = { url, enabled_events: list(eventType, 300), description: clearable(text) };

export const webhookRoutes: Routes = {
  "GET /webhook_endpoints": ({ store, params }) => page(store.all("webhook_endpoint"), shape(PAGING)(params)),

  "POST /webhook_endpoints"({ store, params, webhookSecret }) {
    const fields = shape({ ...SETTINGS, api_version: text, metadata }, "url", "enabled_events")(params);
    if (store.all("webhook_endpoint").length >= MAX_ENDPOINTS) {
      throw invalid(`An account has at most ${MAX_ENDPOINTS} webhook endpoints.`);
    }
    const defaults = { api_version: null, description: null, metadata: {} };
    return { ...store.add("webhook_endpoint", { ...defaults, ...fields, status: "enabled" }), secret: webhookSecret };
  },

  "POST /webhook_endpoints/:id"({ store, params, id }) {
    const endpoint = store.get("webhook_endpoint", id);
    const read = shape({ ...SETTINGS, disabled: flag, metadata: metadataOver(endpoint.metadata) });
    const { disabled, ...fields } = read(params);
    if (disabled !== undefined) endpoint.status = disabled ? "disabled" : "enabled";
    return Object.assign(endpoint, fields);
  },

  "GET /events"({ store, params }) {
    const query = shape({ ...PAGING, types: list(text, 20), created: shape({ gte: integer(0) }) })(params);
    const since = Math.max(query.created?.gte ?? 0, store.now() - LISTED_SECONDS);
    return page(store.events, query, ({ created, type }) => created >= since && (query.types?.includes(type) ?? true));
  },
};
