import { billingJobs } from "@tickwell/billing/jobs";
import { startJobs } from "@tickwell/core/jobs";
import { MAIL_JOBS, startMailer } from "@tickwell/core/mailer";
import { USAGE_JOBS } from "@tickwell/core/metering";
import { type SnapshotSources, snapshotJob } from "@tickwell/core/stats";
import { WEBHOOK_JOBS } from "@tickwell/webhook/jobs";
import type { Context } from "./context.ts";

/** The work that no request waits for, which all nodes share: scheduled jobs, and mail. */
export async function startBackground(context: Context, sources: SnapshotSources): Promise<void> {
  const { settings, databaseUrl, openBilling, parts } = context;
  const jobs = [
    ...USAGE_JOBS,
    ...MAIL_JOBS,
    ...WEBHOOK_JOBS,
    snapshotJob(sources),
    ...billingJobs(settings.STRIPE_SECRET_KEY ? openBilling : undefined),
  ];
  parts.use(await startJobs(jobs, { ...context, url: databaseUrl }));

  const { MAIL_FROM: from, AWS_ENDPOINT_URL_SES: sesUrl, AWS_REGION: region } = settings;
  if (from) parts.use(await startMailer({ ...context, from, sesUrl, region }));
}
