import { RefusalError } from "../errors/index.ts";

/** What a date stands for: a month, a day, a second or a millisecond. */
export interface Span {
  fromMs: number;
  /** Not included. */
  toMs: number;
}

const MONTHS = "january february march april may june july august september october november december".split(" ");
const MAX_LENGTH = 100;
const EXAMPLES = "Write it like 2026-03-05, 2026-03-05T14:30:00Z or 1772721000.";

// In a URL, the plus of "+02:00" arrives as a space.
const CLOCK = String.raw`(?<hour>\d{1,2}):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)? ?(?<half>am|pm)?`;
const ZONE = String.raw`(?: ?(?:z$|utc|gmt))?(?: ?(?<sign>[-+ ])(?<zoneHour>\d\d?)(?::?(?<zoneMinute>\d\d))?)?`;
const TIME = new RegExp(`(?:t|,? )${CLOCK}${ZONE}$`);

const DAY_FORMS = [
  /^(?<year>\d{4})[-/. ](?<month>\d{1,2}|[a-z]{3,})(?:[-/. ](?<day>\d{1,2}))?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?:(?<day>\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]?)?(?<month>[a-z]{3,})\.?,?[-/ ]?(?<year>\d{4})$/,
  /^(?<month>[a-z]{3,})\.? (?<day>\d{1,2})(?:st|nd|rd|th)?(?:, ?| )(?<year>\d{4})$/,
];
const YEAR_LAST = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})$/;

/** Reads a date as people type it. Without a zone, it is UTC. `name` is the parameter, for the error. */
export function readDate(name: string, raw: string): Span {
  const refuse = (problem: string): never => {
    throw new RefusalError("invalid_request", `${name} ${JSON.stringify(raw.slice(0, 64))} ${problem}`);
  };
  const trimmed = raw.trim();
  if (trimmed.length > MAX_LENGTH) refuse(`is too long for a date. ${EXAMPLES}`);
  const text = trimmed
    .normalize("NFKC")
    .replaceAll(/[\p{Pd}−]/gu, "-")
    .replaceAll(/^[\s"']+|[\s"']+$/g, "")
    .replaceAll(/\s+/g, " ")
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /, "");

  if (/^\d+(\.\d+)?$/.test(text) && !/^\d{8}$/.test(text)) {
    const digits = text.split(".")[0]?.length;
    if (digits === 13 || text === "0") return instant(Math.floor(Number(text)));
    if (digits === 9 || digits === 10) return instant(Math.floor(Number(text) * 1000 + 1e-3));
    return refuse(`is a Unix time in neither seconds nor milliseconds. ${EXAMPLES}`);
  }

  const time = TIME.exec(text);
  const date = readDay(text.slice(0, time?.index), refuse);
  const dayMs = Date.UTC(date.year, date.month - 1, date.day ?? 1);
  const exists = date.month >= 1 && date.month <= 12 && new Date(dayMs).getUTCDate() === (date.day ?? 1);
  if (!exists || date.year < 1970) return refuse("is not a day of the calendar, from 1970 on.");

  if (!time?.groups) {
    return { fromMs: dayMs, toMs: date.day === undefined ? Date.UTC(date.year, date.month) : dayMs + 86_400_000 };
  }
  const offsetMs = date.day === undefined ? undefined : readTime(time.groups);
  return offsetMs === undefined ? refuse(`has no real time of day. ${EXAMPLES}`) : instant(dayMs + offsetMs);
}

function readDay(text: string, refuse: (problem: string) => never): { year: number; month: number; day?: number } {
  const [first, second, year] = (YEAR_LAST.exec(text) ?? []).slice(1).map(Number);
  if (first !== undefined && second !== undefined && year !== undefined) {
    if (first <= 12 && second <= 12 && first !== second) {
      const iso = (month: number, day: number): string =>
        [year, month, day].map((n) => `${n}`.padStart(2, "0")).join("-");
      refuse(`is ambiguous: it could be ${iso(first, second)} or ${iso(second, first)}. Write it with the year first.`);
    }
    return first > 12 ? { year, month: second, day: first } : { year, month: first, day: second };
  }

  const parts = DAY_FORMS.map((form) => form.exec(text)?.groups).find((groups) => groups !== undefined);
  if (!parts?.month) return refuse(`is not a date. ${EXAMPLES}`);
  const { month } = parts;
  return {
    year: Number(parts.year),
    month: /\d/.test(month) ? Number(month) : MONTHS.findIndex((name) => name.startsWith(month)) + 1,
    day: parts.day === undefined ? undefined : Number(parts.day),
  };
}

/** Milliseconds after the day's UTC midnight, or undefined if there is no such time. */
function readTime(parts: Record<string, string | undefined>): number | undefined {
  const number = (name: string): number => Number(parts[name] ?? 0);
  const hour = parts.half ? (number("hour") % 12) + (parts.half === "pm" ? 12 : 0) : number("hour");
  const limits = { hour: parts.half ? 12 : 23, minute: 59, second: 60, zoneHour: 14, zoneMinute: 59 };
  if (Object.entries(limits).some(([name, most]) => number(name) > most)) return undefined;
  const zoneMinutes = (number("zoneHour") * 60 + number("zoneMinute")) * (parts.sign === "-" ? -1 : 1);
  const ms = Number((parts.fraction ?? "").padEnd(3, "0").slice(0, 3));
  return ((hour * 60 + number("minute") - zoneMinutes) * 60 + number("second")) * 1000 + ms;
}

/** However it is written, a whole second is all of that second, so that a range ending at 23:59:59 leaves no gap. */
function instant(timeMs: number): Span {
  return { fromMs: timeMs, toMs: timeMs + (timeMs % 1000 === 0 ? 1000 : 1) };
}
