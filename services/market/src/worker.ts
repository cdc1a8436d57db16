// The service's heavy work. It runs in a process of its own, so that none of it delays a price.
import { MINUTE_MS } from "@tickwell/analytics";
import { Chore, type ChoreContext } from "@tickwell/core/chores";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { backfill, type Fetched, fetchHistory } from "./backfill/backfill.ts";
import { type BacktestReport, runBacktest } from "./backtest/backtest.ts";
import type { BacktestOrder } from "./backtest/order.ts";
import { dropHistory } from "./candles/store.ts";
import { type Imported, type ImportOrder, importFile } from "./import/import.ts";
import { analyseAsset, analyseDue, markOutdated } from "./screener/analyst.ts";
import { runEngine } from "./signals/engine.ts";

export { type BacktestReport, runBacktest } from "./backtest/backtest.ts";
export { readOrder } from "./backtest/order.ts";
export { loadBars } from "./candles/series.ts";
export { type Imported, importFile, type Progress } from "./import/import.ts";
export { analyse } from "./screener/analysis.ts";

/** What the routes ask of it. Arguments and results must survive JSON. */
export interface Tasks {
  importFile(order: ImportOrder): Promise<Imported>;
  fetchHistory(symbol: string): Promise<Fetched[]>;
  deleteTicker(symbol: string): Promise<void>;
  backtest(order: BacktestOrder): Promise<BacktestReport>;
}

interface Dependencies extends ChoreContext {
  /** Without a time limit on its queries. */
  db: Database;
  changes: ChangeFeed;
  /** Whether to fetch history and gaps unasked. */
  backfills: boolean;
}

export async function openWorker(dependencies: Dependencies): Promise<Tasks & AsyncDisposable> {
  const { db, changes, clock, log } = dependencies;
  await markOutdated(db);
  const chores: Chore[] = [];
  async function keep(name: string, topic: "candles" | "market", work: () => Promise<unknown>): Promise<void> {
    const chore = new Chore(name, MINUTE_MS, dependencies, async () => void (await work()));
    chores.push(chore);
    await changes.follow(topic, async () => void chore.wake());
  }
  await keep("signals", "candles", () => runEngine(db, clock.now()));
  await keep("analyses", "candles", () => analyseDue(db, clock.now));
  if (dependencies.backfills) await keep("backfill", "market", () => backfill(db, log, clock.now()));

  return {
    importFile: (order) => importFile(db, order, clock.now()),
    backtest: (order) => runBacktest(db, order),
    async fetchHistory(symbol) {
      const fetched = await fetchHistory(db, log, clock.now(), symbol);
      await analyseAsset(db, symbol, clock.now());
      return fetched;
    },
    deleteTicker: (symbol) =>
      db.transaction().execute(async (tx) => {
        await tx
          .updateTable("tickers")
          .set({ is_active: false, has_import: false })
          .where("symbol", "=", symbol)
          .execute();
        await dropHistory(tx, symbol);
      }),
    async [Symbol.asyncDispose]() {
      await Promise.all(chores.map((chore) => chore.stop(async () => {})));
    },
  };
}
