import { LRUCache } from "lru-cache";
import { preloaded, Uuid } from "../bytes/index.ts";
import type { Clock } from "../clock/index.ts";
import { followParameters, PARAMETERS } from "../config/index.ts";
import { ChangeCursor, type ChangeFeed, type Database, Recheck, sql } from "../db/index.ts";
import { Refusal } from "../errors/index.ts";
import { LoginDirectory } from "../logins/directory.ts";
import { hashToken, looksLikeToken } from "../logins/tokens.ts";
import type { Logger } from "../telemetry/index.ts";
import { type ApiKey, type Pass, selectKeys, type Terms } from "./api-key.ts";
import { endKeyLink } from "./handover.ts";
import { KeyTable } from "./key-table.ts";
import { hashSecret, looksLikeSecret } from "./secret.ts";
import { blockReason, PAYMENT_REQUIRED } from "./standing.ts";

const MISSING = new Refusal("missing_key", 'Send your key as "Authorization: Bearer <key>" or "X-API-Key: <key>".');
const INVALID = new Refusal("invalid_key", "That key is unknown or was revoked. Check it, or ask for a new one.");
const UNCHECKABLE = new Refusal("unavailable", "New keys cannot be checked just now. Try again shortly.", 5);

const PRICES_ONLY = new Refusal("forbidden", 'This key has the scope "prices". Use one with the scope "full".');
const NO_KEY_ID = new Refusal("missing_key", 'A login acts as one of its keys. Name it as "X-Key-Id: <id>".');
const NOT_YOURS = new Refusal(
  "forbidden",
  "X-Key-Id must be the id of one of your keys: see GET /api/v1/account/keys.",
);

/** A key's secret, or a login that acts as one of its keys. */
export type Credential = string | { keyId: string; token: string | Refusal | undefined };

type Found<T> = T | Refusal | Promise<T | Refusal>;

const LOGIN_MARK = "login ";

interface Entry {
  id: string;
  slot: number;
  /** Made when first needed, which prices alone never do. */
  key: ApiKey | undefined;
  /** The user whose login reaches it. Null for a key from open registration, whose email nobody has proved. */
  accountId: string | null;
  hash: string;
  /** Its receipt has a link that must end when the key is first used. */
  hasLink: boolean;
}

interface Dependencies {
  db: Database;
  changes: ChangeFeed;
  clock: Clock;
  log: Logger;
}

/**
 * Every key, in memory. It holds one entry per row of `api_keys` and nothing else, so made-up keys cost no memory
 * and no query of their own, and every real key works while Postgres is down.
 */
export class KeyDirectory {
  readonly logins: LoginDirectory;
  readonly #dependencies: Dependencies;
  readonly #byId = new Map<string, Entry>();
  readonly #byHash = new Map<string, Entry>();
  readonly #bySlot: Entry[] = [];
  /** Keeps a secret once it has been presented, so that later requests skip the hashing. */
  readonly #table = new KeyTable();
  readonly #termsBySlot: Terms[] = [];
  readonly #commonTerms = new LRUCache<string, Terms>({ max: 100 });
  readonly #recheck: Recheck;
  readonly #cursor: ChangeCursor;
  #graceDays = PARAMETERS.payment_grace_period_days.default;

