import type { OpenBilling } from "@tickwell/billing/context";
import { isLoopback } from "@tickwell/core/aws";
import { type Clock, sleep } from "@tickwell/core/clock";
import { type Settings, secretProblems } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { AdminGate, type App, healthRoute, type Probe, probeOf } from "@tickwell/core/http";
import { KeyDirectory } from "@tickwell/core/keys";
import { followSecrets } from "@tickwell/core/secrets";
import { type ClusterStats, statusRoute } from "@tickwell/core/stats";
import type { Logger } from "@tickwell/core/telemetry";
import type { Market } from "@tickwell/feeds";
import { startWriter } from "../writer/writer.ts";
import { type Context, serveHttp, serveOps } from "./context.ts";
import { openMetering } from "./metering.ts";
import { openContext } from "./open-context.ts";
import { openMarket, openPrices, type Prices } from "./prices.ts";
import type { Reports } from "./reports.ts";
import { openStats } from "./stats.ts";
import { followTuning } from "./tuning.ts";
import type { Outbound } from "./webhooks.ts";

export const SERVICES = ["lpo", "lrs", "webhook", "market", "console", "writer"] as const;
export type ServiceName = (typeof SERVICES)[number];

export interface NodeOptions {
  services: readonly ServiceName[];
  settings: Settings;
  /** Serves reports on the main port alone, as the local stack does. */
  onePort?: boolean;
  /** Leaves the ops ports to the process that supervises this one. */
  isWorker?: boolean;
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
  stats: ClusterStats;
  probe: Probe;
  /** Goes on answering for DRAIN_SECONDS, while it tells load balancers and callers to go elsewhere. */
  drain(): Promise<void>;
}

/** Whether the services use the main ports, and the report ports. */
export function portsOf(services: readonly ServiceName[], onePort = false): { main: boolean; report: boolean } {
  const report = services.includes("lrs") && !onePort;
  return { main: !report || services.some((service) => service !== "lrs" && service !== "writer"), report };
}

/** The composition root: one process, with any set of services. What a node may not need is loaded on demand. */
export async function startNode(options: NodeOptions): Promise<RunningNode> {
  const { services, clock, log } = options;
  const currentSettings = followSecrets(options.settings, clock);
  const settings = await currentSettings();
  const runs = (service: ServiceName): boolean => services.includes(service);
  const { DATABASE_URL: databaseUrl = "", ADMIN_KEY: adminKey = "", USAGE_QUEUE_URL, PUBLIC_URL } = settings;
  const problems = secretProblems(settings, services);
  if (problems.size > 0) throw new OperatorError(`${[...problems.values()].join("; ")}.`);

  await using parts = new AsyncDisposableStack();
  const hasFeeds = runs("lpo") || runs("webhook") || runs("market");
  const context: Context = {
    ...(await openContext({ settings, currentSettings, databaseUrl, needsPostgres: !hasFeeds, clock, log, parts })),
    publicUrl: () => PUBLIC_URL ?? url,
  };
  let notReady: string | undefined = "starting";
  context.checks.set("node", () => ({ report: undefined, notReady }));

  if (runs("writer")) parts.use(startWriter(databaseUrl, USAGE_QUEUE_URL, log));
  const keys = services.some((service) => service !== "writer") ? await KeyDirectory.open(context) : undefined;
  const market = hasFeeds ? await openMarket(context) : undefined;
  const metering = runs("lpo") || runs("market") ? await openMetering(context) : undefined;
  const prices =
    keys && market && metering && runs("lpo") ? await openPrices(context, keys, market, metering) : undefined;
  const marketData =
    keys && market && metering && runs("market")
      ? await (await import("../market/market-data.ts")).openMarketData(
          context,
          { keys, market, ...metering },
          runs("lpo"),
        )
      : undefined;
  // Beside `lpo` too, since that is where a deployment of separate services sends `/health`.
  if (market && (runs("lpo") || runs("market")))
    await (await import("@tickwell/market/engine-state")).reportEngine({ ...context, market });
  const webhooks =
    keys && market && runs("webhook")
      ? await (await import("./webhooks.ts")).startWebhooks(context, { keys, market }, options.outbound)
      : undefined;
  const reports = keys && runs("lrs") ? await (await import("./reports.ts")).openReports(context, keys) : undefined;
  const hitOutlet = runs("console") ? (await import("./visits.ts")).openHitOutlet(context) : undefined;
  const telemetry = await openStats(context, services, market);
  await followTuning(context, prices);

  const adminGate = new AdminGate(adminKey, clock, log, keys?.logins);
  const mountReports = async (app: App): Promise<void> => {
    app.adminGate = adminGate;
    await app.register(healthRoute, context);
    await app.register(statusRoute, { ...telemetry, clock });
    await reports?.mount(app);
  };
  const mountAll = async (app: App): Promise<void> => {
    await mountReports(app);
    await prices?.mount(app);
    await webhooks?.mount(app);
    await marketData?.mount(app);
    if (!runs("console") || !keys || !hitOutlet) return;
    await app.register((await import("@tickwell/console")).consoleService, {
      ...context,
      ...telemetry,
      ...(await (await import("./background.ts")).superviseBackground(context, telemetry)),
      keys,
      hitOutlet,
    });
    await app.register((await import("./receipt.ts")).receiptRoutes, context);
  };

  const probe = probeOf(context);
  const ports = portsOf(services, options.onePort);
  const opsUrl = options.isWorker ? "" : await serveOps(context, ports, probe);
  const reportUrl = ports.report ? await serveHttp(context, "REPORT_PORT", mountReports) : undefined;
  const url = reportUrl && !ports.main ? reportUrl : await serveHttp(context, "PORT", mountAll);
  if (settings.JOBS === "on") await (await import("./background.ts")).startBackground(context, telemetry);
  await webhooks?.startPushing();
  if (runs("console") && settings.STRIPE_SECRET_KEY && !PUBLIC_URL && !isLoopback(settings.HOST))
    log.warn(`PUBLIC_URL is not set, so buyers are sent back to ${url}`);
  notReady = undefined;

  const { db, changes, openBilling } = context;
  const running = parts.move();
  return {
    ...{ url, opsUrl, reportUrl, db, changes, openBilling, market, prices, reports, probe, stats: telemetry.stats },
    drain() {
      notReady = "draining";
      context.traffic.isDraining = true;
      return sleep(clock, settings.DRAIN_SECONDS * 1000);
    },
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
