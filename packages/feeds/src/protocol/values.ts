import type { ExchangeFeedRow } from "@tickwell/core/db";

/** How far ahead of our clock an exchange's may run. A trade dated later would freeze its venue until then. */
export const MAX_CLOCK_SKEW_MS = 10_000;

/** 2009, before any trade: an earlier time was read in the wrong unit. */
const EARLIEST_MS = Date.UTC(2009, 0);

const EXACT_DIGITS = 15;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const RFC_3339 = /^\d{4}-\d\d-\d\d[Tt ](?:[01]\d|2[0-3]):\d\d:[0-5]\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;

/** `Number` alone would also take "", "0x1f", true and [5]. */
function readNumber(value: unknown): number {
  if (typeof value === "number") return value;
  if (typeof value !== "string" || value.length > 64) return Number.NaN;
  return readShortDecimal(value) || (DECIMAL.test(value) ? Number(value) : Number.NaN);
}

/** The usual price, sooner than `Number` gives it, and as exact: it is one division of two exact doubles. Else 0. */
function readShortDecimal(text: string): number {
  if (text.length > EXACT_DIGITS) return 0;
  let digits = 0;
  let divisor = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = digitAt(text, at);
    if (digit >= 0) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[at] === "." && divisor === 0) divisor = 1;
    else return 0;
  }
  return digits / (divisor || 1);
}

/** -1 for any other character. */
function digitAt(text: string, at: number): number {
  const digit = text.charCodeAt(at) - 48;
  return digit >= 0 && digit <= 9 ? digit : -1;
}

export function readPrice(value: unknown): number | undefined {
  const price = readNumber(value);
  return price >= 1e-18 && price < 1e15 ? price : undefined;
}

export function readSize(value: unknown): number | undefined {
  const size = readNumber(value);
  return size >= 0 && size < 1e24 ? size : undefined;
}

/** The last one read. `Date.parse` is slow, and a feed's trades share their minute. */
let minute = { opening: "?", zone: "", timeMs: Number.NaN };

function readRfc3339(value: unknown): number {
  if (typeof value !== "string" || !RFC_3339.test(value)) return Number.NaN;
  if (!value.startsWith(minute.opening) || !value.endsWith(minute.zone)) minute = readMinute(value);
  let ms = 10_000 * digitAt(value, 17) + 1000 * digitAt(value, 18);
  const fractionEnd = Math.min(23, value.length - minute.zone.length);
  for (let at = 20, worth = 100; at < fractionEnd; at++, worth /= 10) ms += worth * digitAt(value, at);
  return minute.timeMs + ms;
}

function readMinute(text: string): typeof minute {
  const [opening, zone] = [text.slice(0, 17), text.slice(/z$/i.test(text) ? -1 : -6)];
  const day = text.slice(0, 10);
  // `Date.parse` would take February 30 for a day in March, and without the "T" it takes any zone.
  const isRealDay = new Date(day).getUTCDate() === Number(day.slice(8));
  return { opening, zone, timeMs: isRealDay ? Date.parse(`${day}T${opening.slice(11)}00${zone}`) : Number.NaN };
}

const TO_MS: Record<ExchangeFeedRow["timestamp_format"], (value: unknown) => number> = {
  rfc3339: readRfc3339,
  unix_s: (value) => readNumber(value) * 1e3,
  unix_ms: readNumber,
  unix_us: (value) => readNumber(value) / 1e3,
  unix_ns: (value) => readNumber(value) / 1e6,
};

/** A reader of whole Unix milliseconds. Trade ids order the trades within one. */
export function timeReader(format: ExchangeFeedRow["timestamp_format"]): (value: unknown) => number | undefined {
  const toMs = TO_MS[format];
  return (value) => {
    // The margin is the rounding of a nanosecond count above 2^53.
    const timeMs = Math.floor(toMs(value) + 0.0005);
    return timeMs >= EARLIEST_MS && Number.isFinite(timeMs) ? timeMs : undefined;
  };
}

export function readTradeId(value: unknown): string | number {
  return typeof value === "number" || (typeof value === "string" && value.length <= 64) ? value : "";
}
