import type { Refusal } from "@tickwell/core/errors";
import { corsHeaderLines, type Exchange, PROBLEM_JSON, problemBody } from "@tickwell/core/http";
import { type Allowance, rateLimitHeaderLines } from "@tickwell/core/limits";

/** Who is being answered, and when. */
export interface Caller {
  allowance: Allowance | undefined;
  timeMs: number;
}

// A cache cannot see that X-API-Key makes an answer private, and an old price must not pass for a new one.
const JSON_LINES = "Content-Type: application/json; charset=utf-8\r\nCache-Control: no-store\r\n";
const PROBLEM_LINES = `Content-Type: ${PROBLEM_JSON}\r\nCache-Control: no-store\r\n`;

export function sendJson(exchange: Exchange, caller: Caller, endpoint: string, json: string, moreLines = ""): void {
  const body =
    caller.allowance?.pass.terms.response_format === "tbc"
      ? `{"status":"success","status_code":200,"endpoint":"${endpoint}","data":${json}}`
      : json;
  exchange.send(200, JSON_LINES + moreLines + callerLines(exchange, caller), body);
}

export function sendRefusal(exchange: Exchange, caller: Caller, refusal: Refusal, extra?: object): void {
  let lines = PROBLEM_LINES + callerLines(exchange, caller);
  if (refusal.retryAfterSeconds !== undefined) lines += `Retry-After: ${refusal.retryAfterSeconds}\r\n`;
  if (refusal.status === 401) lines += "WWW-Authenticate: Bearer\r\n";
  exchange.send(refusal.status, lines, problemBody(refusal, extra));
}

function callerLines(exchange: Exchange, { allowance, timeMs }: Caller): string {
  const cors = corsHeaderLines(exchange.request.headers);
  return allowance ? cors + rateLimitHeaderLines(allowance, timeMs) : cors;
}
