// The entry point of the process that stands in for the exchanges, SQS, SES, Translate and Stripe.
import {
  type Exchanges,
  type Listing,
  type Replay,
  startExchanges,
  startInbox,
  startQueue,
  startReplay,
  startStripe,
  startTranslate,
} from "@tickwell/simulator";
import { answerCalls } from "../sidecar.ts";

let exchanges: Promise<Exchanges> | undefined;
let replay: Replay | undefined;

const methods = {
  /** Starts the exchanges, or adds to what they list. */
  async simulate(options: { listings: Listing[]; port?: number; epochMs?: number }): Promise<string> {
    exchanges ??= startExchanges(options);
    const running = await exchanges;
    running.list(options.listings);
    return running.url;
  },
  async replay(directory: string): Promise<{ url: string; exchanges: string[] }> {
    replay = await startReplay({ directory });
    return { url: replay.url, exchanges: replay.exchanges };
  },
  async delivered(exchange: string): Promise<void> {
    await replay?.delivered(exchange);
  },
  async queue(options: { directory: string; port: number; account: string }): Promise<string> {
    return (await startQueue(options)).url;
  },
  async inbox(options: { directory: string; port: number }): Promise<string> {
    return (await startInbox(options)).url;
  },
  async translate(options: { port: number }): Promise<string> {
    return (await startTranslate(options)).url;
  },
  async stripe(options: {
    directory: string;
    port: number;
    secretKey: string;
    webhookSecret: string;
  }): Promise<string> {
    return (await startStripe(options)).url;
  },
};

export type SimulatorMethods = typeof methods;

answerCalls(methods);
