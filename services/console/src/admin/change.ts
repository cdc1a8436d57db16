import { audit } from "@tickwell/core/audit";
import { type ChangeFeed, type Database, sql, type Tables } from "@tickwell/core/db";

export interface AdminDependencies {
  db: Database;
  changes: ChangeFeed;
}

type Topic = Parameters<ChangeFeed["refresh"]>[0];

/** Makes a change in one transaction. Other nodes follow within moments. This one has it before it answers. */
export async function change<T>(
  { db, changes }: AdminDependencies,
  topic: Topic,
  work: (tx: Database) => Promise<T>,
): Promise<T> {
  const result = await db.transaction().execute(work);
  // The change is stored whatever happens here.
  await changes.refresh(topic).catch(() => {});
  return result;
}

export function record(tx: Database, action: string, details: object, keyId: string | null = null): Promise<void> {
  return audit(tx, { actor: "admin", action, api_key_id: keyId, details });
}

/** Writers take turns, so that each checks and records the state that it really replaces. Readers never wait. */
export async function lock(tx: Database, table: keyof Tables): Promise<void> {
  await sql`LOCK TABLE ${sql.table(table)} IN SHARE ROW EXCLUSIVE MODE`.execute(tx);
}
