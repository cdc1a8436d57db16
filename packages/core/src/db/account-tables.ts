import type { Generated } from "kysely";

export type Role = "user" | "admin";

/** The migrations that make these tables explain their columns. */
export interface AccountTables {
  users: {
    id: Generated<string>;
    email: string;
    name: string | null;
    preferred_lang: string | null;
    account_since: Date | null;
    password_hash: string | null;
    role: Generated<Role>;
    has_access: Generated<boolean>;
    erased_at: Date | null;
    created_at: Generated<Date>;
    updated_at: Generated<Date>;
  };
  logins: { id: string; user_id: string; token_hash: string; expires_at: Date; ended: Generated<boolean> };
  password_links: { token_hash: string; user_id: string; expires_at: Date };
  account_attempts: { name: string; count: number; resets_at: Date };
}
