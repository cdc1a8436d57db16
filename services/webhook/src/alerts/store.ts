import { type Database, type Row, sql, UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import { generateSecret } from "../delivery/signing.ts";
import type { Order } from "./input.ts";

/** Alerts that fire or are deleted make room for more, so this many times the cap is what bounds a key's day. */
const DAILY_TURNOVER = 20;

const SHOWN = [
  "a.id",
  "a.ticker",
  "a.target_price",
  "a.condition",
  "a.webhook_url",
  "a.is_active",
  "a.created_at",
  "a.triggered_at",
  "a.triggered_price",
] as const;

export interface AlertRecord
  extends Omit<Row<"price_alerts">, "api_key_id" | "host" | "secret" | "position" | "deleted_at"> {
  /** Null until it has fired. */
  webhook_id: string | null;
  delivery_status: Row<"webhook_outbox">["status"] | null;
}

export interface Listing {
  limit: number;
  /** The id of the last alert of the page before. */
  after: string | undefined;
  isActive: boolean | undefined;
}

export function createAlert(
  db: Database,
  key: ApiKey,
  order: Order,
  nowMs: number,
): Promise<AlertRecord & { secret: string }> {
  const { target, ...line } = order;
  return db.transaction().execute(async (tx) => {
    // One at a time for a key, or two requests could both take its last place.
    const [locked] = await tx
      .selectFrom("api_keys")
      .select("revoked")
      .where("id", "=", key.id)
      .forNoKeyUpdate()
      .execute();
    if (locked?.revoked) throw new RefusalError("invalid_key", "That key was revoked. Ask for a new one.");
    const secret = generateSecret();
    const created = await tx
      .insertInto("price_alerts")
      .values({
        ...line,
        api_key_id: key.id,
        webhook_url: target.url,
        host: target.host,
        secret,
        created_at: new Date(nowMs),
      })
      .onConflict((conflict) => conflict.doNothing())
      .returning("id")
      .executeTakeFirst();
    if (!created) throw new RefusalError("conflict", "This key has that very alert, still active.");
    await checkRoom(tx, key, nowMs);
    return { ...(await getAlert(tx, key.id, created.id)), secret };
  });
}

/** The counts include the alert that is being made. */
async function checkRoom(tx: Database, { id, tier, max_alerts }: ApiKey, nowMs: number): Promise<void> {
  const { active, today } = await tx
    .selectNoFrom([
      sql<number>`(SELECT count(*) FROM price_alerts WHERE api_key_id = ${id} AND is_active)`.as("active"),
      sql<number>`(
        SELECT count(*) FROM price_alerts WHERE api_key_id = ${id} AND created_at > ${new Date(nowMs - 86_400_000)}
      )`.as("today"),
    ])
    .executeTakeFirstOrThrow();
  if (active > max_alerts)
    throw new RefusalError(
      "forbidden",
      `The ${tier} plan allows ${max_alerts} active alerts. Delete one, or change plan.`,
    );
  const daily = max_alerts * DAILY_TURNOVER;
  if (today > daily)
    throw new RefusalError("rate_limited", `The ${tier} plan allows ${daily} new alerts in 24 hours. Try later.`, 3600);
}

export async function getAlert(db: Database, keyId: string, id: string): Promise<AlertRecord> {
  const alert = UUID.test(id) ? await selectAlerts(db, keyId).where("a.id", "=", id).executeTakeFirst() : undefined;
  if (!alert) throw new RefusalError("not_found", "This key has no alert with that id. List its alerts to find it.");
  return alert;
}

/** Newest first. */
export function listAlerts(db: Database, keyId: string, { limit, after, isActive }: Listing): Promise<AlertRecord[]> {
  let query = selectAlerts(db, keyId).orderBy("a.position", "desc").limit(limit);
  if (isActive !== undefined) query = query.where("a.is_active", "=", isActive);
  if (after !== undefined) {
    if (!UUID.test(after))
      throw new RefusalError("invalid_request", "cursor must be the id of the last alert you got.");
    query = query.where(sql<boolean>`a.position < (SELECT position FROM price_alerts WHERE id = ${after})`);
  }
  return query.execute();
}

/** If it has fired and its event is still on its way, no further attempt is made. */
export async function deleteAlert(db: Database, keyId: string, id: string, nowMs: number): Promise<void> {
  await getAlert(db, keyId, id);
  await db.transaction().execute(async (tx) => {
    const deleted = { is_active: false, deleted_at: new Date(nowMs) };
    await tx.updateTable("price_alerts").set(deleted).where("id", "=", id).execute();
    await tx.deleteFrom("webhook_outbox").where("alert_id", "=", id).execute();
  });
}

/** Its row type is left to the compiler, which checks it against AlertRecord. */
function selectAlerts(db: Database, keyId: string) {
  return db
    .selectFrom("price_alerts as a")
    .leftJoin("webhook_outbox as o", "o.alert_id", "a.id")
    .select([...SHOWN, "o.id as webhook_id", "o.status as delivery_status"])
    .where("a.api_key_id", "=", keyId)
    .where("a.deleted_at", "is", null);
}
