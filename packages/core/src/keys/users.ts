import { type Database, sql } from "../db/index.ts";
import { RefusalError } from "../errors/index.ts";

const EMAIL = /^[^\s\p{C}@<>,;]+@[^\s\p{C}@<>,;]+$/u;

export function readEmail(text: string): string | undefined {
  const email = text.trim().toLowerCase();
  return email.length <= 254 && EMAIL.test(email) ? email : undefined;
}

export function normaliseEmail(text: string): string {
  const email = readEmail(text);
  if (email) return email;
  throw new RefusalError("invalid_request", "The email must be one plain address, such as ada@example.com.");
}

/** Returns the user's id. Anyone can type an email, so `profile` is only used for a user who is new. */
export async function ensureUser(
  db: Database,
  email: string,
  profile: { name?: string | null; preferred_lang?: string | null } = {},
): Promise<string> {
  const user = await db
    .insertInto("users")
    .values({ email: normaliseEmail(email), ...profile })
    .onConflict((conflict) => conflict.column("email").doUpdateSet({ email: sql`excluded.email` }))
    .returning("id")
    .executeTakeFirstOrThrow();
  return user.id;
}
