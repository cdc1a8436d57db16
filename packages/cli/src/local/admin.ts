import { systemClock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { ensureUser } from "@tickwell/core/keys";
import { Passwords } from "@tickwell/core/logins";

export const ADMIN_EMAIL = "admin@tickwell.localhost";

/** Makes the local admin at the first start. Returns `password`, or null if its owner has since chosen another. */
export async function ensureAdmin(db: Database, password: string): Promise<string | null> {
  const passwords = new Passwords(systemClock);
  const id = await ensureUser(db, ADMIN_EMAIL);
  const user = await db.selectFrom("users").select("password_hash").where("id", "=", id).executeTakeFirstOrThrow();
  if (user.password_hash) return (await passwords.matches(password, user.password_hash)) ? password : null;
  await db
    .updateTable("users")
    .set({ password_hash: await passwords.hash(password), role: "admin", account_since: new Date() })
    .where("id", "=", id)
    .execute();
  return password;
}
