import { audit, differences } from "@tickwell/core/audit";
import type { Clock } from "@tickwell/core/clock";
import { requireParameters } from "@tickwell/core/config";
import { type Database, type Row, sql } from "@tickwell/core/db";

export type Purchase = Row<"purchases">;
export type Key = Row<"api_keys">;

/**
 * One transaction of billing changes. Locks are taken in one order, so none can deadlock: first the subject, which is
 * a subscription or a one-off payment at Stripe, then its key. A purchase with a key changes only under the key's lock.
 */
export interface Work {
  tx: Database;
  /** Who or what the audit log names as the cause. */
  actor: string;
  nowMs: number;
  graceDays: number;
  partialRefundRevokes: boolean;
  /** Whether anything has been written to the audit log. */
  changed: boolean;
}

export function transact<T>(
  { db, clock }: { db: Database; clock: Pick<Clock, "now"> },
  actor: string,
  job: (work: Work) => Promise<T>,
): Promise<T> {
  return db.transaction().execute(async (tx) => {
    const parameters = await requireParameters(tx, "payment_grace_period_days", "revoke_on_partial_refund");
    const { payment_grace_period_days: graceDays, revoke_on_partial_refund: partialRefundRevokes } = parameters;
    return job({ tx, actor, nowMs: clock.now(), graceDays, partialRefundRevokes, changed: false });
  });
}

/** Returns the subject's purchase, once its checkout has been fulfilled. */
export async function lockSubject(work: Work, subject: string): Promise<Purchase | undefined> {
  await sql`SELECT pg_advisory_xact_lock(hashtextextended(${`billing ${subject}`}, 0))`.execute(work.tx);
  const purchase = await findBySubject(work.tx, subject);
  if (!purchase?.api_key_id) return purchase;
  await lockKey(work, purchase.api_key_id);
  return findBySubject(work.tx, subject);
}

export function findBySubject(db: Database, subject: string): Promise<Purchase | undefined> {
  return db
    .selectFrom("purchases")
    .selectAll()
    .where(({ or, eb }) =>
      or([eb("stripe_subscription_id", "=", subject), eb("stripe_payment_intent_id", "=", subject)]),
    )
    .executeTakeFirst();
}

export function lockKey({ tx }: Work, id: string): Promise<Key> {
  return tx.selectFrom("api_keys").selectAll().where("id", "=", id).forNoKeyUpdate().executeTakeFirstOrThrow();
}

export async function record(work: Work, action: string, keyId: string | null, details: object): Promise<void> {
  await audit(work.tx, { actor: work.actor, action, api_key_id: keyId, details });
  work.changed = true;
}

/** Time that was never paid for earns no credit. */
export function endingOf(status: Purchase["status"]): NonNullable<Purchase["ending"]> {
  return status === "active" ? "with_credit" : "without_credit";
}

/** Stores and audits whatever differs, and brings `purchase` itself up to date. */
export async function changePurchase(
  work: Work,
  purchase: Purchase,
  wanted: Partial<Omit<Purchase, "id">>,
): Promise<void> {
  const changes = differences<Purchase>(purchase, wanted);
  if (!changes) return;
  await work.tx.updateTable("purchases").set(wanted).where("id", "=", purchase.id).execute();
  await record(work, "purchase.changed", purchase.api_key_id, { purchase_id: purchase.id, ...changes });
  Object.assign(purchase, wanted);
}
