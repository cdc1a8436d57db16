import type { Database } from "../db/index.ts";

export interface AuditEntry {
  /** Who or what caused it. */
  actor: string;
  action: string;
  api_key_id: string | null;
  /** Must hold no secret. */
  details: object;
}

/** Pass the transaction that makes the change. */
export async function audit(tx: Database, entry: AuditEntry): Promise<void> {
  await tx.insertInto("audit_log").values(entry).execute();
}

export type Differences = Record<string, { from: unknown; to: unknown }>;

/** The fields of `wanted` that differ from `row`, or undefined if none does. */
export function differences<Row extends object>(row: Row, wanted: Partial<Row>): Differences | undefined {
  const changed = Object.entries(wanted)
    .map(([field, to]) => [field, { from: row[field as keyof Row], to }] as const)
    .filter(([, { from, to }]) => JSON.stringify(from) !== JSON.stringify(to));
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}
