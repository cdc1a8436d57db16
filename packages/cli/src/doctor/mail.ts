import { isLoopback } from "@tickwell/core/aws";
import { type Database, sql } from "@tickwell/core/db";
import { type Check, type Context, count, type Finding, ok, skip, warn } from "./check.ts";

const STUCK_MINUTES = 15;

/** It sends nothing. Whether SES takes the mail shows in the outbox. */
export const mail: Check = {
  needs: ["MAIL_FROM", "PUBLIC_URL", "AWS_ENDPOINT_URL_SES"],
  otherwise: "Check that Postgres answers, and that nothing holds a lock on mail_outbox.",
  async *run(context) {
    yield* checkSettings(context);
    const db = await context.database();
    if (db) yield* checkOutbox(db, context);
    else yield skip("The outbox is not checked until the database is put right.");
  },
};

function* checkSettings({ settings, folder }: Context): Generator<Finding> {
  const { MAIL_FROM, AWS_ENDPOINT_URL_SES: sesUrl, AWS_REGION, PUBLIC_URL, STRIPE_SECRET_KEY } = settings;
  const sesHost = sesUrl && new URL(sesUrl).host;
  if (folder && sesHost) return yield ok(`Mail goes to the inbox at ${sesHost}.`);
  if (!MAIL_FROM) {
    return yield STRIPE_SECRET_KEY
      ? warn("MAIL_FROM is not set, so buyers get no receipt.", "Set MAIL_FROM to a sender that SES has verified.")
      : skip("MAIL_FROM is not set, so mail waits in the outbox.");
  }
  yield ok(`Mail is from ${MAIL_FROM}, through ${sesHost ?? `SES in ${AWS_REGION ?? "us-east-1"}`}.`);
  if (sesHost) return;
  if (!AWS_REGION) yield warn("AWS_REGION is not set.", "Set it to the region in which SES has verified the sender.");
  if (PUBLIC_URL && isLoopback(new URL(PUBLIC_URL).hostname)) {
    yield warn(`Links in mail lead to ${PUBLIC_URL}.`, "Set PUBLIC_URL to the address that customers use.");
  }
}

async function* checkOutbox(db: Database, { settings, cause }: Context): AsyncGenerator<Finding> {
  const unsent = await db
    .selectFrom("mail_outbox")
    .select([
      "status",
      sql<number>`count(*)`.as("mails"),
      sql<string | null>`(array_agg(last_error ORDER BY last_error IS NULL, created_at DESC))[1]`.as("error"),
    ])
    .where(sql<boolean>`
      status = 'pending' AND created_at < now() - make_interval(mins => ${STUCK_MINUTES})
      OR status = 'failed' AND created_at > now() - interval '7 days'`)
    .groupBy("status")
    .orderBy("status")
    .execute();
  if (unsent.length === 0) yield ok("No mail is stuck in the outbox.");
  for (const { status, mails, error } of unsent) {
    const what = status === "failed" ? "failed in the last 7 days" : `waited over ${STUCK_MINUTES} minutes`;
    const fix = error
      ? "Verify the sender in SES, leave its sandbox, and allow the nodes ses:SendEmail. Each row of mail_outbox has its last_error."
      : `Run a node with JOBS=on${settings.MAIL_FROM ? "" : " and MAIL_FROM"}.`;
    yield warn(`${count(mails, "mail")} ${what}${error ? `: ${cause(error)}` : ""}.`, fix);
  }
}
