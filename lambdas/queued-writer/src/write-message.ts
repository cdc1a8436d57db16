import type { Pool } from "@tickwell/core/db";
import { type Envelope, readEnvelope, readUsageMessage, UnreadableError, USAGE_LOG } from "@tickwell/core/usage";
import { writeBatch } from "./usage/write-batch.ts";

type Write = (pool: Pool) => Promise<void>;

/** For each type of message: read it, and say how to write it. */
const ROUTES = new Map<string, (envelope: Envelope) => Write>([
  [
    USAGE_LOG,
    (envelope) => {
      const batch = readUsageMessage(envelope);
      return (pool) => writeBatch(pool, batch);
    },
  ],
]);

/** Throws an UnreadableError if the message can never be written. */
export function readMessage(body: string): Write {
  const envelope = readEnvelope(body);
  const route = ROUTES.get(envelope.type);
  if (!route) throw new UnreadableError(`nothing handles its type, ${JSON.stringify(envelope.type.slice(0, 64))}`);
  return route(envelope);
}

/** Undefined if there is nothing wrong with the message itself. */
export function whyUnreadable(body: string): string | undefined {
  try {
    readMessage(body);
    return undefined;
  } catch (error) {
    if (error instanceof UnreadableError) return error.message;
    throw error;
  }
}
