import { allowAnyOrigin, answerPreflight, type Plugin } from "@tickwell/core/http";
import { analysisRoutes } from "./analysis/routes.ts";
import { settingsRoutes } from "./analysis/settings.ts";
import { backtestRoutes } from "./backtest/routes.ts";
import { candleRoutes } from "./candles/routes.ts";
import type { Desk } from "./desk.ts";
import { fundamentalsRoutes } from "./fundamentals/routes.ts";
import { plainJson } from "./http/answers.ts";
import { admitCallers, type CallerDependencies } from "./http/callers.ts";
import { importRoutes } from "./import/routes.ts";
import { indicatorRoutes } from "./indicators/routes.ts";
import { modelRoutes } from "./models/routes.ts";
import { scoreRoutes } from "./scores/routes.ts";
import { watchlistRoutes } from "./scores/watchlist-routes.ts";
import { Board } from "./screener/board.ts";
import { screenerRoutes } from "./screener/routes.ts";
import { savedScreenRoutes } from "./screener/saved-routes.ts";
import { screenshotRoutes } from "./screenshot/routes.ts";
import { sentimentRoutes } from "./sentiment/routes.ts";
import { controlRoutes } from "./signals/control-routes.ts";
import { exportRoutes } from "./signals/export-routes.ts";
import { signalRoutes } from "./signals/routes.ts";
import { tickerRoutes } from "./tickers/routes.ts";

export { Recorder } from "./candles/recorder.ts";
export { MARKET_EVENTS } from "./events.ts";
export { BurstWatcher } from "./signals/burst-watcher.ts";

const FEATURES = [
  ...[candleRoutes, importRoutes, indicatorRoutes, tickerRoutes, screenerRoutes, savedScreenRoutes],
  ...[scoreRoutes, watchlistRoutes, sentimentRoutes, fundamentalsRoutes],
  ...[signalRoutes, controlRoutes, exportRoutes, backtestRoutes],
  ...[analysisRoutes, settingsRoutes, screenshotRoutes, modelRoutes],
];

/** Candles, indicators, the screener, scores, signals and analyses, under /api/v1. */
export const marketService: Plugin<Omit<Desk, "board"> & CallerDependencies> = async (app, dependencies) => {
  const desk = { ...dependencies, board: await Board.open(dependencies), prefix: "/api/v1" };
  app.setReplySerializer(plainJson);
  app.addHook("onRequest", allowAnyOrigin);
  admitCallers(app, dependencies);

  const paths = new Set<string>();
  app.addHook("onRoute", ({ url, schema }) => void (schema?.access === "key" && paths.add(url)));
  for (const feature of FEATURES) await app.register(feature, desk);
  for (const path of paths) app.options(path, answerPreflight);
};
