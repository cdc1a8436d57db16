import type { ExchangeFeedRow } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { Metrics } from "@tickwell/core/telemetry";
import { plainDecimal } from "../book/quote.ts";
import type { Listing, Trade } from "../book/trade.ts";
import { compilePath } from "../protocol/path.ts";
import type { Protocol } from "../protocol/protocol.ts";
import { MAX_CLOCK_SKEW_MS } from "../protocol/values.ts";
import { type FeedTallies, feedCounters, frameReader } from "./frame-reader.ts";

const MAX_TRADES = 1000;

type SkipReason = keyof FeedTallies["skipped"];

export interface DryRun {
  kind: "trades" | "ack" | "error" | "reconnect" | "other" | "not_json";
  detail: string;
  trades: object[];
  skipped: { index: number; reason: SkipReason; detail: string }[];
}

const NOT_TRADES = {
  not_json: "It is not a JSON object or array. Paste one whole frame.",
  reconnect: "It matches reconnect_match, so the connection would be renewed.",
  error: "It matches error_match.",
  ack: "It matches ack_match.",
  other: "It matches neither trade_channel_match nor any other rule, so it would be ignored.",
};

/** What a connection would make of one frame. The verdicts come from the reader that connections use. */
export function dryRun(protocol: Protocol, listings: Listing[], text: string, nowMs: number): DryRun {
  const tallies = feedCounters(new Metrics())(protocol.row.exchange_name);
  let kind: DryRun["kind"] = "not_json";
  let items: unknown[] = [];
  // First only the frame is read, and its items are kept back.
  const splitting = {
    ...protocol,
    tradesIn(frame: unknown): unknown[] {
      [kind, items] = ["trades", protocol.tradesIn(frame)];
      return [];
    },
  };
  const onOther = (frame: object): void => {
    kind = kindOf(protocol, frame);
  };
  frameReader(splitting, listings, tallies, { onTrade() {}, onOther })(text, nowMs);
  if (items.length > MAX_TRADES) throw new RefusalError("too_large", `Paste a frame of at most ${MAX_TRADES} trades.`);

  // Then each item is read alone, so that a skip can be traced to it.
  const result: DryRun = { kind, detail: "", trades: [], skipped: [] };
  for (const [index, item] of items.entries()) {
    const onTrade = (trade: Trade): void => void result.trades.push(shown(index, trade, nowMs));
    const reasons = Object.entries(tallies.skipped) as [SkipReason, { count: number }][];
    for (const [, tally] of reasons) tally.count = 0;
    const alone = { ...protocol, isTrade: () => true, tradesIn: () => [item] };
    frameReader(alone, listings, tallies, { onTrade, onOther })("{}", nowMs);
    const [reason] = reasons.find(([, tally]) => tally.count > 0) ?? [];
    if (reason) result.skipped.push({ index, reason, detail: explain(reason, protocol, item) });
  }
  const read =
    items.length > 0 ? `Read ${result.trades.length} of ${items.length}.` : "array_path finds nothing in it.";
  return { ...result, detail: result.kind === "trades" ? read : NOT_TRADES[result.kind] };
}

function kindOf({ asksToReconnect, isError, isAck }: Protocol, frame: object): DryRun["kind"] {
  if (asksToReconnect(frame)) return "reconnect";
  if (isError(frame)) return "error";
  return isAck(frame) ? "ack" : "other";
}

function shown(index: number, { listing, quotePrice, timeMs, id }: Trade, nowMs: number): object {
  return {
    index,
    asset: listing.asset,
    exchange_symbol: listing.symbol,
    quote: listing.quote,
    quote_price: JSON.rawJSON(plainDecimal(quotePrice)),
    timestamp: new Date(timeMs).toISOString(),
    age_seconds: (nowMs - timeMs) / 1000,
    trade_id: id === "" ? null : id,
  };
}

function explain(reason: SkipReason, { row }: Protocol, item: unknown): string {
  const finds = (column: keyof ExchangeFeedRow & `${"symbol" | "price" | "timestamp"}_path`): string =>
    `${column} finds ${quoted(compilePath(row[column]).first(item))}`;
  switch (reason) {
    case "malformed":
      return `${finds("symbol_path")}, where a symbol must be text.`;
    case "unmapped_symbol":
      return `${finds("symbol_path")}, which no enabled mapping has as its exchange_symbol. Case counts.`;
    case "bad_price":
      return `${finds("price_path")}, where a price must be a positive decimal number.`;
    case "bad_time":
      return `${finds("timestamp_path")}, which as ${row.timestamp_format} is no time since 2009.`;
    case "future_time":
      return `${finds("timestamp_path")}, which as ${row.timestamp_format} is over ${MAX_CLOCK_SKEW_MS / 1000} s ahead.`;
  }
}

function quoted(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "object") return Array.isArray(value) ? "an array" : "an object";
  return JSON.stringify(value).slice(0, 100);
}
