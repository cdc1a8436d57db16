import { systemClock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { ensureUser } from "@tickwell/core/keys";
import { Passwords } from "@tickwell/core/logins";
import type { Secrets } from "./data-folder.ts";

export const ADMIN_EMAIL = "admin@tickwell.localhost";

/**
 * Makes the local admin at the first start. Returns the folder's password, or null if its owner has since chosen another.
 * `secrets` gains the hash that is known to match, which spares later starts the slow comparison.
 */
export async function ensureAdmin(db: Database, secrets: Secrets): Promise<string | null> {
  const password = secrets.admin_password;
  const passwords = new Passwords(systemClock);
  const id = await ensureUser(db, ADMIN_EMAIL);
  const user = await db.selectFrom("users").select("password_hash").where("id", "=", id).executeTakeFirstOrThrow();
  const hash = user.password_hash ?? (await passwords.hash(password));
  if (!user.password_hash) {
    await db
      .updateTable("users")
      .set({ password_hash: hash, role: "admin", account_since: new Date() })
      .where("id", "=", id)
      .execute();
  } else if (hash !== secrets.admin_password_hash && !(await passwords.matches(password, hash))) {
    return null;
  }
  secrets.admin_password_hash = hash;
  return password;
}
