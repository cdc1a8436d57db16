// Values as people type them into a URL or a body.
import { INTERVALS, type Interval } from "@tickwell/analytics";
import { readDate } from "@tickwell/core/dates";
import { RefusalError } from "@tickwell/core/errors";

export type Query = Record<string, unknown>;

const INTERVAL_NAMES: Record<string, Interval> = {
  ...{ "1min": "1m", "5min": "5m", "15min": "15m", "60m": "1h", "1hr": "1h", hourly: "1h", "240m": "4h" },
  ...{ d: "1d", "24h": "1d", daily: "1d", w: "1w", "1wk": "1w", weekly: "1w", "1mo": "1M", monthly: "1M" },
};

export function invalid(detail: string): RefusalError {
  return new RefusalError("invalid_request", detail);
}

/** For a message. */
export function shown(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return value === undefined ? "missing" : JSON.stringify(value).slice(0, 64);
}

/** Undefined if it is absent or blank. */
export function readText(name: string, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === "object") throw invalid(`Give one ${name}, not ${shown(value)}.`);
  const text = String(value).trim();
  if (text.includes("\0") || !text.isWellFormed())
    throw invalid(`Remove the NUL or the broken character from ${name}.`);
  return text || undefined;
}

/** Case matters only between 1m, a minute, and 1M, a month. */
export function readInterval(value: unknown, field = "interval", usual: Interval = "1d"): Interval {
  const text = readText(field, value) ?? usual;
  const name = text === "1M" ? text : text.toLowerCase();
  const interval = Object.hasOwn(INTERVAL_NAMES, name) ? INTERVAL_NAMES[name] : INTERVALS.find((each) => each === name);
  if (!interval) throw invalid(`${field} must be one of ${INTERVALS.join(", ")}, not ${shown(text)}.`);
  return interval;
}

export function readChoice<const T extends string>(name: string, value: unknown, choices: readonly T[]): T | undefined {
  const text = readText(name, value);
  const choice = choices.find((each) => each === text?.toLowerCase());
  if (text !== undefined && !choice) throw invalid(`${name} must be one of ${choices.join(", ")}, not ${shown(text)}.`);
  return choice;
}

export function readNumber(name: string, value: unknown): number | undefined {
  const text = readText(name, value)?.replace("−", "-");
  if (text === undefined) return undefined;
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw invalid(`${name} must be a number such as 1500.25, not ${shown(value)}.`);
}

export function readWithin(name: string, value: unknown, least: number, most: number): number | undefined {
  const number = readNumber(name, value);
  if (number === undefined || (number >= least && number <= most)) return number;
  throw invalid(`${name} must be from ${least} to ${most}, not ${number}.`);
}

export function readFlag(name: string, value: unknown): boolean | undefined {
  const choice = readChoice(name, value, ["true", "false"]);
  return choice && choice === "true";
}

export function readWhole(name: string, value: unknown, most = Number.POSITIVE_INFINITY): number | undefined {
  const number = readNumber(name, value);
  if (number === undefined || (Number.isInteger(number) && number >= 1 && number <= most)) return number;
  throw invalid(
    `${name} must be a whole number from 1${Number.isFinite(most) ? ` to ${most}` : " up"}, not ${number}.`,
  );
}

/** `to` is included, and a day stands for all of it. */
export function readRange(query: Query): { fromMs: number | undefined; untilMs: number | undefined } {
  const [from, to] = ["from", "to"].map((name) => {
    const text = readText(name, query[name]);
    return text === undefined ? undefined : readDate(name, text);
  });
  if (from && to && from.fromMs >= to.toMs) throw invalid("from is after to. Swap them.");
  return { fromMs: from?.fromMs, untilMs: to?.toMs };
}

/** A misspelt field that was silently dropped would look as if it had been applied. */
export function readObject(name: string, value: unknown, known: readonly string[]): Query {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw invalid(`${name} must be an object with ${known.join(", ")}, not ${shown(value)}.`);
  }
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw invalid(`${name} has an unknown field, ${shown(unknown)}. It takes ${known.join(", ")}.`);
  return value as Query;
}
