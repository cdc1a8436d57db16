import { about, field, listOf, named, orNull, pagedListOf, type RouteSchema } from "@tickwell/core/http";
import { Price } from "@tickwell/feeds";
import { Type } from "typebox";
import { eventSchema } from "../delivery/event-schema.ts";
import { OWNER_ERRORS } from "../owners.ts";
import { Assets, Configuration } from "./input.ts";

export const PAGE = { usual: 100, most: 1000 };

const protocol = field.choice(["https", "udp"], "Which endpoint.");
const outcome = field.choice(["delivered", "failed"], "UDP has no answer, so there `delivered` only means sent.");
const secret = field.text("Signs every delivery.", "whsec_…");

const assetFields = {
  assets: field.texts("The tickers that are pushed.", ["BTC", "ETH"]),
  assets_over_limit: field.texts("Chosen, but past the cap of the present plan.", []),
  max_assets: field.integer("That cap.", 9),
};
export const PushAssets = named("PushAssets", Type.Object(assetFields));

const Endpoint = Type.Object({
  protocol,
  status: field.choice(["active", "pending_verification", "suspended", "off"], "Only an active endpoint gets pushes."),
  verified_at: orNull(field.time("When its token was handed back.")),
  failing_since: orNull(field.time("Since when all its pushes have failed.")),
});

const subscriptionFields = {
  status: field.choice(
    ["active", "pending_verification", "suspended", "not_configured", "inactive"],
    "That of the endpoint which most needs attention. `inactive` once the key has left its webhook plan.",
  ),
  tier: field.text("The key's plan.", "webhook_starter"),
  interval_seconds: orNull(field.integer("The time between pushes.", 60)),
  ...assetFields,
  delivery_method: orNull(field.choice(["https", "udp", "both"], "How pushes are sent.")),
  https_url: orNull(field.text("Where they are posted.", "https://example.com/hooks/prices")),
  udp_host: orNull(field.text("Where datagrams go.", "feed.example.com")),
  udp_port: orNull(field.integer("Their port.", 9001)),
  endpoints: about(Type.Array(named("PushEndpoint", Endpoint)), "One for each protocol in use."),
};

export const Pushes = named("Pushes", Type.Object(subscriptionFields));

export const Delivery = named(
  "PushDelivery",
  Type.Object({
    delivery_id: field.text("The event's `webhook-id`.", "msg_0b7e3f6c1d2a4e5f8a9b0c1d2e3f4a5b_42"),
    event_type: field.text("The event's `type`.", "prices.updated"),
    sequence: orNull(field.integer("A scheduled push's number.", 42)),
    protocol,
    status: outcome,
    status_code: orNull(field.integer("What the receiver answered.", 200)),
    latency_ms: field.number("How long the attempt took.", 38),
    error_message: orNull(field.text("Why it failed, in our own words.")),
    response_body: orNull(field.text("The start of what a verified receiver sent with a failing status.")),
    delivered_at: field.time("When it was attempted."),
  }),
);

const Statistics = Type.Object({
  total: field.integer("Pushes attempted.", 1440),
  successful: field.integer("Those that were delivered.", 1438),
  failed: field.integer("Those that were not.", 2),
  avg_latency_ms: orNull(field.number("Of the successful ones.", 41.5)),
});

export const History = Type.Object({
  last_delivered_at: orNull(field.time("The latest delivered push of the last 24 hours.")),
  last_attempt: about(orNull(Delivery), "The latest attempt of any kind."),
  stats_24h: about(Statistics, "The last 24 hours of scheduled pushes."),
});

const common = { tags: ["Webhooks"], access: "key", errors: OWNER_ERRORS } as const;

export const CONFIGURE = {
  ...common,
  summary: "Set up pushes",
  description:
    "Each new or changed endpoint is sent a `webhook.verification` event, and gets nothing more until it is verified. The secret stays the same when you call this again.",
  body: Configuration,
  errors: [...OWNER_ERRORS, "unknown_asset"],
  response: { 200: Type.Object({ ...subscriptionFields, secret }) },
} satisfies RouteSchema;

export const SWITCH_OFF = {
  ...common,
  summary: "Switch pushes off",
  response: { 204: Type.Void() },
} satisfies RouteSchema;

