import { hash, randomBytes } from "node:crypto";

const SHAPE = /^tw_[\w-]{22,64}$/;

/** 128 random bits, in hex so that a double click selects the whole key. */
export function generateSecret(): string {
  return `tw_${randomBytes(16).toString("hex")}`;
}

export function looksLikeSecret(text: string): boolean {
  return SHAPE.test(text);
}

/** A fast hash is enough: unlike a password, a key is too random to guess. */
export function hashSecret(secret: string): string {
  return hash("sha256", secret);
}

/** What Postgres holds in place of a key. */
export function storedFormOf(secret: string): { key_hash: string; key_prefix: string } {
  return { key_hash: hashSecret(secret), key_prefix: secret.slice(0, 9) };
}
