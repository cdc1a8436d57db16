import { randomBytes } from "node:crypto";

export interface WebhookEvent {
  /** Its `webhook-id`. */
  id: string;
  body: string;
  /** The same event as bodies that each take at most `room` bytes once quoted. Absent if it always fits. */
  split?(room: number): string[];
}

/** What came of one attempt. */
export interface Outcome {
  status: "delivered" | "failed";
  status_code: number | null;
  /** In our own words. */
  error_message: string | null;
  /** The start of the body that came with a failing status, if the delivery `isVerified`. */
  response_body: string | null;
  latency_ms: number;
  retryAfterMs: number | undefined;
  /** What a failure is the end of, if trying again is no use. */
  ending?: "message" | "channel" | undefined;
}

/** Of an attempt that sent nothing. */
export function failure(error_message: string): Outcome {
  return {
    status: "failed",
    status_code: null,
    error_message,
    response_body: null,
    latency_ms: 0,
    retryAfterMs: undefined,
  };
}

export function newEventId(): string {
  return `msg_${randomBytes(16).toString("hex")}`;
}

/** `data` is JSON already, since prices are serialised once, in plain decimals. */
export function eventBody(type: string, timeMs: number, data: string): string {
  return `{"type":"${type}","timestamp":"${new Date(timeMs).toISOString()}","data":${data}}`;
}
