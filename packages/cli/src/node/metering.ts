import { Ledger, Limiter, RecordedUse } from "@tickwell/core/limits";
import { Meter, type MeterOptions } from "@tickwell/core/metering";
import { startWriter } from "../writer/writer.ts";
import { type Context, own } from "./context.ts";

const QUEUE_POLL_MS = 15_000;

export interface Metering {
  meter: Meter;
  limiter: Limiter;
}

/** The limits and the spool that the billed services of a process share. */
export async function openMetering(context: Context): Promise<Metering> {
  const { settings, valkey, clock, checks, parts } = context;
  const route = await openUsageRoute(context);
  const spool = {
    directory: settings.SPOOL_DIR,
    maxBytes: settings.SPOOL_MAX_BYTES,
    region: settings.AWS_REGION ?? null,
  };
  const meter = own(parts, new Meter({ ...context, ...spool, ...route }));
  const ledger = new Ledger({ valkey, recorded: new RecordedUse(context), node: meter.spoolId });
  const limiter = own(parts, new Limiter(ledger, clock));
  checks.set("usage", () => meter.check());
  return { meter, limiter };
}

type Route = Pick<MeterOptions, "send" | "maxMessageBytes">;

/** Where usage goes from the spool: to SQS or, without a queue, straight to a writer. */
async function openUsageRoute({ settings, databaseUrl, clock, log, metrics, parts }: Context): Promise<Route> {
  if (settings.USAGE_QUEUE_URL === undefined)
    return { send: parts.use(startWriter(databaseUrl, undefined, log)).write };

  const { Queue } = await import("@tickwell/core/queue");
  const queue = own(parts, new Queue(settings.USAGE_QUEUE_URL));
  let deadLetters: number | undefined;
  let waiting: number | undefined;
  let maxMessageBytes = 0;
  const count = async (): Promise<void> => {
    maxMessageBytes = await queue.maxMessageBytes().catch(() => 0);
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
  return { send: (body) => queue.send(body), maxMessageBytes: () => maxMessageBytes };
}
