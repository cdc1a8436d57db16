import { randomUUID } from "node:crypto";
import { errorPage } from "../../loopback.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { isStringList, ok, parseRequest, toMs } from "../wire.ts";

const TOPIC_PREFIX = "publicTrade.";
const MAX_ARGS_PER_MESSAGE = 10;
const MAX_ARG_CHARACTERS_PER_CONNECTION = 21_000;
/** Above 2^53: neighbouring ids are equal once parsed as numbers. */
const FIRST_TRADE_ID = 2_280_000_000_000_000_000n;

function symbolOf(topic: string): string {
  return topic.startsWith(TOPIC_PREFIX) ? topic.slice(TOPIC_PREFIX.length) : "";
}

const stepOf = stepsNamed("1", "5", "15", "60", "240", "D");

export const bybit: Protocol = {
  socketPath: /^\/v5\/public\/spot$/,
  connectionLimit: { count: 500, perMs: 300_000 },
  idleMs: 600_000,

  open(connection, venue) {
    const conn_id = randomUUID();

    function brokenLimit(topics: string[], subscribing: boolean): string | undefined {
      if (topics.length > MAX_ARGS_PER_MESSAGE) return "args size >10";
      const all = new Set([...topics, ...[...connection.symbols].map((symbol) => TOPIC_PREFIX + symbol)]);
      return subscribing && [...all].join("").length > MAX_ARG_CHARACTERS_PER_CONNECTION ? "args too long" : undefined;
    }

    return {
      receive(text) {
        const { op, args, req_id } = parseRequest(text);
        const reply = (success: boolean, ret_msg: string) => connection.send({ success, ret_msg, conn_id, req_id, op });
        if (op === "ping") return reply(true, "pong");
        if ((op !== "subscribe" && op !== "unsubscribe") || !isStringList(args)) return reply(false, "Invalid request");

        const broken = brokenLimit(args, op === "subscribe");
        if (broken) {
          venue.countViolation();
          return reply(false, broken);
        }
        const unknown = args.find((topic) => !venue.book(symbolOf(topic)));
        if (unknown !== undefined) return reply(false, `Invalid symbol :[${unknown}]`);
        connection.setSubscribed(args.map(symbolOf), op === "subscribe");
        reply(true, op);
      },

      sendTrades(symbol, trades) {
        const data = trades.map(({ id, price, size, side, timeUs }) => ({
          // Ids rise but skip values.
          i: String(FIRST_TRADE_ID + BigInt(id + Math.floor(id / 3))),
          T: toMs(timeUs),
          p: price,
          v: size,
          S: side === "buy" ? "Buy" : "Sell",
          seq: trades[0]?.id,
          s: symbol,
          BT: false,
          RPI: false,
        }));
        // Live frames say "snapshot" too.
        connection.send({ topic: TOPIC_PREFIX + symbol, ts: Math.floor(venue.now()), type: "snapshot", data });
      },
    };
  },

  rest: {
    limit: { count: 600, perMs: 5000, banMs: 600_000 },
    overLimit: errorPage(403),
    busy: ok({ retCode: 10016, retMsg: "Server error.", result: {}, retExtInfo: {} }),
    answer({ path, query }, venue) {
      if (path !== "/v5/market/tickers" && path !== "/v5/market/kline") return undefined;
      const reply = (retCode: number, retMsg: string, result = {}) =>
        ok({ retCode, retMsg, result, retExtInfo: {}, time: Math.floor(venue.now()) });
      if (query.get("category") !== "spot") return reply(10001, "Illegal category");
      const symbol = query.get("symbol");
      const books = symbol === null ? venue.books() : [venue.book(symbol)];
      if (!books.every((book) => book !== undefined)) return reply(10001, "Not supported symbols");
      if (path === "/v5/market/kline") {
        const stepMs = stepOf(query.get("interval"));
        if (!stepMs || !symbol || !books[0]) return reply(10001, "Invalid period!");
        const range = { fromMs: Number(query.get("start")), toMs: Number(query.get("end")) };
        const limit = Math.min(Number(query.get("limit")) || 200, 1000);
        const list = candlesOf(books[0], { stepMs, ...range, limit }, venue.now())
          .map((each) => [
            String(each.timeMs),
            each.open,
            each.high,
            each.low,
            each.close,
            each.volume,
            each.quoteVolume,
          ])
          .reverse();
        return reply(0, "OK", { category: "spot", symbol, list });
      }
      const list = books.map((book) => ({ symbol: book.symbol, lastPrice: book.last.price }));
      return reply(0, "OK", { category: "spot", list });
    },
  },
};