export const VERIFY = {
  ...common,
  summary: "Verify an endpoint",
  description: "Activates the endpoint that the token was sent to. A token lasts a day.",
  body: Type.Object({
    token: Type.String({ maxLength: 200, description: "The `data.token` of its `webhook.verification` event." }),
  }),
  response: {
    200: Type.Object({ ...subscriptionFields, verified: about(protocol, "The endpoint that is now active.") }),
  },
} satisfies RouteSchema;

export const STATUS = {
  ...common,
  summary: "Get the state of pushes",
  description: "The last three fields are there once pushes have been set up.",
  response: {
    200: named(
      "PushStatus",
      Type.Object({
        ...subscriptionFields,
        ...Type.Partial(History).properties,
      }),
    ),
  },
} satisfies RouteSchema;

export const GET_ASSETS = {
  ...common,
  summary: "Get the pushed assets",
  response: { 200: PushAssets },
} satisfies RouteSchema;

export const PUT_ASSETS = {
  ...common,
  summary: "Choose the pushed assets",
  body: Assets,
  errors: [...OWNER_ERRORS, "unknown_asset"],
  response: { 200: PushAssets },
} satisfies RouteSchema;

export const DELIVERIES = {
  ...common,
  summary: "List deliveries",
  description: "Every attempt, newest first.",
  querystring: Type.Object({
    limit: Type.Optional(
      Type.String({ pattern: "^[1-9][0-9]*$", description: `${PAGE.usual} by default, and ${PAGE.most} at most.` }),
    ),
    cursor: Type.Optional(field.text("The `next_cursor` of the page before.")),
    status: Type.Optional(Type.Enum(["delivered", "failed"], { description: "Only those that ended so." })),
    protocol: Type.Optional(Type.Enum(["https", "udp"], { description: "Only those to this endpoint." })),
  }),
  response: { 200: pagedListOf(Delivery) },
} satisfies RouteSchema;

export const TEST = {
  ...common,
  summary: "Send a test event",
  description: "Sends each verified endpoint a `webhook.test` event, and answers what came of it. At most 30 a minute.",
  errors: [...OWNER_ERRORS, "conflict"],
  response: { 200: listOf(Delivery) },
} satisfies RouteSchema;

export const ROTATE_SECRET = {
  ...common,
  summary: "Rotate the signing secret",
  description: "The old secret also signs for 24 hours, and at most three old ones do.",
  body: Type.Unsafe<{ overlap?: boolean } | null>({
    type: ["object", "null"],
    properties: { overlap: field.flag("For a leak, false ends all old secrets now.", true) },
    additionalProperties: false,
  }),
  errors: [...OWNER_ERRORS, "conflict"],
  response: { 200: Type.Object({ secret, previous_secret_expires_at: field.time("When the old one stops signing.") }) },
} satisfies RouteSchema;

export const RESUME = {
  ...common,
  summary: "Resume pushes",
  description: "Ends a suspension or a back-off.",
  response: { 200: Pushes },
} satisfies RouteSchema;

const pushFields = {
  prices: about(Type.Array(Price), "Check each one's `stale` and `disputed`."),
  unavailable: field.texts("The assets that have no recent trade.", []),
  part: Type.Optional(field.integer("Over UDP, which part of the push this is, from 1.")),
  parts: Type.Optional(field.integer("Over UDP, how many parts it has.")),
};

export const PUSH_EVENTS = {
  ...eventSchema("prices.updated", {
    name: "PricesUpdatedEvent",
    summary: "A scheduled push",
    description:
      'Sent at your plan\'s interval. A failed push is never sent again, since the next one is newer. Over UDP, a datagram is `{"id","timestamp","signature","payload"}`: the three headers, and the body as a string.',
    tags: common.tags,
    data: { sequence: field.integer("Counts the pushes that fell due, so a gap shows a loss.", 42), ...pushFields },
  }),
  ...eventSchema("webhook.verification", {
    name: "VerificationEvent",
    summary: "An endpoint's token",
    description: "Sent once to each new or changed endpoint. Hand the token to `POST /webhook/verify` within a day.",
    tags: common.tags,
    data: { token: field.text("Proves that the endpoint is yours.", "5c1e…"), protocol },
  }),
  ...eventSchema("webhook.test", {
    name: "TestEvent",
    summary: "A test push",
    description: "Shaped like a push, and sent by `POST /webhook/test`.",
    tags: common.tags,
    data: { sequence: about(Type.Null(), "A test has no number."), ...pushFields },
  }),
};
