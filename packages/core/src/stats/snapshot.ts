import { type Counters, type Levels, mapValues, ratiosOf } from "./counters.ts";

export interface FeedReport {
  status: "live" | "connecting" | "down" | "misconfigured";
  last_trade_at: string | null;
  refused_symbols: string[];
}

/** What one process says of itself. */
export interface Snapshot extends Counters, Levels {
  cluster_node: string;
  region: string | null;
  services: string[];
  published_at: string;
  uptime_seconds: number;
  /** Since the last reset, or the start. */
  counting_seconds: number;
  /** HTTP and UDP, over the last few seconds. */
  total_rps: number;
  shed_share: number;
  memory_bytes: number;
  /** As in /health. */
  health: { status: "ok" | "degraded" } & Record<string, unknown>;
  /** By exchange. Empty on a node that runs no feeds. */
  feeds: Record<string, FeedReport>;
}

const NOT_SUMMED = new Set(["uptime_seconds", "counting_seconds", "shed_share"]);

/** The sum of every figure, with the ratios that follow. There is always at least this node's own snapshot. */
export function totalsOf(snapshots: Snapshot[]): Record<string, number | null> {
  const figures = Object.entries(snapshots[0] ?? {}).filter(([, value]) => typeof value === "number");
  const totals = mapValues(Object.fromEntries(figures), (_, name) => {
    // During an upgrade, another node can lack a figure.
    const values = snapshots.map((snapshot) => Number(snapshot[name as keyof Snapshot]) || 0);
    return NOT_SUMMED.has(name) ? Math.max(...values) : values.reduce((sum, value) => sum + value);
  });
  const total_rps = Math.round((totals.total_rps ?? 0) * 10) / 10;
  return { ...totals, total_rps, ...ratiosOf(totals as Counters) };
}

/** For each exchange, the best that any node sees of it. */
export function feedsOf(snapshots: Snapshot[]): Record<string, FeedReport & { nodes_live: number }> {
  const reports = snapshots.flatMap(({ feeds }) => Object.entries(feeds));
  const rank = ({ status }: FeedReport): number => ["live", "connecting", "down", "misconfigured"].indexOf(status);
  const byExchange = [...Map.groupBy(reports, ([exchange]) => exchange)].map(([exchange, entries]) => {
    const all = entries.map(([, report]) => report).sort((a, b) => rank(a) - rank(b));
    return [exchange, { ...all[0], nodes_live: all.filter(({ status }) => status === "live").length }];
  });
  return Object.fromEntries(byExchange);
}
