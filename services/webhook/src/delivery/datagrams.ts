import type { WebhookEvent } from "./event.ts";
import { sign } from "./signing.ts";

/** Small enough to cross any path without being fragmented. */
const MAX_DATAGRAM_BYTES = 1200;

/** An event as datagrams that can each be verified and read alone. Each has its own id, so none passes for a repeat. */
export function datagramsOf(event: WebhookEvent, secrets: string[], timestamp: number): string[] {
  const wrap = (id: string, payload: string): string =>
    JSON.stringify({ id, timestamp, signature: sign(secrets, id, timestamp, payload), payload });
  if (!event.split) return [wrap(event.id, event.body)];
  const room = MAX_DATAGRAM_BYTES - wrap(`${event.id}_9999`, "").length;
  return event.split(room).map((payload, index) => wrap(`${event.id}_${index + 1}`, payload));
}

/** The bytes that ASCII JSON takes inside a JSON string. */
export function quotedSize(json: string): number {
  return JSON.stringify(json).length - 2;
}
