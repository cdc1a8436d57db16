import { type Billing, billingOf } from "@tickwell/billing/context";
import { isLoopback } from "@tickwell/core/aws";
import { systemClock } from "@tickwell/core/clock";
import { readSettings, type Settings } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { followSecrets } from "@tickwell/core/secrets";
import { createLogger } from "@tickwell/core/telemetry";
import { Command } from "commander";
import { connectMigrated } from "../database.ts";
import { readEnvironment } from "../environment.ts";
import { httpUrl } from "../ports.ts";
import { dataOption, runningStack } from "./target.ts";

interface Flags {
  data?: string;
  publicUrl?: string;
  webhookUrl?: string;
}

export function stripeCommand(): Command {
  const stripe = new Command("stripe").description("Set up a Stripe account, and check keys against it");
  stripe
    .command("setup")
    .description("Create the products, prices, payment links, portal and webhook endpoint. Safe to repeat")
    .addOption(dataOption())
    .option("--public-url <url>", "where customers reach the console; overrides PUBLIC_URL")
    .option("--webhook-url <url>", "where Stripe sends events (default: /billing/webhook at the public URL)")
    .action(setUp);
  stripe
    .command("reconcile")
    .description("Handle the events that never arrived, and repair keys that differ from their subscriptions")
    .addOption(dataOption())
    .action(runReconcile);
  return stripe;
}

async function setUp(flags: Flags): Promise<void> {
  await using billing = await open(flags);
  const publicUrl = await publicUrlOf(billing);
  const webhookUrl = URL.parse(flags.webhookUrl?.trim() ?? `${publicUrl}/billing/webhook`);
  if (!webhookUrl?.protocol.startsWith("http")) throw new OperatorError("--webhook-url must be a web address.");
  const isReachable = billing.settings.STRIPE_API_URL !== undefined || !isLoopback(webhookUrl.hostname);

  const { setUpStripe } = await import("@tickwell/billing/setup");
  const setup = await setUpStripe(billing, { publicUrl, webhookUrl: isReachable ? webhookUrl.href : undefined });
  console.log(setup.changes.join("\n") || "Stripe is up to date.");
  console.log(`\nPricing  ${publicUrl}/app/\nPortal   ${setup.portalUrl ?? "none"}`);
  if (setup.webhookSecret) {
    console.log(
      `\nStripe shows this only once. Give it to the services:\nSTRIPE_WEBHOOK_SECRET=${setup.webhookSecret}`,
    );
  }
  if (!isReachable) {
    console.log(`\nStripe cannot reach this machine. Run "stripe listen --forward-to ${webhookUrl}",`);
    console.log("and set STRIPE_WEBHOOK_SECRET to the secret that it prints.");
  }
}

async function runReconcile(flags: Flags): Promise<void> {
  await using billing = await open(flags);
  const { reconcile } = await import("@tickwell/billing/jobs");
  const { missed, compared, repaired, problems } = await reconcile(billing);
  console.log(`Missed events handled: ${missed}. Subscriptions compared: ${compared}. Repaired: ${repaired}.`);
  if (problems.length > 0) throw new OperatorError(`Some could not be checked:\n${problems.join("\n")}`);
}

async function open(flags: Flags): Promise<Billing & AsyncDisposable> {
  const settings = await settingsFor(flags);
  if (!settings.STRIPE_SECRET_KEY)
    throw new OperatorError("Set STRIPE_SECRET_KEY to the secret key of your Stripe account.");
  const db = await connectMigrated(settings.DATABASE_URL, 2);
  const log = createLogger(settings.LOG_LEVEL, process.stderr);
  const billing = await billingOf(async () => settings, { db, clock: systemClock, log })();
  return { ...billing, [Symbol.asyncDispose]: () => db.destroy() };
}

/** The environment's, or those of the local stack, which has its own secrets and may have its own Stripe. */
async function settingsFor({ data, publicUrl }: Flags): Promise<Settings & { DATABASE_URL: string }> {
  const environment = readEnvironment();
  const given = readSettings({ ...environment, PUBLIC_URL: publicUrl ?? environment.PUBLIC_URL });
  const settings = await followSecrets(given, systemClock)();
  const { DATABASE_URL } = settings;
  if (data === undefined && DATABASE_URL !== undefined) return { ...settings, DATABASE_URL };
  const stack = runningStack(data, "DATABASE_URL");
  return {
    ...settings,
    DATABASE_URL: stack.database_url,
    PUBLIC_URL: settings.PUBLIC_URL ?? stack.url,
    STRIPE_API_URL: stack.stripe_url ?? settings.STRIPE_API_URL,
    STRIPE_SECRET_KEY: stack.stripe_secret_key ?? settings.STRIPE_SECRET_KEY,
    KEY_ENCRYPTION_SECRET: stack.key_encryption_secret ?? settings.KEY_ENCRYPTION_SECRET,
  };
}

/** Without the setting, the address of the last set-up. Only a test account may fall back on this machine's. */
async function publicUrlOf({ db, settings }: Billing): Promise<string> {
  if (settings.PUBLIC_URL) return settings.PUBLIC_URL;
  const link = await db
    .selectFrom("payment_links")
    .select("return_url")
    .where("return_url", "<>", "")
    .executeTakeFirst();
  const url = URL.parse(link?.return_url ?? "") ?? new URL(httpUrl(settings.HOST, settings.PORT));
  if (!isLoopback(url.hostname) || settings.STRIPE_SECRET_KEY?.includes("_test_")) return url.origin;
  throw new OperatorError("Set PUBLIC_URL, or pass --public-url, to say where Stripe should send buyers back to.");
}
