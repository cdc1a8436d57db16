import type { Refusal } from "@tickwell/core/errors";
import { corsHeaders, PROBLEM_JSON, problemBody, type Reply } from "@tickwell/core/http";
import { type Allowance, addRateLimitHeaders } from "@tickwell/core/limits";

/** Who is being answered, and when. */
export interface Caller {
  allowance: Allowance | undefined;
  timeMs: number;
}

export function sendJson(reply: Reply, caller: Caller, endpoint: string, json: string): void {
  const body =
    caller.allowance?.key.response_format === "tbc"
      ? `{"status":"success","status_code":200,"endpoint":"${endpoint}","data":${json}}`
      : json;
  send(reply, caller, 200, "application/json; charset=utf-8", body, undefined);
}

export function sendRefusal(reply: Reply, caller: Caller, refusal: Refusal, extra?: object): void {
  send(reply, caller, refusal.status, PROBLEM_JSON, problemBody(refusal, extra), refusal.retryAfterSeconds);
}

/** Writes straight to Node's response: the body is already serialised, and a flat header list is its cheapest form. */
function send(
  reply: Reply,
  { allowance, timeMs }: Caller,
  status: number,
  type: string,
  body: string,
  retryAfterSeconds: number | undefined,
): void {
  const headers = corsHeaders(reply.request.raw.headers);
  // A cache cannot see that X-API-Key makes an answer private, and an old price must not pass for a new one.
  headers.push("Content-Type", type, "Content-Length", String(Buffer.byteLength(body)), "Cache-Control", "no-store");
  if (allowance) addRateLimitHeaders(headers, allowance, timeMs);
  if (retryAfterSeconds !== undefined) headers.push("Retry-After", String(retryAfterSeconds));
  if (status === 401) headers.push("WWW-Authenticate", "Bearer");
  reply.hijack();
  reply.raw.writeHead(status, headers).end(body);
}
