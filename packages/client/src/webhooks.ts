// Checks deliveries by Standard Webhooks, with Web Crypto, which every runtime has.

import { fieldsOf, invalidRequest, parseJson, TickwellError } from "./error.ts";
import type { Answer, Price, Signal } from "./routes.ts";

/** A delivery has at most four, while secrets are rotated. */
const MAX_SIGNATURES = 10;

interface Push {
  /** Null in a test. */
  sequence: number | null;
  prices: Price[];
  unavailable: string[];
  /** Over UDP. */
  part?: number;
  parts?: number;
}

interface Alert {
  alert_id: string;
  ticker: string;
  condition: "gt" | "lt";
  target_price: number;
  triggered_price: number;
  price: Price;
}

/** A repeated delivery has the same `id`. Ignore types that you do not know. */
export type WebhookEvent = { id: string; timestamp: string } & (
  | { type: "prices.updated" | "webhook.test"; data: Push }
  | { type: "alert.triggered"; data: Alert }
  | { type: "signal.created" | "signal.reminder"; data: Signal }
  | { type: "analysis.created"; data: Answer<"GET /api/v1/analyze/history">["data"][number] }
  | { type: "channel.test"; data: { channel_id: string } }
  | { type: "webhook.verification"; data: { token: string; protocol: "https" | "udp" } }
);

export interface VerifyOptions {
  /** `whsec_…`. With several, one match is enough. */
  secret: string | string[];
  /** How far a delivery's time may be from now. 5 minutes by default. */
  toleranceMs?: number;
  nowMs?: number;
}

type Bytes = string | Uint8Array | ArrayBuffer;
type AnyHeaders = { get(name: string): string | null } | Record<string, string | string[] | undefined>;

/** The event of an HTTPS delivery, or a `bad_signature` error. `body` must be as it came, before any JSON parser. */
export async function verifyWebhook(body: Bytes, headers: AnyHeaders, options: VerifyOptions): Promise<WebhookEvent> {
  const [id, timestamp, signature] = ["id", "timestamp", "signature"].map((name) => header(headers, `webhook-${name}`));
  return verify({ id, timestamp, signature, payload: textOf(body) }, options);
}

/** The same, for a datagram. */
export async function verifyDatagram(datagram: Bytes, options: VerifyOptions): Promise<WebhookEvent> {
  return verify(fieldsOf(parseJson(textOf(datagram))), options);
}

async function verify(
  { id, timestamp, signature, payload }: Record<string, unknown>,
  { secret, toleranceMs = 300_000, nowMs = Date.now() }: VerifyOptions,
): Promise<WebhookEvent> {
  const keys = await Promise.all([secret].flat().map(keyOf));
  const isTime = (typeof timestamp === "string" || typeof timestamp === "number") && /^\d+$/.test(`${timestamp}`);
  if (typeof id !== "string" || !isTime || typeof signature !== "string" || typeof payload !== "string") {
    throw refused("The delivery lacks its id, its timestamp or its signature.");
  }
  const signed = new TextEncoder().encode(`${id}.${timestamp}.${payload}`);
  const checks = signature.split(" ", MAX_SIGNATURES).flatMap((each) => {
    const bytes = each.startsWith("v1,") ? fromBase64(each.slice(3)) : undefined;
    return bytes ? keys.map((key) => crypto.subtle.verify("HMAC", key, bytes, signed)) : [];
  });
  if (!(await Promise.all(checks)).includes(true)) {
    throw refused("No signature matches. Check the secret, and that the body is exactly as it came.");
  }
  if (!(Math.abs(nowMs - Number(timestamp) * 1000) <= toleranceMs)) {
    throw refused(`The delivery's time is over ${toleranceMs / 1000} s from now. It is a replay, or a clock is wrong.`);
  }
  const event = fieldsOf(parseJson(payload));
  if (typeof event.type !== "string") throw refused("The delivery is signed, but holds no event.");
  return { ...event, id } as WebhookEvent;
}

function keyOf(secret: unknown): ReturnType<typeof crypto.subtle.importKey> {
  const bytes = typeof secret === "string" ? fromBase64(secret.trim().replace(/^whsec_/, "")) : undefined;
  if (!bytes || bytes.length < 24) throw invalidRequest("secret must be a whole signing secret: whsec_ and the rest.");
  return crypto.subtle.importKey("raw", bytes, { name: "HMAC", hash: "SHA-256" }, false, ["verify"]);
}

function header(headers: AnyHeaders, name: string): string | undefined {
  if (typeof headers.get === "function") return headers.get(name) ?? undefined;
  const value = Object.entries(headers).find(([each]) => each.toLowerCase() === name)?.[1];
  return Array.isArray(value) ? value.join(" ") : value;
}

function textOf(body: Bytes): string {
  if (typeof body === "string") return body;
  if (ArrayBuffer.isView(body) || body instanceof ArrayBuffer) return new TextDecoder().decode(body);
  throw invalidRequest("Pass the body as it came, as text or bytes. Once it is parsed, it cannot be checked.");
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> | undefined {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return undefined;
  }
}

function refused(detail: string): TickwellError {
  return new TickwellError({ status: 401, code: "bad_signature", detail });
}
