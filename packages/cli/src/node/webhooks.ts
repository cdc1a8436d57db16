import type { KeyDirectory } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import { type Network, openWebhooks, systemNetwork, type Webhooks } from "@tickwell/webhook";
import type { Context } from "./context.ts";

/** One for each kind of background work, so that none waits for another. */
const ENGINE_POOL_SIZE = 7;

export interface Outbound {
  /** Whether customers' targets may be on loopback. Only a local stack that is bound there allows it. */
  allowsLoopback?: boolean;
  network?: Network;
}

/** Puts `webhook` together, and starts its engine. */
export async function startWebhooks(
  context: Context,
  shared: { keys: KeyDirectory; market: Market },
  outbound: Outbound = {},
): Promise<Webhooks> {
  const { pools, parts } = context;
  const [db, requestDb] = [pools.database(ENGINE_POOL_SIZE), pools.database()];
  const network = outbound.network ?? parts.use(systemNetwork());
  const allowsLoopback = outbound.allowsLoopback ?? false;
  return parts.use(await openWebhooks({ ...context, ...shared, db, requestDb, network, allowsLoopback }));
}
