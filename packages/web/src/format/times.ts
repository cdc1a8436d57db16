// Quotas, reports and bills all count in UTC, so the pages do too.
const DAY = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", dateStyle: "medium" });
const CLOCK = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", timeStyle: "medium", hourCycle: "h23" });

const UNITS = [
  ["d", 86_400],
  ["h", 3600],
  ["min", 60],
] as const;

/** "Jan 15, 2025" */
export function formatDate(time: string | number): string {
  return DAY.format(new Date(time));
}

/** "Jan 15, 2025, 14:30:05 UTC" */
export function formatDateTime(time: string | number): string {
  return `${formatDate(time)}, ${CLOCK.format(new Date(time))} UTC`;
}

/** "12 s", "3 min", "5 h", "2 d": the largest whole unit. */
export function formatDuration(seconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? ["s", 1];
  return `${Math.floor(Math.max(0, seconds) / size)} ${unit}`;
}

/** "just now", "3 min ago", "in 2 h" */
export function formatAgo(time: string | number, now: number): string {
  const seconds = (now - new Date(time).getTime()) / 1000;
  if (Math.abs(seconds) < 2) return "just now";
  return seconds > 0 ? `${formatDuration(seconds)} ago` : `in ${formatDuration(-seconds)}`;
}
