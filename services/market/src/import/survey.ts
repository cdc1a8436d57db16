// What can only be seen with a file's rows in order: its interval, its repeats and its gaps.
import { closeOf, DAY_MS, INTERVAL_MS, INTERVALS, type Interval, MINUTE_MS } from "@tickwell/analytics";
import type { RefusalError } from "@tickwell/core/errors";
import { unreadable } from "./lines.ts";
import type { FileCandle } from "./reader.ts";

const GAPS_NAMED = 5;
/** Steps of further lengths are not counted towards the commonest. */
const MAX_STEP_LENGTHS = 10_000;
const VALUES = ["open", "high", "low", "close", "volume"] as const;

/** How to go through a file. */
export interface Plan {
  /** Without one, it is guessed from the first rows. */
  interval: Interval | undefined;
  needsSorting: boolean;
}

/** What has been stored was a mistake, and must be undone. */
export class StartAgain extends Error {
  readonly lesson: Partial<Plan>;

  constructor(lesson: Partial<Plan>) {
    super("The file must be read again.");
    this.lesson = lesson;
  }
}

export interface Findings {
  interval: Interval;
  firstMs: number;
  lastMs: number;
  warnings: string[];
}

/** Looks over rows that come oldest first or newest first, in constant memory. */
export class Survey {
  interval: Interval | undefined;
  readonly #isGiven: boolean;
  readonly #nowMs: number;
  readonly #steps = new Steps();
  readonly #gaps = { count: 0, missing: 0, earliest: [] as { fromMs: number; missing: number }[] };
  #previous: FileCandle | undefined;
  #direction = 0;
  #originMs = 0;
  #firstMs = Number.POSITIVE_INFINITY;
  #lastMs = Number.NEGATIVE_INFINITY;
  #repeats = 0;
  #unclosedMs: number | undefined;
  /** It only stands if the interval does. */
  #offBoundary: RefusalError | undefined;

  constructor(given: Interval | undefined, nowMs: number) {
    this.interval = given;
    this.#isGiven = given !== undefined;
    this.#nowMs = nowMs;
  }

