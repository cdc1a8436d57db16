const FIRST_MS = 1000;
const LONGEST_MS = 60_000;

/**
 * The wait before a reconnect: 1 s, doubling to 60 s, with jitter so that nodes do not all return together.
 * `floorMs` is the least that an exchange wants between attempts once the first retry has failed.
 */
export function backoffMs(earlierFailures: number, floorMs: number, random: number): number {
  const least = Math.max(FIRST_MS * 2 ** earlierFailures, earlierFailures > 0 ? floorMs : 0);
  const base = Math.min(least, Math.max(LONGEST_MS / 1.5, floorMs));
  return Math.min(base * (1 + random / 2), LONGEST_MS);
}
