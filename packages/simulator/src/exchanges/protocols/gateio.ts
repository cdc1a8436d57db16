import type { Reply } from "../../loopback.ts";
import type { Book } from "../../market/book.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { isStringList, ok, parseRequest, toMs } from "../wire.ts";

/** Loose enough for any clock, tight enough to catch a `time` that was stored instead of computed. */
const MAX_CLOCK_SKEW_SECONDS = 3600;

function ticker(book: Book): object {
  return { currency_pair: book.symbol, last: book.last.price };
}

const stepOf = stepsNamed("1m", "5m", "15m", "1h", "4h", "1d");

function candles(book: Book, query: URLSearchParams, nowMs: number): Reply {
  const stepMs = stepOf(query.get("interval"));
  const range = { fromMs: Number(query.get("from")) * 1000, toMs: Number(query.get("to")) * 1000 };
  const refuse = (message: string): Reply => ({ status: 400, body: { label: "INVALID_PARAM_VALUE", message } });
  if (!stepMs) return refuse("Invalid interval");
  if (range.toMs - range.fromMs >= 1000 * stepMs) return refuse("At most 1000 points a request");
  if (range.fromMs > 0 && nowMs - range.fromMs > 10_000 * stepMs) return refuse("At most 10000 points back");
  return ok(
    candlesOf(book, { stepMs, ...range, limit: 1000 }, nowMs).map((each) => [
      ...[String(each.timeMs / 1000), each.quoteVolume, each.close, each.high, each.low, each.open],
      ...[each.volume, String(each.isClosed)],
    ]),
  );
}

export const gateio: Protocol = {
  socketPath: /^\/ws\/v4\/$/,

  open(connection, venue) {
    function send(fields: object): void {
      const nowMs = Math.floor(venue.now());
      connection.send({ time: Math.floor(nowMs / 1000), time_ms: nowMs, ...fields });
    }

    function isCurrent(time: unknown): boolean {
      return typeof time === "number" && Math.abs(time - venue.now() / 1000) <= MAX_CLOCK_SKEW_SECONDS;
    }

    return {
      receive(text) {
        const { id, time, channel = "", event = "", payload } = parseRequest(text);
        const fail = (code: number, message: string) =>
          send({ id, channel, event, error: { code, message }, result: { status: "fail" } });
        if (time !== undefined && !isCurrent(time)) return fail(1, "time must be the current Unix time in seconds");
        if (channel === "spot.ping") return send({ id, channel: "spot.pong", event: "", error: null, result: null });

        const subscribing = event === "subscribe";
        if (channel !== "spot.trades" || !(subscribing || event === "unsubscribe") || !isStringList(payload)) {
          return fail(1, "invalid request body");
        }
        const unknown = payload.find((symbol) => !venue.book(symbol));
        if (unknown !== undefined) return fail(2, `unknown currency pair: ${unknown}`);
        connection.setSubscribed(payload, subscribing);
        send({ id, channel, event, result: { status: "success" } });
      },

      sendTrades(symbol, trades) {
        for (const { id, price, size, side, timeUs } of trades) {
          const result = {
            id,
            id_market: id,
            create_time: Math.floor(timeUs / 1e6),
            create_time_ms: `${toMs(timeUs)}.${String(timeUs % 1000).padStart(3, "0")}000`,
            side,
            currency_pair: symbol,
            amount: size,
            price,
            range: `${id}-${id}`,
          };
          send({ channel: "spot.trades", event: "update", result });
        }
      },
    };
  },

  rest: {
    limit: { count: 200, perMs: 10_000 },
    overLimit: { status: 429, body: { label: "TOO_MANY_REQUESTS", message: "Request rate limit exceeded" } },
    answer({ path, query }, venue) {
      const isTicker = path === "/api/v4/spot/tickers";
      if (!isTicker && path !== "/api/v4/spot/candlesticks") return undefined;
      const symbol = query.get("currency_pair");
      if (isTicker && symbol === null) return ok(venue.books().map(ticker));
      const book = venue.book(symbol ?? "");
      if (book) return isTicker ? ok([ticker(book)]) : candles(book, query, venue.now());
      return { status: 400, body: { label: "INVALID_CURRENCY_PAIR", message: `Invalid currency pair ${symbol}` } };
    },
  },
};
