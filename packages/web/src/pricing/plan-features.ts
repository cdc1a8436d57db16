import { formatCount, formatEvery } from "../format/numbers.ts";
import type { Tier } from "./queries.ts";

/** What a plan gives, a line each, from its limits alone. */
export function featuresOf(tier: Tier): string[] {
  const { query_limit, rate_limit_qps, burst_limit, report_limit, push_interval_seconds, push_max_assets } = tier;
  const pushes = tier.kind === "webhooks";
  return [
    pushes && push_interval_seconds && `A push ${formatEvery(push_interval_seconds)}`,
    pushes && formatCount(push_max_assets, "asset"),
    monthly(query_limit, "request"),
    rate_limit_qps === 0 ? "No rate limit" : `${formatCount(rate_limit_qps, "request")} a second`,
    rate_limit_qps > 0 && burst_limit > 0 && `Bursts of ${formatCount(burst_limit, "request")}`,
    tier.max_streams !== 0 && formatCount(tier.max_streams, "live stream"),
    tier.max_alerts > 0 && formatCount(tier.max_alerts, "price alert"),
    monthly(report_limit, "usage report"),
  ].filter((line) => typeof line === "string");
}

function monthly(limit: number | null, noun: string): string {
  return formatCount(limit, noun) + (limit === null ? "" : " a month");
}
