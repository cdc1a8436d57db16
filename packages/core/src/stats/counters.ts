import type { Metrics } from "../telemetry/index.ts";

/** A metric, and the labels that pick some of its series. */
type Source = [metric: string, labels?: Record<string, string>];

/** Each is the sum of its sources since the last reset. docs/monitoring.md says what they mean. */
const COUNTERS = {
  tcp_requests: [["http_responses_total"]],
  udp_requests: [["udp_datagrams_total", { event: "received" }]],
  lrs_requests: [["reports_total"]],
  prices_answered: [["answers_total", { outcome: "success" }]],
  errors_4xx: [["http_responses_total", { status: "4xx" }]],
  errors_5xx: [["http_responses_total", { status: "5xx" }]],
  rate_limit_hits: [["answers_total", { outcome: "rate_limited" }]],
  quota_hits: [["answers_total", { outcome: "quota_exceeded" }]],
  requests_shed: [["shed_total"]],
  syncmap_hits: [["price_lookups_total", { tier: "memory" }]],
  elasticache_hits: [["price_lookups_total", { tier: "valkey" }]],
  cache_misses: [
    ["price_lookups_total", { tier: "rest" }],
    ["price_lookups_total", { tier: "none" }],
  ],
  udp_packets_received: [["udp_datagrams_total", { event: "received" }]],
  udp_packets_sent: [["udp_datagrams_total", { event: "replied" }]],
  udp_packets_dropped: [
    ["udp_datagrams_total", { event: "ignored" }],
    ["udp_datagrams_total", { event: "reply_dropped" }],
  ],
  bg_work_submitted: [["usage_batches_total", { event: "sealed" }]],
  bg_work_completed: [["usage_batches_total", { event: "shipped" }]],
  bg_work_dropped: [["usage_batches_total", { event: "lost" }]],
  batch_rows_queued: [["usage_rows_total"]],
  feed_trades: [["feed_trades_total"]],
  feed_reconnects: [["feed_reconnects_total"]],
  pushes_delivered: [["pushes_total", { outcome: "delivered" }]],
  pushes_failed: [["pushes_total", { outcome: "failed" }]],
  alerts_fired: [["alerts_fired_total"]],
  background_errors: [["errors_total"]],
} satisfies Record<string, Source[]>;

/** Each is as it is now, so a reset leaves it alone. */
const LEVELS = {
  db_open_conns: [["db_connections", { state: "open" }]],
  db_in_use_conns: [["db_connections", { state: "in_use" }]],
  db_wait_count: [["db_connections", { state: "waiting" }]],
  open_streams: [["streams_open"]],
  spool_bytes: [["usage_spool_bytes"]],
  push_backlog: [["push_backlog"]],
} satisfies Record<string, Source[]>;

export type Counters = Record<keyof typeof COUNTERS, number>;
export type Levels = Record<keyof typeof LEVELS, number>;

export const FIGURE_NAMES: string[] = Object.keys({ ...COUNTERS, ...LEVELS });

export function mapValues<Name extends string, From, To>(
  record: Record<Name, From>,
  change: (value: From, name: Name) => To,
): Record<Name, To> {
  const entries = Object.entries<From>(record).map(([name, value]) => [name, change(value, name as Name)]);
  return Object.fromEntries(entries);
}

function read<Name extends string>(metrics: Metrics, table: Record<Name, Source[]>): Record<Name, number> {
  return mapValues(table, (sources) => sources.reduce((sum, [name, labels]) => sum + metrics.sum(name, labels), 0));
}

export const readCounters = (metrics: Metrics): Counters => read(metrics, COUNTERS);
export const readLevels = (metrics: Metrics): Levels => read(metrics, LEVELS);

export function countedSince(now: Counters, before: Counters | undefined): Counters {
  return mapValues(now, (count, name) => count - (before?.[name] ?? 0));
}

/** Null where there is nothing to divide by. */
export function percent(part: number, whole: number): number | null {
  return whole > 0 ? Math.round((part / whole) * 10_000) / 100 : null;
}

export function ratiosOf(counters: Counters): Record<string, number | null> {
  const { syncmap_hits, elasticache_hits, cache_misses } = counters;
  const lookups = syncmap_hits + elasticache_hits + cache_misses;
  return {
    syncmap_hit_percent: percent(syncmap_hits, lookups),
    elasticache_hit_percent: percent(elasticache_hits, lookups),
    cache_miss_percent: percent(cache_misses, lookups),
    udp_drop_percent: percent(counters.udp_packets_dropped, counters.udp_packets_received),
    bg_drop_percent: percent(counters.bg_work_dropped, counters.bg_work_submitted),
    error_5xx_percent: percent(counters.errors_5xx, counters.tcp_requests),
  };
}

export const RATIO_NAMES: string[] = Object.keys(ratiosOf(mapValues(COUNTERS, () => 0)));
