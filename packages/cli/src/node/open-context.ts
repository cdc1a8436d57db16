import { hostname } from "node:os";
import { billingOf } from "@tickwell/billing/context";
import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import { ChangeFeed } from "@tickwell/core/db";
import { type Checks, Traffic } from "@tickwell/core/http";
import type { CurrentSettings } from "@tickwell/core/secrets";
import { type Logger, Metrics } from "@tickwell/core/telemetry";
import { Valkey } from "@tickwell/core/valkey";
import { connectMigrated } from "../database.ts";
import { type Context, own } from "./context.ts";
import { Pools } from "./pools.ts";

/** Billing holds a connection while it waits for Stripe, so it must not draw on the pool that keys are read through. */
const BILLING_POOL_SIZE = 4;

interface Options {
  settings: Settings;
  currentSettings: CurrentSettings;
  databaseUrl: string;
  /** Whether the node has nothing to offer while Postgres is down. */
  needsPostgres: boolean;
  clock: Clock;
  log: Logger;
  parts: AsyncDisposableStack;
}

/** Connects to the stores. */
export async function openContext(options: Options): Promise<Omit<Context, "publicUrl">> {
  const { settings, databaseUrl, clock, log, parts } = options;
  await (await connectMigrated(databaseUrl, 1)).destroy();
  const metrics = new Metrics();
  metrics.includeProcess();
  const pools = new Pools(databaseUrl, settings.DATABASE_POOL_SIZE, metrics, parts);
  const db = pools.database();
  const changes = own(parts, await ChangeFeed.open(databaseUrl, clock, log));
  const valkey = own(parts, await Valkey.open(settings, clock, log));
  const openBilling = billingOf(options.currentSettings, { db: pools.database(BILLING_POOL_SIZE), clock, log });

  const checks: Checks = new Map();
  checks.set("postgres", () => ({
    report: changes.connected ? "up" : "down",
    degraded: !changes.connected,
    notReady: options.needsPostgres && !changes.connected ? "Postgres is down" : undefined,
  }));
  checks.set("valkey", () => ({ report: valkey.status, degraded: valkey.status === "down" }));
  metrics.gauge("store_up", "1 while a store that is configured answers", ["store"], () => [
    [{ store: "postgres" }, Number(changes.connected)],
    ...(settings.VALKEY_URL ? [[{ store: "valkey" }, Number(valkey.up)] as [{ store: string }, number]] : []),
  ]);

  const traffic = new Traffic(metrics, settings.TRUSTED_PROXIES);
  const node = nodeName(settings);
  return {
    settings,
    databaseUrl,
    node,
    db,
    pools,
    changes,
    valkey,
    clock,
    log,
    metrics,
    checks,
    traffic,
    openBilling,
    parts,
  };
}

export function nodeName({ NODE_NAME }: Settings): string {
  return (
    NODE_NAME ??
    (hostname()
      .replaceAll(/[^\w.-]/g, "-")
      .slice(0, 64) ||
      "node")
  );
}
