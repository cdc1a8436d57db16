// The back office, the site and the operator's own settings.
import { randomUUID } from "node:crypto";
import { eventually, silentLog, testChanges, testInbox, testMailer } from "@tickwell/testing";
import { sql } from "../../../packages/core/src/db/index.ts";
import { startJobs } from "../../../packages/core/src/jobs/index.ts";
import { suppress } from "../../../packages/core/src/mailer/index.ts";
import { USAGE_JOBS } from "../../../packages/core/src/metering/index.ts";
import type { Facts, Installation } from "./installation.ts";

const READER = "reader@example.com";

export async function writeOffice({ call, db }: Installation): Promise<void> {
  const ticket = { email: "ada@example.com", subject: "A price looks wrong", message: "It's stale:\n\t<BTC> \\ 価格" };
  await call("anyone", "POST", "/support/tickets", ticket);
  await call("anyone", "POST", "/public/demo-leads", { name: "Grace", email: "grace@example.com", company: "Example" });
  await call("anyone", "POST", "/partner/apply", {
    ...{ company_name: "Example Exchange", contact_name: "Alan", contact_email: "alan@example.com" },
    ...{ aws_account_id: "012345678901", aws_region: "us-east-1", connection_type: "privatelink" },
  });
  const pin = { type: "Tree planting", lat: -1.2921, lng: 36.8219, region: "Nairobi, Kenya", date: "2026-03-05" };
  await call("admin", "POST", "/admin/map-pins", pin);

  await call("admin", "POST", "/admin/email-senders", { display_name: "Support", email: "support@example.com" });
  await call("admin", "POST", "/admin/email-templates", { name: "Welcome", subject: "Hello", content: "<p>Hello</p>" });
  await call("admin", "POST", "/admin/newsletter-templates", { name: "Monthly", html_body: "<p>This month</p>" });
  await call("admin", "POST", "/admin/newsletter-subscribers/import", `email,name,language\n${READER},Inés,es\n`);
  await suppress(db, "gone@example.com", "bounced");

  await call("admin", "PATCH", "/admin/parameters", { usage_retention_days: 400 });
  await call("admin", "PATCH", "/admin/report-parameters", { default_page_rows: 500 });
  await call("admin", "POST", "/admin/profiles/save", { profile_name: "calm", parameters: { cache_ttl_seconds: 20 } });
  await call("admin", "POST", "/admin/tiers/save", { tier: "pro", description: "For one team" });
  await call("admin", "POST", "/admin/stress-reset");
  await call("admin", "POST", "/admin/snapshots");
}

/** A visit that ends with a new key. */
export async function visit({ call }: Installation, email: string): Promise<void> {
  const page = { page_path: "/free", visitor_id: randomUUID(), session_id: randomUUID() };
  await call("anyone", "POST", "/public/visits", { ...page, referrer: "https://news.example/", screen_width: 1728 });
  const { key_prefix } = await call<{ key_prefix: string }>("admin", "POST", "/admin/keys", { email });
  await call("anyone", "POST", "/public/visits", { ...page, event_type: "key_issued", key_prefix });
}

/** Sends all the mail so far, which makes its links. Returns the token of the ticket's. */
export async function sendMail({ url, db }: Installation): Promise<string> {
  const inbox = await testInbox();
  await using _mailer = await testMailer({ url, db }, inbox.url);
  const unsent = db.selectFrom("mail_outbox").select("id").where("status", "=", "pending");
  await eventually(async () => !(await unsent.executeTakeFirst()));
  const text = inbox.mails().find(({ subject }) => subject.startsWith("Your Tickwell ticket"))?.body.text;
  return String(/token=([\w-]+)/.exec(text ?? "")?.[1]);
}

/** A mail, a newsletter and a scheduled job, none of which this node will get to. */
export async function leaveWorkPending({ call, url, db, clock }: Installation): Promise<Facts["pending"]> {
  const draft = { subject: "Your invoice", content: "<p>It is attached.</p>", recipients: "accounts@example.com" };
  await call(
    "admin",
    "POST",
    `/admin/email-drafts/${(await call("admin", "POST", "/admin/email-drafts", draft)).id}/send`,
  );
  const { id } = await call("admin", "POST", "/admin/newsletters", { subject: "News", body_html: "<p>New assets</p>" });
  const spanish = { subject: "Noticias", body_html: "<p>Nuevos activos</p>" };
  await call("admin", "PUT", `/admin/newsletters/${id}/translations/es`, spanish);
  await call("admin", "POST", `/admin/newsletters/${id}/send`);

  // One run of a job succeeds. The next is cut off, and waits for its retry.
  const jobName = "usage_month_end";
  const runs = () => db.selectFrom("cron_execution_logs").select("id").where("job_name", "=", jobName).execute();
  const jobs = USAGE_JOBS.filter(({ name }) => name === jobName).map((job) => ({
    ...job,
    run: async () => ((await runs()).length > 0 ? Promise.reject("Connection terminated") : job.run(db, clock.now())),
  }));
  await using _jobs = await startJobs(jobs, { url, db, clock, log: silentLog, changes: await testChanges(url) });
  const inState = async (state: string) =>
    (await sql<{ id: string }>`SELECT id FROM pgboss.job WHERE name = ${jobName} AND state = ${state}`.execute(db))
      .rows[0];
  for (const state of ["completed", "retry"]) {
    await call("admin", "POST", `/api/v1/admin/jobs/${jobName}/trigger`);
    await eventually(() => inState(state));
  }
  return { jobName, jobId: String((await inState("retry"))?.id), mailTo: draft.recipients, newsletterTo: READER };
}
