import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import { ChangeFeed, type Database } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { type Checks, createApp, healthRoute, listen, opsRoutes } from "@tickwell/core/http";
import { KeyDirectory } from "@tickwell/core/keys";
import { Ledger, Limiter } from "@tickwell/core/limits";
import { countingMeter } from "@tickwell/core/metering";
import { type Logger, Metrics } from "@tickwell/core/telemetry";
import { listenUdp } from "@tickwell/core/udp";
import { Valkey } from "@tickwell/core/valkey";
import { Market } from "@tickwell/feeds";
import { lpoDatagrams, lpoService } from "@tickwell/lpo";
import { connectMigrated } from "./database.ts";
import { bindAddress, binding, httpUrl } from "./ports.ts";

export const SERVICES = ["lpo", "console"] as const;
export type ServiceName = (typeof SERVICES)[number];

export interface NodeOptions {
  services: readonly ServiceName[];
  settings: Settings;
  clock: Clock;
  log: Logger;
}

export interface RunningNode extends AsyncDisposable {
  url: string;
  opsUrl: string;
  db: Database;
  changes: ChangeFeed;
  /** Present with `lpo`. */
  prices: { market: Market; udpPort: number } | undefined;
}

/** The composition root: one process, with any set of services. Its parts close in the reverse of this order. */
export async function startNode({ services, settings, clock, log }: NodeOptions): Promise<RunningNode> {
  const { DATABASE_URL, ADMIN_KEY, PORT, OPS_PORT, UDP_PORT } = settings;
  if (DATABASE_URL === undefined) throw new OperatorError("Set DATABASE_URL to the Postgres database to serve from.");
  if (services.includes("console") && ADMIN_KEY === undefined) {
    throw new OperatorError("Set ADMIN_KEY, which guards the console's admin routes.");
  }
  const host = bindAddress(settings.HOST);
  await using parts = new AsyncDisposableStack();
  const own = <T extends { close(): unknown }>(part: T): T => parts.adopt(part, async () => void (await part.close()));

  const metrics = new Metrics();
  metrics.includeProcess();
  const db = parts.use(await connectMigrated(DATABASE_URL, settings.DATABASE_POOL_SIZE));
  const changes = own(await ChangeFeed.open(DATABASE_URL, clock, log));
  const valkey = own(await Valkey.open(settings, clock, log));
  const shared = { db, changes, valkey, clock, log, metrics };

  const checks: Checks = new Map();
  checks.set("postgres", () => ({ report: changes.connected ? "up" : "down", degraded: !changes.connected }));
  checks.set("valkey", () => ({ report: valkey.status, degraded: valkey.status === "down" }));
  metrics.gauge("store_up", "1 while a store answers", ["store"], () => [
    [{ store: "postgres" }, Number(changes.connected)],
    [{ store: "valkey" }, Number(valkey.up)],
  ]);

  const app = createApp(log);
  await app.register(healthRoute, { checks });

  let prices: RunningNode["prices"];
  if (services.includes("lpo")) {
    const keys = await KeyDirectory.open(shared);
    const limiter = own(new Limiter(new Ledger(valkey), clock));
    const market = own(await Market.open(shared));
    const lpo = { ...shared, keys, limiter, market, meter: countingMeter(metrics) };
    await app.register(lpoService, lpo);
    const udpOptions = { host, port: UDP_PORT, ...lpoDatagrams(lpo) };
    const udp = own(await binding("UDP_PORT", host, UDP_PORT, () => listenUdp(settings.UDP_MODE, udpOptions, log)));
    checks.set("feeds", () => market.check());
    checks.set("udp", () => ({ report: udp.mode }));
    prices = { market, udpPort: udp.port };
  }
  if (services.includes("console") && ADMIN_KEY !== undefined) {
    // Loaded on demand: its schema library would cost a price node a tenth of its memory.
    const { consoleService } = await import("@tickwell/console");
    await app.register(consoleService, { ...shared, adminKey: ADMIN_KEY });
  }

  const ops = own(createApp(log));
  await ops.register(opsRoutes, { checks, metrics });
  own(app);
  const url = httpUrl(host, await binding("PORT", host, PORT, () => listen(app, host, PORT)));
  const opsUrl = httpUrl(host, await binding("OPS_PORT", host, OPS_PORT, () => listen(ops, host, OPS_PORT)));

  const running = parts.move();
  return { url, opsUrl, db, changes, prices, [Symbol.asyncDispose]: () => running.disposeAsync() };
}
