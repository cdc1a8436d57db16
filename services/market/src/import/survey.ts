// What can only be seen with all of a file's rows in order: its interval, its repeats and its gaps.
import { closeOf, DAY_MS, INTERVAL_MS, INTERVALS, type Interval, MINUTE_MS } from "@tickwell/analytics";
import { type Database, type Sql, sql } from "@tickwell/core/db";
import { unreadable } from "./lines.ts";

const GAPS_NAMED = 5;

export interface Survey {
  interval: Interval;
  firstMs: number;
  lastMs: number;
  repeats: number;
  warnings: string[];
}

/** The rows that follow their predecessor by one length of time. */
interface Step {
  step: number | null;
  count: number;
  first: number;
  last: number;
}

/** Looks over the table `staged`, and throws if it is not one series of candles. `byTime` puts it in order. */
export async function survey(tx: Database, byTime: Sql<unknown>, given: Interval | undefined): Promise<Survey> {
  const stepped = sql`SELECT ms, ms - lag(ms) OVER (${byTime}) AS step FROM staged`;
  const { rows: steps } = await sql<Step>`
    SELECT step, count(*), min(ms) AS first, max(ms) AS last FROM (${stepped}) steps GROUP BY step ORDER BY count DESC, step
  `.execute(tx);
  const firstMs = steps.find(({ step }) => step === null)?.first;
  if (firstMs === undefined) throw unreadable("The file has no candles.");
  const lastMs = steps.reduce((most, { last }) => Math.max(most, last), firstMs);

  const interval = given ?? intervalOf(steps);
  await checkBoundaries(tx, interval, firstMs);
  const repeats = steps.find(({ step }) => step === 0)?.count ?? 0;
  if (repeats > 0) await checkRepeats(tx);
  const longestMs = interval === "1M" ? 31 * DAY_MS : INTERVAL_MS[interval];
  const gaps = steps.filter(({ step }) => step !== null && step > longestMs);
  const warnings = gaps.length > 0 ? [await describeGaps(tx, stepped, interval, longestMs, gaps)] : [];
  if (repeats > 0) warnings.push(`Rows that repeat an earlier one were left out: ${repeats}.`);
  return { interval, firstMs, lastMs, repeats, warnings };
}

export function timeText(timeMs: number): string {
  return new Date(timeMs)
    .toISOString()
    .replace(/T00:00:00.000Z$/, "")
    .replace(".000Z", "Z");
}

/** By the commonest step, so that gaps do not mislead it. */
function intervalOf(steps: Step[]): Interval {
  const stepMs = steps.find(({ step }) => step)?.step;
  if (!stepMs) throw unreadable("One candle does not show its interval. Set interval.");
  if (stepMs >= 28 * DAY_MS && stepMs <= 31 * DAY_MS) return "1M";
  const interval = INTERVALS.find((each) => INTERVAL_MS[each] === stepMs);
  if (interval) return interval;
  throw unreadable(
    `Most rows are ${stepMs / MINUTE_MS} minutes apart, but the intervals are ${INTERVALS.join(", ")}. If it is one of those with many gaps, set interval.`,
  );
}

async function checkBoundaries(tx: Database, interval: Interval, firstMs: number): Promise<void> {
  // A week starts on Monday for some sources, and on Sunday for others.
  const originMs = interval === "1w" ? firstMs - (firstMs % DAY_MS) : 0;
  const isOff =
    interval === "1M"
      ? sql`date_trunc('month', to_timestamp(ms / 1000.0), 'UTC') <> to_timestamp(ms / 1000.0)`
      : sql`(ms - ${originMs}) % ${INTERVAL_MS[interval]} <> 0`;
  const { rows } = await sql<{ line: number; ms: number }>`
    SELECT line, ms FROM staged WHERE ${isOff} ORDER BY line LIMIT 1`.execute(tx);
  if (!rows[0]) return;
  const { line, ms } = rows[0];
  throw unreadable(
    `A ${interval} candle cannot open at ${timeText(ms)}. Times must be when each candle opens, on UTC boundaries.`,
    line,
  );
}

async function checkRepeats(tx: Database): Promise<void> {
  const { rows } = await sql<{ ms: number; first: number; last: number }>`
    SELECT ms, min(line) AS first, max(line) AS last FROM staged GROUP BY ms
    HAVING count(*) > 1 AND count(DISTINCT (open, high, low, close, volume)) > 1 ORDER BY last LIMIT 1`.execute(tx);
  if (!rows[0]) return;
  const { ms, first, last } = rows[0];
  throw unreadable(`It has the same time as line ${first}, ${timeText(ms)}, but other values.`, last);
}

async function describeGaps(
  tx: Database,
  stepped: Sql<unknown>,
  interval: Interval,
  longestMs: number,
  gaps: Step[],
): Promise<string> {
  const missingIn = (stepMs: number | null): number => Math.round(Number(stepMs) / INTERVAL_MS[interval]) - 1;
  const { rows } = await sql<{ ms: number; step: number }>`
    SELECT * FROM (${stepped}) steps WHERE step > ${longestMs} ORDER BY ms LIMIT ${GAPS_NAMED}`.execute(tx);
  const named = rows.map(({ ms, step }) => `${missingIn(step)} from ${timeText(closeOf(ms - step, interval))}`);
  const count = gaps.reduce((total, gap) => total + gap.count, 0);
  const missing = gaps.reduce((total, gap) => total + gap.count * missingIn(gap.step), 0);
  const more = count > rows.length ? `, and ${count - rows.length} more gaps` : "";
  return `The file has gaps. Candles missing: ${missing} (${named.join(", ")}${more}).`;
}
