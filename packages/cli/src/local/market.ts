import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import type { Database } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { LIVE, type Origin } from "@tickwell/feeds";
import type { Listing } from "@tickwell/simulator";
import type { RunningNode } from "../node/node.ts";
import type { Simulator } from "./simulator.ts";

export type MarketChoice = { mode: "sim" | "live" } | { mode: "replay"; directory: string };

/** After this long the stack reports ready anyway: one unreachable exchange must not hold it up. */
const WARM_UP_MS = 5000;

/** The market of a local stack. */
export interface LocalMarket {
  /** Starts it, and says where the feeds will find it. */
  open(db: Database): Promise<Origin>;
  /** Resolves when the node has its first prices. */
  warmUp(node: RunningNode, stopping: AbortSignal): Promise<void>;
}

export function localMarket(choice: MarketChoice, simulator: Simulator, warn: (message: string) => void): LocalMarket {
  if (choice.mode === "live") return { open: async () => LIVE, warmUp: untilWarm };
  return choice.mode === "replay" ? replayed(simulator, choice.directory, warn) : simulated(simulator);
}

function simulated(simulator: Simulator): LocalMarket {
  const options: { listings: Listing[]; port?: number; epochMs?: number } = { listings: [] };
  const simulate = (): Promise<string> => simulator.call("simulate", options);
  return {
    async open(db) {
      options.listings = await readListings(db);
      // The database's own age, so that prices carry on from its candles after a restart.
      const first = await db.selectFrom("tickers").select("created_at").orderBy("id").limit(1).executeTakeFirst();
      options.epochMs = first?.created_at.getTime();
      const url = await simulator.keep(simulate);
      options.port = Number(new URL(url).port);
      return { mode: "sim", simulator_url: url, replayed_exchanges: [] };
    },
    async warmUp(node, stopping) {
      // An asset that is added to the map gets a simulated book too.
      await node.changes.follow("market", async () => {
        options.listings = await readListings(node.db);
        await simulate();
      });
      await untilWarm(node, stopping);
    },
  };
}

function replayed(simulator: Simulator, directory: string, warn: (message: string) => void): LocalMarket {
  return {
    async open(db) {
      const { url, exchanges } = await simulator.call("replay", directory);
      const rows = await db.selectFrom("exchange_feeds").select("exchange_name").orderBy("exchange_name").execute();
      const known = rows.map((row) => row.exchange_name);
      const hint = `name each file after one of ${known.join(", ")}`;
      if (!exchanges.some((name) => known.includes(name))) {
        throw new OperatorError(`No recording in ${directory} belongs to an exchange: ${hint}.`);
      }
      for (const name of exchanges) if (!known.includes(name)) warn(`Skipping ${name}.jsonl: ${hint}`);
      return { mode: "replay", simulator_url: url, replayed_exchanges: exchanges };
    },
    async warmUp(node, stopping) {
      const market = node.prices?.market;
      const names = [...(market?.catalog.exchanges.values() ?? [])].flatMap(({ name, listings }) =>
        listings.length > 0 ? [name] : [],
      );
      stopping.throwIfAborted();
      await Promise.race([
        Promise.all(names.map((name) => simulator.call("delivered", name))),
        once(stopping, "abort"),
      ]);
      stopping.throwIfAborted();
      for (const name of names) {
        if (market?.feedStatus(name).lastTradeAtMs === undefined) warn(`${name}.jsonl has no trade of a mapped asset`);
      }
    },
  };
}

async function untilWarm(node: RunningNode, stopping: AbortSignal): Promise<void> {
  const deadline = Date.now() + WARM_UP_MS;
  while (!node.prices?.market.isWarm() && Date.now() < deadline && !stopping.aborted) await delay(25);
}

export function readListings(db: Database): Promise<Listing[]> {
  return db
    .selectFrom("exchange_asset_map")
    .select(["exchange_name as exchange", "asset", "exchange_symbol as symbol"])
    .execute();
}
