import type { Pool } from "@tickwell/core/db";
import {
  type Batch,
  type Envelope,
  readEnvelope,
  readUsageMessage,
  UnreadableError,
  USAGE_LOG,
} from "@tickwell/core/usage";
import { writeBatches } from "./usage/write-batches.ts";

/** How one type of message is handled. */
export interface Route<Item = unknown> {
  read(envelope: Envelope): Item;
  rowsIn(item: Item): number;
  /** All of them, or none. */
  write(pool: Pool, items: Item[]): Promise<void>;
}

export interface Message {
  route: Route;
  item: unknown;
}

const usageRoute: Route<Batch> = {
  read: readUsageMessage,
  rowsIn: (batch) => batch.rows.length,
  write: writeBatches,
};

const ROUTES = new Map<string, Route>([[USAGE_LOG, usageRoute]]);

/** Throws an UnreadableError if the message can never be written. */
export function readMessage(body: string): Message {
  const envelope = readEnvelope(body);
  const route = ROUTES.get(envelope.type);
  if (!route) throw new UnreadableError(`nothing handles its type, ${JSON.stringify(envelope.type.slice(0, 64))}`);
  return { route, item: route.read(envelope) };
}

export async function writeMessage(pool: Pool, body: string): Promise<void> {
  const { route, item } = readMessage(body);
  await route.write(pool, [item]);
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
