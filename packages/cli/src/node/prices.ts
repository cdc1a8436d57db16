import { Governor } from "@tickwell/core/governor";
import type { App } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { Ledger, Limiter, RecordedUse } from "@tickwell/core/limits";
import { Meter, type Send } from "@tickwell/core/metering";
import { Market } from "@tickwell/feeds";
import { lpoDatagrams, lpoService } from "@tickwell/lpo";
import { startWriter } from "../writer/writer.ts";
import { type Context, own, serveUdp } from "./context.ts";

const QUEUE_POLL_MS = 15_000;

export interface Prices {
  market: Market;
  meter: Meter;
  governor: Governor;
  udpPort: number;
  mount(app: App): Promise<unknown>;
}

/** The one set of feeds that the services of a process share. */
export async function openMarket(context: Context): Promise<Market> {
  const market = own(context.parts, await Market.open(context));
  context.checks.set("feeds", () => market.check());
  return market;
}

/** Puts `lpo` together, and starts its UDP port. */
export async function openPrices(context: Context, keys: KeyDirectory, market: Market): Promise<Prices> {
  const { settings, valkey, clock, checks, parts } = context;
  const send = await openUsageRoute(context);
  const spool = {
    directory: settings.SPOOL_DIR,
    maxBytes: settings.SPOOL_MAX_BYTES,
    region: settings.AWS_REGION ?? null,
  };
  const meter = own(parts, new Meter({ ...context, ...spool, send }));
  const ledger = new Ledger({ valkey, recorded: new RecordedUse(context), node: meter.spoolId });
  const limiter = own(parts, new Limiter(ledger, clock));
  checks.set("usage", () => meter.check());

  const governor = parts.use(new Governor(context));
  const lpo = { ...context, keys, governor, limiter, market, meter };
  const udp = await serveUdp(context, "UDP_PORT", lpoDatagrams(lpo));
  return { market, meter, governor, udpPort: udp.port, mount: async (app) => app.register(lpoService, lpo) };
}

/** Where usage goes from the spool: to SQS or, without a queue, straight to a writer. */
async function openUsageRoute({ settings, databaseUrl, clock, log, metrics, parts }: Context): Promise<Send> {
  if (settings.USAGE_QUEUE_URL === undefined) return parts.use(startWriter(databaseUrl, undefined, log)).write;

  const { Queue } = await import("@tickwell/core/queue");
  const queue = own(parts, new Queue(settings.USAGE_QUEUE_URL));
  let deadLetters: number | undefined;
  let waiting: number | undefined;
  const count = async (): Promise<void> => {
    // Absent rather than 0 while it is unknown, so that an alarm can tell the two apart.
    deadLetters = await queue
      .deadLetters()
      .then((dead) => dead?.size())
      .catch(() => undefined);
    waiting = await queue.size().catch(() => undefined);
  };
  parts.defer(clock.every(QUEUE_POLL_MS, () => void count()));
  void count();
  metrics.gauge("usage_dead_letters", "Messages in the dead-letter queue", ["queue"], () =>
    deadLetters === undefined ? [] : [[{ queue: "usage" }, deadLetters]],
  );
  metrics.gauge("usage_queue_messages", "Messages that wait for the writer", ["queue"], () =>
    waiting === undefined ? [] : [[{ queue: "usage" }, waiting]],
  );
  return (body) => queue.send(body);
}
