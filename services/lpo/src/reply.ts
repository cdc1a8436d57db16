import type { ServerResponse } from "node:http";
import type { Refusal } from "@tickwell/core/errors";
import { corsHeaderLines, PROBLEM_JSON, problemBody, respond } from "@tickwell/core/http";
import { type Allowance, rateLimitHeaderLines } from "@tickwell/core/limits";

/** Who is being answered, and when. */
export interface Caller {
  allowance: Allowance | undefined;
  timeMs: number;
}

// A cache cannot see that X-API-Key makes an answer private, and an old price must not pass for a new one.
const JSON_LINES = "Content-Type: application/json; charset=utf-8\r\nCache-Control: no-store\r\n";
const PROBLEM_LINES = `Content-Type: ${PROBLEM_JSON}\r\nCache-Control: no-store\r\n`;

export function sendJson(response: ServerResponse, caller: Caller, endpoint: string, json: string): void {
  const body =
    caller.allowance?.key.response_format === "tbc"
      ? `{"status":"success","status_code":200,"endpoint":"${endpoint}","data":${json}}`
      : json;
  respond(response, 200, JSON_LINES + callerLines(response, caller), body);
}

export function sendRefusal(response: ServerResponse, caller: Caller, refusal: Refusal, extra?: object): void {
  let lines = PROBLEM_LINES + callerLines(response, caller);
  if (refusal.retryAfterSeconds !== undefined) lines += `Retry-After: ${refusal.retryAfterSeconds}\r\n`;
  if (refusal.status === 401) lines += "WWW-Authenticate: Bearer\r\n";
  respond(response, refusal.status, lines, problemBody(refusal, extra));
}

function callerLines(response: ServerResponse, { allowance, timeMs }: Caller): string {
  const cors = corsHeaderLines(response.req.headers);
  return allowance ? cors + rateLimitHeaderLines(allowance, timeMs) : cors;
}
