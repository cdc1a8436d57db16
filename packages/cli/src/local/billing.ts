import { join } from "node:path";
import { setUpStripe } from "@tickwell/billing/setup";
import { isLoopback } from "@tickwell/core/aws";
import type { Settings } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import type { RunningNode } from "../node/node.ts";
import type { Secrets } from "./data-folder.ts";
import { freePort } from "./free-ports.ts";
import type { Simulator } from "./simulator.ts";

const LOCAL_SENDER = "Tickwell <billing@tickwell.localhost>";

interface Options {
  db: Database;
  folder: string;
  settings: Settings;
  /** Gains the stand-in's port. */
  secrets: Secrets;
  simulator: Simulator;
  step(name: string): void;
}

export interface LocalBilling {
  /** What the node needs on top of the user's settings. */
  settings: Partial<Settings>;
  inboxUrl: string | undefined;
  /** Needs the node's address, for the links and the events. */
  setUp(node: RunningNode): Promise<void>;
}

/** Stripe, SES and Translate for the local stack: the user's own where they are set, else stand-ins. */
export async function openLocalBilling(options: Options): Promise<LocalBilling> {
  const { settings, secrets } = options;
  const standInUrl = await startStandIn(options);
  const inboxUrl = await startInbox(options);
  const apiUrl = settings.STRIPE_API_URL ?? standInUrl;
  const sesUrl = settings.AWS_ENDPOINT_URL_SES ?? inboxUrl;
  // Only beside the inbox, so that its words never reach a real reader.
  const translateUrl = settings.AWS_ENDPOINT_URL_TRANSLATE ?? (inboxUrl && (await startTranslate(options)));
  return {
    inboxUrl,
    settings: {
      KEY_ENCRYPTION_SECRET: settings.KEY_ENCRYPTION_SECRET ?? secrets.key_encryption_secret,
      ...(apiUrl && { STRIPE_API_URL: apiUrl, STRIPE_SECRET_KEY: settings.STRIPE_SECRET_KEY ?? secretKeyOf(secrets) }),
      ...(standInUrl && { STRIPE_WEBHOOK_SECRET: webhookSecretOf(options) }),
      ...(sesUrl && { AWS_ENDPOINT_URL_SES: sesUrl, MAIL_FROM: settings.MAIL_FROM ?? LOCAL_SENDER }),
      ...(translateUrl && { AWS_ENDPOINT_URL_TRANSLATE: translateUrl }),
    },
    async setUp(node) {
      if (!standInUrl) return;
      const addresses = { publicUrl: settings.PUBLIC_URL ?? node.url, webhookUrl: `${node.url}/billing/webhook` };
      await setUpStripe(await node.openBilling(), addresses);
    },
  };
}

const secretKeyOf = (secrets: Secrets): string => `sk_test_${secrets.stripe_key}`;
const webhookSecretOf = ({ settings, secrets }: Options): string =>
  settings.STRIPE_WEBHOOK_SECRET ?? `whsec_${secrets.stripe_webhook_secret}`;

async function startStandIn(options: Options): Promise<string | undefined> {
  const { db, folder, secrets, simulator, step } = options;
  const reason = await whyNoStandIn(options);
  if (reason) {
    step(reason);
    if (secrets.stripe_port) await forgetLinks(db, `http://127.0.0.1:${secrets.stripe_port}/`);
    return undefined;
  }
  step("Starting the stand-in for Stripe");
  // The same port as last time, if it is free, so that the portal's link in earlier mail still works.
  const port = await freePort("127.0.0.1", secrets.stripe_port).catch(() => freePort());
  secrets.stripe_port = port;
  const secretKey = secretKeyOf(secrets);
  const account = { port, directory: join(folder, "stripe"), secretKey, webhookSecret: webhookSecretOf(options) };
  return simulator.keep(() => simulator.call("stripe", account));
}

async function whyNoStandIn({ db, settings }: Options): Promise<string | undefined> {
  if (settings.STRIPE_API_URL || settings.STRIPE_SECRET_KEY) {
    const name = settings.STRIPE_API_URL ? "STRIPE_API_URL" : "STRIPE_SECRET_KEY";
    return `Using the Stripe in ${name}; "tickwell stripe setup" puts the plans on sale`;
  }
  if (!isLoopback(settings.HOST))
    return "Billing is off: the stand-in for Stripe gives plans away, so it runs only on loopback";
  return (await sellsThroughStripe(db))
    ? "Billing is off: this database sells through Stripe itself, so set STRIPE_SECRET_KEY"
    : undefined;
}

/** Whether set-up has been run on this database against a Stripe that is not on this machine. */
async function sellsThroughStripe(db: Database): Promise<boolean> {
  const links = await db.selectFrom("payment_links").select("stripe_url").where("return_url", "<>", "").execute();
  return links.some(({ stripe_url }) => !isLoopback(URL.parse(stripe_url)?.hostname ?? ""));
}

async function forgetLinks(db: Database, origin: string): Promise<void> {
  await db.deleteFrom("payment_links").where("stripe_url", "^@", origin).execute();
  await db
    .deleteFrom("application_parameters")
    .where("key", "=", "billing_portal_url")
    .where("value", "^@", origin)
    .execute();
}

/** Anyone who reads the inbox can claim a key from it, and mail for real buyers must not end up there. */
async function startInbox({ db, folder, settings, simulator }: Options): Promise<string | undefined> {
  if (settings.MAIL_FROM || settings.AWS_ENDPOINT_URL_SES || !isLoopback(settings.HOST)) return undefined;
  if (!settings.STRIPE_SECRET_KEY?.includes("_test_") && (await sellsThroughStripe(db))) return undefined;
  const inbox = { port: await freePort(), directory: join(folder, "mail") };
  return simulator.keep(() => simulator.call("inbox", inbox));
}

async function startTranslate({ simulator }: Options): Promise<string> {
  const options = { port: await freePort() };
  return simulator.keep(() => simulator.call("translate", options));
}
