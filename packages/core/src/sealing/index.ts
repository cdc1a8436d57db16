// Secrets that Postgres must hold and we must be able to read again.
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const [IV_BYTES, TAG_BYTES] = [12, 16];

/** A key of its own for each use of KEY_ENCRYPTION_SECRET. */
export function keyFor(purpose: string, encryptionSecret: string): Buffer {
  return Buffer.from(hkdfSync("sha256", encryptionSecret, "", `tickwell ${purpose}`, 32));
}

/** The result opens only under the same `rowId`, so it cannot be copied to another row. */
export function seal(key: Buffer, rowId: string, text: string): Buffer {
  const iv = randomBytes(IV_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, iv).setAAD(Buffer.from(rowId));
  return Buffer.concat([iv, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
}

/** Undefined if it was sealed with another key. */
export function unseal(key: Buffer, rowId: string, sealed: Buffer): string | undefined {
  const decipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(0, IV_BYTES));
  decipher.setAAD(Buffer.from(rowId)).setAuthTag(sealed.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    return undefined;
  }
}
