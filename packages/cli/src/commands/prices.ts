import { Tickwell, TickwellError } from "@tickwell/client";
import { OperatorError } from "@tickwell/core/errors";
import { looksLikeSecret } from "@tickwell/core/keys";
import { Command } from "commander";
import { readEnvironment } from "../environment.ts";
import { printable } from "../listen/events.ts";
import { printPrices } from "../prices/price.ts";
import { watchPrices } from "../prices/watch.ts";
import { DEFAULT_DATA_FOLDER, runningStack } from "./target.ts";

const TIMEOUT_MS = 10_000;

interface Flags {
  url?: string;
  key?: string;
  data?: string;
  json?: boolean;
}

type Action = (client: Tickwell, assets: string[], json: boolean) => Promise<void>;

export function priceCommand(): Command {
  return command("price", printPrices).description("Print the prices of assets, once");
}

export function watchCommand(): Command {
  return command("watch", watchPrices).description("Follow the prices of assets, until Ctrl-C");
}

function command(name: string, action: Action): Command {
  return new Command(name)
    .argument("<assets...>", "tickers or names, such as BTC ethereum")
    .option("--url <url>", "where Tickwell is (default: TICKWELL_URL, else the local stack)")
    .option("--key <key>", "your API key (default: TICKWELL_KEY, else the local stack's)")
    .option("--data <dir>", `the local stack's folder (default: ${DEFAULT_DATA_FOLDER})`)
    .option("--json", "print each price as a line of JSON")
    .action(async (words: string[], flags: Flags) => {
      try {
        await action(clientFor(flags), readAssets(words), flags.json === true);
      } catch (error) {
        throw error instanceof TickwellError ? new OperatorError(printable(explain(error))) : error;
      }
    });
}

function readAssets(words: string[]): string[] {
  const assets = words.flatMap((word) => word.split(/[,;\n]/)).map((asset) => asset.trim());
  const named = [...new Set(assets)].filter((asset) => asset !== "");
  if (named.length === 0) throw new OperatorError("Name at least one asset, such as BTC.");
  return named;
}

function clientFor(flags: Flags): Tickwell {
  const environment = flags.data === undefined ? readEnvironment() : {};
  const url = (flags.url ?? environment.TICKWELL_URL)?.trim();
  const key = (flags.key ?? environment.TICKWELL_KEY)?.trim();
  // Checked here and not by the parser, which would repeat the value in its message.
  if (key && !looksLikeSecret(key)) {
    throw new OperatorError("--key and TICKWELL_KEY take a whole API key, which starts with tw_.");
  }
  if (!url) {
    const stack = runningStack(flags.data, "--url");
    return new Tickwell({ baseUrl: stack.url, apiKey: key || stack.api_key, timeoutMs: TIMEOUT_MS });
  }
  // The local stack's key is never sent to a URL that someone typed.
  if (!key) throw new OperatorError("A URL needs a key: add --key, or set TICKWELL_KEY.");
  return new Tickwell({ baseUrl: withScheme(url), apiKey: key, timeoutMs: TIMEOUT_MS });
}

/** Only this machine is spoken to in clear text without being asked. */
function withScheme(url: string): string {
  if (url.includes("://")) return url;
  return `${/^(localhost|127(\.\d+){3}|\[::1\])([:/]|$)/i.test(url) ? "http" : "https"}://${url}`;
}

function explain({ detail, body }: TickwellError): string {
  const { suggestions } = Object(body);
  return Array.isArray(suggestions) && suggestions.length > 0
    ? `${detail} Did you mean ${suggestions.join(" or ")}?`
    : detail;
}
