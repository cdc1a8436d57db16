import { audit } from "@tickwell/core/audit";
import type { Database } from "@tickwell/core/db";
import { codeOf, RefusalError } from "@tickwell/core/errors";
import { createKey, type IssuedKey } from "@tickwell/core/keys";

const UNIQUE_VIOLATION = "23505";

/** One free key for an email. Keys that were bought under it do not count, or anyone could ask who is a customer. */
export async function register(db: Database, email: string): Promise<IssuedKey> {
  try {
    return await db.transaction().execute(async (tx) => {
      const key = await createKey(tx, email, { tier: "free" });
      await tx.updateTable("api_keys").set({ self_registered: true }).where("id", "=", key.id).execute();
      await audit(tx, { actor: "visitor", action: "key.registered", api_key_id: key.id, details: {} });
      return key;
    });
  } catch (error) {
    if (codeOf(error) !== UNIQUE_VIOLATION) throw error;
    throw new RefusalError("conflict", "That email has already registered. If its key is lost, ask the operator.");
  }
}
