import { audit, differences } from "../audit/index.ts";
import type { Database } from "../db/index.ts";
import {
  createKey,
  getKey,
  type IssuedKey,
  type KeyRecord,
  type KeyTerms,
  revokeKey,
  rotateKey,
  updateKey,
} from "./store.ts";

/** What an operator or an owner does to keys. Each change commits together with its audit entry. */
export class KeyAdmin {
  readonly #db: Database;
  readonly #actor: string;

  constructor(db: Database, actor: string) {
    this.#db = db;
    this.#actor = actor;
  }

  create(email: string, terms: KeyTerms): Promise<IssuedKey> {
    return this.#inTransaction(async (tx) => {
      const key = await createKey(tx, email, terms);
      const details = { email: key.email, ...(await ownTerms(tx, key.id)) };
      await audit(tx, { actor: this.#actor, action: "key.created", api_key_id: key.id, details });
      return key;
    });
  }

  update(id: string, terms: KeyTerms): Promise<KeyRecord> {
    return this.#change("key.changed", id, (tx) => updateKey(tx, id, terms));
  }

  revoke(id: string): Promise<KeyRecord> {
    return this.#change("key.revoked", id, (tx) => revokeKey(tx, id));
  }

  rotate(id: string): Promise<IssuedKey> {
    return this.#change("key.rotated", id, (tx) => rotateKey(tx, id));
  }

  #change<T>(action: string, id: string, change: (tx: Database) => Promise<T>): Promise<T> {
    return this.#inTransaction(async (tx) => {
      const before = await ownTerms(tx, (await getKey(tx, id)).id);
      const result = await change(tx);
      const details = differences(before, await ownTerms(tx, id));
      if (details) await audit(tx, { actor: this.#actor, action, api_key_id: id, details });
      return result;
    });
  }

  #inTransaction<T>(work: (tx: Database) => Promise<T>): Promise<T> {
    return this.#db.isTransaction ? work(this.#db) : this.#db.transaction().execute(work);
  }
}

/** Locks the key, so that what is recorded as its old terms is what the change replaced. */
function ownTerms(tx: Database, id: string): Promise<object> {
  return tx
    .selectFrom("api_keys")
    .select(["key_prefix", "name", "tier", "scope", "response_format", "lrs_enabled", "revoked"])
    .select(["query_limit", "rate_limit_qps", "burst_limit"])
    .where("id", "=", id)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow();
}
