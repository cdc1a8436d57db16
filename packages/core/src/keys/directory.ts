import type { Clock } from "../clock/index.ts";
import { followParameters, PARAMETERS } from "../config/index.ts";
import { ChangeCursor, type ChangeFeed, type Database, sql } from "../db/index.ts";
import { Refusal } from "../errors/index.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { Logger } from "../telemetry/index.ts";
import { type ApiKey, selectKeys } from "./api-key.ts";
import { endKeyLink } from "./handover.ts";
import { hashSecret, looksLikeSecret } from "./secret.ts";
import { blockReason, PAYMENT_REQUIRED } from "./standing.ts";

/** How often unknown keys may make the node ask Postgres for news, however many are presented. */
const RECHECKS = { perSecond: 1, burst: 5 };
/** Past either bound, an unknown key is judged on what the node already knows. */
const MAX_WAITING = 1000;
const MAX_WAIT_MS = 1000;

const MISSING = new Refusal("missing_key", 'Send your key as "Authorization: Bearer <key>" or "X-API-Key: <key>".');
const INVALID = new Refusal("invalid_key", "That key is unknown or was revoked. Check it, or ask for a new one.");
const UNCHECKABLE = new Refusal("unavailable", "New keys cannot be checked just now. Try again shortly.", 5);

const PRICES_ONLY = new Refusal("forbidden", 'This key has the scope "prices". Use one with the scope "full".');

interface Entry {
  key: ApiKey;
  hash: string;
  /** Kept once presented, so that later requests skip the hashing. */
  secret?: string;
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
  readonly #dependencies: Dependencies;
  readonly #byId = new Map<string, Entry>();
  readonly #byHash = new Map<string, Entry>();
  readonly #bySecret = new Map<string, ApiKey>();
  readonly #rechecks: TokenBucket;
  readonly #cursor: ChangeCursor;
  #waiting = 0;
  #graceDays = PARAMETERS.payment_grace_period_days.default;

  static async open(dependencies: Dependencies): Promise<KeyDirectory> {
    const directory = new KeyDirectory(dependencies);
    await dependencies.changes.follow("keys", () => directory.#readChanges());
    await followParameters(dependencies, (parameters) => {
      directory.#graceDays = parameters.payment_grace_period_days;
    });
    return directory;
  }

  private constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#cursor = new ChangeCursor(dependencies.db, "k");
    this.#rechecks = new TokenBucket(RECHECKS.perSecond, RECHECKS.burst, dependencies.clock.now());
  }

  /** Answers at once, unless the key is unknown and may be a moment old. */
  authenticate(secret: string | undefined): ApiKey | Refusal | Promise<ApiKey | Refusal> {
    if (!secret) return MISSING;
    return this.#bySecret.get(secret) ?? this.#find(secret) ?? this.#recheck(secret);
  }

  /** For everything but prices. */
  async authenticateInFull(secret: string | undefined): Promise<ApiKey | Refusal> {
    const key = await this.authenticateOwner(secret);
    return key instanceof Refusal ? key : (this.paymentDue(key, this.#dependencies.clock.now()) ?? key);
  }

  /** Also admits a key that is blocked for want of payment, whose owner must be able to see why, and to pay. */
  async authenticateOwner(secret: string | undefined): Promise<ApiKey | Refusal> {
    const key = await this.authenticate(secret);
    return key instanceof Refusal || key.scope === "full" ? key : PRICES_ONLY;
  }

  /** A key as it is now, revoked or not, for work that goes on after its request. */
  get(id: string): ApiKey | undefined {
    return this.#byId.get(id)?.key;
  }

  /** Changes when the key is rotated, so that what its old secret began can be ended. It opens nothing. */
  secretMark(id: string): string | undefined {
    return this.#byId.get(id)?.hash.slice(0, 16);
  }

  /** Each node sees the grace period end by its own clock, so nothing has to announce it. */
  paymentDue(key: ApiKey, nowMs: number): Refusal | undefined {
    const reason = blockReason(key.subscription_status, key.payment_failed_at, this.#graceDays, nowMs);
    return reason && PAYMENT_REQUIRED[reason];
  }

  #find(secret: string): ApiKey | Refusal | undefined {
    if (!looksLikeSecret(secret)) return INVALID;
    const entry = this.#byHash.get(hashSecret(secret));
    if (!entry) return undefined;
    if (entry.key.revoked) return INVALID;
    // If this fails, the key's recorded use ends the link instead.
    if (entry.hasLink) endKeyLink(this.#dependencies.db, entry.key.id).catch(() => {});
    entry.secret = secret;
    this.#bySecret.set(secret, entry.key);
    return entry.key;
  }

  /** A new key's first request can overtake the announcement of its creation. */
  #recheck(secret: string): Refusal | Promise<ApiKey | Refusal> {
    const { changes, clock } = this.#dependencies;
    if (!changes.connected) return UNCHECKABLE;
    if (this.#waiting >= MAX_WAITING) return INVALID;
    const news = this.#rechecks.take(clock.now()) ? changes.refresh("keys") : changes.pending("keys");
    if (!news) return INVALID;

    this.#waiting++;
    return new Promise<Refusal>((resolve) => {
      const cancel = clock.after(MAX_WAIT_MS, () => resolve(UNCHECKABLE));
      news
        .then(
          () => resolve(INVALID),
          () => resolve(UNCHECKABLE),
        )
        .finally(() => {
          cancel();
          this.#waiting--;
        });
    }).then((otherwise) => this.#find(secret) ?? otherwise);
  }

  async #readChanges(): Promise<void> {
    const hasLink = sql<boolean>`k.id IN (SELECT api_key_id FROM key_handovers WHERE link_expires_at IS NOT NULL)`;
    const query = selectKeys(this.#dependencies.db)
      .select(["k.key_hash", hasLink.as("hasLink")])
      .orderBy("k.id");
    for await (const page of this.#cursor.pages((where, limit) => query.where(where).limit(limit).execute())) {
      for (const { key_hash, hasLink, ...key } of page) this.#remember({ key, hash: key_hash, hasLink });
    }
  }

  #remember(entry: Entry): void {
    const old = this.#byId.get(entry.key.id);
    if (old) this.#byHash.delete(old.hash);
    if (old?.secret) this.#bySecret.delete(old.secret);
    this.#byId.set(entry.key.id, entry);
    this.#byHash.set(entry.hash, entry);
  }
}
