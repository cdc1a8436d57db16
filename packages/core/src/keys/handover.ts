// How a bought key reaches its buyer without ever being stored in the clear or mailed. A trigger ends both ways when
// the key is rotated or revoked.
import { randomBytes } from "node:crypto";
import { audit } from "../audit/index.ts";
import { type Database, sql } from "../db/index.ts";
import { RefusalError } from "../errors/index.ts";
import { keyFor, seal, unseal } from "../sealing/index.ts";
import { generateSecret, hashSecret, storedFormOf } from "./secret.ts";

const COPY_MS = 3_600_000;
const LINK_MS = 7 * 86_400_000;
/** A receipt gets a new link at each attempt to send it. The newest of them work. */
const MAX_LINKS = 8;

const cipherKey = (secret: string): Buffer => keyFor("key handover", secret);

export async function openHandover(
  tx: Database,
  key: { id: string; api_key: string },
  encryptionSecret: string,
  nowMs: number,
): Promise<void> {
  const sealed_key = seal(cipherKey(encryptionSecret), key.id, key.api_key);
  const ends = { sealed_until: new Date(nowMs + COPY_MS), link_expires_at: new Date(nowMs + LINK_MS) };
  await tx
    .insertInto("key_handovers")
    .values({ api_key_id: key.id, sealed_key, ...ends })
    .execute();
}

/** The link alone, for a key that has no thank-you page. */
export async function openKeyLink(tx: Database, keyId: string, nowMs: number): Promise<void> {
  const ends = { sealed_until: new Date(nowMs), link_expires_at: new Date(nowMs + LINK_MS) };
  await tx
    .insertInto("key_handovers")
    .values({ api_key_id: keyId, ...ends })
    .execute();
}

/** The key, during its first hour. */
export async function readKeyCopy(
  db: Database,
  keyId: string,
  encryptionSecret: string,
  nowMs: number,
): Promise<string | undefined> {
  const row = await db
    .selectFrom("key_handovers")
    .select("sealed_key")
    .where("api_key_id", "=", keyId)
    .where("sealed_until", ">", new Date(nowMs))
    .executeTakeFirst();
  // If the secret has been changed since, the buyer still has the link.
  return row?.sealed_key ? unseal(cipherKey(encryptionSecret), keyId, row.sealed_key) : undefined;
}

/** Made as the receipt is sent, so that not even the outbox holds it. Undefined if the link has already ended. */
export async function mintKeyLink(db: Database, keyId: string, nowMs: number): Promise<string | undefined> {
  const token = randomBytes(32).toString("base64url");
  const { numUpdatedRows } = await db
    .updateTable("key_handovers")
    .set({ link_hashes: sql`${hashSecret(token)}::text || link_hashes[1:${MAX_LINKS - 1}]` })
    .where("api_key_id", "=", keyId)
    .where("link_expires_at", ">", new Date(nowMs))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n ? token : undefined;
}

export async function endKeyLink(db: Database, keyId: string): Promise<void> {
  await db
    .updateTable("key_handovers")
    .set({ link_hashes: [], link_expires_at: null })
    .where("api_key_id", "=", keyId)
    .execute();
}

/** Gives the key a new secret, for whoever has its link. */
export function redeemKeyLink(db: Database, token: string, nowMs: number): Promise<{ api_key: string; tier: string }> {
  return db.transaction().execute(async (tx) => {
    const api_key = generateSecret();
    const { key_hash, key_prefix } = storedFormOf(api_key);
    // Of two clicks at once, the second finds that the hash has moved on. Recorded use covers a first use that its
    // node could not report.
    const { rows } = await sql<{ id: string; tier: string }>`
      UPDATE api_keys SET key_hash = ${key_hash}, key_prefix = ${key_prefix}
      WHERE NOT revoked AND (id, key_hash) = (
        SELECT k.id, k.key_hash FROM key_handovers h JOIN api_keys k ON k.id = h.api_key_id
        WHERE link_hashes @> ARRAY[${hashSecret(token)}::text] AND link_expires_at > ${new Date(nowMs)}
          AND NOT EXISTS (SELECT FROM key_usage used WHERE used.api_key_id = k.id)
      )
      RETURNING id, tier`.execute(tx);
    const [key] = rows;
    if (!key) {
      throw new RefusalError(
        "not_found",
        "This link has ended. It works once, for 7 days, and only until the key is first used. Ask for a new key.",
      );
    }
    await audit(tx, { actor: "buyer", action: "key.reissued", api_key_id: key.id, details: { key_prefix } });
    return { api_key, tier: key.tier };
  });
}

/** Returns how many copies it erased. */
export async function eraseOldHandovers(db: Database, nowMs: number): Promise<number> {
  const now = new Date(nowMs);
  const { numUpdatedRows } = await db
    .updateTable("key_handovers")
    .set({ sealed_key: null })
    .where("sealed_key", "is not", null)
    .where("sealed_until", "<=", now)
    .executeTakeFirstOrThrow();
  await db
    .deleteFrom("key_handovers")
    .where("sealed_key", "is", null)
    .where(sql<boolean>`coalesce(link_expires_at <= ${now}, true)`)
    .execute();
  return Number(numUpdatedRows);
}
