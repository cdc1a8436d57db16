import { hash, randomBytes } from "node:crypto";
import { audit } from "@tickwell/core/audit";
import type { Database, Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { requireTurn } from "@tickwell/core/limits";
import { generateSecret, stillSigning } from "../delivery/signing.ts";
import { isLoopbackHost } from "../targets/addresses.ts";
import type { Target } from "../targets/target.ts";

const DAY_MS = 86_400_000;
/** Each adds a signature to every delivery, and a datagram has little room. */
const MAX_OLD_SECRETS = 3;
/** Verification messages are all that a stranger's server can be made to get. */
const VERIFICATIONS = { ofKey: { limit: 20, spanMs: 600_000 }, toHost: { limit: 20, spanMs: 60_000 } };

export type EndpointRow = Row<"webhook_endpoints">;

export interface Subscription extends Row<"webhook_subscriptions"> {
  /** Those that are not switched off, HTTPS first. */
  endpoints: EndpointRow[];
}

/** A token on its way to the endpoint that it would activate. */
export interface Challenge {
  target: Target;
  token: string;
}

export async function findSubscription(db: Database, keyId: string): Promise<Subscription | undefined> {
  let query = db.selectFrom("webhook_subscriptions").selectAll().where("api_key_id", "=", keyId);
  if (db.isTransaction) query = query.forUpdate();
  const row = await query.executeTakeFirst();
  if (!row) return undefined;
  const endpoints = await db
    .selectFrom("webhook_endpoints")
    .selectAll()
    .where("webhook_subscription_id", "=", row.id)
    .where("status", "<>", "off")
    .orderBy("protocol")
    .execute();
  return { ...row, endpoints };
}

export async function getSubscription(db: Database, keyId: string): Promise<Subscription> {
  const subscription = await findSubscription(db, keyId);
  if (subscription) return subscription;
  throw new RefusalError("not_found", 'This key has no webhook yet. Set one up with "POST /webhook/configure".');
}

/** Makes these the key's endpoints. One that is verified and unchanged carries on; every other gets a new token. */
export function configure(
  db: Database,
  keyId: string,
  { targets, assets }: { targets: Target[]; assets: string[] },
  nowMs: number,
): Promise<Challenge[]> {
  return db.transaction().execute(async (tx) => {
    await tx
      .insertInto("webhook_subscriptions")
      .values({ api_key_id: keyId, selected_assets: assets, secret: generateSecret() })
      .onConflict((conflict) => conflict.column("api_key_id").doUpdateSet({ selected_assets: assets }))
      .execute();
    const { id, endpoints } = await getSubscription(tx, keyId);
    await switchOff(
      tx,
      endpoints.filter(({ protocol }) => !targets.some((target) => target.protocol === protocol)),
    );

    const challenges = targets
      .filter((target) => !endpoints.some(({ url, verified_at }) => url === target.url && verified_at !== null))
      .toSorted((a, b) => a.host.localeCompare(b.host))
      .map((target) => ({ target, token: randomBytes(32).toString("hex") }));
    for (const challenge of challenges) await awaitVerification(tx, keyId, id, challenge, nowMs);
    const details = { endpoints: targets.map(({ protocol, host }) => ({ protocol, host })) };
    await audit(tx, { actor: "owner", action: "webhook.configured", api_key_id: keyId, details });
    return challenges;
  });
}

async function awaitVerification(
  tx: Database,
  keyId: string,
  subscriptionId: string,
  { target: { protocol, url, host }, token }: Challenge,
  nowMs: number,
): Promise<void> {
  const { ofKey, toHost } = VERIFICATIONS;
  await requireTurn(tx, { name: `verify by ${keyId}`, ...ofKey }, "verification messages are sent for a key", nowMs);
  if (!isLoopbackHost(host))
    await requireTurn(tx, { name: `verify at ${host}`, ...toHost }, "verification messages go to one host", nowMs);
  const fresh = {
    url,
    host,
    status: "pending_verification",
    token_hash: hash("sha256", token),
    token_expires_at: new Date(nowMs + DAY_MS),
    verified_at: null,
    active_since: null,
    failing_since: null,
  } as const;
  await tx
    .insertInto("webhook_endpoints")
    .values({ webhook_subscription_id: subscriptionId, protocol, ...fresh })
    .onConflict((conflict) => conflict.columns(["webhook_subscription_id", "protocol"]).doUpdateSet(fresh))
    .execute();
}

export async function switchOff(db: Database, endpoints: EndpointRow[]): Promise<void> {
  for (const { id } of endpoints) {
    await db.updateTable("webhook_endpoints").set({ status: "off" }).where("id", "=", id).execute();
  }
}

/** Safe to repeat. Returns the endpoint that the token was sent to. */
export function verify(db: Database, keyId: string, token: string, nowMs: number): Promise<EndpointRow> {
  return db.transaction().execute(async (tx) => {
    const { endpoints } = await getSubscription(tx, keyId);
    const endpoint = endpoints.find(({ token_hash }) => token_hash === hash("sha256", token));
    if (endpoint?.verified_at) return endpoint;
    if (!endpoint || Number(endpoint.token_expires_at) <= nowMs) {
      const again = 'Use data.token of the newest verification message, or get another with "POST /webhook/configure".';
      throw new RefusalError("invalid_request", `That token is wrong, replaced or over a day old. ${again}`);
    }
    const active = { status: "active", verified_at: new Date(nowMs), active_since: new Date(nowMs) } as const;
    await tx.updateTable("webhook_endpoints").set(active).where("id", "=", endpoint.id).execute();
    return endpoint;
  });
}

/** Ends both a suspension and a back-off. */
export async function resume(db: Database, keyId: string, nowMs: number): Promise<void> {
  await db
    .updateTable("webhook_endpoints")
    .set({ status: "active", active_since: new Date(nowMs), failing_since: null })
    .where("webhook_subscription_id", "=", (await getSubscription(db, keyId)).id)
    .where("status", "in", ["active", "suspended"])
    .execute();
}

export async function selectAssets(db: Database, keyId: string, assets: string[]): Promise<void> {
  const { id } = await getSubscription(db, keyId);
  await db.updateTable("webhook_subscriptions").set({ selected_assets: assets }).where("id", "=", id).execute();
}

export function rotateSecret(
  db: Database,
  keyId: string,
  withOverlap: boolean,
  nowMs: number,
): Promise<{ secret: string; previous_secret_expires_at: Date }> {
  return db.transaction().execute(async (tx) => {
    const { id, secret: previous, old_secrets } = await getSubscription(tx, keyId);
    const until = new Date(nowMs + (withOverlap ? DAY_MS : 0));
    const old = withOverlap ? [{ secret: previous, until }, ...stillSigning(old_secrets, nowMs)] : [];
    if (old.length > MAX_OLD_SECRETS) {
      const detail = `${MAX_OLD_SECRETS} old secrets still sign. Wait for one to end, or end all with {"overlap":false}.`;
      throw new RefusalError("conflict", detail);
    }
    const secret = generateSecret();
    const change = { secret, old_secrets: JSON.stringify(old) };
    await tx.updateTable("webhook_subscriptions").set(change).where("id", "=", id).execute();
    await audit(tx, { actor: "owner", action: "webhook.secret_rotated", api_key_id: keyId, details: { until } });
    return { secret, previous_secret_expires_at: until };
  });
}
