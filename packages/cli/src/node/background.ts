import { billingJobs } from "@tickwell/billing/jobs";
import { ERASURE_JOBS } from "@tickwell/core/erasure";
import { declareJobs, type ScheduledJob, startJobs } from "@tickwell/core/jobs";
import { LOGIN_JOBS } from "@tickwell/core/logins";
import { followFeedback, MAIL_JOBS, startMailer } from "@tickwell/core/mailer";
import { USAGE_JOBS } from "@tickwell/core/metering";
import { type SnapshotSources, snapshotJob } from "@tickwell/core/stats";
import { VISIT_JOBS } from "@tickwell/core/visits";
import { marketJobs } from "@tickwell/market/jobs";
import { whyUnreadable } from "@tickwell/queued-writer";
import { WEBHOOK_JOBS } from "@tickwell/webhook/jobs";
import type { Context } from "./context.ts";

/** The work that no request waits for, which all nodes share: scheduled jobs, and mail. */
export async function startBackground(context: Context, sources: SnapshotSources): Promise<void> {
  const { settings, databaseUrl, parts } = context;
  parts.use(await startJobs(jobsOf(context, sources), { ...context, url: databaseUrl }));

  const { MAIL_FROM: from, AWS_ENDPOINT_URL_SES: sesUrl, AWS_REGION: region } = settings;
  if (settings.MAIL_FEEDBACK_QUEUE_URL) parts.use(followFeedback(settings.MAIL_FEEDBACK_QUEUE_URL, context));
  if (!from) return;
  const mail = { ...context, from, sesUrl, region };
  parts.use(await startMailer(mail));
  parts.use(await (await import("@tickwell/core/newsletters")).startCampaigns(mail));
}

/** Lets a console steer the background work, also where other nodes do all of it. */
export async function superviseBackground(
  context: Context,
  sources: SnapshotSources,
): Promise<{ queueUrl: string | undefined; whyUnreadable: typeof whyUnreadable }> {
  await declareJobs(context.db, jobsOf(context, sources));
  return { queueUrl: context.settings.USAGE_QUEUE_URL, whyUnreadable };
}

function jobsOf({ settings, openBilling }: Context, sources: SnapshotSources): ScheduledJob[] {
  return [
    ...USAGE_JOBS,
    ...MAIL_JOBS,
    ...LOGIN_JOBS,
    ...VISIT_JOBS,
    ...ERASURE_JOBS,
    ...WEBHOOK_JOBS,
    ...marketJobs(settings.FUNDAMENTALS_API_KEY),
    snapshotJob(sources),
    ...billingJobs(settings.STRIPE_SECRET_KEY ? openBilling : undefined),
  ];
}
