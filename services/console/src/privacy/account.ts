// What the price service itself holds about an address: its account, its keys, their use, and what it paid.
import { type Database, type Sql, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { KeyAdmin } from "@tickwell/core/keys";
import type { Holding } from "../office/office.ts";

/** Of each key's newest requests, for the addresses that it was used from. */
const RECENT_REQUESTS = 100_000;

/** Of each log of reports or deliveries, the newest. One endpoint can add 28,800 pushes a day. */
const RECENT_LOG_ROWS = 10_000;

/** The tables whose rows belong to a key or a user by `owner_id`, and the columns of each that are no secret. */
export const OWNED = {
  watchlist_entries: "symbol, is_dismissed, added_at",
  saved_screens: "name, filter, updated_at",
  score_weights: "weights",
  signal_reminders: "signal_id, remind_at",
  chart_analyses: "analysis",
  analysis_settings: "default_pair, default_timeframe, risk_reward, max_risk_pct, auto_send",
  channels: "kind, name, target, signals, min_confidence, reminders, created_at",
};

const userOf = (email: string): Sql<unknown> => sql`(SELECT id FROM users WHERE email = ${email})`;
const keysOf = (email: string): Sql<unknown> => sql`(SELECT id FROM api_keys WHERE user_id = ${userOf(email)})`;
const ownedBy = (email: string): Sql<unknown> => sql`owner_id IN (${userOf(email)} UNION ALL ${keysOf(email)})`;
const boughtBy = (email: string): Sql<unknown> => sql`user_id = ${userOf(email)} OR lower(email) = ${email}`;
const mailOf = (email: string): Sql<unknown> => sql`lower(recipient) = ${email} OR data ->> 'from' = ${email}`;
const actsOf = (email: string): Sql<unknown> =>
  sql`actor IN (${`user:${email}`}, ${`admin:${email}`}) OR details ->> 'email' = ${email} OR api_key_id IN ${keysOf(email)}`;

async function exportAccount(db: Database, email: string): Promise<Record<string, object[]>> {
  const [user, keys] = [userOf(email), keysOf(email)];
  const queries: Record<string, Sql<unknown>> = {
    account: sql`SELECT id, email, name, preferred_lang, role, has_access, account_since, created_at FROM users WHERE id = ${user}`,
    logins: sql`SELECT expires_at, ended FROM logins WHERE user_id = ${user}`,
    api_keys: sql`SELECT id, key_prefix, name, tier, scope, revoked, stripe_customer_id, created_at FROM api_keys WHERE id IN ${keys}`,
    monthly_usage: sql`SELECT api_key_id, to_char(month, 'YYYY-MM') AS month, requests FROM key_usage WHERE api_key_id IN ${keys}`,
    ip_addresses: sql`
      SELECT ip_address, min(timestamp) AS first_seen, max(timestamp) AS last_seen FROM ${keys} own, LATERAL (
        SELECT ip_address, timestamp FROM usage_logs WHERE api_key_id = own.id ORDER BY timestamp DESC LIMIT ${RECENT_REQUESTS}
      ) recent WHERE ip_address IS NOT NULL GROUP BY 1`,
    purchases: sql`
      SELECT type, tier, name, preferred_lang, status, stripe_customer_id, stripe_subscription_id, created_at
      FROM purchases WHERE ${boughtBy(email)}`,
    payments: sql`SELECT type, tier, amount, currency, stripe_id, created_at FROM transactions WHERE user_id = ${user}`,
    price_alerts: sql`SELECT ticker, target_price, condition, webhook_url, created_at, triggered_at FROM price_alerts WHERE api_key_id IN ${keys}`,
    webhook_endpoints: sql`
      SELECT url, status, selected_assets FROM webhook_endpoints e JOIN webhook_subscriptions s ON s.id = webhook_subscription_id
      WHERE api_key_id IN ${keys}`,
    reports: sql`
      SELECT api_key_id, report_type, report_run_date, status, output_format, transport, start_date_filter, end_date_filter,
        asset_filter, additional_filters, max_rows_returned
      FROM report_usage_logs WHERE api_key_id IN ${keys} ORDER BY report_run_date DESC LIMIT ${RECENT_LOG_ROWS}`,
    push_deliveries: sql`
      SELECT api_key_id, recent.* FROM webhook_subscriptions s, LATERAL (
        SELECT delivered_at, delivery_id, event_type, protocol, status, status_code, latency_ms, error_message, response_body
        FROM webhook_delivery_log WHERE webhook_subscription_id = s.id ORDER BY delivered_at DESC LIMIT ${RECENT_LOG_ROWS}
      ) recent WHERE api_key_id IN ${keys} ORDER BY delivered_at DESC LIMIT ${RECENT_LOG_ROWS}`,
    // Of alerts and of channels.
    event_deliveries: sql`
      SELECT id, url, body, status, created_at, (
        SELECT coalesce(jsonb_agg(to_jsonb(a) - 'outbox_id' ORDER BY attempt), '[]') FROM webhook_attempts a WHERE outbox_id = o.id
      ) AS attempts
      FROM webhook_outbox o WHERE api_key_id IN ${keys} OR channel_id IN (SELECT id FROM channels WHERE ${ownedBy(email)})
      ORDER BY created_at DESC LIMIT ${RECENT_LOG_ROWS}`,
    ...Object.fromEntries(
      Object.entries(OWNED).map(([table, columns]) => [
        table,
        sql`SELECT ${sql.raw(columns)} FROM ${sql.table(table)} WHERE ${ownedBy(email)}`,
      ]),
    ),
    // A notice to staff holds someone else's address and words.
    mail: sql`
      SELECT template_name, lang, status, created_at, sent_at,
        CASE template_name WHEN 'StaffNotice' THEN data - '{from,words}'::text[] ELSE data - 'sender' END AS contents
      FROM mail_outbox WHERE lower(recipient) = ${email} ORDER BY created_at`,
    // These outlive a demo request that was removed. Without the staff's own addresses.
    staff_notices: sql`
      SELECT DISTINCT data ->> 'reference' AS reference, data ->> 'words' AS words, created_at
      FROM mail_outbox WHERE data ->> 'from' = ${email} ORDER BY created_at`,
    // Without the actors and the details, which name other people too.
    audit_log: sql`SELECT created_at, action, api_key_id FROM audit_log WHERE ${actsOf(email)} ORDER BY id`,
  };
  const held: Record<string, object[]> = {};
  for (const [name, query] of Object.entries(queries)) held[name] = (await query.execute(db)).rows as object[];
  return held;
}

/** Throws a 409 if something must be done first. */
export async function checkErasable(tx: Database, email: string): Promise<void> {
  const user = await tx
    .selectFrom("users")
    .select(["id", "role"])
    .where("email", "=", email)
    .forUpdate()
    .executeTakeFirst();
  if (!user) return;
  if (user.role === "admin") throw new RefusalError("conflict", "That is an admin. Make them a user first.");
  const running = await tx
    .selectFrom("purchases")
    .select("stripe_subscription_id")
    .where("user_id", "=", user.id)
    .where("stripe_subscription_id", "is not", null)
    .where("status", "<>", "canceled")
    .executeTakeFirst();
  if (running)
    throw new RefusalError(
      "conflict",
      `Cancel the subscription ${running.stripe_subscription_id} at Stripe first, or it would go on charging them.`,
    );
}

/** Amounts, dates, Stripe's ids and counts of requests stay, under a user that names nobody. */
async function eraseAccount(tx: Database, email: string): Promise<void> {
  const { rows } = await sql<{
    id: string;
  }>`SELECT id FROM api_keys WHERE id IN ${keysOf(email)} AND NOT revoked`.execute(tx);
  for (const { id } of rows) await new KeyAdmin(tx, "erasure").revoke(id);

  const keys = keysOf(email);
  const nobody = sql`coalesce(${userOf(email)}::text, 'guest') || '@erased.invalid'`;
  // Engines follow alerts and endpoints by their changes, so those are blanked and not deleted.
  const nowhere = sql`'https://erased.invalid/'`;
  const statements = [
    ...Object.keys(OWNED).map((table) => sql`DELETE FROM ${sql.table(table)} WHERE ${ownedBy(email)}`),
    sql`DELETE FROM webhook_outbox WHERE api_key_id IN ${keys}`,
    sql`UPDATE price_alerts SET webhook_url = ${nowhere}, host = 'erased.invalid' WHERE api_key_id IN ${keys}`,
    sql`UPDATE webhook_endpoints SET url = ${nowhere}, host = 'erased.invalid'
        WHERE webhook_subscription_id IN (SELECT id FROM webhook_subscriptions WHERE api_key_id IN ${keys})`,
    sql`UPDATE api_keys SET name = NULL WHERE id IN ${keys}`,
    sql`UPDATE purchases SET email = ${nobody}, name = NULL, preferred_lang = NULL WHERE ${boughtBy(email)}`,
    sql`UPDATE transactions SET preferred_lang = NULL WHERE user_id = ${userOf(email)}`,
    sql`DELETE FROM mail_outbox WHERE ${mailOf(email)}`,
    sql`UPDATE audit_log SET
          actor = CASE WHEN actor IN (${`user:${email}`}, ${`admin:${email}`}) THEN split_part(actor, ':', 1) || ':' || ${nobody} ELSE actor END,
          details = CASE WHEN details ->> 'email' = ${email} OR api_key_id IN ${keys} THEN details - '{email,name,host,endpoints}'::text[] ELSE details END
        WHERE ${actsOf(email)}`,
    // Last, since the others find their rows by the address. A trigger ends its logins.
    sql`UPDATE users SET email = ${nobody}, name = NULL, preferred_lang = NULL, password_hash = NULL, account_since = NULL,
          has_access = false, erased_at = now() WHERE email = ${email}`,
  ];
  for (const statement of statements) await statement.execute(tx);
}

export const accountHolding: Holding = { export: exportAccount, erase: eraseAccount };
