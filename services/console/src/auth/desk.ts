import { audit } from "@tickwell/core/audit";
import type { Clock } from "@tickwell/core/clock";
import { requireParameters } from "@tickwell/core/config";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { ensureUser } from "@tickwell/core/keys";
import { networkOf } from "@tickwell/core/limits";
import { type Login, openLogin, type Passwords, userOfPasswordLink } from "@tickwell/core/logins";
import { type AdminDependencies, change } from "../admin/change.ts";
import { countAttempt, forgiveAttempt, type Limit } from "./attempts.ts";
import { mailPasswordChanged, mailPasswordLink } from "./mail.ts";
import { getAccount, type User } from "./user.ts";

/** The tight limit is by address too, so that one stranger cannot lock an account's owner out. */
const GUESSES_FROM_ONE: Limit = { most: 10, minutes: 15, of: "wrong passwords from this address" };
const GUESSES_FROM_ALL: Limit = { most: 100, minutes: 15, of: "wrong passwords for this email" };
const MAILS: Limit = { most: 5, minutes: 60, of: "links were asked for this email" };

const wrongLogin = (): RefusalError =>
  new RefusalError("unauthenticated", "The email or the password is wrong, or the account is disabled.");
const deadLink = (): RefusalError =>
  new RefusalError("not_found", "This link has ended. It works once, and for a limited time. Ask for a new one.");

export interface AuthDependencies extends AdminDependencies {
  clock: Clock;
  passwords: Passwords;
}

export interface Opened {
  token: string;
  user: User;
}

/** The ways into an account. None of them tells a stranger, by its answer or its limits, which emails have one. */
export class AuthDesk {
  readonly #dependencies: AuthDependencies;

  constructor(dependencies: AuthDependencies) {
    this.#dependencies = dependencies;
  }

  /** It only sends a mail. The password is chosen by whoever opens that, so another's email gains nothing. */
  async register(email: string): Promise<void> {
    const { db, clock } = this.#dependencies;
    if (!(await requireParameters(db, "open_registration")).open_registration)
      throw new RefusalError("forbidden", "Registration is switched off here. Ask the operator for an account.");
    await db.transaction().execute(async (tx) => {
      await countAttempt(tx, MAILS, email, clock.now());
      await ensureUser(tx, email);
      const user = await userByEmail(tx, email);
      if (user?.has_access) await mailPasswordLink(tx, user, user.password_hash ? "existing" : "new", clock.now());
    });
  }

  async sendResetLink(email: string): Promise<void> {
    const { db, clock } = this.#dependencies;
    // One commit whether or not there is a mail in it, so that both take about as long.
    await db.transaction().execute(async (tx) => {
      await countAttempt(tx, MAILS, email, clock.now());
      const user = await userByEmail(tx, email);
      if (user?.account_since && user.has_access) await mailPasswordLink(tx, user, "reset", clock.now());
    });
  }

  async logIn(email: string, password: string, address: string): Promise<Opened> {
    const user = await this.#check(email, password, address);
    if (!user) throw wrongLogin();
    return change(this.#dependencies, "logins", async (tx) => {
      // Checking took a while, and a change meanwhile must not be outlived by this login.
      const now = await lockUser(tx, user.id);
      if (now.password_hash !== user.password_hash || !now.has_access) throw wrongLogin();
      return this.#open(tx, user.id);
    });
  }

  async choosePassword(link: string, password: string): Promise<Opened> {
    const { db, clock, passwords } = this.#dependencies;
    const id = await userOfPasswordLink(db, link, clock.now());
    if (!id) throw deadLink();
    const hash = await passwords.hash(password);
    return change(this.#dependencies, "logins", async (tx) => {
      const user = await lockUser(tx, id);
      if (!(await userOfPasswordLink(tx, link, clock.now()))) throw deadLink();
      return this.#setPassword(tx, user, hash);
    });
  }

  async changePassword({ email }: Login, current: string, password: string, address: string): Promise<Opened> {
    const wrong = new RefusalError("forbidden", "The current password is wrong.");
    const user = await this.#check(email, current, address);
    if (!user) throw wrong;
    const hash = await this.#dependencies.passwords.hash(password);
    return change(this.#dependencies, "logins", async (tx) => {
      const now = await lockUser(tx, user.id);
      if (now.password_hash !== user.password_hash || !now.has_access) throw wrong;
      return this.#setPassword(tx, now, hash);
    });
  }

  /** The user, if the password is theirs. A guess is counted first, so that many at once cannot pass the limit. */
  async #check(email: string, password: string, address: string): Promise<Stored | undefined> {
    const { db, clock, passwords } = this.#dependencies;
    const limits = [
      [GUESSES_FROM_ONE, `${email} ${networkOf(address)}`],
      [GUESSES_FROM_ALL, email],
    ] as const;
    for (const [limit, subject] of limits) await countAttempt(db, limit, subject, clock.now());
    const user = await userByEmail(db, email);
    if (!(await passwords.matches(password, user?.password_hash)) || !user?.has_access) return undefined;
    for (const [limit, subject] of limits) await forgiveAttempt(db, limit, subject);
    return user;
  }

  /** A trigger ends the user's other logins and links. */
  async #setPassword(tx: Database, user: Stored, password_hash: string): Promise<Opened> {
    await tx
      .updateTable("users")
      .set({ password_hash, account_since: sql`coalesce(account_since, now())` })
      .where("id", "=", user.id)
      .execute();
    const action = user.password_hash ? "user.password_changed" : "user.verified";
    await audit(tx, { actor: `user:${user.email}`, action, api_key_id: null, details: { user_id: user.id } });
    if (user.password_hash) await mailPasswordChanged(tx, user);
    return this.#open(tx, user.id);
  }

  async #open(tx: Database, id: string): Promise<Opened> {
    const user = await getAccount(tx, id);
    return { token: await openLogin(tx, user, this.#dependencies.clock.now()), user };
  }
}

interface Stored {
  id: string;
  email: string;
  password_hash: string | null;
  has_access: boolean;
  account_since: Date | null;
}
const STORED = ["id", "email", "password_hash", "has_access", "account_since"] as const;

function userByEmail(db: Database, email: string): Promise<Stored | undefined> {
  return db.selectFrom("users").select(STORED).where("email", "=", email).executeTakeFirst();
}

function lockUser(tx: Database, id: string): Promise<Stored> {
  return tx.selectFrom("users").select(STORED).where("id", "=", id).forNoKeyUpdate().executeTakeFirstOrThrow();
}
