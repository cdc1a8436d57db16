import { audit } from "@tickwell/core/audit";
import { type Database, sql, UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { type IssuedKey, KeyAdmin, type KeyRecord, type KeyTerms, selectKeyRecords } from "@tickwell/core/keys";
import { monthOf } from "@tickwell/core/limits";
import type { Login } from "@tickwell/core/logins";
import { countAttempt, type Limit } from "../auth/attempts.ts";

const FREE_KEYS = 3;
/** A revoked key frees its place, but is stored for ever, and a new one has a new quota. */
const CREATIONS: Limit = { most: 10, minutes: 24 * 60, of: "new keys today" };
/** Past this many, the oldest revoked keys are left out first. */
const MAX_LISTED = 1000;

export interface OwnKey extends KeyRecord {
  /** This month, as far as it has been written. */
  used: number;
}

/** One account's keys: those under its email, but for any that a stranger could have registered there. */
export class OwnKeys {
  readonly #db: Database;
  readonly #login: Login;
  readonly #nowMs: number;
  readonly #actor: string;

  constructor(db: Database, login: Login, nowMs: number) {
    this.#db = db;
    this.#login = login;
    this.#nowMs = nowMs;
    this.#actor = `user:${login.email}`;
  }

  async list(): Promise<{ data: OwnKey[]; free_keys_left: number }> {
    const data = await this.#select().orderBy("k.revoked").orderBy("k.created_at", "desc").limit(MAX_LISTED).execute();
    const free = data.filter(({ tier, revoked }) => tier === "free" && !revoked);
    return { data, free_keys_left: Math.max(0, FREE_KEYS - free.length) };
  }

  async get(id: string): Promise<OwnKey> {
    const key = UUID.test(id) ? await this.#select().where("k.id", "=", id).executeTakeFirst() : undefined;
    if (!key) throw new RefusalError("not_found", "You have no key with that id. List your keys to find it.");
    return key;
  }

  /** Needs a transaction. Counting the creation locks a row of the account's, so several at once take turns. */
  async create(terms: KeyTerms): Promise<OwnKey & IssuedKey> {
    await countAttempt(this.#db, CREATIONS, this.#login.user_id, this.#nowMs);
    if ((await this.list()).free_keys_left === 0)
      throw new RefusalError("conflict", `An account has at most ${FREE_KEYS} free keys. Revoke or upgrade one first.`);
    return { ...(await this.#admin().create(this.#login.email, { ...terms, tier: "free" })), used: 0 };
  }

  update(id: string, terms: KeyTerms): Promise<OwnKey> {
    return this.#change(id, (admin) => admin.update(id, terms));
  }

  rotate(id: string): Promise<OwnKey & IssuedKey> {
    return this.#change(id, (admin) => admin.rotate(id));
  }

  revoke(id: string): Promise<OwnKey> {
    return this.#change(id, (admin) => admin.revoke(id));
  }

  /** The caller has shown the key's secret. That moves no key out of another account, or away from its buyer's email. */
  async claim(id: string): Promise<OwnKey> {
    const { user_id } = this.#login;
    const { numUpdatedRows } = await this.#db
      .updateTable("api_keys")
      .set({ user_id, self_registered: false })
      .where("id", "=", id)
      .where("self_registered", "=", true)
      .executeTakeFirstOrThrow();
    if (numUpdatedRows > 0n)
      await audit(this.#db, { actor: this.#actor, action: "key.claimed", api_key_id: id, details: { user_id } });
    const key = await this.#select().where("k.id", "=", id).executeTakeFirst();
    if (key) return key;
    throw new RefusalError("conflict", "That key belongs to another email. Register or log in with that one instead.");
  }

  async #change<Key>(id: string, change: (admin: KeyAdmin) => Promise<Key>): Promise<Key & OwnKey> {
    return { ...(await this.get(id)), ...(await change(this.#admin())) };
  }

  #admin(): KeyAdmin {
    return new KeyAdmin(this.#db, this.#actor);
  }

  #select() {
    const month = `${monthOf(this.#nowMs).name}-01`;
    const used = sql<number>`coalesce((SELECT requests FROM key_usage WHERE api_key_id = k.id AND month = ${month}), 0)`;
    return selectKeyRecords(this.#db)
      .select(used.as("used"))
      .where("k.user_id", "=", this.#login.user_id)
      .where("k.self_registered", "=", false);
  }
}
