import { isDatabaseDown, type Pool } from "@tickwell/core/db";
import { messageOf } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";
import type { SQSBatchResponse, SQSRecord } from "aws-lambda";
import { readMessage } from "./write-message.ts";

/** With less time than this left, the remaining messages are handed back rather than cut off. */
const MARGIN_MS = 5000;

export type Handler = (
  event: { Records: Pick<SQSRecord, "messageId" | "body">[] },
  context?: { getRemainingTimeInMillis(): number },
) => Promise<SQSBatchResponse>;

/** Each message succeeds or fails alone. The event source mapping must have ReportBatchItemFailures set. */
export function createHandler(pool: Pool, log: Logger): Handler {
  return async ({ Records }, context) => {
    const failed: string[] = [];
    let databaseIsDown = false;
    for (const [index, { messageId, body }] of Records.entries()) {
      const isLate = index > 0 && context !== undefined && context.getRemainingTimeInMillis() < MARGIN_MS;
      if (databaseIsDown || isLate) {
        failed.push(messageId);
        continue;
      }
      try {
        await readMessage(body)(pool);
      } catch (error) {
        log.error({ message_id: messageId, cause: messageOf(error) }, "Could not write a message");
        databaseIsDown = isDatabaseDown(error);
        failed.push(messageId);
      }
    }
    return { batchItemFailures: failed.map((itemIdentifier) => ({ itemIdentifier })) };
  };
}
