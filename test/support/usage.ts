import { randomBytes } from "node:crypto";
import { onTestFinished } from "vitest";
import { writeMessage } from "../../lambdas/queued-writer/src/index.ts";
import { pollQueue } from "../../packages/cli/src/writer/poller.ts";
import { Uuid } from "../../packages/core/src/bytes/index.ts";
import { openPool, type Pool } from "../../packages/core/src/db/index.ts";
import type { RefusalCode } from "../../packages/core/src/errors/index.ts";
import { Queue } from "../../packages/core/src/queue/index.ts";
import { encodeHeader, SegmentEncoder, usageMessage } from "../../packages/core/src/usage/index.ts";
import { type LocalQueue, type QueueOptions, startQueue } from "../../packages/simulator/src/index.ts";
import { silentLog } from "./stores.ts";

export async function testQueue(options: QueueOptions = {}): Promise<LocalQueue> {
  const queue = await startQueue(options);
  onTestFinished(() => queue.close());
  return queue;
}

export function testPool(databaseUrl: string): Pool {
  const pool = openPool(databaseUrl, 4, 0);
  onTestFinished(() => pool.end());
  return pool;
}

/** Works a queue, in this process, until the test ends. */
export function testWriter(queueUrl: string, databaseUrl: string): void {
  const stopping = new AbortController();
  const queue = new Queue(queueUrl);
  const polling = pollQueue(queue, testPool(databaseUrl), silentLog, stopping.signal);
  onTestFinished(async () => {
    stopping.abort();
    await polling;
    queue.close();
  });
}

/** One request: with a `code` it was refused `count` times, and otherwise it got a price for each asset. */
export interface TestUsage {
  keyId: string;
  timeMs: number;
  assets?: string[];
  source?: string;
  price?: number;
  cached?: boolean;
  code?: RefusalCode;
  count?: number;
  typed?: string;
}

/** The message that a node would ship. */
export function messageOfUsage(usage: TestUsage[], spoolId = randomBytes(8).toString("hex"), offset = 0): string {
  const encoder = new SegmentEncoder();
  const frames = usage.map((each) => {
    const { keyId, timeMs, assets = ["BTC"], source = "coinbase-ws", price = 65_000.5, cached = true, code } = each;
    const channel = {
      transport: "http",
      queryType: assets.length > 1 ? "prices" : "price",
      address: "127.0.0.1",
    } as const;
    const prices = assets.map((asset) => ({
      quote: { asset, source, price, timeMs: timeMs - 120 },
      cached,
      latencyMs: 0,
    }));
    if (code)
      encoder.addRefusals({
        ...channel,
        keyId,
        timeMs,
        code,
        count: each.count ?? 1,
        requestedAsset: each.typed ?? "",
      });
    else encoder.addAnswer(Uuid.parse(keyId), channel, timeMs, prices);
    return Buffer.from(encoder.takeFrame());
  });
  const header = encodeHeader({ spoolId, offset, node: "test", region: null });
  return usageMessage(`${spoolId}-${offset}`, Buffer.concat([header, ...frames]));
}

export function writeUsage(pool: Pool, usage: TestUsage[]): Promise<void> {
  return writeMessage(pool, messageOfUsage(usage));
}
