import { readSettings, SETTINGS } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { Command } from "commander";
import { readEnvironment, userPath } from "../environment.ts";
import { runUntilStopped } from "../lifetime.ts";
import type { MarketChoice } from "../local/market.ts";
import { hasSimulator } from "../local/simulator.ts";
import type { StackFile } from "../local/stack-file.ts";
import { reachableAt } from "../ports.ts";
import { DEFAULT_DATA_FOLDER } from "./target.ts";

const NO_LOCAL_STACK =
  'This is the production image, which has no simulator and no Postgres of its own. Run "tickwell serve" here, or ' +
  'install the npm package for "tickwell start".';

interface Flags {
  market: string;
  data: string;
  host?: string;
  port?: string;
}

export function startCommand(): Command {
  return new Command("start")
    .description("Run everything on this machine: Postgres, Valkey, a queue, a market and the services")
    .option("--market <market>", "sim, live or replay:DIR", "sim")
    .option("--data <dir>", "where the stack keeps its data", DEFAULT_DATA_FOLDER)
    .option("--host <address>", `the address to listen on (default: ${SETTINGS.HOST.default})`)
    .option("--port <number>", `the HTTP port; 0 picks free ports for everything (default: ${SETTINGS.PORT.default})`)
    .action((flags: Flags) =>
      runUntilStopped(async (stopping) => {
        if (!hasSimulator()) throw new OperatorError(NO_LOCAL_STACK);
        const market = readMarket(flags.market);
        const environment = readEnvironment();
        const port = flags.port ?? environment.PORT;
        // Whoever moves the HTTP port usually has another stack running, which holds the other usual ports too.
        const otherPorts = port && Number(port) !== SETTINGS.PORT.default ? "0" : undefined;
        const settings = readSettings({
          ...environment,
          HOST: flags.host ?? environment.HOST,
          PORT: port,
          OPS_PORT: environment.OPS_PORT || otherPorts,
          UDP_PORT: environment.UDP_PORT || otherPorts,
          REPORT_UDP_PORT: environment.REPORT_UDP_PORT || otherPorts,
        });

        const { startStack } = await import("../local/stack.ts");
        const progress = (step: string): void => console.log(`  ${step}`);
        const stack = await startStack({ folder: userPath(flags.data), market, settings, stopping, progress });
        console.log(welcome(stack.file, stack.filePath, market, reachableAt(settings.HOST)));
        return stack;
      }),
    );
}

function readMarket(text: string): MarketChoice {
  const mode = text.trim().toLowerCase();
  if (mode === "sim" || mode === "live") return { mode };
  const directory = /^replay:(.+)$/is.exec(text.trim())?.[1];
  if (directory !== undefined) return { mode: "replay", directory: userPath(directory) };
  throw new OperatorError(`--market must be sim, live or replay:DIR, not ${JSON.stringify(text)}.`);
}

function welcome(stack: StackFile, filePath: string, market: MarketChoice, host: string): string {
  const prices = { sim: "simulated", replay: "replayed", live: "live" }[market.mode];
  const optional = (name: string, url: string | null): string => (url ? `\n  ${name}  ${url}` : "");
  const password = stack.admin_password ? `the password ${stack.admin_password}` : "the password that you chose";
  return `
Tickwell is ready, with ${prices} prices. Try:

  curl -H "Authorization: Bearer ${stack.api_key}" "${stack.url}/price?asset=BTC"

  Web app  ${stack.url}/app/
  API      ${stack.url}, explained at ${stack.url}/docs
  Reports  ${stack.url}/reports/summary
  UDP      ${host} port ${stack.udp_port}, and ${stack.report_udp_port} for reports
  Metrics  ${stack.ops_url}/metrics${optional("Stripe ", stack.stripe_url)}${optional("Mail   ", stack.mail_url)}
  Admin    ${stack.url}/app/admin, as ${stack.admin_email} with ${password}
  Details  ${filePath}

Press Ctrl-C to stop.`;
}
