import { sql } from "@tickwell/core/db";
import { enqueueMail } from "@tickwell/core/mail";
import { ADMIN_KEY, consoleNode, http } from "@tickwell/testing";
import { expect, test } from "vitest";

test("a clean-up clears old history in audited batches, after a dry run that counts the same rows", async () => {
  const { db, url, admin, audited } = await consoleNode();
  const clean = (json) =>
    http(`${url}/api/v1/admin/data/cleanup`, { method: "POST", json, headers: { "X-Admin-Key": ADMIN_KEY } });
  const key = (await admin("POST", "/keys", { email: "ada@example.com" })).body;
  await sql
    .raw(`
    SELECT ensure_delivery_partition((now() AT TIME ZONE 'UTC')::date - days) FROM unnest(ARRAY[41, 40, 30]) days;
    INSERT INTO webhook_delivery_log (delivered_at, webhook_subscription_id, latency_ms, delivery_id, event_type, protocol, status)
      SELECT now() - days * interval '24 hours', gen_random_uuid(), 1, '', '', '', ''
      FROM (VALUES (41, 6000), (40, 4001), (30, 7)) v (days, count), generate_series(1, count);
    INSERT INTO cron_execution_logs (job_name, started_at, completed_at, status)
      SELECT job, now() - days * interval '24 hours', now(), 'success'
      FROM (VALUES ('daily', 50), ('daily', 40), ('daily', 1), ('rare', 90), ('rare', 60)) v (job, days);
    INSERT INTO mail_outbox (occasion, template_name, recipient, data, status, created_at, sent_at)
      SELECT status || days, 'QuotaWarning', 'ada@example.com', '{"name": "Ada"}', status, at, CASE WHEN status = 'sent' THEN at END
      FROM (VALUES ('sent', 40), ('sent', 1), ('pending', 40), ('failed', 40)) v (status, days),
        LATERAL (SELECT now() - days * interval '24 hours') t (at);
    INSERT INTO system_snapshots (day, taken_at, snapshot) VALUES ('2020-01-01', '2020-01-01', '{}');
    INSERT INTO key_usage VALUES ('${key.id}', '2020-01-01', 5);
    INSERT INTO stripe_events (id, type, received_at) VALUES ('evt_1', 'x', '2020-01-01');
    INSERT INTO report_usage_logs (report_type, report_run_date, status, output_format, transport, additional_filters, cluster_node)
      VALUES ('usage', '2020-01-01', 'success', 'json', 'http', '{}', 'a');
    UPDATE audit_log SET created_at = '2020-01-01'`)
    .execute(db);
  const tables = ["webhook_delivery_log", "cron_execution_logs", "system_snapshots", "mail_outbox"];
  const kept = ["key_usage", "stripe_events", "report_usage_logs"];
  const sizes = () =>
    Promise.all([...tables, ...kept].map(async (table) => (await db.selectFrom(table).selectAll().execute()).length));

  for (const bad of [{}, { older_than_days: 0 }, { older_than_days: 1.5 }, { older_than_days: 9, kinds: ["usage"] }]) {
    expect((await clean(bad)).status).toBe(400);
  }
  const data = [
    { kind: "webhook_deliveries", rows: 10_001 },
    { kind: "job_runs", rows: 3 },
    { kind: "sent_mail", rows: 1 },
    { kind: "snapshots", rows: 1 },
  ];
  const trial = await clean({ older_than_days: 30, dry_run: true });
  expect(trial.body).toMatchObject({ dry_run: true, data, total: 10_006, complete: true });
  expect(await sizes()).toEqual([10_008, 5, 1, 4, 1, 1, 1]);

  expect((await clean({ older_than_days: 30, kinds: ["snapshots"] })).body.data).toEqual(data.slice(3));
  expect((await clean({ older_than_days: 30 })).body).toMatchObject({ total: 10_005, complete: true });
  expect(await sizes()).toEqual([7, 2, 0, 4, 1, 1, 1]);
  expect((await audited()).map(({ action, details }) => details.rows ?? action)).toEqual([
    "key.created",
    { snapshots: 1 },
    { webhook_deliveries: 10_000, job_runs: 3, sent_mail: 1, snapshots: 0 },
    { webhook_deliveries: 1 },
  ]);

  // The emptied mail still keeps its occasion from coming round again.
  await enqueueMail(db, { occasion: "sent40", template: "QuotaWarning", to: "ada@example.com", lang: null, data: {} });
  const mails = await db
    .selectFrom("mail_outbox")
    .select(["occasion", "recipient", "data"])
    .orderBy("occasion")
    .execute();
  const whole = { recipient: "ada@example.com", data: { name: "Ada" } };
  expect(mails).toEqual([
    { occasion: "failed40", ...whole },
    { occasion: "pending40", ...whole },
    { occasion: "sent1", ...whole },
    { occasion: "sent40", recipient: "", data: {} },
  ]);
  expect((await clean({ older_than_days: 30, dry_run: true })).body.total).toBe(0);
});
