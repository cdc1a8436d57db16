import { onTestFinished } from "vitest";
import { readListings } from "../../packages/cli/src/local/index.ts";
import { type Database, sql } from "../../packages/core/src/db/index.ts";
import { type Exchanges, startExchanges } from "../../packages/simulator/src/index.ts";

export interface SimulatedMarketOptions {
  /** Leaves only these in the asset map. Default: all. */
  assets?: string[];
  /** Default: 0, so that only what a test prints is traded. */
  tradesPerSecond?: number;
  now?: () => number;
  epochMs?: number;
}

/** Starts the simulator, and points every exchange row of the database at it. */
export async function simulateMarket(db: Database, options: SimulatedMarketOptions = {}): Promise<Exchanges> {
  const { assets, ...rest } = options;
  if (assets) await sql`DELETE FROM exchange_asset_map WHERE asset <> ALL (${assets}::text[])`.execute(db);
  const exchanges = await startExchanges({ listings: await readListings(db), tradesPerSecond: 0, ...rest });
  onTestFinished(() => exchanges.close());
  const { host } = new URL(exchanges.url);
  // A row that pointed at an earlier simulator already has its name in the path.
  const origin = sql`'^\\w+://[^/]+(/' || exchange_name || '\\M)?'`;
  await sql`
    UPDATE exchange_feeds SET
      ws_endpoint = regexp_replace(ws_endpoint, ${origin}, 'ws://' || ${host} || '/' || exchange_name),
      rest_url = regexp_replace(rest_url, ${origin}, 'http://' || ${host} || '/' || exchange_name),
      candles_url = regexp_replace(candles_url, ${origin}, 'http://' || ${host} || '/' || exchange_name)
  `.execute(db);
  return exchanges;
}
