import { isDatabaseDown, type Pool } from "@tickwell/core/db";
import { messageOf } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";
import type { SQSBatchResponse, SQSRecord } from "aws-lambda";
import { type Message, readMessage } from "./routes.ts";

/** With less time than this left, the remaining messages are handed back rather than cut off. */
const MARGIN_MS = 5000;

/** Messages share a transaction until it has this many rows, since a rollup then changes once for all of them. */
const GROUP_ROWS = 200_000;

export type Handler = (
  event: { Records: Pick<SQSRecord, "messageId" | "body">[] },
  context?: { getRemainingTimeInMillis(): number },
) => Promise<SQSBatchResponse>;

interface Received extends Message {
  id: string;
}

/** A usage message that fails takes no other with it. The event source mapping must have ReportBatchItemFailures set. */
export function createHandler(pool: Pool, log: Logger): Handler {
  return async ({ Records }, context) => {
    const unwritten = new Set(Records.map((record) => record.messageId));
    const report = (id: string | undefined, error: unknown): void =>
      log.error({ message_id: id, cause: messageOf(error) }, "Could not write a message");
    const isLate = (): boolean => context !== undefined && context.getRemainingTimeInMillis() < MARGIN_MS;

    /** Returns whether it is worth going on. */
    async function write(group: Received[]): Promise<boolean> {
      try {
        await group[0]?.route.write(
          pool,
          group.map(({ item }) => item),
        );
        for (const { id } of group) unwritten.delete(id);
        return !isLate();
      } catch (error) {
        if (group.length === 1 || group[0]?.route.givesWay) {
          report(group[0]?.id, error);
          return !isDatabaseDown(error) && !isLate();
        }
        for (const message of group) if (!(await write([message]))) return false;
        return true;
      }
    }

    for (const group of groupsOf(usageFirst(Records, report))) if (!(await write(group))) break;
    return { batchItemFailures: [...unwritten].map((itemIdentifier) => ({ itemIdentifier })) };
  };
}

/** Reads messages only as they are needed, which bounds the memory that an event takes. */
function* usageFirst(
  records: Parameters<Handler>[0]["Records"],
  onUnreadable: (id: string, error: unknown) => void,
): Generator<Received> {
  const later: Received[] = [];
  for (const { messageId: id, body } of records) {
    let message: Message;
    try {
      message = readMessage(body);
    } catch (error) {
      onUnreadable(id, error);
      continue;
    }
    if (message.route.givesWay) later.push({ ...message, id });
    else yield { ...message, id };
  }
  yield* later;
}

function* groupsOf(messages: Iterable<Received>): Generator<Received[]> {
  let group: Received[] = [];
  let rows = 0;
  for (const message of messages) {
    if (group[0] && (rows >= GROUP_ROWS || group[0].route !== message.route)) {
      yield group;
      [group, rows] = [[], 0];
    }
    group.push(message);
    rows += message.route.rowsIn(message.item);
  }
  if (group.length > 0) yield group;
}
