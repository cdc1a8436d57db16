import { closeOf, DAY_MS } from "@tickwell/analytics";
import { readDate } from "@tickwell/core/dates";
import { RefusalError } from "@tickwell/core/errors";
import { quoted } from "./lines.ts";
import { readShort } from "./numbers.ts";

export type DateOrder = "dmy" | "mdy";
/** A file whose first dates need no order is not searched for one. */
export type FoundOrder = DateOrder | "unknown";

const YEAR_LAST = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4}|\d\d)(?!\d)(.*)$/;
/** The commonest form, as far as Date.parse can be trusted: it takes February 30, and misreads longer fractions. */
const ISO =
  /^(\d{4}-\d\d-(?:[01]\d|2[0-8]))(?:[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:\d\d)?)?$/;
const GROUPED = /^\d{1,3}(?:([,.\s'’\uFFFD])\d{3})(?:\1\d{3}){2,}$/;
const SPREADSHEET_DAY = /^[3-6]\d{4}(?:[.,]\d+)?$/;
const SPREADSHEET_EPOCH_MS = Date.UTC(1899, 11, 30);

/** Unix milliseconds, or what is wrong with the cell. Without a zone, a time is in UTC. */
export function readTime(cell: string, order: FoundOrder): number | string {
  const short = readShort(cell);
  if (short >= 1e8 && !cell.includes(".")) return fromUnix(short);
  const text = cell.trim().replace(/^['=]/, "");
  if (/^\d{9,19}(?:[.,]0+)?$/.test(text)) return fromUnix(Number.parseInt(text, 10));
  const [, day, clock = "00:00", zone = "Z"] = ISO.exec(text) ?? [];
  const timeMs = day ? Date.parse(`${day}T${clock}${zone}`) : Number.NaN;
  if (!Number.isNaN(timeMs)) return timeMs;

  if (GROUPED.test(text)) return fromUnix(Number(text.replaceAll(/\D/g, "")));
  if (SPREADSHEET_DAY.test(text))
    return SPREADSHEET_EPOCH_MS + Math.round(Number(text.replace(",", ".")) * 86_400) * 1000;
  const [, digits = ""] = /^\d[.,](\d+)e\+?\d+$/i.exec(text) ?? [];
  if (digits.length >= 8) return fromUnix(Number(text.replace(",", ".")));
  if (digits)
    return `The time ${quoted(text)} has lost digits, as happens in a spreadsheet. Import the file as it was downloaded.`;
  const known = order === "unknown" ? orderShownBy(text) : order;
  if (!known) return askForOrder(text);
  try {
    return readDate("The time", withYearFirst(text, known)).fromMs;
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    return `The time ${quoted(text)} is not a date such as 2026-03-05 14:30, or a Unix time.`;
  }
}

export function askForOrder(date: string): string {
  return `In dates such as ${quoted(date)}, either the day or the month could come first. Set date_order to dmy or mdy.`;
}

/** An order that is right for this date, unless the two would give different days. */
function orderShownBy(text: string): DateOrder | undefined {
  const [, first = 0, second = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
  return first > 12 || first === second ? "dmy" : second > 12 ? "mdy" : undefined;
}

/** Seconds, milliseconds, microseconds or nanoseconds, by its size. Some files change unit part of the way down. */
function fromUnix(count: number): number {
  return Math.round(count < 1e11 ? count * 1e3 : count < 1e14 ? count : count < 1e17 ? count / 1e3 : count / 1e6);
}

function withYearFirst(text: string, order: DateOrder): string {
  const [, first, second, year = "", rest] = YEAR_LAST.exec(text) ?? [];
  const [month, day] = order === "mdy" ? [first, second] : [second, first];
  return (first ? `${year.padStart(4, "20")}-${month}-${day}${rest}` : text)
    .replace(/^(\d{1,2}[- ][a-z]{3}[- ])(\d\d)(?!\d)/i, "$120$2")
    .replace(/^(\d{8})[ T](\d\d)(\d\d)(\d\d)/, "$1 $2:$3:$4")
    .replace(/ (\d\d)-([AP]M)$/i, " $1:00 $2");
}

/** Finds out from a whole column whether its dates put the day or the month first. */
export class OrderFinder {
  /** The dates that could be either. There are at most 144 in a year. */
  readonly #doubtful = new Set<string>();

  /** The order, as soon as this cell shows it, or shows that none is needed. */
  see(cell: string): FoundOrder | undefined {
    const [, first, second, year] = YEAR_LAST.exec(cell.trim().replace(/^['=]/, "")) ?? [];
    if (!first) return this.#doubtful.size === 0 ? "unknown" : undefined;
    if (Number(first) > 12) return "dmy";
    if (Number(second) > 12) return "mdy";
    this.#doubtful.add(`${first}/${second}/${year}`);
    return undefined;
  }

  /** When no cell has shown it: the order that makes a regular series of the dates, if only one does. */
  conclude(): DateOrder | undefined {
    const daysAs = (order: DateOrder): number[] => [...this.#doubtful].map((date) => Number(readTime(date, order)));
    const [dmy, mdy] = [daysAs("dmy"), daysAs("mdy")];
    if (dmy.every((day, n) => Object.is(day, mdy[n]))) return "dmy";
    if (isRegular(dmy) === isRegular(mdy)) return undefined;
    return isRegular(dmy) ? "dmy" : "mdy";
  }
}

/** Whether they could be candles: days or weeks that nearly follow one another, or the firsts of months. */
function isRegular(times: number[]): boolean {
  const days = [...new Set(times)].sort((a, b) => a - b);
  const steps = days.slice(1).map((day, n) => [days[n] as number, day] as const);
  const areMonths = days.every((day) => new Date(day).getUTCDate() === 1);
  return steps.every(([from, to]) => (areMonths ? to <= closeOf(closeOf(from, "1M"), "1M") : to - from <= 7 * DAY_MS));
}
