export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
export const DAY_MS = 86_400_000;
/** Crypto trades every day. */
export const YEAR_MS = 365 * DAY_MS;

/** Those that are built from the feeds, shortest first. Each is a whole number of the one before. */
export const LIVE_INTERVALS = ["1m", "5m", "15m", "1h", "4h", "1d"] as const;
export const INTERVALS = [...LIVE_INTERVALS, "1w", "1M"] as const;

export type LiveInterval = (typeof LIVE_INTERVALS)[number];
export type Interval = (typeof INTERVALS)[number];

/** A month's is an average, so step through months with `closeOf`. */
export const INTERVAL_MS: Record<Interval, number> = {
  "1m": MINUTE_MS,
  "5m": 5 * MINUTE_MS,
  "15m": 15 * MINUTE_MS,
  "1h": HOUR_MS,
  "4h": 4 * HOUR_MS,
  "1d": DAY_MS,
  "1w": 7 * DAY_MS,
  "1M": YEAR_MS / 12,
};

/** When the candle that holds this moment opened. */
export function openOf(timeMs: number, interval: LiveInterval): number {
  return timeMs - (timeMs % INTERVAL_MS[interval]);
}

/** When the candle that opened at this moment closes, and the next one opens. */
export function closeOf(openMs: number, interval: Interval): number {
  if (interval !== "1M") return openMs + INTERVAL_MS[interval];
  const open = new Date(openMs);
  return Date.UTC(open.getUTCFullYear(), open.getUTCMonth() + 1);
}
