import type { Allowance } from "./allowance.ts";

/** The IETF `RateLimit` fields, as header lines. A key without limits gets none. */
export function rateLimitHeaderLines(allowance: Allowance, nowMs: number): string {
  const { key } = allowance;
  let state = key.rate_limit_qps > 0 ? `"burst";r=${allowance.tokensLeft(nowMs)};t=1` : "";
  if (key.query_limit !== null) {
    const left = Math.max(0, key.query_limit - allowance.used);
    const seconds = Math.max(0, Math.ceil((allowance.month.endMs - nowMs) / 1000));
    state += `${state && ", "}"monthly";r=${left};t=${seconds}`;
  }
  return state && `RateLimit: ${state}${allowance.policyLine}`;
}
