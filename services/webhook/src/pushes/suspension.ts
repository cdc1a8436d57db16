import { audit } from "@tickwell/core/audit";
import { requireParameters } from "@tickwell/core/config";
import { type Database, sql } from "@tickwell/core/db";
import { enqueueMail } from "@tickwell/core/mail";

/** The latest news of an endpoint that is failing, or that was. */
export type News = { failingSinceMs: number; isGone: boolean; cause: string } | "recovered";

interface Suspended {
  id: string;
  host: string;
  failing_since: Date;
  api_key_id: string;
  key_prefix: string;
  plan: string;
  email: string;
  preferred_lang: string | null;
}

/** Stores since when endpoints have failed, so that a change of engine does not start the count again. */
export async function recordNews(db: Database, news: Map<string, News>, nowMs: number): Promise<void> {
  const recovered = [...news].flatMap(([id, item]) => (item === "recovered" ? [id] : []));
  const failing = new Map([...news].flatMap(([id, item]) => (item === "recovered" ? [] : [[id, item] as const])));
  if (recovered.length > 0) {
    await sql`
      UPDATE webhook_endpoints SET failing_since = NULL
      WHERE id = ANY (${recovered}::uuid[]) AND status = 'active' AND failing_since IS NOT NULL`.execute(db);
  }
  if (failing.size === 0) return;
  const ids = [...failing.keys()];
  const times = [...failing.values()].map(({ failingSinceMs }) => new Date(failingSinceMs));
  await sql`
    UPDATE webhook_endpoints e SET failing_since = greatest(news.since, active_since)
    FROM unnest(${ids}::uuid[], ${times}::timestamptz[]) news (id, since)
    WHERE e.id = news.id AND status = 'active' AND failing_since IS NULL`.execute(db);

  const gone = ids.filter((id) => failing.get(id)?.isGone);
  const { webhook_suspend_after_seconds } = await requireParameters(db, "webhook_suspend_after_seconds");
  await db.transaction().execute(async (tx) => {
    const { rows } = await sql<Suspended>`
      UPDATE webhook_endpoints e SET status = 'suspended'
      FROM webhook_subscriptions s
        JOIN api_keys k ON k.id = s.api_key_id JOIN users u ON u.id = k.user_id JOIN rate_limit_template t USING (tier)
      WHERE s.id = e.webhook_subscription_id AND e.id = ANY (${ids}::uuid[]) AND e.status = 'active'
        AND (e.id = ANY (${gone}::uuid[]) OR e.failing_since <= ${new Date(nowMs - webhook_suspend_after_seconds * 1000)})
      RETURNING e.id, e.host, e.failing_since, s.api_key_id, k.key_prefix, t.display_name AS plan,
        u.email, u.preferred_lang`.execute(tx);
    for (const row of rows) await announce(tx, row, failing.get(row.id)?.cause ?? "");
  });
}

async function announce(tx: Database, row: Suspended, cause: string): Promise<void> {
  const { id, host, api_key_id, key_prefix, plan } = row;
  const failing_since = row.failing_since.toISOString();
  await audit(tx, { actor: "engine", action: "webhook.suspended", api_key_id, details: { host, failing_since } });
  await enqueueMail(tx, {
    occasion: `webhook-suspended:${id}:${failing_since}`,
    template: "WebhookSuspended",
    to: row.email,
    lang: row.preferred_lang,
    data: { name: null, key_prefix, plan, host, failing_since, cause },
  });
}
