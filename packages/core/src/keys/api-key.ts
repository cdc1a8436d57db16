import type { Uuid } from "../bytes/index.ts";
import { type Database, type KeyStatus, sql } from "../db/index.ts";

/** A key with its effective limits: its own where it has them, else its tier's. Fields are named as the API names them. */
export interface ApiKey {
  id: string;
  tier: string;
  scope: "full" | "prices";
  response_format: "plain" | "tbc";
  revoked: boolean;
  /** Requests a UTC month; null for no quota. */
  query_limit: number | null;
  /** 0 for no rate limit. */
  rate_limit_qps: number;
  burst_limit: number;
  minimum_wait_seconds: number;
  /** Whether it has the add-on for unlimited reports. */
  lrs_enabled: boolean;
  /** Reports a UTC month; null for no limit. */
  report_limit: number | null;
  /** Both null if the plan has no scheduled pushes. */
  push_interval_seconds: number | null;
  push_max_assets: number | null;
  /** Under overload, 0 is refused first and 2 last. */
  priority: number;
  max_alerts: number;
  /** Open at once; null for no cap. */
  max_streams: number | null;
  stream_max_assets: number;
  /** The least time between a stream's updates. */
  stream_interval_ms: number;
  subscription_status: KeyStatus;
  /** The first of the failures that made it past due. */
  payment_failed_at: Date | null;
}

/** All that a key's row says, but for whose it is. Keys with the same terms mostly share one object. */
export type Terms = Readonly<Omit<ApiKey, "id">>;

/** A key as a metered request carries it. It is made for that request, from tables, and reads no object of the key's own. */
export interface Pass {
  /** Numbers this process's keys from 0, so that other tables can have a row for each. */
  readonly slot: number;
  readonly id: Uuid;
  readonly terms: Terms;
}

/** The start of every query that reads keys. Its row type is left to the compiler, which checks it against ApiKey. */
export function selectKeys(db: Database) {
  const rate = sql<number>`coalesce(k.rate_limit_qps, t.rate_limit_qps)`;
  return db
    .selectFrom("api_keys as k")
    .innerJoin("rate_limit_template as t", "t.tier", "k.tier")
    .select([
      "k.id",
      "k.tier",
      "k.scope",
      "k.response_format",
      "k.revoked",
      sql<number | null>`coalesce(k.query_limit, t.query_limit)`.as("query_limit"),
      rate.as("rate_limit_qps"),
      sql<number>`coalesce(nullif(coalesce(k.burst_limit, t.burst_limit), 0), ${rate})`.as("burst_limit"),
      "t.min_wait_seconds as minimum_wait_seconds",
      "k.lrs_enabled",
      "t.push_interval_seconds",
      "t.push_max_assets",
      "t.priority",
      "t.max_alerts",
      "t.max_streams",
      "t.stream_max_assets",
      "t.stream_interval_ms",
      "k.subscription_status",
      "k.payment_failed_at",
      sql<number | null>`CASE WHEN NOT k.lrs_enabled THEN t.report_limit END`.as("report_limit"),
    ]);
}
