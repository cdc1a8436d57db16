import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readListings } from "@tickwell/cli/local";
import type { ExchangeFeedRow } from "@tickwell/core/db";
import type { Asset } from "../load/assets.ts";
import type { Pausable } from "../load/load.ts";
import type { Bench } from "./bench.ts";
import { Child } from "./child.ts";
import { redirected } from "./redirect.ts";

/** High enough that trades, not timers, account for a client's CPU, and low enough for the simulator's one core. */
export const BUSY_TRADES_PER_SECOND = 50_000;

export interface Feed {
  row: ExchangeFeedRow;
  symbols: string[];
}

export interface Market extends Pausable, AsyncDisposable {
  /** The enabled exchanges, at their simulated addresses. */
  feeds: Feed[];
  /** What the loads ask for, largest first: those that the Chainlink adapter can get from Coinbase by ticker. */
  assets(): Promise<Asset[]>;
  untilAllSubscribed(): Promise<void>;
}

/**
 * Starts the simulator, at its default rate unless one is given, and points every exchange's row at it.
 * With `only`, that exchange makes all the trades, and the others are disabled.
 */
export async function openMarket(bench: Bench, tradesPerSecond?: number, only?: string): Promise<Market> {
  const { db, run } = bench;
  const isIn = (exchange: string): boolean => only === undefined || exchange === only;
  const listings = (await readListings(db)).filter(({ exchange }) => isIn(exchange));
  await using parts = new AsyncDisposableStack();
  // Thousands of listings are too long for an argument.
  const optionsFile = join(bench.folder, "exchanges.json");
  writeFileSync(optionsFile, JSON.stringify({ listings, tradesPerSecond }));
  const args = [join(import.meta.dirname, "exchanges-process.ts"), optionsFile];
  const simulator = parts.use(new Child(bench, { name: "The simulator", core: bench.cores.load, args }));
  const { url } = await simulator.listening();

  const feeds: Feed[] = [];
  for (const real of bench.feedRows) {
    const addresses = redirected(real, url);
    const enabled = real.enabled && isIn(real.exchange_name);
    await db
      .updateTable("exchange_feeds")
      .set({ ...addresses, enabled })
      .where("exchange_name", "=", real.exchange_name)
      .execute();
    const symbols = listings.filter(({ exchange }) => exchange === real.exchange_name).map(({ symbol }) => symbol);
    if (enabled) feeds.push({ row: { ...real, ...addresses }, symbols });
  }
  const symbolCount = feeds.flatMap(({ symbols }) => symbols).length;
  const ranked = await db.selectFrom("assets").select("asset").orderBy("display_order").execute();

  const open = parts.move();
  return {
    feeds,
    async assets() {
      const reply = await run.expect("prices", fetch(`${url}/coinbase/api/v3/brokerage/market/products`));
      const { products } = (await reply.json()) as { products: { product_id: string; price: string }[] };
      const prices = new Map(products.map(({ product_id, price }) => [product_id, Number(price)]));
      return ranked.flatMap(({ asset }) => {
        const usd = prices.get(`${asset}-USD`);
        return usd === undefined ? [] : [{ ticker: asset, usd }];
      });
    },
    untilAllSubscribed: () => run.until("every subscription", async () => (await simulator.ask()) === symbolCount),
    pause: () => simulator.order("pause"),
    resume: () => simulator.order("resume"),
    [Symbol.asyncDispose]: () => open.disposeAsync(),
  };
}
