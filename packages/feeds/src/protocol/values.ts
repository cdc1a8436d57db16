import type { ExchangeFeedRow } from "@tickwell/core/db";

/** How far ahead of our clock an exchange's may run. A trade dated later would freeze its venue until then. */
export const MAX_CLOCK_SKEW_MS = 10_000;

/** 2009, before any trade: an earlier time was read in the wrong unit. */
const EARLIEST_MS = Date.UTC(2009, 0);

const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const RFC_3339 = /^\d{4}-\d\d-\d\d[Tt ](?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;

/** `Number` alone would also take "", "0x1f", true and [5]. */
function readNumber(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && value.length <= 64 && DECIMAL.test(value) ? Number(value) : Number.NaN;
}

export function readPrice(value: unknown): number | undefined {
  const price = readNumber(value);
  return price >= 1e-18 && price < 1e15 ? price : undefined;
}

export function readSize(value: unknown): number | undefined {
  const size = readNumber(value);
  return size >= 0 && size < 1e24 ? size : undefined;
}

function readRfc3339(value: unknown): number {
  if (typeof value !== "string" || !RFC_3339.test(value)) return Number.NaN;
  // `Date.parse` would take February 30 for a day in March, and drops the leading zeros of a fraction past 9 digits.
  const day = Number(value.slice(8, 10));
  if (day > 28 && new Date(value.slice(0, 10)).getUTCDate() !== day) return Number.NaN;
  return Date.parse(value.length > 30 ? value.replace(/(?<=\.\d{3})\d+/, "") : value);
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
