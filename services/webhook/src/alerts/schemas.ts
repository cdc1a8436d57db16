import { about, field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Price } from "@tickwell/feeds";
import { Type } from "typebox";
import { Attempt, eventSchema } from "../delivery/event-schema.ts";
import { OWNER_ERRORS } from "../owners.ts";
import { NewAlert } from "./input.ts";

/** Room for all of a key's active alerts, and as many that have fired. */
export const MAX_PAGE = 2000;

const line = {
  ticker: field.text("The asset that is watched.", "BTC"),
  condition: field.choice(["gt", "lt"], "`gt` fires on a price above the target, and `lt` on one below."),
  target_price: field.number("In US dollars.", 70000),
};
const triggeredPrice = field.number("The price that crossed the line.", 70012.4);

const alertFields = {
  id: field.uuid("The alert's id."),
  ...line,
  webhook_url: field.text("Where its event is posted.", "https://example.com/hooks/alerts"),
  is_active: field.flag("False once it has fired."),
  created_at: field.time("When it was made."),
  triggered_at: orNull(field.time("When it fired.")),
  triggered_price: orNull(triggeredPrice),
  webhook_id: orNull(
    field.text("Once it has fired, its event's `webhook-id`.", "msg_0b7e3f6c1d2a4e5f8a9b0c1d2e3f4a5b"),
  ),
  delivery_status: orNull(field.choice(["pending", "delivered", "failed", "cancelled"], "How that event is faring.")),
};
const Alert = named("Alert", Type.Object(alertFields));

const common = { tags: ["Alerts"], access: "key", errors: OWNER_ERRORS } as const;
const ofOne = { ...common, params: Type.Object({ id: field.text("The alert's id.") }) };

export const CREATE = {
  ...common,
  summary: "Create an alert",
  description:
    "It fires once, and at once if its condition already holds. One more than the tier's `max_alerts` is a 403, and one that is already active a 409.",
  body: NewAlert,
  errors: [...OWNER_ERRORS, "unknown_asset", "conflict", "overloaded"],
  response: {
    201: Type.Object({ ...alertFields, secret: field.text("Signs its event. It is not shown again.", "whsec_…") }),
  },
} satisfies RouteSchema;

export const LIST = {
  ...common,
  summary: "List alerts",
  querystring: Type.Object({
    limit: Type.Optional(Type.String({ pattern: "^[1-9][0-9]*$", description: `${MAX_PAGE} by default and at most.` })),
    cursor: Type.Optional(field.text("The id of the last alert of the page before.")),
    is_active: Type.Optional(
      Type.Enum(["true", "false"], { description: "Only those that wait, or that have fired." }),
    ),
  }),
  response: {
    200: {
      description: "The alerts, newest first.",
      headers: { Link: field.text('The next page, if there is one, as `rel="next"`.') },
      content: { "application/json": { schema: Type.Array(Alert) } },
    },
  },
} satisfies RouteSchema;

export const GET = { ...ofOne, summary: "Get an alert", response: { 200: Alert } } satisfies RouteSchema;

export const DELETE = {
  ...ofOne,
  summary: "Delete an alert",
  description: "It also ends any retries of its event.",
  response: { 204: Type.Void() },
} satisfies RouteSchema;

export const ATTEMPTS = {
  ...ofOne,
  summary: "List an alert's attempts",
  response: {
    200: Type.Object({
      data: about(Type.Array(named("AlertAttempt", Attempt)), "Oldest first."),
      next_attempt_at: orNull(field.time("Null unless its event is pending.")),
    }),
  },
} satisfies RouteSchema;

export const REPLAY = {
  ...ofOne,
  summary: "Send an alert's event again",
  description: "The same id and body, with four more attempts. It is a 409 until the event is delivered or has failed.",
  errors: [...OWNER_ERRORS, "conflict"],
  response: { 202: Alert },
} satisfies RouteSchema;

export const ALERT_EVENTS = eventSchema("alert.triggered", {
  name: "AlertTriggeredEvent",
  summary: "An alert has fired",
  description:
    "Delivered at least once, so drop repeats by `webhook-id`. With no 2xx in 10 s, it is tried again after 10 s, 1 minute and 10 minutes.",
  tags: common.tags,
  data: { alert_id: alertFields.id, ...line, triggered_price: triggeredPrice, price: Price },
});
