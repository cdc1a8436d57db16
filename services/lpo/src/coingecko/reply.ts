// Answers in CoinGecko's shapes: never an envelope, and never a problem.
import type { Refusal } from "@tickwell/core/errors";
import type { Exchange } from "@tickwell/core/http";
import { rateLimitHeaderLines } from "@tickwell/core/limits";
import type { Caller } from "../reply.ts";

const BAD_KEY = 10_002;
const NO_KEY = "Send your Tickwell key as x-cg-pro-api-key or x-cg-demo-api-key.";

const LINES =
  "Content-Type: application/json; charset=utf-8\r\nCache-Control: no-store\r\nAccess-Control-Allow-Origin: *\r\n" +
  "Access-Control-Expose-Headers: *\r\n";

export function send(exchange: Exchange, caller: Caller, status: number, json: string, moreLines = ""): void {
  const limits = caller.allowance ? rateLimitHeaderLines(caller.allowance, caller.timeMs) : "";
  exchange.send(status, LINES + moreLines + limits, json);
}

export function sendError(exchange: Exchange, caller: Caller, refusal: Refusal, moreLines = ""): void {
  const { status, code, detail, retryAfterSeconds } = refusal;
  if (code === "invalid_request") {
    send(exchange, caller, 422, JSON.stringify({ error: detail }));
    return;
  }
  let lines = moreLines;
  if (retryAfterSeconds !== undefined) lines += `Retry-After: ${retryAfterSeconds}\r\n`;
  // CoinGecko's own clients would otherwise sleep until the month ends, and try again.
  if (code === "quota_exceeded") lines += "X-Should-Retry: false\r\n";
  const error = {
    error_code: status === 401 ? BAD_KEY : status,
    error_message: code === "missing_key" ? NO_KEY : detail,
  };
  send(exchange, caller, status, JSON.stringify({ status: error }), lines);
}

/** Nothing, for an empty value. */
export function headerLine(name: string, value: string): string {
  return value && `${name}: ${value}\r\n`;
}
