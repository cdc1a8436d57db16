import { field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { jsonAnswer } from "../reply-schema.ts";

const Usage = Type.Object({
  key_id: field.uuid("The key's id, which is no secret."),
  tier: field.text("Its plan.", "free"),
  scope: field.choice(["full", "prices"], "A `prices` key gets prices and streams, and no more."),
  response_format: field.choice(["plain", "tbc"], "`tbc` puts an envelope around prices and usage."),
  month: field.text("The UTC month that is being counted.", "2026-08"),
  used: field.integer("Successful requests this month.", 2),
  remaining: orNull(field.integer("What is left of the quota. Null if there is no quota.", 998)),
  resets_at: field.time("When the next month begins."),
  query_limit: orNull(field.integer("Requests a month. Null for no quota.", 1000)),
  rate_limit_qps: field.number("Requests a second. 0 for no rate limit.", 2),
  burst_limit: field.number("Requests that may come at once.", 10),
  minimum_wait_seconds: field.number("The least time between two requests.", 0),
  lrs_enabled: field.flag("Whether it has the add-on for unlimited reports.", false),
  report_limit: orNull(field.integer("Reports a month. Null for no limit.", 10)),
  push_interval_seconds: orNull(field.integer("The time between pushes. Null if the plan has none.", 60)),
  push_max_assets: orNull(field.integer("Assets in a push. Null if the plan has none.", 9)),
  priority: field.integer("Under overload, 0 is refused first and 2 last.", 0),
  max_alerts: field.integer("Alerts that may be active at once.", 5),
  max_streams: orNull(field.integer("Streams that may be open at once. Null for no cap.", 1)),
  stream_max_assets: field.integer("Assets in each stream.", 5),
  stream_interval_ms: field.integer("The least time between a stream's updates.", 1000),
  subscription_status: field.text("How its payments stand, such as `active` or `past_due`.", "active"),
  payment_failed_at: orNull(field.time("The first of the failures that made it past due.")),
});

export const GET_USAGE: RouteSchema = {
  summary: "Get a key's limits and use",
  description: "It is free, and it answers a key that is being refused, so that you can find out why.",
  tags: ["Prices"],
  access: "key",
  response: { 200: jsonAnswer("The key's terms, and its month so far.", named("Usage", Usage)) },
};
