// Standard Webhooks, version 1. Its reference library hashes in JavaScript, so here it only checks our work.
import { createHmac, createSecretKey, type KeyObject, randomBytes } from "node:crypto";
import type { OldSecret } from "@tickwell/core/db";
import { LRUCache } from "lru-cache";

const PREFIX = "whsec_";

/** Node takes longer to accept a key as bytes than to sign a push with it. */
const keys = new LRUCache<string, KeyObject>({
  max: 50_000,
  memoMethod: (secret) => createSecretKey(secret.slice(PREFIX.length), "base64"),
});

export function generateSecret(): string {
  return PREFIX + randomBytes(32).toString("base64");
}

export function stillSigning(old: OldSecret[], nowMs: number): OldSecret[] {
  return old.filter(({ until }) => nowMs < Date.parse(until));
}

/** The newest first. */
export function secretsAt(held: { secret: string; old_secrets: OldSecret[] }, nowMs: number): string[] {
  return [held.secret, ...stillSigning(held.old_secrets, nowMs).map(({ secret }) => secret)];
}

/** One signature for each secret. A receiver needs only one to match. */
export function sign(secrets: string[], id: string, timestamp: number, body: string): string {
  const signatureBy = (secret: string): string =>
    createHmac("sha256", keys.memo(secret)).update(`${id}.${timestamp}.${body}`).digest("base64");
  return secrets.map((secret) => `v1,${signatureBy(secret)}`).join(" ");
}
