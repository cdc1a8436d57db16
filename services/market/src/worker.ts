// The service's heavy work. It runs in a process of its own, so that none of it delays a price.

import { readFile } from "node:fs/promises";
import { MINUTE_MS } from "@tickwell/analytics";
import { Chore, type ChoreContext } from "@tickwell/core/chores";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { analyseSubject, type Result } from "./analysis/analyse.ts";
import { type MarketOrder, marketSubject } from "./analysis/market.ts";
import { chartOf, type PictureOrder, pictureSubject } from "./analysis/picture.ts";
import { settingsOf } from "./analysis/settings.ts";
import { finish } from "./analysis/store.ts";
import { backfill, type Fetched, fetchHistory } from "./backfill/backfill.ts";
import { type BacktestReport, runBacktest } from "./backtest/backtest.ts";
import type { BacktestOrder } from "./backtest/order.ts";
import { dropHistory } from "./candles/store.ts";
import { plainJson } from "./http/answers.ts";
import { type Imported, type ImportOrder, importFile } from "./import/import.ts";
import { ModelCaller, type Verdict } from "./models/caller.ts";
import type { Model } from "./models/model.ts";
import { enabledModels, type TokenSettings } from "./models/registry.ts";
import { sampleFor } from "./models/samples.ts";
import { analyseAsset, analyseDue, markOutdated } from "./screener/analyst.ts";
import { ChartReader } from "./screenshot/reader.ts";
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
  analyseMarket(order: MarketOrder): Promise<Result>;
  /** Also stores it, and gives the whole answer as JSON, which is too large to handle beside prices. */
  analysePicture(order: PictureOrder): Promise<string>;
  testModel(model: Model): Promise<Verdict>;
}

interface Dependencies extends ChoreContext {
  /** Without a time limit on its queries. */
  db: Database;
  changes: ChangeFeed;
  settings: TokenSettings;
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
  const [reader, caller] = [new ChartReader(clock), new ModelCaller(dependencies)];

  return {
    importFile: (order) => importFile(db, order, clock.now()),
    backtest: (order) => runBacktest(db, order),
    async analyseMarket(order) {
      return analyseSubject(await marketSubject(db, log, order, clock.now()), order, caller, clock.now());
    },
    async analysePicture({ owner, path, interval, mark }) {
      const [image, risk, models] = await Promise.all([
        readFile(path),
        settingsOf(db, owner),
        enabledModels(dependencies),
      ]);
      const reading = await reader.read(image, mark);
      const result = await analyseSubject(
        pictureSubject(reading, image, interval),
        { risk, models },
        caller,
        clock.now(),
      );
      const chart = chartOf(reading);
      return plainJson({
        ...(await finish(db, owner, result, risk, clock.now())),
        timeframe_inferred: chart.timeframe,
        chart,
      });
    },
    testModel: async (model) => caller.ask(model, await sampleFor(model.task)),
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
      await reader[Symbol.asyncDispose]();
    },
  };
}
