import { LRUCache } from "lru-cache";
import type { ApiKey } from "../keys/api-key.ts";

/** A policy has one fixed window, so a month is given as 30 days. `t` counts down to the real end of the month. */
const MONTH_SECONDS = 30 * 86_400;

/** Keys of one tier share one copy. */
const lines = new LRUCache<string, string>({ max: 100 });

/** The `RateLimit-Policy` header, with a line break at each end. */
export function policyLineOf(key: ApiKey): string {
  const parts: string[] = [];
  if (key.rate_limit_qps > 0) {
    parts.push(`"burst";q=${key.burst_limit};w=${Math.ceil(key.burst_limit / key.rate_limit_qps)}`);
  }
  if (key.query_limit !== null) parts.push(`"monthly";q=${key.query_limit};w=${MONTH_SECONDS}`);
  const line = ["\r\nRateLimit-Policy: ", parts.join(", "), "\r\n"].join("");
  if (!lines.has(line)) lines.set(line, line);
  return lines.get(line) ?? line;
}
