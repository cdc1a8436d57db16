import type { Metrics, Tally } from "@tickwell/core/telemetry";
import type { Listing, Trade } from "../book/trade.ts";
import type { Protocol } from "../protocol/protocol.ts";
import { MAX_CLOCK_SKEW_MS } from "../protocol/values.ts";

type SkipReason = "malformed" | "unmapped_symbol" | "bad_price" | "bad_time" | "future_time";

export interface FeedTallies {
  trades: Tally;
  reconnects: Tally;
  skipped: Record<SkipReason, Tally>;
}

/** Declares the feeds' counters. The result gives one exchange's. */
export function feedCounters(metrics: Metrics): (exchange: string) => FeedTallies {
  const trades = metrics.counter("feed_trades_total", "Valid trades read from the streams", ["exchange"]);
  const reconnects = metrics.counter("feed_reconnects_total", "Connections that ended or failed", ["exchange"]);
  const skipped = metrics.counter("feed_skipped_total", "Frames and trades that were unusable", ["exchange", "reason"]);
  return (exchange) => ({
    trades: trades(exchange),
    reconnects: reconnects(exchange),
    skipped: {
      malformed: skipped(exchange, "malformed"),
      unmapped_symbol: skipped(exchange, "unmapped_symbol"),
      bad_price: skipped(exchange, "bad_price"),
      bad_time: skipped(exchange, "bad_time"),
      future_time: skipped(exchange, "future_time"),
    },
  });
}

export interface FrameSink {
  /** `item` is the trade as the exchange sent it. */
  onTrade(trade: Trade, receivedAtMs: number, item: unknown): void;
  /** Any other JSON frame: an ack, an error, a heartbeat. */
  onOther(frame: object): void;
}

/** Turns frames into trades. Whatever is unusable is counted and skipped, and spoils nothing else in its frame. */
export function frameReader(
  protocol: Protocol,
  listings: Listing[],
  { trades, skipped }: FeedTallies,
  sink: FrameSink,
): (text: string, nowMs: number) => void {
  const bySymbol = new Map(listings.map((listing) => [listing.symbol, listing]));

  function readTrade(item: unknown, nowMs: number): Trade | SkipReason {
    const symbol = protocol.symbolOf(item);
    if (typeof symbol !== "string") return "malformed";
    const listing = bySymbol.get(symbol);
    if (!listing) return "unmapped_symbol";
    const quotePrice = protocol.priceOf(item);
    if (quotePrice === undefined) return "bad_price";
    const timeMs = protocol.timeOf(item);
    if (timeMs === undefined) return "bad_time";
    if (timeMs > nowMs + MAX_CLOCK_SKEW_MS) return "future_time";
    return { listing, quotePrice, timeMs, id: protocol.idOf(item), confirmedAtMs: 0 };
  }

  return (text, nowMs) => {
    const frame = parseObject(text);
    if (!frame) {
      if (!/^p[io]ng$/i.test(text)) skipped.malformed.count++;
    } else if (protocol.isTrade(frame)) {
      for (const item of protocol.tradesIn(frame)) {
        const trade = readTrade(item, nowMs);
        if (typeof trade === "string") {
          skipped[trade].count++;
        } else {
          trades.count++;
          sink.onTrade(trade, nowMs, item);
        }
      }
    } else {
      sink.onOther(frame);
    }
  };
}

function parseObject(text: string): object | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
