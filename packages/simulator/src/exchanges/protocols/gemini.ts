import type { Reply } from "../../loopback.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { isStringList, ok, padDecimals, parseRequest } from "../wire.ts";

function restError(status: number, reason: string, message: string): Reply {
  return { status, body: { result: "error", reason, message } };
}

function symbolOf(stream: string): string {
  return /^(.+)@trade$/.exec(stream)?.[1] ?? "";
}

const stepOf = stepsNamed("1m", "5m", "15m", "1hr", undefined, "1day");

export const gemini: Protocol = {
  socketPath: /^\/$/,
  connectionLimit: { count: 300, perMs: 300_000 },

  open(connection, venue) {
    connection.every(20_000, () => connection.socket.ping());
    return {
      receive(text) {
        const { id, method, params } = parseRequest(text);
        const fail = (msg: string) => connection.send({ id, status: 400, error: { code: -1013, msg } });
        if (typeof id !== "number" && typeof id !== "string") return fail("Missing request id");
        if (method === "ping") return connection.send({ id, status: 200 });

        const subscribing = method === "SUBSCRIBE" || method === "subscribe";
        if (!subscribing && method !== "UNSUBSCRIBE" && method !== "unsubscribe") return fail("Unknown method");
        if (!isStringList(params)) return fail("Invalid params");
        const unknown = params.find((stream) => !venue.book(symbolOf(stream)));
        if (unknown !== undefined) return fail(`Invalid stream name: ${unknown}`);
        connection.setSubscribed(params.map(symbolOf), subscribing);
        connection.send({ id, status: 200 });
      },

      sendTrades(symbol, trades) {
        for (const { id, price, size, side, timeUs } of trades) {
          const fields = { s: symbol, t: id, p: padDecimals(price, 5), q: padDecimals(size, 8), m: side === "sell" };
          // Spliced in as text, because a double cannot hold nanoseconds. The last digits sit mid-microsecond, so a
          // client's rounding does not cross into the millisecond before.
          connection.send(`{"E":${BigInt(timeUs) * 1000n + 501n},${JSON.stringify(fields).slice(1)}`);
        }
      },
    };
  },

  rest: {
    limit: { count: 120, perMs: 60_000 },
    overLimit: restError(429, "RateLimit", "Requests were made too frequently"),
    answer({ path }, venue) {
      if (path === "/v1/pricefeed") {
        return ok(venue.books().map((book) => ({ pair: book.symbol.toUpperCase(), price: book.last.price })));
      }
      const [, symbol, interval] =
        /^\/v1\/pubticker\/([^/]+)$/.exec(path) ?? /^\/v2\/candles\/([^/]+)\/([^/]+)$/.exec(path) ?? [];
      if (symbol === undefined) return undefined;
      const book = venue.book(symbol);
      if (!book) return restError(400, "InvalidSymbol", `'${symbol}' is not a valid symbol`);
      if (interval === undefined) return ok({ last: book.last.price });

      const stepMs = stepOf(interval);
      if (!stepMs) return restError(400, "InvalidParameterValue", "time_frame is not supported");
      const candles = candlesOf(book, { stepMs, limit: interval === "1day" ? 365 : 1440 }, venue.now()).reverse();
      return ok(
        candles.map((each) => [each.timeMs, each.open, each.high, each.low, each.close, each.volume].map(Number)),
      );
    },
  },
};
