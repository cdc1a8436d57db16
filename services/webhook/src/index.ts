import type { ChoreContext } from "@tickwell/core/chores";
import type { Settings } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import type { App } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import { AlertWatcher } from "./alerts/watcher.ts";
import { Switchboard } from "./channels/switchboard.ts";
import { Sender } from "./delivery/sender.ts";
import { Courier } from "./outbox/courier.ts";
import { callers, owners } from "./owners.ts";
import { DeliveryLog } from "./pushes/delivery-log.ts";
import { Engine } from "./pushes/engine.ts";
import { Leases } from "./pushes/leases.ts";
import { followEndpoints } from "./pushes/roster.ts";
import { webhookRoutes } from "./routes.ts";
import { Guard } from "./targets/guard.ts";
import type { Network } from "./targets/network.ts";

export { EVENTS, webhookRoutes } from "./routes.ts";
export { type Network, systemNetwork } from "./targets/network.ts";

interface Dependencies extends ChoreContext {
  /** For the engine's own work, which a flood of requests must not starve. */
  db: Database;
  requestDb: Database;
  changes: ChangeFeed;
  keys: KeyDirectory;
  market: Market;
  node: string;
  settings: Settings;
  network: Network;
  allowsLoopback: boolean;
}

export interface Webhooks extends AsyncDisposable {
  mount(app: App): Promise<unknown>;
  /** Takes a share of the subscriptions. Call it last: the first pushes open every connection, which is heavy work. */
  startPushing(): Promise<void>;
}

/** Starts an engine: scheduled pushes, alerts, channels and their delivery. `mount` adds the routes that manage them. */
export async function openWebhooks(dependencies: Dependencies): Promise<Webhooks> {
  const { db, requestDb, changes, keys, clock } = dependencies;
  await using parts = new AsyncDisposableStack();
  const guard = new Guard(dependencies);
  const sender = parts.use(new Sender({ ...dependencies, guard }));
  const deliveries = parts.use(new DeliveryLog(db, dependencies));
  const switchboard = new Switchboard({ sender, guard, clock }, dependencies.settings);
  const shared = { ...dependencies, guard, sender, deliveries, switchboard };

  parts.use(await Courier.open(shared));
  parts.use(await AlertWatcher.open(shared));
  const endpoints = await followEndpoints(db, changes);

  const running = parts.move();
  const ownerOf = owners(keys, clock);
  const forRoutes = { ...shared, db: requestDb, ownerOf, callerOf: callers(keys, clock, ownerOf) };
  return {
    mount: async (app) => app.register(webhookRoutes, forRoutes),
    async startPushing() {
      running.use(new Engine({ ...shared, endpoints, leases: await Leases.open(shared) }));
    },
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
export { eventSchema } from "./delivery/event-schema.ts";
