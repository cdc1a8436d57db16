import type { Updateable } from "kysely";
import { type Database, sql, type Tables, UUID } from "../db/index.ts";
import { RefusalError } from "../errors/index.ts";
import { type ApiKey, selectKeys } from "./api-key.ts";
import { generateSecret, hashSecret, storedFormOf } from "./secret.ts";
import { ensureUser, normaliseEmail } from "./users.ts";

/** A key as an operator sees it. */
export interface KeyRecord extends ApiKey {
  email: string;
  name: string | null;
  key_prefix: string;
  created_at: Date;
}

/** The only time that the key itself is seen. */
export interface IssuedKey extends KeyRecord {
  api_key: string;
}

/** A limit that is null follows the tier. */
export type KeyTerms = Pick<
  Updateable<Tables["api_keys"]>,
  "tier" | "name" | "query_limit" | "rate_limit_qps" | "burst_limit" | "scope" | "response_format" | "lrs_enabled"
>;

export const MAX_RATE = 1_000_000_000;
export const MAX_QUOTA = 1_000_000_000_000;

/** Joins the caller's transaction, if `db` is one. */
export async function createKey(db: Database, email: string, terms: KeyTerms): Promise<IssuedKey> {
  if (!db.isTransaction) return db.transaction().execute((tx) => createKey(tx, email, terms));
  const checked = await checkTerms(db, terms);
  const secret = generateSecret();
  const { id } = await db
    .insertInto("api_keys")
    .values({ ...checked, ...storedFormOf(secret), user_id: await ensureUser(db, email) })
    .returning("id")
    .executeTakeFirstOrThrow();
  return { ...(await getKey(db, id)), api_key: secret };
}

export async function getKey(db: Database, id: string): Promise<KeyRecord> {
  const key = UUID.test(id) ? await selectRecords(db).where("k.id", "=", id).executeTakeFirst() : undefined;
  if (!key) throw new RefusalError("not_found", "No key has that id. List the keys to find it.");
  return key;
}

export function findKeyBySecret(db: Database, secret: string): Promise<KeyRecord | undefined> {
  return selectRecords(db).where("k.key_hash", "=", hashSecret(secret)).executeTakeFirst();
}

/** Oldest first. `after` is the id of the last key of the page before. */
export async function listKeys(
  db: Database,
  { email, after, limit }: { email?: string | undefined; after?: string | undefined; limit: number },
): Promise<KeyRecord[]> {
  let query = selectRecords(db).orderBy("k.created_at").orderBy("k.id").limit(limit);
  if (email !== undefined) query = query.where("u.email", "=", normaliseEmail(email));
  if (after !== undefined) {
    if (!UUID.test(after)) throw new RefusalError("invalid_request", "Pass a cursor exactly as next_cursor gave it.");
    query = query.where(sql<boolean>`(k.created_at, k.id) > (SELECT created_at, id FROM api_keys WHERE id = ${after})`);
  }
  return query.execute();
}

/** A move to another tier drops the key's own limits, apart from those set in the same change. */
export async function updateKey(db: Database, id: string, terms: KeyTerms): Promise<KeyRecord> {
  const checked = await checkTerms(db, terms);
  const moves = checked.tier !== undefined && checked.tier !== (await getKey(db, id)).tier;
  const tierLimits = moves ? { query_limit: null, rate_limit_qps: null, burst_limit: null } : {};
  return changeActiveKey(db, id, { ...tierLimits, ...checked });
}

/** The key keeps its id, limits and use this month. The old secret stops working at once. */
export async function rotateKey(db: Database, id: string): Promise<IssuedKey> {
  const secret = generateSecret();
  return { ...(await changeActiveKey(db, id, storedFormOf(secret))), api_key: secret };
}

/** Final, and safe to repeat. */
export async function revokeKey(db: Database, id: string): Promise<KeyRecord> {
  const key = await getKey(db, id);
  await db.updateTable("api_keys").set({ revoked: true }).where("id", "=", id).execute();
  return { ...key, revoked: true };
}

async function changeActiveKey(db: Database, id: string, change: Updateable<Tables["api_keys"]>): Promise<KeyRecord> {
  await getKey(db, id);
  const { numUpdatedRows } = await db
    .updateTable("api_keys")
    .set(change)
    .where("id", "=", id)
    .where("revoked", "=", false)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new RefusalError("conflict", "That key is revoked. Create a new one instead.");
  return getKey(db, id);
}

export function selectRecords(db: Database) {
  return selectKeys(db)
    .innerJoin("users as u", "u.id", "k.user_id")
    .select(["u.email", "k.name", "k.key_prefix", "k.created_at"]);
}

async function checkTerms(db: Database, terms: KeyTerms): Promise<KeyTerms> {
  if (terms.name && (terms.name.length > 200 || /\p{Cc}/u.test(terms.name))) {
    throw new RefusalError("invalid_request", "A key's name is one line of at most 200 characters.");
  }
  if (terms.tier === undefined) return terms;
  const tiers = await db.selectFrom("rate_limit_template").select("tier").orderBy("tier").execute();
  const wanted = terms.tier.trim().toLowerCase();
  const match = tiers.find(({ tier }) => tier.toLowerCase() === wanted);
  if (!match) {
    throw new RefusalError("invalid_request", `The tier must be one of ${tiers.map(({ tier }) => tier).join(", ")}.`);
  }
  return { ...terms, tier: match.tier };
}
