import { orNull, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import { Feed } from "./feeds.ts";

export const FeedList = Type.Object({
  data: Type.Array(
    Type.Object({
      ...Feed.properties,
      asset_count: Type.Integer(),
      status: Type.Enum(["live", "connecting", "down", "misconfigured", "disabled", "unknown"]),
      nodes_live: Type.Integer(),
      last_trade_at: orNull(Time),
      refused_symbols: Type.Array(Type.String()),
      problem: orNull(Type.String()),
    }),
  ),
  complete: Type.Boolean({ description: "False while Valkey is down, when only this node's view is known." }),
  simulator_url: orNull(Type.String({ description: "Where a simulated market's exchanges are." })),
});

export const StoredMapping = Type.Object({
  exchange_name: Type.String(),
  asset: Type.String(),
  exchange_symbol: Type.String(),
  rest_symbol: orNull(Type.String()),
  enabled: Type.Boolean(),
});

const Trade = Type.Object({
  index: Type.Integer(),
  asset: Type.String(),
  exchange_symbol: Type.String(),
  quote: Type.String(),
  quote_price: Type.Number(),
  timestamp: Time,
  age_seconds: Type.Number(),
  trade_id: orNull(Type.Union([Type.String(), Type.Number()])),
});

export const Verdict = Type.Object({
  kind: Type.Enum(["trades", "ack", "error", "reconnect", "other", "not_json"]),
  detail: Type.String(),
  trades: Type.Array(Type.Unsafe<object>(Trade)),
  skipped: Type.Array(
    Type.Object({
      index: Type.Integer(),
      reason: Type.Enum(["malformed", "unmapped_symbol", "bad_price", "bad_time", "future_time"]),
      detail: Type.String(),
    }),
  ),
  subscribe_message: Type.String(),
});
