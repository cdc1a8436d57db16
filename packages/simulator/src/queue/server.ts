import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { serve } from "../serve.ts";
import { actionFor, VISIBILITY_SECONDS } from "./actions.ts";
import { Broker, type BrokerSettings, type Delivery } from "./broker.ts";
import { type QueueFaults, seededFaults } from "./faults.ts";
import { integer, readInput, text } from "./input.ts";
import { Refusal } from "./refusal.ts";
import { fileStorage, memoryStorage, QUEUE_NAMES } from "./storage.ts";

/** How often a long poll looks for messages whose visibility timeout has ended. */
const RECHECK_MS = 100;

export interface QueueOptions extends Partial<BrokerSettings> {
  /** Where messages are kept. Without it they are in memory only. */
  directory?: string;
  port?: number;
  /** The first segment of the URL's path. Random by default, which makes the URL a secret. */
  account?: string;
}

export interface LocalQueue {
  /** The dead-letter queue is at this URL plus `-dead`. */
  url: string;
  /** Replaces the faults in force; `{}` clears them. */
  setFaults(faults: QueueFaults): void;
  stats(): { visible: number; inFlight: number; dead: number; accepted: number };
  close(): Promise<void>;
}

function settingsOf({ discard = false, now = Date.now, ...numbers }: QueueOptions): BrokerSettings {
  return {
    visibilitySeconds: integer(numbers, "visibilitySeconds", { ...VISIBILITY_SECONDS, fallback: 30 }),
    maxReceiveCount: integer(numbers, "maxReceiveCount", { min: 1, max: 1000, fallback: 5 }),
    maxBytes: integer(numbers, "maxBytes", { min: 0, max: Number.MAX_SAFE_INTEGER, fallback: 1024 ** 3 }),
    discard,
    now,
  };
}

/** Serves one standard SQS queue and its dead-letter queue on loopback. */
export async function startQueue(options: QueueOptions = {}): Promise<LocalQueue> {
  const { directory, port = 0, account = randomBytes(16).toString("hex") } = options;
  if (!/^[\w-]+$/.test(account)) throw new Error("account must be letters, digits, hyphens and underscores");
  const settings = settingsOf(options);
  const broker = new Broker(directory === undefined ? memoryStorage() : fileStorage(directory), settings);
  const running = new Set<Promise<object>>();
  const sleepers = new Set<() => void>();
  let closed: Promise<void> | undefined;

  function wakePolls(): void {
    for (const wake of sleepers) wake();
  }

  function refuseIfDown(): void {
    if (broker.faults.down) throw new Refusal("ServiceUnavailable", "Simulated fault: the queue is down");
  }

  async function poll(request: IncomingMessage, seconds: number, take: () => Delivery[]): Promise<Delivery[]> {
    // Real time, so that a poll still ends while the clock that was passed in stands still.
    const endMs = performance.now() + seconds * 1000;
    while (!closed && request.socket.readable && request.socket.writable) {
      refuseIfDown();
      const deliveries = take();
      if (deliveries.length > 0 || performance.now() >= endMs) return deliveries;
      const { promise, resolve: wake } = Promise.withResolvers<void>();
      const timer = setTimeout(wake, RECHECK_MS);
      sleepers.add(wake);
      await promise;
      sleepers.delete(wake);
      clearTimeout(timer);
    }
    return [];
  }

  async function run(request: IncomingMessage): Promise<object> {
    const input = await readInput(request);
    if (closed) throw new Refusal("ServiceUnavailable", "The queue is closing");
    refuseIfDown();
    const action = actionFor(request.headers["x-amz-target"]);
    const path = URL.parse(text(input, "QueueUrl"))?.pathname;
    const queue = QUEUE_NAMES.find((name) => path === `/${account}/${name}`);
    if (!queue) throw new Refusal("QueueDoesNotExist", "The specified queue does not exist");

    const work = Promise.resolve(action({ broker, account, queue, input, poll: poll.bind(null, request) }));
    running.add(work);
    try {
      return await work;
    } finally {
      running.delete(work);
      wakePolls();
    }
  }

  const server = await serve(port, (request, response) => {
    run(request).then(
      (output) => reply(response, 200, output),
      (error) => refuse(response, error),
    );
  });

  async function close(): Promise<void> {
    wakePolls();
    await Promise.allSettled(running);
    // One more turn lets their answers out.
    await new Promise(setImmediate);
    await server.close();
  }

  return {
    url: `${server.url}/${account}/usage`,
    setFaults(faults) {
      broker.faults = seededFaults(faults);
      wakePolls();
    },
    stats() {
      const dead = broker.count("usage-dead");
      return { ...broker.count("usage"), dead: dead.visible + dead.inFlight, accepted: broker.accepted };
    },
    close: () => (closed ??= close()),
  };
}

function reply(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { "content-type": "application/x-amz-json-1.0" }).end(JSON.stringify(body));
}

function refuse(response: ServerResponse, error: Error): void {
  const refusal = error instanceof Refusal ? error : new Refusal("InternalError", error.message);
  response.setHeader("x-amzn-query-error", refusal.queryError);
  reply(response, refusal.status, { __type: `com.amazonaws.sqs#${refusal.name}`, message: refusal.message });
}
