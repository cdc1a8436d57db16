import { orNull, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import { Key } from "../keys/answers.ts";

const used = Type.Integer({ description: "Successful requests this UTC month, as far as they have been written." });
const limit = orNull(Type.Integer());

export const Customer = Type.Object({
  id: Type.String({ format: "uuid" }),
  email: Type.String(),
  name: orNull(Type.String()),
  created_at: Time,
  active_keys: Type.Integer(),
  tiers: Type.Array(Type.String(), { description: "Those of the keys that are not revoked." }),
  used,
});

export const CustomerInFull = Type.Object({
  ...Customer.properties,
  keys: Type.Array(
    Type.Object({
      ...Key.properties,
      used,
      own_limits: Type.Object(
        { query_limit: limit, rate_limit_qps: limit, burst_limit: limit },
        { description: "Null where the key follows its tier." },
      ),
    }),
  ),
  purchases: Type.Array(
    Type.Object({
      id: Type.Integer(),
      type: Type.Enum(["subscription", "lrs-addon", "donation"]),
      tier: orNull(Type.String()),
      api_key_id: orNull(Type.String()),
      status: Type.Enum(["active", "past_due", "unpaid", "paused", "canceled"]),
      refunded: Type.Boolean(),
      stripe_subscription_id: orNull(Type.String()),
      current_period_end: orNull(Time),
      cancel_at: orNull(Time),
      created_at: Time,
    }),
  ),
  paid: Type.Array(Type.Object({ currency: Type.String(), net: Type.Integer() })),
});
