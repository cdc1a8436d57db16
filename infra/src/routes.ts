import type { ServiceName } from "./presets.ts";

export const RECEIPT_PATHS = ["/billing/receipt", "/billing/webhook"];

/**
 * Who answers each path and all below it. The console gets the rest. A rule's priority is its place here, and
 * CloudFormation cannot give one rule the priority that another still has, so add to the end.
 */
export const ROUTES: [path: string, target: ServiceName | "receipt"][] = [
  ["/price", "lpo"],
  ["/prices", "lpo"],
  ["/api/v1/rates", "lpo"],
  ["/ws", "lpo"],
  ["/stream", "lpo"],
  ["/usage", "lpo"],
  ["/exchanges", "lpo"],
  ["/assets", "lpo"],
  ["/asset-categories", "lpo"],
  ["/public/prices", "lpo"],
  // Every service has it, but only this one's says anything of feeds and usage.
  ["/health", "lpo"],
  ["/reports", "lrs"],
  ["/webhook", "webhook"],
  ["/api/v1/alerts", "webhook"],
  ["/billing/receipt", "receipt"],
  ["/billing/webhook", "receipt"],
  ["/api/v1/market", "lpo"],
  ["/api/v3", "lpo"],
  ["/api/v1/ohlcv", "market"],
  ["/api/v1/indicators", "market"],
  ["/api/v1/screening", "market"],
  ["/api/v1/cryptocurrencies", "market"],
  ["/api/v1/sr-levels", "market"],
  ["/api/v1/scores", "market"],
  ["/api/v1/rankings", "market"],
  ["/api/v1/trades", "market"],
  ["/api/v1/watchlist", "market"],
  ["/api/v1/sentiment", "market"],
  ["/api/v1/fundamentals", "market"],
  ["/api/v1/tickers", "market"],
  ["/api/v1/ingestion", "market"],
  // The first rule that matches wins, so this must come before its parent.
  ["/api/v1/signals/webhook-test", "webhook"],
  ["/api/v1/export", "market"],
  ["/api/v1/control", "market"],
  ["/api/v1/backtest", "market"],
  ["/api/v1/signals", "market"],
  ["/api/v1/channels", "webhook"],
  ["/api/v1/analyze", "market"],
  ["/api/v1/models", "market"],
];
