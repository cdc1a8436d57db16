import { setTimeout as delay } from "node:timers/promises";
import type { Pool } from "@tickwell/core/db";
import { messageOf } from "@tickwell/core/errors";
import type { Queue, QueueMessage } from "@tickwell/core/queue";
import type { Logger } from "@tickwell/core/telemetry";
import { createHandler, whyUnreadable } from "@tickwell/queued-writer";

const LONG_POLL_SECONDS = 20;
const RETRY_MS = 500;
const LONGEST_BACKOFF_SECONDS = 60;

/** Does what Lambda's SQS trigger does, where there is no Lambda. After `stopping`, it empties the queue and returns. */
export async function pollQueue(queue: Queue, pool: Pool, log: Logger, stopping: AbortSignal): Promise<void> {
  const handler = createHandler(pool, log);
  let isFailing = false;

  for (;;) {
    const isLast = stopping.aborted;
    try {
      // Every receive counts towards the dead-letter queue, so none is made while Postgres is down.
      await pool.query("SELECT 1");
      const messages = await queue.receive(
        isLast ? { waitSeconds: 0 } : { waitSeconds: LONG_POLL_SECONDS, signal: stopping },
      );
      if (isLast && messages.length === 0) return;
      const { batchItemFailures } = await handler({
        Records: messages.map(({ id, body }) => ({ messageId: id, body })),
      });
      const failed = new Set(batchItemFailures.map((failure) => failure.itemIdentifier));
      await Promise.all(
        messages.map((message) =>
          failed.has(message.id) ? queue.showAgain(message, backoff(message)) : queue.delete(message),
        ),
      );
      isFailing = false;
    } catch (error) {
      if (isLast) return;
      if (stopping.aborted) continue;
      if (!isFailing) log.warn({ cause: messageOf(error) }, "The writer is waiting for Postgres or the queue");
      isFailing = true;
      await delay(RETRY_MS);
    }
  }
}

/** No wait will help a message that cannot be read, so it goes through its attempts at once. */
function backoff({ body, receiveCount }: QueueMessage): number {
  return whyUnreadable(body) ? 0 : Math.min(2 ** (receiveCount - 1), LONGEST_BACKOFF_SECONDS);
}
