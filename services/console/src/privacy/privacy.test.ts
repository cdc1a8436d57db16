import { sql } from "@tickwell/core/db";
import { scrubErased } from "@tickwell/core/erasure";
import { eventually, http, httpReceiver, inboxOf, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import { OWNED } from "./account.ts";

/** Every row of every table that matches, whatever the table is. */
async function tablesWith(db, pattern) {
  const { rows } =
    await sql`SELECT relname FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition`.execute(
      db,
    );
  const found = [];
  for (const { relname } of rows) {
    if (
      (await sql`SELECT FROM ${sql.table(relname)} t WHERE t::text ~* ${pattern} LIMIT 1`.execute(db)).rows.length > 0
    )
      found.push(relname);
  }
  return found.sort();
}

test("an export holds one person's data and no secret, and an erasure leaves no trace of them but the amounts", async () => {
  const priced = await pricedNode({ BACKFILL: "off", KEY_ENCRYPTION_SECRET: crypto.randomUUID() });
  const [{ node, db }, mailTo] = [priced, await inboxOf(priced)];
  const ask = (key) => async (method, path, json) => {
    const answer = await http(node.url + path, { method, json, key });
    if (!path.includes("privacy")) expect(answer.status, `${path} ${answer.text}`).toBeLessThan(300);
    return answer.body;
  };
  const admin = ask((await node.newLogin({ email: "root@example.com", role: "admin" })).token);

  const receiver = await httpReceiver();

  /** Everything that they give holds their name. */
  async function liveAs(name, address) {
    const email = `${name}@example.com`;
    const { token } = await node.newLogin({ email });
    const { id, api_key } = await admin("POST", "/admin/keys", { email, tier: "webhook_enterprise", name });
    await admin("PATCH", `/admin/keys/${id}`, { name: `${name} 2` });
    const [login, key, anyone] = [ask(token), ask(api_key), ask()];
    const url = `${receiver.url}/${name}`;
    await login("POST", "/api/v1/account/keys", { name });
    await login("POST", "/api/v1/channels", { kind: "webhook", url, name });
    await key("POST", "/api/v1/screening/screens", { name, filter: { conditions: [] } });
    await key("POST", "/api/v1/alerts", { ticker: "BTC", target_price: 1, condition: "lt", webhook_url: url });
    await key("POST", "/webhook/configure", { delivery_method: "https", https_url: url, assets: ["BTC"] });
    await anyone("POST", "/support/tickets", { email, name, subject: name, message: name });
    const aws = { aws_account_id: "012345678901", aws_region: "us-east-1", connection_type: "privatelink" };
    await anyone("POST", "/partner/apply", { company_name: name, contact_name: name, contact_email: email, ...aws });
    await anyone("POST", "/public/demo-leads", { email, name, company: name, use_case: name });
    await anyone("POST", "/newsletter/subscribe", { email });
    const draft = await admin("POST", "/admin/email-drafts", { recipients: email, subject: name, content: name });
    await admin("POST", `/admin/email-drafts/${draft.id}/test`, { to: "root@example.com" });
    for (const _ of [1, 2, 3]) await mailTo(email);
    await sql`
      WITH bought AS (
        INSERT INTO purchases (stripe_session_id, type, user_id, made_key, email, name, stripe_price_id, stripe_subscription_id)
        SELECT ${id}, 'subscription', user_id, true, upper(${email}), ${name}, 'price', ${`sub_${id}`} FROM api_keys WHERE id = ${id}
        RETURNING id, user_id
      ) INSERT INTO transactions (purchase_id, user_id, type, stripe_id, amount, currency, recurring)
        SELECT id, user_id, 'subscription', ${id}, 2900, 'usd', true FROM bought`.execute(db);
    await sql`SELECT ensure_usage_partition('2026-01-01')`.execute(db);
    await sql`
      INSERT INTO usage_logs (timestamp, api_key_id, request_id, requests, position, query_type, transport, status, ip_address, cluster_node)
      SELECT '2026-01-01Z'::timestamptz + n / 3 * interval '1s', ${id}, gen_random_uuid(), 1, 0, 'price', 'http', 'success', ${address}, 'n'
      FROM generate_series(1, 5100) n`.execute(db);
    await admin("POST", `/admin/email-drafts/${draft.id}/test`, { to: email });
    await key("GET", "/reports/summary");
    await sql`
      WITH event AS (
        INSERT INTO webhook_outbox (id, api_key_id, url, host, secret, body, status, next_attempt_at, created_at)
        VALUES (${id}, ${id}, ${url}, 'host', 'whsec_x', ${name}, 'failed', now(), now()) RETURNING id
      ) INSERT INTO webhook_attempts (outbox_id, attempt, started_at, status, response_body)
        SELECT id, 1, now(), 'failed', ${name} FROM event`.execute(db);
    const pushes = db.selectFrom("webhook_delivery_log").select("id");
    const own = db.selectFrom("webhook_subscriptions").select("id").where("api_key_id", "=", id);
    await eventually(() => pushes.where("webhook_subscription_id", "in", own).executeTakeFirst());
    return { email, token, api_key, id };
  }
  const [zelda, yuri] = [await liveAs("zelda", "203.0.113.7"), await liveAs("yurika", "203.0.113.8")];
  const [ZELDA, YURI] = ["zelda|203\\.0\\.113\\.7", "yurika|203\\.0\\.113\\.8"];
  const before = await tablesWith(db, YURI);
  expect(before.length).toBeGreaterThan(12);

  const lead = (await admin("GET", "/admin/demo-leads")).data.find(({ email }) => email === zelda.email);
  await admin("DELETE", `/admin/demo-leads/${lead.id}`);
  const { data } = await admin("POST", "/admin/privacy/export", { email: " Zelda@example.com" });
  expect(data).toMatchObject({
    ...{
      account: [{ email: zelda.email }],
      payments: [{ amount: 2900 }],
      ip_addresses: [{ ip_address: "203.0.113.7" }],
    },
    ...{ support_tickets: [{ replies: [{ message: "zelda" }] }], partner_applications: [{ company_name: "zelda" }] },
    ...{ channels: [{ name: "zelda" }], saved_screens: [{ name: "zelda" }], price_alerts: [{ ticker: "BTC" }] },
  });
  expect(data).toMatchObject({
    reports: [{ api_key_id: zelda.id, report_type: "summary" }],
    push_deliveries: [{ api_key_id: zelda.id, event_type: "webhook.verification" }],
    event_deliveries: [{ body: "zelda", attempts: [{ response_body: "zelda" }] }],
  });
  expect(data.mail.map(({ contents }) => contents)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ news: "opened" }),
      expect.objectContaining({ text: expect.stringContaining("zelda") }),
    ]),
  );
  const staff = await admin("POST", "/admin/privacy/export", { email: "root@example.com" });
  const notices = staff.data.mail.filter(({ template_name }) => template_name === "StaffNotice");
  expect(notices.length).toBeGreaterThan(0);
  expect(JSON.stringify(notices)).not.toMatch(/(zelda|yurika)@/);
  expect(data.staff_notices.at(-1)).toMatchObject({ reference: "Demo request", words: "zelda\nzelda\nzelda" });
  expect(JSON.stringify(data)).not.toMatch(/yurika|root@|whsec_|hash|sealed/);

  const erase = (email) => admin("POST", "/admin/privacy/erase", { email });
  expect((await erase("root@example.com")).detail).toContain("admin");
  expect((await erase(zelda.email)).detail).toContain(`Cancel the subscription sub_${zelda.id}`);
  await db.updateTable("purchases").set({ status: "canceled" }).execute();
  expect((await erase(zelda.email)).found).toMatchObject({ account: 1, api_keys: 2, support_tickets: 1 });
  await scrubErased(db, Date.now());

  expect(await tablesWith(db, ZELDA)).toEqual([]);
  expect(await tablesWith(db, YURI)).toEqual(before);
  const hosts = db.selectFrom("audit_log").select("api_key_id").where(sql`strpos(details::text, '127.0.0.1') > 0`);
  expect(await hosts.execute()).toEqual([{ api_key_id: yuri.id }]);
  const status = async (path, key) => (await node.get(path, key)).status;
  expect([
    await status("/usage", zelda.api_key),
    await status("/api/v1/auth/me", zelda.token),
    await status("/usage", yuri.api_key),
  ]).toEqual([401, 401, 200]);
  const { rows } =
    await sql`SELECT (SELECT sum(amount)::int FROM transactions) AS paid, (SELECT count(*)::int FROM usage_logs WHERE cluster_node = 'n') AS requests`.execute(
      db,
    );
  expect(rows).toEqual([{ paid: 5800, requests: 10_200 }]);
  expect(await erase(zelda.email)).toEqual({ found: { mail_suppressions: 1 } });

  // A table that gains an owner must be added to the erasure.
  const owned =
    await sql`SELECT table_name FROM information_schema.columns WHERE table_schema = 'public' AND column_name = 'owner_id'`.execute(
      db,
    );
  expect(owned.rows.map(({ table_name }) => table_name).sort()).toEqual(Object.keys(OWNED).sort());
});
