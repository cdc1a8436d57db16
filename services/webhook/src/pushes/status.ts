import type { Database } from "@tickwell/core/db";
import type { ApiKey } from "@tickwell/core/keys";
import type { Static } from "typebox";
import { targetAt } from "../targets/target.ts";
import { listDeliveries, readStatistics } from "./history.ts";
import type { History, PushAssets, Pushes } from "./schemas.ts";
import type { Subscription } from "./subscriptions.ts";

/** Of a subscription's endpoints, the one that most needs its owner's attention speaks for all. */
const MOST_PRESSING = ["suspended", "pending_verification", "active"] as const;

/** After a move to a smaller plan, the assets past its cap are kept but not pushed. */
export function describeAssets(key: ApiKey, subscription: Subscription | undefined): Static<typeof PushAssets> {
  const selected = subscription?.selected_assets ?? [];
  const max_assets = key.push_max_assets ?? 0;
  return { assets: selected.slice(0, max_assets), assets_over_limit: selected.slice(max_assets), max_assets };
}

export function describe(key: ApiKey, subscription: Subscription | undefined): Static<typeof Pushes> {
  const endpoints = subscription?.endpoints ?? [];
  const [https, udp] = ["https", "udp"].map((wanted) => endpoints.find(({ protocol }) => protocol === wanted));
  const pressing = MOST_PRESSING.find((status) => endpoints.some((endpoint) => endpoint.status === status));
  return {
    status: key.push_interval_seconds === null ? "inactive" : (pressing ?? "not_configured"),
    tier: key.tier,
    interval_seconds: key.push_interval_seconds,
    ...describeAssets(key, subscription),
    delivery_method: https && udp ? "both" : (endpoints[0]?.protocol ?? null),
    https_url: https?.url ?? null,
    udp_host: udp?.host ?? null,
    udp_port: udp ? targetAt(udp.url).port : null,
    endpoints: endpoints.map(({ protocol, status, verified_at, failing_since }) => ({
      protocol,
      status,
      verified_at,
      failing_since,
    })),
  };
}

export async function describeHistory(
  db: Database,
  subscriptionId: string,
  nowMs: number,
): Promise<Static<typeof History>> {
  const { last_delivered_at, ...stats_24h } = await readStatistics(db, subscriptionId, nowMs);
  const { data } = await listDeliveries(db, subscriptionId, { limit: 1 });
  return { last_delivered_at, last_attempt: data[0] ?? null, stats_24h };
}
