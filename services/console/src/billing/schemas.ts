import { about, field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";

const word = (description: string, example: string) =>
  Type.Optional(Type.String({ maxLength: 100, description, examples: [example] }));

const Charge = named(
  "Charge",
  Type.Object({
    amount: field.integer("In the currency's minor units, such as cents.", 2900),
    currency: field.text("Its ISO code, in lower case.", "usd"),
    interval: field.choice(["month", "year", "once"], "How often it is paid."),
  }),
);

const Plan = Type.Object({
  tier: field.text("Its name in this API.", "pro"),
  display_name: field.text("Its name for people.", "Pro"),
  description: field.text("Who it is for."),
  kind: field.choice(["prices", "webhooks"], "A `webhooks` plan has scheduled pushes."),
  price: Charge,
  query_limit: orNull(field.integer("Requests a month. Null for no quota.", 100000)),
  rate_limit_qps: field.number("Requests a second. 0 for no rate limit.", 10),
  burst_limit: field.number("Requests that may come at once.", 50),
  report_limit: orNull(field.integer("Reports a month. Null for no limit.", 10)),
  push_interval_seconds: orNull(field.integer("The time between pushes.", 60)),
  push_max_assets: orNull(field.integer("Assets in a push.", 9)),
  max_alerts: field.integer("Alerts that may be active at once.", 100),
  max_streams: orNull(field.integer("Streams that may be open at once. Null for no cap.", 5)),
  stream_max_assets: field.integer("Assets in each stream.", 200),
  stream_interval_ms: field.integer("The least time between a stream's updates.", 0),
  checkout_url: orNull(field.text("Where to buy a new key on it.", "/checkout?type=subscription&tier=pro")),
});

const tags = ["Billing"];
const toStripe = { tags, access: "key", errors: ["forbidden", "conflict", "rate_limited", "unavailable"] } as const;

export const TIERS = {
  summary: "List plans",
  description: "What is on sale. A URL is null for what cannot be bought here.",
  tags,
  access: "open",
  response: {
    200: Type.Object({
      data: about(Type.Array(named("Plan", Plan)), "In the order of the pricing page."),
      lrs_addon: about(Type.Object({ price: Charge }), "The add-on for unlimited reports."),
      donation_urls: about(
        Type.Object({
          once: orNull(field.text("For any amount, once.", "/checkout?type=donation&tier=once")),
          monthly: orNull(field.text("For a fixed amount each month.", "/checkout?type=donation&tier=monthly")),
        }),
        "Where to give.",
      ),
      portal_url: orNull(field.text("Where a customer can log in to Stripe's portal.")),
      open_registration: field.flag("Whether anyone may register."),
    }),
  },
} satisfies RouteSchema;

export const VISIT_CHECKOUT = {
  summary: "Buy a new key",
  description: "A link for a browser, which leads to Stripe's page.",
  tags,
  access: "open",
  querystring: Type.Object({
    type: word("`subscription`, which is the default, or `donation`.", "subscription"),
    tier: word("A plan. For a donation, `once` or `monthly`.", "pro"),
    locale: Type.Optional(Type.String({ pattern: "^[\\w-]{2,10}$", description: "The language of Stripe's page." })),
  }),
  errors: ["not_found", "rate_limited"],
  response: {
    302: { description: "On to the payment link.", headers: { Location: field.text("The page at Stripe.") } },
  },
} satisfies RouteSchema;

export const START_CHECKOUT = {
  ...toStripe,
  summary: "Buy for this key",
  description:
    "Another plan, or the add-on. It is a 409, before any money moves, if the key has it already, is behind with a payment, or has a plan that does not run out.",
  body: Type.Object({
    type: word("`subscription`, which is the default, or `lrs-addon`.", "subscription"),
    tier: word("The plan to move to.", "pro"),
  }),
  response: { 200: Type.Object({ url: field.text("The checkout at Stripe, bound to this key.") }) },
} satisfies RouteSchema;

export const OPEN_PORTAL = {
  ...toStripe,
  summary: "Open the billing portal",
  description: "For the customer who paid for this key. A key that is blocked for want of payment can call it too.",
  response: { 200: Type.Object({ url: field.text("The portal at Stripe.") }) },
} satisfies RouteSchema;

export const REISSUE = {
  summary: "Issue a bought key afresh",
  description: "For the link in a receipt. It works once, and ends after 7 days or at the key's first use.",
  tags,
  access: "open",
  body: Type.Object({ token: Type.String({ maxLength: 200, description: "From the link." }) }),
  errors: ["not_found", "rate_limited"],
  response: {
    200: Type.Object({
      api_key: field.text("The key's new secret. It is not shown again.", "tw_…"),
      tier: field.text("Its plan.", "pro"),
    }),
  },
} satisfies RouteSchema;
