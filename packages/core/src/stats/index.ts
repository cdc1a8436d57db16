export { CLOUDWATCH_NAMESPACE, CLOUDWATCH_UNITS, startCloudWatchMetrics } from "./cloudwatch.ts";
export { ClusterStats } from "./cluster-stats.ts";
export { FIGURE_NAMES, RATIO_NAMES } from "./counters.ts";
export { readStored, type SnapshotSources, snapshotJob, takeSnapshot } from "./daily.ts";
export { type FeedReport, feedsOf, totalsOf } from "./snapshot.ts";
export { statusRoute } from "./status.ts";