  static async open(dependencies: Dependencies): Promise<KeyDirectory> {
    const directory = new KeyDirectory(dependencies, await LoginDirectory.open(dependencies));
    await dependencies.changes.follow("keys", () => directory.#readChanges());
    await followParameters(dependencies, (parameters) => {
      directory.#graceDays = parameters.payment_grace_period_days;
    });
    return directory;
  }

  private constructor(dependencies: Dependencies, logins: LoginDirectory) {
    this.logins = logins;
    this.#dependencies = dependencies;
    this.#cursor = new ChangeCursor(dependencies.db, "k");
    this.#recheck = new Recheck({ ...dependencies, topic: "keys", uncheckable: UNCHECKABLE });
  }

  /** Answers a secret at once, unless it is unknown and may be a moment old. */
  authenticate(credential: Credential | undefined): Found<ApiKey> {
    return whenFound(this.#slotFor(credential), this.#keyAt);
  }

  /** `authenticate`, for a price request. */
  passFor(credential: Credential | undefined): Found<Pass> {
    return whenFound(this.#slotFor(credential), this.#passAt);
  }

  /** Makes `passFor` quicker for these. Gives their likely slots, which are only fit for other preloading. */
  preload(credentials: readonly (Credential | undefined)[]): number[] {
    const slots = this.#table.preload(credentials.filter((each) => typeof each === "string"));
    preloaded(slots.reduce((sum, slot) => sum + (this.#termsBySlot[slot]?.priority ?? 0), 0));
    return slots;
  }

  /** For a key that this directory has given, with its terms as they are now. */
  passOf({ id }: ApiKey): Pass {
    return this.#passAt((this.#byId.get(id) as Entry).slot);
  }

  /** For everything but prices. */
  async authenticateInFull(credential: Credential | undefined): Promise<ApiKey | Refusal> {
    const key = await this.authenticateOwner(credential);
    return key instanceof Refusal ? key : (this.paymentDue(key, this.#dependencies.clock.now()) ?? key);
  }

  /**
   * Also admits a key that is blocked for want of payment, whose owner must be able to see why, and to pay. A scope
   * guards against a leaked secret, so it does not bind a login.
   */
  async authenticateOwner(credential: Credential | undefined): Promise<ApiKey | Refusal> {
    const key = await this.authenticate(credential);
    return key instanceof Refusal || key.scope === "full" || typeof credential !== "string" ? key : PRICES_ONLY;
  }

  /** A key as it is now, revoked or not, for work that goes on after its request. */
  get(id: string): ApiKey | undefined {
    const entry = this.#byId.get(id);
    return entry && this.#keyAt(entry.slot);
  }

  /** Stands for the credential that a key was reached by, so that what it began can end with it. It opens nothing. */
  secretMark(id: string, credential: Credential | undefined): string {
    if (typeof credential === "object") return LOGIN_MARK + hashToken(String(credential.token));
    return this.#byId.get(id)?.hash.slice(0, 16) ?? "";
  }

  /** False once the secret has been rotated, or the login has ended. */
  markHolds(id: string, mark: string): boolean {
    if (mark.startsWith(LOGIN_MARK)) return this.logins.byHash(mark.slice(LOGIN_MARK.length)) !== undefined;
    return this.#byId.get(id)?.hash.startsWith(mark) === true;
  }

  /** Each node sees the grace period end by its own clock, so nothing has to announce it. */
  paymentDue(key: Terms, nowMs: number): Refusal | undefined {
    const reason = blockReason(key.subscription_status, key.payment_failed_at, this.#graceDays, nowMs);
    return reason && PAYMENT_REQUIRED[reason];
  }

  readonly #passAt = (slot: number): Pass => ({ slot, id: this.#table.idOf(slot), terms: this.#termsAt(slot) });

  readonly #keyAt = (slot: number): ApiKey => {
    const entry = this.#bySlot[slot] as Entry;
    entry.key ??= { id: entry.id, ...this.#termsAt(slot) };
    return entry.key;
  };

  #termsAt(slot: number): Terms {
    return this.#termsBySlot[slot] as Terms;
  }

  #slotFor(credential: Credential | undefined): Found<number> {
    if (!credential) return MISSING;
    if (typeof credential !== "string") return this.#actAs(credential.keyId, credential.token);
    return this.#table.find(credential) ?? this.#findOrRecheck(credential);
  }

  async #actAs(keyId: string, token: string | Refusal | undefined): Promise<number | Refusal> {
    const login = await this.logins.authenticate(token);
    if (login instanceof Refusal) return login;
    const find = (): number | Refusal | undefined => {
      const entry = this.#byId.get(keyId);
      if (entry?.accountId !== login.user_id) return undefined;
      return this.#termsAt(entry.slot).revoked ? INVALID : entry.slot;
    };
    return find() ?? this.#recheck.lookAgain(find, NOT_YOURS);
  }

  #findOrRecheck(secret: string): Found<number> {
    return this.#find(secret) ?? this.#recheck.lookAgain(() => this.#find(secret), INVALID);
  }

  #find(secret: string): number | Refusal | undefined {
    if (!looksLikeSecret(secret)) return looksLikeToken(secret) ? NO_KEY_ID : INVALID;
    const entry = this.#byHash.get(hashSecret(secret));
    if (!entry) return undefined;
    if (this.#termsAt(entry.slot).revoked) return INVALID;
    // If this fails, the key's recorded use ends the link instead.
    if (entry.hasLink) endKeyLink(this.#dependencies.db, entry.id).catch(() => {});
    entry.hasLink = false;
    this.#table.remember(entry.slot, secret);
    return entry.slot;
  }

  async #readChanges(): Promise<void> {
    const hasLink = sql<boolean>`k.id IN (SELECT api_key_id FROM key_handovers WHERE link_expires_at IS NOT NULL)`;
    const accountId = sql<string | null>`CASE WHEN NOT k.self_registered THEN k.user_id END`;
    const query = selectKeys(this.#dependencies.db)
      .select(["k.key_hash", hasLink.as("hasLink"), accountId.as("accountId")])
      .orderBy("k.id");
    for await (const page of this.#cursor.pages((where, limit) => query.where(where).limit(limit).execute())) {
      for (const { id, key_hash: hash, hasLink, accountId, ...terms } of page) {
        this.#keep(id, this.#shared(terms), { hash, hasLink, accountId });
      }
    }
  }

  #shared(terms: Terms): Terms {
    const text = JSON.stringify(terms);
    if (!this.#commonTerms.has(text)) this.#commonTerms.set(text, { ...terms });
    return this.#commonTerms.get(text) ?? terms;
  }

  #keep(id: string, terms: Terms, { hash, hasLink, accountId }: Pick<Entry, "hash" | "hasLink" | "accountId">): void {
    const old = this.#byId.get(id);
    const slot = old?.slot ?? this.#table.add(Uuid.parse(id));
    const entry = { id, slot, key: undefined, hash, hasLink, accountId };
    if (old) this.#byHash.delete(old.hash);
    this.#table.forget(slot);
    this.#byId.set(id, entry);
    this.#byHash.set(hash, entry);
    this.#bySlot[slot] = entry;
    this.#termsBySlot[slot] = terms;
  }
}

function whenFound<T>(slot: Found<number>, read: (slot: number) => T): Found<T> {
  if (typeof slot === "number") return read(slot);
  return slot instanceof Promise ? slot.then((late) => whenFound(late, read)) : slot;
}
