import { orNull, Time } from "@tickwell/core/http";
import { FIGURE_NAMES, RATIO_NAMES } from "@tickwell/core/stats";
import { type TProperties, type TSchema, Type } from "typebox";

const each = (names: string[], schema: TSchema): TProperties => Object.fromEntries(names.map((name) => [name, schema]));
const byName = (schema: TSchema) => Type.Unsafe<object>({ type: "object", additionalProperties: schema });
/** Its fields come from the table of counters, which the compiler cannot follow here. */
const figures = (properties: TProperties) => Type.Unsafe<object>(Type.Object(properties));

const own = each(
  ["uptime_seconds", "counting_seconds", "total_rps", "shed_share", "memory_bytes", ...FIGURE_NAMES],
  Type.Number(),
);
const totals = { ...own, ...each(RATIO_NAMES, orNull(Type.Number())) };

const feed = {
  status: Type.Enum(["live", "connecting", "down", "misconfigured"]),
  last_trade_at: orNull(Time),
  refused_symbols: Type.Array(Type.String()),
};
const feeds = byName(Type.Object({ ...feed, nodes_live: Type.Integer() }));
const complete = Type.Boolean({ description: "False while Valkey is down, when only this node is known." });
const missing = Type.Array(Type.String(), { description: "Nodes that went silent in the last ten minutes." });

export const Health = Type.Object({
  status: Type.Enum(["ok", "degraded"]),
  postgres: Type.Optional(Type.String()),
  valkey: Type.Optional(Type.String()),
  usage: Type.Optional(Type.String()),
  udp: Type.Optional(Type.String()),
  feeds: Type.Optional(byName(feed.status)),
  last_scan: Type.Optional(Type.Union([Type.String(), Type.Null()])),
  signals_today: Type.Optional(Type.Integer()),
  algorithm_profile: Type.Optional(Type.String()),
  data_source_mode: Type.Optional(Type.String()),
});

const node = { cluster_node: Type.String(), services: Type.Array(Type.String()), health: Health };

export const Totals = figures({ nodes: Type.Integer(), complete, ...totals });

export const Cluster = Type.Object({
  nodes: Type.Array(
    figures({ ...node, region: orNull(Type.String()), published_at: Time, ...own, feeds: byName(Type.Object(feed)) }),
  ),
  missing,
  complete,
  totals: figures(totals),
  feeds,
});

export const QueueDepth = Type.Object({ messages: Type.Integer(), dead_letters: orNull(Type.Integer()) });

const counts = byName(Type.Number());
const stored = {
  database_bytes: Type.Integer(),
  keys_by_tier: counts,
  requests_yesterday: counts,
  net_revenue_24h: counts,
  failed_jobs_24h: counts,
  mail: counts,
  webhook_endpoints: counts,
  active_alerts: Type.Integer(),
};
export const Stored = figures(stored);

export const DailySnapshot = figures({
  day: Type.String({ format: "date" }),
  taken_at: Time,
  status: Type.Enum(["operational", "degraded"]),
  nodes: Type.Array(Type.Object({ ...node, uptime_seconds: Type.Number() })),
  missing,
  totals: byName(orNull(Type.Number())),
  feeds,
  valkey: Type.String(),
  queue: orNull(QueueDepth),
  ...stored,
});
