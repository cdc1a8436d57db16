import type { Book } from "../../market/book.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { isStringList, ok, padDecimals, parseRequest, toMs } from "../wire.ts";

const MESSAGE_LIMIT = { count: 5, perMs: 1000 };
const MAX_STREAMS = 1024;
const MAX_REQUEST_BYTES = 4096;
const PING_EVERY_MS = 20_000;
const PONG_WITHIN_MS = 60_000;
const LIFETIME_MS = 86_400_000;
const SHUTDOWN_NOTICE_MS = 60_000;

function ticker(book: Book): object {
  return { symbol: book.symbol, price: padDecimals(book.last.price, 8) };
}

/** Only a lower-case name reaches a book. */
function symbolOf(stream: string): string {
  return /^([^A-Z]+)@trade$/.exec(stream)?.[1]?.toUpperCase() ?? "";
}

const stepOf = stepsNamed("1m", "5m", "15m", "1h", "4h", "1d");

export const binance: Protocol = {
  socketPath: /^\/(stream|ws(\/.+)?)$/,
  connectionLimit: { count: 300, perMs: 300_000 },

  open(connection, venue, { path, query }) {
    const wrapped = path === "/stream";
    const sendEvent = (stream: string, data: object) => connection.send(wrapped ? { stream, data } : data);
    /** Every name asked for: an unknown one is accepted, counts against the cap and stays silent. */
    const streams = new Set<string>();
    const unansweredPings = new Set<string>();

    function change(names: string[], subscribing: boolean): void {
      for (const name of names) {
        if (subscribing) streams.add(name);
        else streams.delete(name);
      }
      const symbols = names.map(symbolOf).filter((symbol) => venue.book(symbol));
      connection.setSubscribed(symbols, subscribing);
      if (streams.size <= MAX_STREAMS) return;
      venue.countViolation();
      connection.close(1008, "Too many streams");
    }

    function admitMessage(): boolean {
      if (connection.isOpen && connection.limiter.admit(MESSAGE_LIMIT)) return true;
      connection.close(1008, "Too many requests");
      return false;
    }

    connection.socket.on("ping", admitMessage);
    connection.socket.on("pong", (payload) => admitMessage() && unansweredPings.delete(String(payload)));
    connection.every(PING_EVERY_MS, () => {
      const payload = String(venue.now());
      unansweredPings.add(payload);
      connection.socket.ping(payload);
      connection.after(PONG_WITHIN_MS, () => {
        if (unansweredPings.has(payload)) connection.close(1008, "Pong timeout");
      });
    });
    connection.after(LIFETIME_MS, () => connection.close(1001, "24 hour limit"));
    const namedInUrl = wrapped ? (query.get("streams") ?? "") : path.slice("/ws/".length);
    change(namedInUrl.split("/").filter(Boolean), true);

    return {
      receive(text) {
        if (!admitMessage()) return;
        if (Buffer.byteLength(text) > MAX_REQUEST_BYTES) return venue.countViolation();
        const { id = null, method, params } = parseRequest(text);
        if (method === "LIST_SUBSCRIPTIONS") return connection.send({ result: [...streams], id });
        // Errors come in two shapes, and a client has to know both.
        if (method !== "SUBSCRIBE" && method !== "UNSUBSCRIBE") {
          return connection.send({ code: 2, msg: "Invalid request: unknown method" });
        }
        if (!isStringList(params)) return connection.send({ error: { code: 2, msg: "Invalid request: params" }, id });
        change(params, method === "SUBSCRIBE");
        connection.send({ result: null, id });
      },

      sendTrades(symbol, trades) {
        for (const { id, price, size, side, timeUs } of trades) {
          sendEvent(`${symbol.toLowerCase()}@trade`, {
            e: "trade",
            E: Math.floor(venue.now()),
            s: symbol,
            t: id,
            p: padDecimals(price, 8),
            q: padDecimals(size, 8),
            T: toMs(timeUs),
            m: side === "sell",
            M: true,
          });
        }
      },

      announceRestart() {
        sendEvent("!serverShutdown", { e: "serverShutdown", E: Math.floor(venue.now()) });
        connection.after(SHUTDOWN_NOTICE_MS, () => connection.close(1012, "server shutdown"));
      },
    };
  },

  rest: {
    limit: { count: 6000, perMs: 60_000 },
    weight: ({ query }) => (query.has("symbol") ? 2 : 4),
    overLimit: { status: 429, headers: { "retry-after": "60" }, body: { code: -1003, msg: "Too much weight used." } },
    banned: { status: 418, headers: { "retry-after": "7200" }, body: { code: -1003, msg: "IP banned." } },
    answer({ path, query }, venue) {
      const isTicker = path === "/api/v3/ticker/price";
      if (!isTicker && path !== "/api/v3/klines") return undefined;
      const symbol = query.get("symbol");
      if (isTicker && symbol === null) return ok(venue.books().map(ticker));
      const book = venue.book(symbol ?? "");
      if (!book) return { status: 400, body: { code: -1121, msg: "Invalid symbol." } };
      if (isTicker) return ok(ticker(book));

      const stepMs = stepOf(query.get("interval"));
      if (!stepMs) return { status: 400, body: { code: -1120, msg: "Invalid interval." } };
      const limit = Math.min(Number(query.get("limit")) || 500, 1000);
      // With a start, it gives the oldest candles of the range.
      const fromMs = Number(query.get("startTime"));
      const endMs = Math.min(Number(query.get("endTime")) || Infinity, fromMs ? fromMs + limit * stepMs - 1 : Infinity);
      return ok(
        candlesOf(book, { stepMs, fromMs, toMs: endMs, limit }, venue.now()).map((each) => [
          ...[each.timeMs, each.open, each.high, each.low, each.close, each.volume],
          ...[each.timeMs + stepMs - 1, each.quoteVolume],
        ]),
      );
    },
  },
};
