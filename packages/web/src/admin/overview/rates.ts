export const COUNTERS = {
  tcp_requests: "HTTP requests",
  udp_requests: "UDP requests",
  prices_answered: "Prices answered",
  lrs_requests: "Reports",
  rate_limit_hits: "Over a rate limit",
  quota_hits: "Over a quota",
  requests_shed: "Shed",
  errors_4xx: "4xx answers",
  errors_5xx: "5xx answers",
  udp_packets_dropped: "Datagrams dropped",
  syncmap_hits: "Prices from memory",
  elasticache_hits: "Prices from Valkey",
  cache_misses: "Cache misses",
  feed_trades: "Trades",
  feed_reconnects: "Feed reconnects",
  batch_rows_queued: "Usage rows queued",
  pushes_delivered: "Pushes delivered",
  pushes_failed: "Pushes failed",
  alerts_fired: "Alerts fired",
  background_errors: "Background errors",
};

export type Counter = keyof typeof COUNTERS;
export type Rates = Record<Counter, number>;
type Sample = Rates & { cluster_node: string; published_at: string; uptime_seconds: number; counting_seconds: number };

export interface Trend {
  nodes: Map<string, { sample: Sample; rates: Rates | undefined }>;
  /** The cluster's counts a second, oldest first. */
  history: Rates[];
}

export const NO_TREND: Trend = { nodes: new Map(), history: [] };
const KEPT = 40;

/** Rates are taken node by node, so that one which joins, leaves or restarts makes no spike. */
export function advance(trend: Trend, samples: Sample[]): Trend {
  const nodes: Trend["nodes"] = new Map();
  for (const sample of samples) {
    // Processes on one host share a name.
    const id = `${sample.cluster_node} ${Math.round(Date.parse(sample.published_at) - sample.uptime_seconds * 1000)}`;
    const last = trend.nodes.get(id);
    const isNews = last && sample.uptime_seconds > last.sample.uptime_seconds;
    nodes.set(
      id,
      isNews ? { sample, rates: ratesBetween(last.sample, sample) } : (last ?? { sample, rates: undefined }),
    );
  }
  const known = [...nodes.values()].flatMap(({ rates }) => rates ?? []);
  if (known.length === 0) return { nodes, history: trend.history };
  const total = each((name) => known.reduce((sum, rates) => sum + rates[name], 0));
  return { nodes, history: [...trend.history, total].slice(-KEPT) };
}

function ratesBetween(before: Sample, now: Sample): Rates {
  const seconds = now.uptime_seconds - before.uptime_seconds;
  const wasReset = now.counting_seconds < seconds;
  return each((name) => (wasReset ? now[name] / now.counting_seconds : (now[name] - before[name]) / seconds) || 0);
}

function each(value: (name: Counter) => number): Rates {
  return Object.fromEntries(Object.keys(COUNTERS).map((name) => [name, value(name as Counter)])) as Rates;
}
