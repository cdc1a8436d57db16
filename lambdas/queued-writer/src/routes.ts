import type { Pool } from "@tickwell/core/db";
import {
  type Batch,
  type Envelope,
  readEnvelope,
  readUsageMessage,
  UnreadableError,
  USAGE_LOG,
} from "@tickwell/core/usage";
import { type Hits, PAGE_HITS, readHitsMessage } from "@tickwell/core/visits";
import { writeBatches } from "./usage/write-batches.ts";
import { writeHits } from "./visits/write-hits.ts";

/** How one type of message is handled. */
interface Route<Item = unknown> {
  read(envelope: Envelope): Item;
  rowsIn(item: Item): number;
  /** All of them, or none. */
  write(pool: Pool, items: Item[]): Promise<void>;
  /** Its messages come after all others, and get one try together, so that they hold up nothing. */
  givesWay?: true;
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

const hitsRoute: Route<Hits> = {
  read: readHitsMessage,
  rowsIn: ({ views, events }) => views.length + events.length,
  write: writeHits,
  givesWay: true,
};

const ROUTES = new Map<string, Route>([
  [USAGE_LOG, usageRoute],
  [PAGE_HITS, hitsRoute],
]);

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
