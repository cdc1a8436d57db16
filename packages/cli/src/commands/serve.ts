import { systemClock } from "@tickwell/core/clock";
import { readSettings } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { createLogger } from "@tickwell/core/telemetry";
import { Command } from "commander";
import { readEnvironment, userPath } from "../environment.ts";
import { runUntilStopped } from "../lifetime.ts";
import { SERVICES, type ServiceName, startNode } from "../node/node.ts";

const SERVER_TYPES: Record<string, ServiceName[]> = {
  APP_SERVER: ["lpo"],
  REPORT_SERVER: ["lrs"],
  APP_REPORT_SERVER: ["lpo", "lrs"],
};

export function serveCommand(): Command {
  return new Command("serve")
    .description("Run services in production, configured by the environment")
    .argument("[services...]", `any of ${SERVICES.join(", ")}; without any, those of SERVER_TYPE`)
    .option("--host <address>", "overrides HOST")
    .option("--port <number>", "overrides PORT, or REPORT_PORT for lrs alone")
    .action((names: string[], flags: { host?: string; port?: string }) =>
      runUntilStopped(async () => {
        const environment = readEnvironment();
        const { SERVER_TYPE, SPOOL_DIR } = readSettings(environment);
        const services = readServices(names.length > 0 ? names : (SERVER_TYPES[SERVER_TYPE ?? ""] ?? []));
        const port = services.join() === "lrs" ? "REPORT_PORT" : "PORT";
        const settings = readSettings({
          ...environment,
          HOST: flags.host ?? environment.HOST,
          [port]: flags.port ?? environment[port],
          SPOOL_DIR: userPath(SPOOL_DIR),
        });
        const log = createLogger(settings.LOG_LEVEL);
        const node = await startNode({ services, settings, clock: systemClock, log });

        const mode = node.market?.catalog.origin.mode ?? "live";
        if (mode !== "live") log.warn(`This database belongs to a local "${mode}" stack, so prices are simulated`);
        const ports = { udp_port: node.prices?.udpPort, report_udp_port: node.reports?.udpPort };
        log.info({ services, url: node.url, ops_url: node.opsUrl, report_url: node.reportUrl, ...ports }, "Listening");
        return node;
      }),
    );
}

function readServices(words: string[]): ServiceName[] {
  const names = words.flatMap((word) => word.toLowerCase().split(/[\s,]+/)).filter((name) => name !== "");
  const known = SERVICES.filter((service) => names.includes(service));
  const unknown = names.find((name) => !known.some((service) => service === name));
  if (unknown === undefined && known.length > 0) return known;
  const problem = unknown === undefined ? "No service was named" : `There is no service "${unknown}"`;
  throw new OperatorError(`${problem}: choose from ${SERVICES.join(", ")}, as in "tickwell serve lpo".`);
}
