import { messageOf } from "@tickwell/core/errors";
import { httpUrl, reachableAt } from "../ports.ts";
import { type Event, printable, signatureProblem, summarise } from "./events.ts";
import { type Arrival, receiveHttp, receiveUdp } from "./receiver.ts";
import type { Subscriber } from "./subscriber.ts";

export interface ListenOptions {
  host: string;
  port: number;
  udpPort?: number;
  secrets: string[];
  json?: boolean;
  /** With one, the listener subscribes itself. */
  subscriber: Subscriber | undefined;
  assets: string;
  publicUrl?: string;
  replace?: boolean;
}

/** Events go to standard output and all else to standard error, so that the events can be piped. */
export async function listen(options: ListenOptions): Promise<AsyncDisposable> {
  const { host, subscriber } = options;
  const secrets = [...options.secrets];
  const say = (text: string): void => console.error(printable(text));
  // The verification message can overtake the answer that holds the secret.
  const ready = Promise.withResolvers<void>();

  async function onArrival(arrival: Arrival): Promise<boolean> {
    await ready.promise;
    try {
      const problem = signatureProblem(arrival, secrets);
      if (problem) throw new Error(problem);
      const event: Event = JSON.parse(arrival.body);
      const line = `${secrets.length > 0 ? "verified" : "UNCHECKED"} ${arrival.via.padEnd(4)} ${summarise(event)}`;
      console.log(printable(options.json ? arrival.body : line));
      if (event.type === "webhook.verification")
        subscriber?.verify(event.data.token ?? "").catch((error) => say(messageOf(error)));
      return true;
    } catch (error) {
      say(`Refused a delivery over ${arrival.via}: ${messageOf(error)}`);
      return false;
    }
  }

  await using parts = new AsyncDisposableStack();
  const http = parts.use(await receiveHttp(host, options.port, onArrival));
  const udp = options.udpPort === undefined ? undefined : parts.use(await receiveUdp(host, options.udpPort, onArrival));
  const url = httpUrl(host, http.port);
  say(`Listening at ${url}${udp ? `, and on UDP port ${udp.port}` : ""}. Press Ctrl-C to stop.`);

  if (subscriber) {
    const endpoints = {
      https_url: options.publicUrl ?? url,
      ...(udp && { udp_host: reachableAt(host), udp_port: udp.port }),
    };
    if (!options.replace) await subscriber.checkIsFree(endpoints);
    const { secret, interval_seconds } = await subscriber.configure(endpoints, options.assets);
    // Left on, the pushes would fail until the endpoint was suspended.
    parts.defer(async () => void (await subscriber.switchOff().catch((error) => say(messageOf(error)))));
    secrets.push(secret);
    say(`Subscribed. A push comes every ${interval_seconds} s.`);
  } else if (secrets.length === 0) {
    say("Signatures are not checked without --secret or --key.");
  }
  ready.resolve();
  return parts.move();
}
