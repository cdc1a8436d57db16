import { OperatorError, RefusalError } from "@tickwell/core/errors";
import type { App } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import { BurstWatcher, marketService, Recorder } from "@tickwell/market";
import type { Tasks } from "@tickwell/market/worker";
import type { Context } from "../node/context.ts";
import type { Metering } from "../node/metering.ts";
import { Sidecar } from "../sidecar.ts";
import type { MarketMethods } from "./market-process.ts";

export interface MarketData {
  mount(app: App): Promise<unknown>;
}

/** Puts `market` together, and starts its worker. */
export async function openMarketData(
  context: Context,
  shared: Metering & { keys: KeyDirectory; market: Market },
  servesPrices: boolean,
): Promise<MarketData> {
  const { pools, parts } = context;
  // A replay's trades are from another day, and its exchanges have no candles.
  const isReplay = shared.market.catalog.origin.mode === "replay";
  if (!isReplay) {
    const background = { ...context, ...shared, db: pools.database(1) };
    parts.use(new Recorder(background));
    parts.use(new BurstWatcher(background));
  }
  const { BACKFILL, MARKET_WORKER_PRIORITY: priority = servesPrices ? "idle" : "normal" } = context.settings;
  const worker = startWorker(context, { backfills: BACKFILL === "on" && !isReplay, isIdle: priority === "idle" });
  const dependencies = { ...context, ...shared, db: pools.database(), worker };
  return { mount: async (app) => app.register(marketService, dependencies) };
}

function startWorker(context: Context, options: { backfills: boolean; isIdle: boolean }): Tasks {
  const { databaseUrl, log, parts } = context;
  const settings = { KEY_ENCRYPTION_SECRET: context.settings.KEY_ENCRYPTION_SECRET };
  const entry = new URL("market-process", import.meta.url);
  const sidecar = parts.use(
    new Sidecar<MarketMethods>("market's worker", entry, (message) => log.error(message), { inSession: true }),
  );
  sidecar.keepInBackground(() => sidecar.call("open", { databaseUrl, settings, ...options, logLevel: log.level }));

  const call = (task: keyof Tasks) => (argument: unknown) =>
    sidecar.call("run", { task, argument }).catch((error: unknown) => {
      if (!(error instanceof OperatorError)) throw error;
      log.error({ task, cause: error.message }, "A task of the market's worker failed");
      throw new RefusalError(
        "unavailable",
        "That could not be done just now, and nothing was changed. Try again shortly.",
        5,
      );
    }) as Promise<never>;
  return {
    importFile: call("importFile"),
    fetchHistory: call("fetchHistory"),
    deleteTicker: call("deleteTicker"),
    backtest: call("backtest"),
    analyseMarket: call("analyseMarket"),
    analysePicture: call("analysePicture"),
    testModel: call("testModel"),
  };
}
