import { hostname } from "node:os";
import { billingOf, type OpenBilling } from "@tickwell/billing/context";
import { isLoopback } from "@tickwell/core/aws";
import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import { ChangeFeed, type Database, openDatabase } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { type App, type Checks, healthRoute, opsRoutes } from "@tickwell/core/http";
import { KeyDirectory } from "@tickwell/core/keys";
import { type CurrentSettings, followSecrets } from "@tickwell/core/secrets";
import { type Logger, Metrics } from "@tickwell/core/telemetry";
import { Valkey } from "@tickwell/core/valkey";
import type { Market } from "@tickwell/feeds";
import { connectMigrated } from "../database.ts";
import { startWriter } from "../writer/writer.ts";
import { type Context, own, serveHttp } from "./context.ts";
import { openMarket, openPrices, type Prices } from "./prices.ts";
import type { Reports } from "./reports.ts";
import type { Outbound } from "./webhooks.ts";

export const SERVICES = ["lpo", "lrs", "webhook", "console", "writer"] as const;
export type ServiceName = (typeof SERVICES)[number];

/** Billing holds a connection while it waits for Stripe, so it must not draw on the pool that keys are read through. */
const BILLING_POOL_SIZE = 4;

export interface NodeOptions {
  services: readonly ServiceName[];
  settings: Settings;
  /** Serves reports on the main port alone, as the local stack does. */
  onePort?: boolean;
  outbound?: Outbound;
  clock: Clock;
  log: Logger;
}

export interface RunningNode extends AsyncDisposable {
  /** On a node with only `lrs`, these are the report ports. */
  url: string;
  opsUrl: string;
  reportUrl: string | undefined;
  db: Database;
  changes: ChangeFeed;
  openBilling: OpenBilling;
  market: Market | undefined;
  prices: Prices | undefined;
  reports: Reports | undefined;
}

/** The composition root: one process, with any set of services. What a node may not need is loaded on demand. */
export async function startNode(options: NodeOptions): Promise<RunningNode> {
  const { services, clock, log } = options;
  const currentSettings = followSecrets(options.settings, clock);
  const settings = await currentSettings();
  const runs = (service: ServiceName): boolean => services.includes(service);
  const { DATABASE_URL, ADMIN_KEY, USAGE_QUEUE_URL, PUBLIC_URL } = settings;
  if (DATABASE_URL === undefined) throw new OperatorError("Set DATABASE_URL to the Postgres database to serve from.");
  if (runs("console") && !ADMIN_KEY) throw new OperatorError("Set ADMIN_KEY, which guards the console's admin routes.");
  if (runs("writer") && !USAGE_QUEUE_URL)
    throw new OperatorError("Set USAGE_QUEUE_URL to the queue for the writer to work.");
  if (settings.MAIL_FROM && !PUBLIC_URL && !runs("console"))
    throw new OperatorError("Set PUBLIC_URL to the console's address, which the links in mail point to.");

  await using parts = new AsyncDisposableStack();
  const context: Context = {
    ...(await openContext({ ...options, settings }, currentSettings, DATABASE_URL, parts)),
    publicUrl: () => PUBLIC_URL ?? ports.url,
  };
  const { db, changes, openBilling } = context;
  if (runs("writer")) parts.use(startWriter(DATABASE_URL, USAGE_QUEUE_URL, log));
  const keys = services.some((service) => service !== "writer") ? await KeyDirectory.open(context) : undefined;
  const market = runs("lpo") || runs("webhook") ? await openMarket(context) : undefined;
  const prices = keys && market && runs("lpo") ? await openPrices(context, keys, market) : undefined;
  const webhooks =
    keys && market && runs("webhook")
      ? await (await import("./webhooks.ts")).startWebhooks(context, { keys, market }, options.outbound)
      : undefined;
  const reports = keys && runs("lrs") ? await (await import("./reports.ts")).openReports(context, keys) : undefined;

  const mountOps = async (app: App): Promise<unknown> => app.register(opsRoutes, context);
  const mountReports = async (app: App): Promise<void> => {
    await app.register(healthRoute, context);
    await reports?.mount(app);
  };
  const mountAll = async (app: App): Promise<void> => {
    await mountReports(app);
    await prices?.mount(app);
    await webhooks?.mount(app);
    if (!runs("console") || !ADMIN_KEY || !keys) return;
    await app.register((await import("@tickwell/console")).consoleService, { ...context, keys, adminKey: ADMIN_KEY });
    await app.register((await import("./receipt.ts")).receiptRoutes, context);
  };

  const reportPorts =
    reports && !options.onePort
      ? {
          opsUrl: await serveHttp(context, "REPORT_OPS_PORT", mountOps),
          url: await serveHttp(context, "REPORT_PORT", mountReports),
        }
      : undefined;
  const ports: { url: string; opsUrl: string } =
    reportPorts && !market && !runs("console")
      ? reportPorts
      : { opsUrl: await serveHttp(context, "OPS_PORT", mountOps), url: await serveHttp(context, "PORT", mountAll) };
  if (settings.JOBS === "on") await (await import("./background.ts")).startBackground(context);
  await webhooks?.startPushing();
  if (runs("console") && settings.STRIPE_SECRET_KEY && !PUBLIC_URL && !isLoopback(settings.HOST))
    log.warn(`PUBLIC_URL is not set, so buyers are sent back to ${ports.url}`);

  const running = parts.move();
  return {
    ...ports,
    reportUrl: reportPorts?.url,
    db,
    changes,
    openBilling,
    market,
    prices,
    reports,
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}

async function openContext(
  { settings, clock, log }: NodeOptions,
  currentSettings: CurrentSettings,
  databaseUrl: string,
  parts: AsyncDisposableStack,
): Promise<Omit<Context, "publicUrl">> {
  const db = parts.use(await connectMigrated(databaseUrl, settings.DATABASE_POOL_SIZE));
  const changes = own(parts, await ChangeFeed.open(databaseUrl, clock, log));
  const valkey = own(parts, await Valkey.open(settings, clock, log));
  const billingDb = parts.use(openDatabase(databaseUrl, BILLING_POOL_SIZE));
  const openBilling = billingOf(currentSettings, { db: billingDb, clock, log });

  const checks: Checks = new Map();
  checks.set("postgres", () => ({ report: changes.connected ? "up" : "down", degraded: !changes.connected }));
  checks.set("valkey", () => ({ report: valkey.status, degraded: valkey.status === "down" }));
  const metrics = new Metrics();
  metrics.includeProcess();
  metrics.gauge("store_up", "1 while a store answers", ["store"], () => [
    [{ store: "postgres" }, Number(changes.connected)],
    [{ store: "valkey" }, Number(valkey.up)],
  ]);

  const node =
    settings.NODE_NAME ??
    (hostname()
      .replaceAll(/[^\w.-]/g, "-")
      .slice(0, 64) ||
      "node");
  return { settings, databaseUrl, node, db, changes, valkey, clock, log, metrics, checks, openBilling, parts };
}
