import type { Allowance } from "./allowance.ts";
import type { Limits } from "./lease.ts";

/** A policy has one fixed window, so a month is given as 30 days. `t` counts down to the real end of the month. */
const MONTH_SECONDS = 30 * 86_400;

const policyLines = new WeakMap<Limits, string>();

/** The IETF `RateLimit` fields, as header lines. A key without limits gets none. */
export function rateLimitHeaderLines(allowance: Allowance, nowMs: number): string {
  const { terms } = allowance.pass;
  let state = terms.rate_limit_qps > 0 ? `"burst";r=${allowance.tokensLeft(nowMs)};t=1` : "";
  if (terms.query_limit !== null) {
    const left = Math.max(0, terms.query_limit - allowance.used);
    const seconds = Math.max(0, Math.ceil((allowance.month.endMs - nowMs) / 1000));
    state += `${state && ", "}"monthly";r=${left};t=${seconds}`;
  }
  return state && `RateLimit: ${state}${policyLines.get(terms) ?? makePolicyLine(terms)}`;
}

/** With a line break at each end. */
function makePolicyLine(limits: Limits): string {
  const { rate_limit_qps: rate, burst_limit: burst, query_limit: quota } = limits;
  const parts: string[] = [];
  if (rate > 0) parts.push(`"burst";q=${burst};w=${Math.ceil(burst / rate)}`);
  if (quota !== null) parts.push(`"monthly";q=${quota};w=${MONTH_SECONDS}`);
  const line = ["\r\nRateLimit-Policy: ", parts.join(", "), "\r\n"].join("");
  policyLines.set(limits, line);
  return line;
}
