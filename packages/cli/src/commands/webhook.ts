import { SETTINGS } from "@tickwell/core/config";
import { OperatorError } from "@tickwell/core/errors";
import { looksLikeSecret } from "@tickwell/core/keys";
import { Command, InvalidArgumentError, Option } from "commander";
import { runUntilStopped } from "../lifetime.ts";
import { type ListenOptions, listen } from "../listen/listen.ts";
import { Subscriber } from "../listen/subscriber.ts";
import { bindAddress } from "../ports.ts";
import { DEFAULT_DATA_FOLDER, runningStack } from "./target.ts";

interface Flags extends Omit<ListenOptions, "secrets" | "subscriber"> {
  secret?: string[];
  key?: string;
  url?: string;
  data?: string;
}

export function webhookCommand(): Command {
  const listenCommand = new Command("listen")
    .description("Receive pushes and alerts, check their signatures, and print them")
    .option("--host <address>", "the address to listen on", readAs("HOST"), SETTINGS.HOST.default)
    .option("--port <number>", "the HTTP port; 0 picks a free one", readAs("PORT"), 9000)
    .option("--udp-port <number>", "also receive datagrams, on this port", readAs("PORT"))
    .option("--secret <whsec...>", "the secrets to check signatures with")
    .addOption(
      new Option("--key <key>", "subscribe with this key, and switch off again at the end").env("TICKWELL_KEY"),
    )
    .option("--assets <list>", "with --key: what to subscribe to", "BTC,ETH")
    .option("--url <url>", "with --key: where Tickwell is (default: the local stack)", readAs("PUBLIC_URL"))
    .option("--data <dir>", `with --key: the local stack's folder (default: ${DEFAULT_DATA_FOLDER})`)
    .option("--public-url <url>", "with --key: the HTTPS address of a tunnel to this listener")
    .option("--replace", "with --key: take over from the key's present endpoints")
    .option("--json", "print each event's body, a line each")
    .action(({ secret = [], key, url, data, host, ...flags }: Flags) =>
      runUntilStopped(() => {
        // Checked here and not by the parser, which would repeat the value in its message.
        const secrets = secret.map((text) => text.trim());
        if (!secrets.every((text) => /^whsec_[A-Za-z0-9+/]{32,}={0,2}$/.test(text)))
          throw new OperatorError("--secret takes a whole signing secret, which starts with whsec_.");
        if (key !== undefined && !looksLikeSecret(key.trim()))
          throw new OperatorError("--key takes a whole API key, which starts with tw_.");
        const subscriber = key ? new Subscriber(url ?? runningStack(data, "--url").url, key.trim()) : undefined;
        return listen({ ...flags, host: bindAddress(host), secrets, subscriber });
      }),
    );
  return new Command("webhook").description("Try out pushes and alerts").addCommand(listenCommand);
}

/** Reads a flag by the rules of a setting. */
function readAs(name: "HOST" | "PORT" | "PUBLIC_URL"): (text: string) => unknown {
  return (text) => {
    const value = SETTINGS[name].parse(text.trim());
    if (value === undefined) throw new InvalidArgumentError(`It must be ${SETTINGS[name].accepts}.`);
    return value;
  };
}
