import { ClusterStats, type SnapshotSources, startCloudWatchMetrics } from "@tickwell/core/stats";
import type { Market } from "@tickwell/feeds";
import type { Context } from "./context.ts";

/** Starts telling the cluster, and CloudWatch, how this node is doing. */
export async function openStats(
  context: Context,
  services: readonly string[],
  market: Market | undefined,
): Promise<SnapshotSources> {
  const { settings, valkey, parts } = context;
  const about = { ...context, services, region: settings.AWS_REGION ?? null };
  const stats = parts.use(await ClusterStats.open({ ...about, feeds: () => market?.feedReports() ?? {} }));
  if (settings.CLOUDWATCH_METRICS === "on")
    parts.defer(startCloudWatchMetrics({ ...about, write: (line) => process.stdout.write(line) }));
  return { stats, valkey, queueDepth: () => queueDepth(settings.USAGE_QUEUE_URL).catch(() => null) };
}

async function queueDepth(url: string | undefined): ReturnType<SnapshotSources["queueDepth"]> {
  if (url === undefined) return null;
  const queue = new (await import("@tickwell/core/queue")).Queue(url);
  try {
    return { messages: await queue.size(), dead_letters: (await (await queue.deadLetters())?.size()) ?? null };
  } finally {
    queue.close();
  }
}