  /** Gives the candles that are to be stored, oldest first. */
  take(batch: FileCandle[]): FileCandle[] {
    if (!this.#previous && batch[0]) this.#begin(batch, batch[0].time);
    const kept = batch.filter((candle) => this.#see(candle));
    return this.#direction < 0 ? kept.reverse() : kept;
  }

  /** Throws unless the rows were one series of candles. */
  conclude(): Findings {
    if (!this.#previous) throw unreadable("The file has no candles.");
    const interval = (this.#isGiven && this.interval) || this.#commonestInterval();
    if (interval !== this.interval) throw new StartAgain({ interval });
    if (this.#offBoundary) throw this.#offBoundary;
    if (this.#lastMs < this.#firstMs) throw unreadable("The file's only candle has not closed yet.");
    const warnings = [
      this.#gaps.count > 0 && this.#describeGaps(),
      this.#repeats > 0 && `Rows that repeat an earlier one were left out: ${this.#repeats}.`,
      this.#unclosedMs !== undefined &&
        `The candle of ${timeText(this.#unclosedMs)} has not closed yet, so it was left out.`,
    ].filter((warning) => warning !== false);
    return { interval, firstMs: this.#firstMs, lastMs: this.#lastMs, warnings };
  }

  #begin(batch: FileCandle[], startMs: number): void {
    const steps = new Steps();
    for (const [n, { time }] of batch.entries()) steps.add(Math.abs(time - (batch[n - 1]?.time ?? time)));
    this.interval ??= intervalOf(steps.commonest());
    // A week starts on Monday for some sources, and on Sunday for others.
    if (this.interval === "1w") this.#originMs = startMs - (startMs % DAY_MS);
  }

  #see(candle: FileCandle): boolean {
    const { time, line } = candle;
    if (this.#previous && !this.#follows(this.#previous, candle)) return false;
    this.#previous = candle;
    const { interval } = this;
    if (!interval || this.#offBoundary) return false;
    if (!this.#isOnBoundary(time, interval)) {
      const problem = `A ${interval} candle cannot open at ${timeText(time)}.`;
      this.#offBoundary = unreadable(`${problem} Times must be when each candle opens, on UTC boundaries.`, line);
      return false;
    }
    if (closeOf(time, interval) > this.#nowMs) {
      this.#unclosedMs = time;
      return false;
    }
    this.#firstMs = Math.min(this.#firstMs, time);
    this.#lastMs = Math.max(this.#lastMs, time);
    return true;
  }

  /** False for a repeat. */
  #follows(previous: FileCandle, candle: FileCandle): boolean {
    const step = candle.time - previous.time;
    if (step === 0) {
      this.#repeats++;
      if (VALUES.every((name) => candle[name] === previous[name])) return false;
      const problem = `It has the same time as line ${previous.line}, ${timeText(candle.time)}, but other values.`;
      throw unreadable(problem, candle.line);
    }
    this.#direction ||= Math.sign(step);
    if (step * this.#direction < 0) throw new StartAgain({ needsSorting: true });
    this.#steps.add(Math.abs(step));
    if (this.interval) this.#noteAnyGap(Math.min(previous.time, candle.time), Math.abs(step), this.interval);
    return true;
  }

  #noteAnyGap(earlierMs: number, stepMs: number, interval: Interval): void {
    if (stepMs <= (interval === "1M" ? 31 * DAY_MS : INTERVAL_MS[interval])) return;
    const gap = { fromMs: closeOf(earlierMs, interval), missing: Math.round(stepMs / INTERVAL_MS[interval]) - 1 };
    const gaps = this.#gaps;
    gaps.count++;
    gaps.missing += gap.missing;
    gaps.earliest = [...gaps.earliest, gap].sort((a, b) => a.fromMs - b.fromMs).slice(0, GAPS_NAMED);
  }

  #isOnBoundary(timeMs: number, interval: Interval): boolean {
    if (interval === "1M") return timeMs % DAY_MS === 0 && new Date(timeMs).getUTCDate() === 1;
    return Number.isInteger((timeMs - this.#originMs) / INTERVAL_MS[interval]);
  }

  /** By the commonest step, so that gaps do not mislead it. */
  #commonestInterval(): Interval {
    const stepMs = this.#steps.commonest();
    if (!stepMs) throw unreadable("One candle does not show its interval. Set interval.");
    const interval = intervalOf(stepMs);
    if (interval) return interval;
    throw unreadable(
      `Most rows are ${stepMs / MINUTE_MS} minutes apart, but the intervals are ${INTERVALS.join(", ")}. If it is one of those with many gaps, set interval.`,
    );
  }

  #describeGaps(): string {
    const { count, missing, earliest } = this.#gaps;
    const named = earliest.map((gap) => `${gap.missing} from ${timeText(gap.fromMs)}`);
    const more = count > named.length ? `, and ${count - named.length} more gaps` : "";
    return `The file has gaps. Candles missing: ${missing} (${named.join(", ")}${more}).`;
  }
}

/** How often a row follows another by each length of time. */
class Steps {
  readonly #counts = new Map<number, number>();

  add(stepMs: number): void {
    const count = this.#counts.get(stepMs) ?? 0;
    if (stepMs > 0 && (count > 0 || this.#counts.size < MAX_STEP_LENGTHS)) this.#counts.set(stepMs, count + 1);
  }

  /** Of equals, the shortest. 0 if there are none. */
  commonest(): number {
    return [...this.#counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || a - b)[0]?.[0] ?? 0;
  }
}

function intervalOf(stepMs: number): Interval | undefined {
  if (stepMs >= 28 * DAY_MS && stepMs <= 31 * DAY_MS) return "1M";
  return INTERVALS.find((each) => INTERVAL_MS[each] === stepMs);
}

function timeText(timeMs: number): string {
  return new Date(timeMs)
    .toISOString()
    .replace(/T00:00:00.000Z$/, "")
    .replace(".000Z", "Z");
}
