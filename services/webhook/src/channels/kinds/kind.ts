import type { QueuedMessage } from "@tickwell/core/channels";
import type { Clock } from "@tickwell/core/clock";
import { RefusalError } from "@tickwell/core/errors";
import type { Outcome } from "../../delivery/event.ts";
import type { Sender } from "../../delivery/sender.ts";
import type { Guard } from "../../targets/guard.ts";

/** What a kind of channel adds to the shared outbox: how to read its destination, and how to speak to it. */
export interface Kind<Destination = unknown> {
  /** The fields of a new channel that name its destination. */
  fields: readonly string[];
  /** `urlField` is for a body that has its `url` under another name. */
  read(body: Record<string, unknown>, urlField?: string): Promise<Address<Destination>>;
  /** One attempt, which ends within the outbox's claim. */
  send(destination: Destination, parcel: Parcel): Promise<Outcome>;
}

export interface Address<Destination = unknown> {
  /** It is stored encrypted, and never shown. */
  destination: Destination;
  /** Equal for two channels that would send everything twice. */
  identity: string;
  /** What its owner is shown. */
  target: string;
  /** Null for a service that is made to take messages in bulk. */
  host: string | null;
  /** A webhook's, which is shown once. */
  secret?: string;
}

export interface Parcel {
  id: string;
  message: QueuedMessage;
  staleAtMs: number;
  /** As for a `Delivery`. */
  isVerified?: boolean;
}

export interface KindDependencies {
  sender: Sender;
  guard: Guard;
  clock: Clock;
}

export const JSON_HEADERS = { "content-type": "application/json" };

export function invalid(detail: string): RefusalError {
  return new RefusalError("invalid_request", detail);
}

/** A pasted value. Anything but text or a number reads as blank. */
export function textOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}

/** The last of a secret, which is enough to tell two apart. */
export function tailOf(secret: string): string {
  return `…${secret.length >= 16 ? secret.slice(-4) : ""}`;
}

/** An empty object if it is not JSON, as a proxy's error page is not. */
export function parseObject(text: string | null): Record<string, unknown> {
  try {
    return Object(JSON.parse(text ?? ""));
  } catch {
    return {};
  }
}

/**
 * A service's answer as the log keeps it: in our words, and without its body, which can quote a secret. Only a timeout,
 * a 429 or a fault of the service is worth another attempt.
 */
export function judged(
  outcome: Outcome,
  service: string,
  {
    gone,
    why,
    retryAfterSeconds,
  }: { gone?: string | undefined; why?: string | undefined; retryAfterSeconds?: unknown } = {},
): Outcome {
  const { status, status_code: code } = outcome;
  if (status === "delivered" || code === null) return { ...outcome, response_body: null };
  return {
    ...outcome,
    response_body: null,
    error_message: [`${service} answered ${code}.`, gone ?? why].filter(Boolean).join(" "),
    retryAfterMs: typeof retryAfterSeconds === "number" ? retryAfterSeconds * 1000 : outcome.retryAfterMs,
    ending: gone ? "channel" : code < 500 && code !== 408 && code !== 429 ? "message" : undefined,
  };
}

/** How long a service may hold a parcel for a device that is off. Edge's refuses 0. */
export function secondsLeft({ staleAtMs }: Parcel, nowMs: number): number {
  return Math.max(1, Math.floor((staleAtMs - nowMs) / 1000));
}
