import { readDate } from "@tickwell/core/dates";
import type { Database } from "@tickwell/core/db";
import { Refusal, RefusalError, statusOf } from "@tickwell/core/errors";
import { loadAssetNames } from "@tickwell/feeds";

const FILTER_NAMES = ["start_date", "end_date", "asset", "source", "status", "cached", "key_id"];
export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** Postgres writes later years with a sign, and nothing is lost by stopping here. */
const LATEST_MS = Date.UTC(9999, 0);

/** Which rows a report covers. What is absent is not filtered on. */
export interface Filters {
  /** Absent only for an admin. */
  keyId?: string;
  fromMs?: number;
  /** Not included. */
  toMs?: number;
  asset?: string;
  source?: string;
  status?: string;
  cached?: boolean;
}

/** One request's parameters, from a query string or a datagram. */
export type Parameters = Record<string, unknown>;

/** A parameter as text. A blank one, as a form sends, is absent. */
export function textOf(parameters: Parameters, name: string): string | undefined {
  const value = parameters[name] ?? "";
  if (typeof value === "object") throw invalid(`Give ${name} once, as a single value.`);
  return String(value).trim() || undefined;
}

/** A misspelt filter would spend a report on the wrong rows. Names like "_" only defeat caches. */
export function refuseUnknown(parameters: Parameters, otherNames: string[]): void {
  const known = [...FILTER_NAMES, ...otherNames];
  const unknown = Object.keys(parameters).find((name) => !known.includes(name) && !name.startsWith("_"));
  if (unknown !== undefined) {
    throw invalid(`There is no parameter ${JSON.stringify(unknown.slice(0, 64))}. Use ${known.join(", ")}.`);
  }
}

export async function readFilters(db: Database, parameters: Parameters): Promise<Filters> {
  const filters: Filters = {};
  const given = (name: string): string | undefined => textOf(parameters, name);
  const word = (name: string, isValid: (text: string) => boolean, expected: string): string | undefined => {
    const text = given(name)?.toLowerCase();
    if (text !== undefined && !isValid(text)) throw invalid(`${name} must be ${expected}.`);
    return text;
  };

  const [start, end] = [given("start_date"), given("end_date")];
  if (start !== undefined) filters.fromMs = Math.min(readDate("start_date", start).fromMs, LATEST_MS);
  if (end !== undefined) filters.toMs = Math.min(readDate("end_date", end).toMs, LATEST_MS + 1);
  if ((filters.toMs ?? Infinity) <= (filters.fromMs ?? -Infinity)) {
    throw invalid(`end_date ${JSON.stringify(end)} is before start_date ${JSON.stringify(start)}. Swap them.`);
  }

  const isStatus = (text: string): boolean => /^(success|error|abandoned)$/.test(text) || statusOf(text) !== undefined;
  const cached = word("cached", (text) => /^(true|false|1|0|yes|no)$/.test(text), "true or false");
  if (cached !== undefined) filters.cached = /^(true|1|yes)$/.test(cached);
  filters.status = word("status", isStatus, "success, rate_limited, error, or an error's code");
  filters.source = word("source", (text) => /^[a-z0-9_-]{1,40}$/.test(text), "like coinbase or coinbase-ws");
  filters.keyId = word("key_id", (text) => UUID.test(text), "a key's id");

  const asset = given("asset");
  const ticker = asset === undefined ? undefined : (await loadAssetNames(db)).resolve(asset);
  if (ticker instanceof Refusal) throw invalid("asset must be one ticker or name, such as BTC.");
  filters.asset = ticker;
  return filters;
}

export function invalid(detail: string): RefusalError {
  return new RefusalError("invalid_request", detail);
}
