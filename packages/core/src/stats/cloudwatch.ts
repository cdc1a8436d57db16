import type { Cancel, Clock } from "../clock/index.ts";
import type { Metrics } from "../telemetry/index.ts";
import { countedSince, mapValues, percent, readCounters, readLevels } from "./counters.ts";

const EVERY_MS = 60_000;

export const CLOUDWATCH_NAMESPACE = "Tickwell";

/** Counts are for the minute; the rest are as at its end. */
export const CLOUDWATCH_UNITS = {
  Requests: "Count",
  Errors5xx: "Count",
  Shed: "Count",
  BackgroundErrors: "Count",
  CacheHitPercent: "Percent",
  FeedsLive: "Count",
  StoresDown: "Count",
  UsageLagSeconds: "Seconds",
  SpoolBytes: "Bytes",
  OpenStreams: "Count",
  PushBacklog: "Count",
} as const;

interface Options {
  clock: Clock;
  metrics: Metrics;
  services: readonly string[];
  write(line: string): void;
}

/** Writes the key figures in CloudWatch's embedded metric format, which turns a log line into metrics with no call to AWS. */
export function startCloudWatchMetrics({ clock, metrics, services, write }: Options): Cancel {
  let before = readCounters(metrics);
  return clock.every(EVERY_MS, () => {
    const now = readCounters(metrics);
    const [minute, levels] = [countedSince(now, before), readLevels(metrics)];
    before = now;
    const hits = minute.syncmap_hits + minute.elasticache_hits;
    const whereKnown = (name: string): number | null => (metrics.has(name) ? metrics.sum(name) : null);
    const figures: Record<keyof typeof CLOUDWATCH_UNITS, number | null> = {
      Requests: minute.tcp_requests + minute.udp_requests,
      Errors5xx: minute.errors_5xx,
      Shed: minute.requests_shed,
      BackgroundErrors: minute.background_errors,
      CacheHitPercent: percent(hits, hits + minute.cache_misses),
      FeedsLive: whereKnown("feed_live"),
      StoresDown: metrics.count("store_up") - metrics.sum("store_up"),
      UsageLagSeconds: whereKnown("usage_shipping_lag_seconds"),
      SpoolBytes: levels.spool_bytes,
      OpenStreams: levels.open_streams,
      PushBacklog: levels.push_backlog,
    };
    // A 0 from a node that has no feeds would set off the alarm on FeedsLive.
    const known = Object.entries(figures).filter(([, value]) => value !== null);
    const declared = mapValues(CLOUDWATCH_UNITS, (Unit, Name) => ({ Name, Unit }));
    const Metrics = known.map(([name]) => declared[name as keyof typeof declared]);
    const directive = { Namespace: CLOUDWATCH_NAMESPACE, Dimensions: [["Service"]], Metrics };
    const _aws = { Timestamp: clock.now(), CloudWatchMetrics: [directive] };
    write(`${JSON.stringify({ _aws, Service: services.join("+"), ...Object.fromEntries(known) })}\n`);
  });
}
