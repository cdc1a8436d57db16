import type { Reply } from "../../loopback.ts";
import type { Book, Trade } from "../../market/book.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { isoMicros, isStringList, ok, parseRequest } from "../wire.ts";

const MESSAGE_LIMIT = { count: 8, perMs: 1000 };
const FIRST_SUBSCRIBE_MS = 5000;
const PRODUCTS_PATH = "/api/v3/brokerage/market/products";
const PRODUCT_PATH = new RegExp(`^${PRODUCTS_PATH}/([^/]+)/(ticker|candles)$`);
const MAX_CANDLES = 350;

/** Trailing zeros are dropped, so the fraction varies in length. */
function formatTime(timeUs: number): string {
  return isoMicros(timeUs).replace(/\.?0*Z$/, "Z");
}

function newestFirst(symbol: string, trades: Trade[]): object[] {
  return trades.toReversed().map((trade) => ({
    product_id: symbol,
    trade_id: String(trade.id),
    price: trade.price,
    size: trade.size,
    time: formatTime(trade.timeUs),
    side: trade.side.toUpperCase(),
  }));
}

function product(book: Book): object {
  return { product_id: book.symbol, price: book.last.price, status: book.delisted ? "delisted" : "online" };
}

const stepOf = stepsNamed("ONE_MINUTE", "FIVE_MINUTE", "FIFTEEN_MINUTE", "ONE_HOUR", "FOUR_HOUR", "ONE_DAY");

function candles(book: Book, query: URLSearchParams, nowMs: number): Reply {
  const stepMs = stepOf(query.get("granularity"));
  if (!stepMs) return ok({ candles: [] });
  const [fromMs, toMs] = [Number(query.get("start")) * 1000, Number(query.get("end")) * 1000];
  if (toMs - fromMs >= MAX_CANDLES * stepMs) {
    return { status: 400, body: { error: "INVALID_ARGUMENT", message: `Ask for fewer than ${MAX_CANDLES} candles` } };
  }
  const rows = candlesOf(book, { stepMs, fromMs, toMs, limit: MAX_CANDLES }, nowMs).map(
    ({ timeMs, low, high, open, close, volume }) => ({ start: String(timeMs / 1000), low, high, open, close, volume }),
  );
  return ok({ candles: rows.reverse() });
}

export const coinbase: Protocol = {
  socketPath: /^\/$/,
  historyLength: 100,
  connectionLimit: { count: 8, perMs: 1000 },
  idleMs: 60_000,

  open(connection, venue) {
    let sequence = 0;
    let heartbeats = false;
    let heartbeatCounter = 0;
    let hasSubscribed = false;

    const fail = (message: string) => connection.send({ type: "error", message });
    function send(channel: string, event: object): void {
      const timestamp = formatTime(venue.now() * 1000);
      connection.send({ channel, timestamp, sequence_num: sequence++, events: [event] });
    }

    /** Returns false, having changed nothing, unless every product is known. */
    function changeTrades(productIds: unknown, subscribing: boolean): boolean {
      if (!isStringList(productIds)) return false;
      // A -USDC product is an alias of the -USD one, and its frames carry the -USD name.
      const symbols = productIds.map((id) => (venue.book(id) ? id : id.replace(/-USDC$/, "-USD")));
      if (!symbols.every((symbol) => venue.book(symbol))) return false;
      connection.setSubscribed(symbols, subscribing);
      for (const symbol of subscribing ? new Set(symbols) : []) {
        const history = venue.snapshot(symbol);
        if (history) send("market_trades", { type: "snapshot", trades: newestFirst(symbol, history) });
      }
      return true;
    }

    connection.after(FIRST_SUBSCRIBE_MS, () => {
      if (hasSubscribed) return;
      venue.countViolation();
      connection.close(1008, "no subscription within 5 seconds");
    });
    connection.every(1000, () => {
      if (!heartbeats) return;
      const current_time = isoMicros(venue.now() * 1000)
        .replace("T", " ")
        .replace("Z", " +0000 UTC");
      send("heartbeats", { current_time, heartbeat_counter: ++heartbeatCounter });
    });

    return {
      receive(text) {
        if (!venue.limiter.admit(MESSAGE_LIMIT)) return fail("rate limit exceeded");
        const { type, channel, product_ids } = parseRequest(text);
        const subscribing = type === "subscribe";
        if (!subscribing && type !== "unsubscribe") return fail("authentication failure");
        hasSubscribed ||= subscribing;

        if (channel === "heartbeats") heartbeats = subscribing;
        else if (channel !== "market_trades" || !changeTrades(product_ids, subscribing)) {
          return fail("failure to subscribe");
        }
        send("subscriptions", {
          subscriptions: {
            heartbeats: heartbeats ? ["heartbeats"] : undefined,
            market_trades: connection.symbols.size > 0 ? [...connection.symbols] : undefined,
          },
        });
      },
      sendTrades: (symbol, trades) => send("market_trades", { type: "update", trades: newestFirst(symbol, trades) }),
    };
  },

  rest: {
    limit: { count: 10, perMs: 1000 },
    overLimit: { status: 429, body: { error: "RESOURCE_EXHAUSTED", message: "Too many requests" } },
    answer({ path, query }, venue) {
      if (path === PRODUCTS_PATH) return ok({ products: venue.books({ withDelisted: true }).map(product) });
      const [, symbol, resource] = PRODUCT_PATH.exec(path) ?? [];
      if (symbol === undefined) return undefined;
      const book = venue.book(symbol);
      if (!book) return { status: 404, body: { error: "NOT_FOUND", message: `Product ${symbol} not found` } };
      if (resource === "candles") return candles(book, query, venue.now());
      const trades = book.history.length > 0 ? book.history : [book.last];
      return ok({ trades: newestFirst(symbol, trades.slice(-Math.max(1, Number(query.get("limit")) || 100))) });
    },
  },
};
