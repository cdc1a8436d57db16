import { type Database, sql, UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { Time } from "@tickwell/core/http";
import { readEmail } from "@tickwell/core/keys";
import { type Static, Type } from "typebox";
import { invalid } from "../admin/input.ts";

export const Role = Type.Enum(["user", "admin"]);
export const Password = Type.String({ description: "8 to 200 characters.", format: "password" });

export const User = Type.Object(
  {
    id: Type.String({ format: "uuid" }),
    username: Type.String({ description: "The same as `email`." }),
    email: Type.String(),
    role: Role,
    has_access: Type.Boolean({ description: "False while an admin has disabled the account." }),
    verified: Type.Boolean({ description: "False until an invited user has chosen a password." }),
    created_at: Time,
    updated_at: Time,
  },
  { title: "User" },
);
export type User = Static<typeof User>;

/** A body names its user by either field. */
export const naming = {
  username: Type.Optional(Type.String({ description: "An email address." })),
  email: Type.Optional(Type.String({ description: "Another name for `username`." })),
};

export function emailOf(body: { username?: string; email?: string }): string {
  const email = readEmail(body.username ?? body.email ?? "");
  if (email) return email;
  throw invalid("The username must be one plain email address, such as ada@example.com.");
}

/** Its row type is left to the compiler, which checks it against User. */
export function selectAccounts(db: Database) {
  return db
    .selectFrom("users")
    .select(["id", "email as username", "email", "role", "has_access", "updated_at"])
    .select([sql<boolean>`password_hash IS NOT NULL`.as("verified"), sql<Date>`account_since`.as("created_at")])
    .where("account_since", "is not", null);
}

export async function getAccount(db: Database, id: string): Promise<User> {
  const user = UUID.test(id) ? await selectAccounts(db).where("id", "=", id).executeTakeFirst() : undefined;
  if (!user) throw new RefusalError("not_found", "No account has that id. List the users to find it.");
  return user;
}
