// A subscription's id fixes its shard and its moment within the interval, and the clock fixes the rest. So pushes are
// spread out, cannot drift, and have the same times and numbers on whichever engine sends them.

/** The number of rows in `webhook_leases`. */
export const SHARDS = 64;

export interface Schedule {
  intervalMs: number;
  /** How far into each interval a push is due. */
  offsetMs: number;
  /** The first push after this moment is number `base + 1`. */
  fromMs: number;
  base: number;
}

interface Stored {
  subscription_id: string;
  interval_seconds: number | null;
  sequence_from: Date | null;
  sequence_base: number;
}

export function shardOf(subscriptionId: string): number {
  return Number.parseInt(subscriptionId.slice(-2), 16) % SHARDS;
}

/** Undefined until the subscription has been active. */
export function scheduleOf(row: Stored): Schedule | undefined {
  if (row.interval_seconds === null || row.sequence_from === null) return undefined;
  const intervalMs = row.interval_seconds * 1000;
  const offsetMs = Number.parseInt(row.subscription_id.slice(0, 8), 16) % intervalMs;
  return { intervalMs, offsetMs, fromMs: row.sequence_from.getTime(), base: row.sequence_base };
}

/** The latest moment, up to `timeMs`, at which a push fell due. */
export function lastDueMs({ intervalMs, offsetMs }: Schedule, timeMs: number): number {
  return timeMs - ((timeMs - offsetMs) % intervalMs);
}

/** The number of that push. */
export function sequenceAt(schedule: Schedule, timeMs: number): number {
  const sinceMs = lastDueMs(schedule, timeMs) - lastDueMs(schedule, schedule.fromMs);
  return schedule.base + Math.max(0, sinceMs / schedule.intervalMs);
}
