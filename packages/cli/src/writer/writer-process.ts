// The entry point of the process that writes usage to Postgres, with the same handler as the Lambda.
import { openPool, type Pool } from "@tickwell/core/db";
import { createLogger } from "@tickwell/core/telemetry";
import { writeMessage } from "@tickwell/queued-writer";
import { answerCalls } from "../sidecar.ts";

const POOL_SIZE = 4;

const stopping = new AbortController();
let opened: Pool | undefined;
let polling: Promise<void> | undefined;

const methods = {
  async open(options: { databaseUrl: string; queueUrl: string | undefined; logLevel: string }): Promise<void> {
    const pool = openPool(options.databaseUrl, POOL_SIZE, 30_000);
    const log = createLogger(options.logLevel, process.stderr);
    opened = pool;
    if (options.queueUrl === undefined) return;
    const [{ Queue }, { pollQueue }] = await Promise.all([import("@tickwell/core/queue"), import("./poller.ts")]);
    polling = pollQueue(new Queue(options.queueUrl), pool, log, stopping.signal);
  },
  /** For a node without a queue. It resolves once the message is committed. */
  async write(body: string): Promise<void> {
    if (!opened) throw new Error("The writer is starting.");
    await writeMessage(opened, body);
  },
  async finish(): Promise<void> {
    stopping.abort();
    await polling;
  },
};

export type WriterMethods = typeof methods;

answerCalls(methods);
