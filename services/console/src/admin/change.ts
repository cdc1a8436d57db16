import { audit } from "@tickwell/core/audit";
import { type ChangeFeed, type Database, sql, type Tables } from "@tickwell/core/db";
import { actorOf } from "@tickwell/core/http";

export interface AdminDependencies {
  db: Database;
  changes: ChangeFeed;
}

export type AdminRequest = Parameters<typeof actorOf>[0];
type Topic = Parameters<ChangeFeed["refresh"]>[0];

/** A transaction, and its audit entries, which name the caller. */
export interface Edit {
  tx: Database;
  record(action: string, details: object, keyId?: string | null): Promise<void>;
}

export function editIn(tx: Database, request: AdminRequest): Edit {
  const actor = actorOf(request);
  return { tx, record: (action, details, api_key_id = null) => audit(tx, { actor, action, api_key_id, details }) };
}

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

/** A `change` that an admin asked for. */
export function auditedChange<T>(
  dependencies: AdminDependencies,
  request: AdminRequest,
  topic: Topic,
  work: (edit: Edit) => Promise<T>,
): Promise<T> {
  return change(dependencies, topic, (tx) => work(editIn(tx, request)));
}

/** Writers take turns, so that each checks and records the state that it really replaces. Readers never wait. */
export async function lock(tx: Database, table: keyof Tables): Promise<void> {
  await sql`LOCK TABLE ${sql.table(table)} IN SHARE ROW EXCLUSIVE MODE`.execute(tx);
}
