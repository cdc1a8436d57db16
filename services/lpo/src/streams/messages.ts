// What a stream says. Each is one line of JSON, on either transport.
import { Refusal } from "@tickwell/core/errors";

type Cause = Pick<Refusal, "status" | "detail"> & { code: string; retryAfterSeconds?: number | undefined };

/** Why the node ends a stream. */
export interface Ending extends Cause {
  closeCode: number;
  /** Whether the same request can work again with nothing put right. */
  reconnect: boolean;
}

export const SHUTTING_DOWN = new Refusal("unavailable", "This node is shutting down. Reconnect.", 1);
export const RESTART: Ending = { ...SHUTTING_DOWN, closeCode: 1012, reconnect: true };

export const TOO_SLOW: Ending = {
  status: 408,
  code: "too_slow",
  detail: "This stream was not being read, or its pings went unanswered. Reconnect, and keep reading.",
  closeCode: 4408,
  reconnect: true,
};

/** The close code is the HTTP status that the refusal would have, plus 4000. */
export function endingFor(refusal: Refusal): Ending {
  const reconnect = refusal.code === "rate_limited" || refusal.status >= 500;
  return { ...refusal, closeCode: 4000 + refusal.status, reconnect };
}

export function pricesMessage(prices: string): string {
  return `{"type":"prices","data":[${prices}]}`;
}

export function assetsMessage(type: "subscribed" | "unavailable", assets: string[], signals?: string): string {
  return JSON.stringify({ type, assets, signals });
}

export function heartbeatMessage(nowMs: number): string {
  return `{"type":"heartbeat","timestamp":"${new Date(nowMs).toISOString()}"}`;
}

export function errorMessage({ status, code, detail, retryAfterSeconds }: Cause, more?: object): string {
  return JSON.stringify({ type: "error", status, code, detail, retry_after: retryAfterSeconds, ...more });
}

export function lastMessage(ending: Ending): string {
  return errorMessage(ending, { close_code: ending.closeCode, reconnect: ending.reconnect });
}
