import { systemClock } from "@tickwell/core/clock";
import { readSettings } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { createLogger } from "@tickwell/core/telemetry";
import { Command } from "commander";
import { readEnvironment } from "../environment.ts";
import { runUntilStopped } from "../lifetime.ts";
import { SERVICES, type ServiceName, startNode } from "../node.ts";

export function serveCommand(): Command {
  return new Command("serve")
    .description("Run services in production, configured by the environment")
    .argument("[services...]", `any of ${SERVICES.join(", ")}; without any, those of SERVER_TYPE`)
    .option("--host <address>", "overrides HOST")
    .option("--port <number>", "overrides PORT")
    .action((names: string[], flags: { host?: string; port?: string }) =>
      runUntilStopped(async () => {
        const environment = readEnvironment();
        const settings = readSettings({
          ...environment,
          HOST: flags.host ?? environment.HOST,
          PORT: flags.port ?? environment.PORT,
        });
        const services = readServices(names.length === 0 && settings.SERVER_TYPE ? ["lpo"] : names);
        const log = createLogger(settings.LOG_LEVEL);
        const node = await startNode({ services, settings, clock: systemClock, log });

        const mode = node.prices?.market.catalog.origin.mode ?? "live";
        if (mode !== "live") log.warn(`This database belongs to a local "${mode}" stack, so prices are simulated`);
        log.info({ services, url: node.url, ops_url: node.opsUrl, udp_port: node.prices?.udpPort }, "Listening");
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
