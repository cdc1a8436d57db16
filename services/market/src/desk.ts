import { audit } from "@tickwell/core/audit";
import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { actorOf } from "@tickwell/core/http";
import type { Logger } from "@tickwell/core/telemetry";
import type { Market } from "@tickwell/feeds";
import type { Query } from "./http/input.ts";
import type { Board } from "./screener/board.ts";
import type { Tasks } from "./worker.ts";

/** What every route of the service is given. */
export interface Desk {
  db: Database;
  changes: ChangeFeed;
  clock: Clock;
  log: Logger;
  market: Market;
  board: Board;
  settings: Settings;
  /** Another process, for what must stay off this one's event loop. */
  worker: Tasks;
}

export interface OfSymbol {
  Params: { symbol: string };
  Querystring: Query;
}

/** Makes and audits a change to shared data. This node has it before it answers. */
export async function changeAsAdmin<T>(
  { db, changes }: Desk,
  request: Parameters<typeof actorOf>[0],
  action: string,
  details: object,
  work: (tx: Database) => Promise<T>,
): Promise<T> {
  const result = await db.transaction().execute(async (tx) => {
    await audit(tx, { actor: actorOf(request), action, api_key_id: null, details });
    return work(tx);
  });
  await Promise.allSettled((["figures", "analyses", "signals"] as const).map((topic) => changes.refresh(topic)));
  return result;
}
