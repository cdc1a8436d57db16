import { choice, flag, integer, type ValuesOf } from "./declare.ts";

/** The parameters that a profile sets. They tune the nodes, and none can give a key more than its plan does. */
export const TUNING = {
  cache_ttl_seconds: integer({ default: 13, min: 1, max: 3600, description: "How long a trade is fresh." }),
  log_level: choice({
    of: ["debug", "info", "warn", "error"],
    default: undefined,
    description: "Replaces `LOG_LEVEL`, unless that is `silent`.",
  }),
  config_poll_seconds: integer({
    default: 30,
    min: 1,
    max: 3600,
    description: "How often a node reads its tables again, in case it missed an announcement.",
  }),
  db_pool_size: integer({
    default: 0,
    min: 0,
    max: 500,
    description: "Replaces `DATABASE_POOL_SIZE`, unless it is 0.",
  }),
  valkey_timeout_ms: integer({
    default: 0,
    min: 0,
    max: 3000,
    description: "Replaces `VALKEY_TIMEOUT_MS`, unless it is 0.",
  }),
  usage_batch_ms: integer({
    default: 1000,
    min: 250,
    max: 5000,
    description: "How long usage gathers in the spool before it is shipped, unless its batch fills first.",
  }),
  max_qps: integer({
    default: 0,
    min: 0,
    max: 10_000_000,
    description: "Price requests a second that a process takes from all keys together. 0 is no cap.",
  }),
  max_burst: integer({
    default: 0,
    min: 0,
    max: 10_000_000,
    description: "The burst of `max_qps`. 0 is a second's worth.",
  }),
  max_connections: integer({
    default: 50_000,
    min: 100,
    max: 1_000_000,
    description: "Connections that a process keeps on one public port. Further ones are closed at once.",
  }),
  governor: flag({ default: true, description: "Whether an [overloaded](overload.md) node sheds requests." }),
  governor_target_ms: integer({
    default: 100,
    min: 10,
    max: 10_000,
    description: "How long requests may wait before a busy node counts as overloaded.",
  }),
  governor_hold_ms: integer({
    default: 15_000,
    min: 0,
    max: 30_000,
    description: "The longest that a 503 is kept back from a connection that ignores Retry-After.",
  }),
};

export type Tuning = ValuesOf<typeof TUNING>;
