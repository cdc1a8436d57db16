import type { Clock } from "../clock/index.ts";
import { ChangeCursor, type ChangeFeed, type Database, Recheck, type Role } from "../db/index.ts";
import { Refusal } from "../errors/index.ts";
import { hashToken, looksLikeToken } from "./tokens.ts";

const MISSING = new Refusal(
  "unauthenticated",
  'Log in with POST /api/v1/auth/login, and send its token as "Authorization: Bearer <token>".',
);
const ENDED = new Refusal("unauthenticated", "That login is unknown or has ended. Log in again.");
const UNCHECKABLE = new Refusal("unavailable", "New logins cannot be checked just now. Try again shortly.", 5);

export interface Login {
  id: string;
  user_id: string;
  email: string;
  role: Role;
  expires_at: Date;
}

interface Dependencies {
  db: Database;
  changes: ChangeFeed;
  clock: Clock;
}

/** Every open login, in memory, so that checking one costs no query, and ending one reaches every node at once. */
export class LoginDirectory {
  readonly #dependencies: Dependencies;
  readonly #byHash = new Map<string, Login>();
  readonly #cursor: ChangeCursor;
  readonly #recheck: Recheck;

  static async open(dependencies: Dependencies): Promise<LoginDirectory> {
    const directory = new LoginDirectory(dependencies);
    await dependencies.changes.follow("logins", () => directory.#readChanges());
    return directory;
  }

  private constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#cursor = new ChangeCursor(dependencies.db, "l");
    this.#recheck = new Recheck({ ...dependencies, topic: "logins", uncheckable: UNCHECKABLE });
  }

  /** Takes what `presentedLogin` gives. Answers at once, unless the login is unknown and may be a moment old. */
  authenticate(token: string | Refusal | undefined): Login | Refusal | Promise<Login | Refusal> {
    if (typeof token !== "string") return token ?? MISSING;
    if (!looksLikeToken(token)) return ENDED;
    const hash = hashToken(token);
    return this.byHash(hash) ?? this.#recheck.lookAgain(() => this.byHash(hash), ENDED);
  }

  byHash(hash: string): Login | undefined {
    const login = this.#byHash.get(hash);
    return login && login.expires_at.getTime() > this.#dependencies.clock.now() ? login : undefined;
  }

  async #readChanges(): Promise<void> {
    const query = this.#dependencies.db
      .selectFrom("logins as l")
      .innerJoin("users as u", "u.id", "l.user_id")
      .select(["l.id", "l.user_id", "l.token_hash", "l.expires_at", "l.ended", "u.email", "u.role"])
      .orderBy("l.id");
    for await (const page of this.#cursor.pages((where, limit) => query.where(where).limit(limit).execute())) {
      for (const { token_hash, ended, ...login } of page) {
        if (ended) this.#byHash.delete(token_hash);
        else this.#byHash.set(token_hash, login);
      }
    }
    const nowMs = this.#dependencies.clock.now();
    for (const [hash, { expires_at }] of this.#byHash) if (expires_at.getTime() <= nowMs) this.#byHash.delete(hash);
  }
}
