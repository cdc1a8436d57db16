import cluster from "node:cluster";
import { availableParallelism } from "node:os";
import { systemClock } from "@tickwell/core/clock";
import { type Environment, readServeSettings, type Settings } from "@tickwell/core/config";
import { migrate } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { followSecrets } from "@tickwell/core/secrets";
import { createLogger, type Logger } from "@tickwell/core/telemetry";
import { Command } from "commander";
import { connect } from "../database.ts";
import { readEnvironment, userPath } from "../environment.ts";
import { runUntilStopped } from "../lifetime.ts";
import { portsOf, SERVICES, type ServiceName, startNode } from "../node/node.ts";
import { reportToSupervisor } from "../workers/messages.ts";

const SERVER_TYPES: Record<string, ServiceName[]> = {
  APP_SERVER: ["lpo"],
  REPORT_SERVER: ["lrs"],
  APP_REPORT_SERVER: ["lpo", "lrs"],
};

interface Flags {
  host?: string;
  port?: string;
  workers?: string;
  migrate?: boolean;
}

export function serveCommand(): Command {
  return new Command("serve")
    .description("Run services in production, configured by the environment")
    .argument("[services...]", `any of ${SERVICES.join(", ")}; without any, those of SERVER_TYPE`)
    .option("--host <address>", "overrides HOST")
    .option("--port <number>", "overrides PORT, or REPORT_PORT for lrs alone")
    .option("--workers <number>", "overrides WORKERS")
    .option("--migrate", "apply any pending migrations first; several nodes may do so at once")
    .action(async (names: string[], flags: Flags) => {
      // A worker's environment already holds what the flags say, with any port of 0 filled in.
      const { services, settings } = readOrder(names, cluster.isWorker ? {} : flags, readEnvironment());
      const log = createLogger(settings.LOG_LEVEL);
      const count = settings.WORKERS || availableParallelism();
      await runUntilStopped(async () => {
        if (flags.migrate && cluster.isPrimary) await migrateFirst(settings, log);
        if (count === 1 || cluster.isWorker) return serveHere(services, settings, log);
        const { startSupervisor } = await import("../workers/supervisor.ts");
        const supervisor = await startSupervisor({ count, services, settings, log });
        log.info({ services, workers: count, ...supervisor.addresses }, "Listening");
        return supervisor;
      }, settings.DRAIN_SECONDS * 1000);
    });
}

function readOrder(
  names: string[],
  flags: Flags,
  environment: Environment,
): { services: ServiceName[]; settings: Settings } {
  const services = readServices(names.length > 0 ? names : servicesOfType(environment.SERVER_TYPE));
  const port = portsOf(services).main ? "PORT" : "REPORT_PORT";
  const settings = readServeSettings(services, {
    ...environment,
    HOST: flags.host ?? environment.HOST,
    WORKERS: flags.workers ?? environment.WORKERS,
    [port]: flags.port ?? environment[port],
  });
  return { services, settings: { ...settings, SPOOL_DIR: userPath(settings.SPOOL_DIR) } };
}

async function serveHere(services: ServiceName[], settings: Settings, log: Logger): Promise<AsyncDisposable> {
  const node = await startNode({ services, settings, isWorker: cluster.isWorker, clock: systemClock, log });
  const mode = node.market?.catalog.origin.mode ?? "live";
  if (mode !== "live") log.warn(`This database belongs to a local "${mode}" stack, so prices are simulated`);
  const { url, reportUrl: report_url, prices, reports } = node;
  const addresses = { url, report_url, udp_port: prices?.udpPort, report_udp_port: reports?.udpPort };
  if (cluster.isWorker) reportToSupervisor(addresses, node.probe);
  else log.info({ services, ...addresses, ops_url: node.opsUrl }, "Listening");
  return {
    async [Symbol.asyncDispose]() {
      await using _stopped = node;
      log.info("Draining");
      await node.drain();
    },
  };
}

async function migrateFirst(settings: Settings, log: Logger): Promise<void> {
  const { DATABASE_URL } = await followSecrets(settings, systemClock)();
  if (DATABASE_URL === undefined) return;
  await (await connect(DATABASE_URL, 1)).destroy();
  const migrations = await migrate(DATABASE_URL);
  if (migrations.length > 0) log.info({ migrations }, "Migrated the database");
}

function servicesOfType(text = ""): string[] {
  const type = text.trim().toUpperCase();
  if (type === "" || Object.hasOwn(SERVER_TYPES, type)) return SERVER_TYPES[type] ?? [];
  throw new OperatorError(`SERVER_TYPE must be one of ${Object.keys(SERVER_TYPES).join(", ")}.`);
}

function readServices(words: string[]): ServiceName[] {
  const names = words.flatMap((word) => word.toLowerCase().split(/[\s,]+/)).filter((name) => name !== "");
  const known = SERVICES.filter((service) => names.includes(service));
  const unknown = names.find((name) => !known.some((service) => service === name));
  if (unknown === undefined && known.length > 0) return known;
  const problem = unknown === undefined ? "No service was named" : `There is no service "${unknown}"`;
  throw new OperatorError(`${problem}: choose from ${SERVICES.join(", ")}, as in "tickwell serve lpo".`);
}
