import { randomBytes } from "node:crypto";
import type { Database } from "../db/index.ts";
import { hashToken } from "./tokens.ts";

/** Made as the mail is sent, so that not even the outbox holds it. A trigger ends it when the password changes. */
export async function mintPasswordLink(db: Database, userId: string, expiresAt: Date): Promise<string> {
  const token = randomBytes(32).toString("base64url");
  await db
    .insertInto("password_links")
    .values({ token_hash: hashToken(token), user_id: userId, expires_at: expiresAt })
    .execute();
  return token;
}

/** Undefined if the link has ended, or its user has no access. */
export async function userOfPasswordLink(db: Database, token: string, nowMs: number): Promise<string | undefined> {
  const link = await db
    .selectFrom("password_links")
    .innerJoin("users", "users.id", "user_id")
    .select("user_id")
    .where("token_hash", "=", hashToken(token))
    .where("expires_at", ">", new Date(nowMs))
    .where("has_access", "=", true)
    .executeTakeFirst();
  return link?.user_id;
}
