import { orNull, Time } from "@tickwell/core/http";
import { Type } from "typebox";

const count = Type.Integer();
const countOrNull = orNull(count);

/** With its limits as they apply: its own where it has them, else its tier's. */
export const Key = Type.Object({
  id: Type.String({ format: "uuid" }),
  email: Type.String(),
  name: orNull(Type.String()),
  key_prefix: Type.String(),
  tier: Type.String(),
  scope: Type.Enum(["full", "prices"]),
  response_format: Type.Enum(["plain", "tbc"]),
  revoked: Type.Boolean(),
  query_limit: countOrNull,
  rate_limit_qps: count,
  burst_limit: count,
  minimum_wait_seconds: Type.Number(),
  lrs_enabled: Type.Boolean(),
  report_limit: countOrNull,
  push_interval_seconds: countOrNull,
  push_max_assets: countOrNull,
  priority: count,
  max_alerts: count,
  max_streams: countOrNull,
  stream_max_assets: count,
  stream_interval_ms: count,
  subscription_status: Type.Enum(["active", "past_due", "unpaid", "paused", "canceled", "disputed", "refunded"]),
  payment_failed_at: orNull(Time),
  created_at: Time,
});

export const IssuedKey = Type.Object({ ...Key.properties, api_key: Type.String({ description: "Shown only now." }) });
