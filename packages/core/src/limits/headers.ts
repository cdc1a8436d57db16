import type { ApiKey } from "../keys/api-key.ts";
import type { Allowance } from "./allowance.ts";

/** A policy has one fixed window, so a month is given as 30 days. `t` counts down to the real end of the month. */
const MONTH_SECONDS = 30 * 86_400;

const policies = new WeakMap<ApiKey, string>();

/** The IETF `RateLimit` fields, as header lines. A key without limits gets none. */
export function rateLimitHeaderLines(allowance: Allowance, nowMs: number): string {
  const { key } = allowance;
  let state = key.rate_limit_qps > 0 ? `"burst";r=${allowance.tokensLeft(nowMs)};t=1` : "";
  if (key.query_limit !== null) {
    const left = Math.max(0, key.query_limit - allowance.used);
    const seconds = Math.max(0, Math.ceil((allowance.month.endMs - nowMs) / 1000));
    state += `${state && ", "}"monthly";r=${left};t=${seconds}`;
  }
  return state && `RateLimit: ${state}\r\nRateLimit-Policy: ${policies.get(key) ?? describePolicy(key)}\r\n`;
}

function describePolicy(key: ApiKey): string {
  const parts: string[] = [];
  if (key.rate_limit_qps > 0) {
    parts.push(`"burst";q=${key.burst_limit};w=${Math.ceil(key.burst_limit / key.rate_limit_qps)}`);
  }
  if (key.query_limit !== null) parts.push(`"monthly";q=${key.query_limit};w=${MONTH_SECONDS}`);
  const policy = parts.join(", ");
  policies.set(key, policy);
  return policy;
}
