import { randomBytes } from "node:crypto";
import type { Book, Trade } from "../../market/book.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { fieldsOf, ok, parseRequest, toMs } from "../wire.ts";

const REQUEST_LIMIT = { count: 480, perMs: 3_600_000 };
const MAX_ARGS_BYTES = 64 * 1024;
const IDLE_MS = 30_000;
const UPGRADE_NOTICE_MS = 60_000;

function isArgument(value: unknown): value is { channel: string; instId: string } {
  const { channel, instId } = fieldsOf(value);
  return typeof channel === "string" && typeof instId === "string";
}

const stepOf = stepsNamed("1m", "5m", "15m", "1H", "4H", "1Dutc");

export const okx: Protocol = {
  socketPath: /^\/ws\/v5\/public$/,
  historyLength: 1,
  connectionLimit: { count: 3, perMs: 1000 },
  idleMs: IDLE_MS,

  open(connection, venue) {
    const connId = randomBytes(4).toString("hex");
    connection.after(IDLE_MS, () => {
      if (connection.symbols.size === 0) connection.close(1000, "no subscription");
    });

    function sendTrades(instId: string, trades: Trade[]): void {
      for (const { id, price, size, side, timeUs } of trades) {
        const trade = { instId, tradeId: String(id), px: price, sz: size, side, ts: String(toMs(timeUs)) };
        connection.send({
          arg: { channel: "trades", instId },
          data: [{ ...trade, count: "1", source: "0", seqId: id }],
        });
      }
    }

    return {
      sendTrades,
      receive(text) {
        if (text === "ping") return connection.send("pong");
        const { id, op, args } = parseRequest(text);
        const fail = (code: string, msg: string) => connection.send({ id, event: "error", code, msg, connId });
        const isChange = op === "subscribe" || op === "unsubscribe";
        if (!isChange || !Array.isArray(args) || args.length === 0 || !args.every(isArgument)) {
          return fail("60012", `Invalid request: ${text.slice(0, 200)}`);
        }
        if (!connection.limiter.admit(REQUEST_LIMIT)) return fail("60014", "Requests too frequent");
        if (Buffer.byteLength(JSON.stringify(args)) > MAX_ARGS_BYTES) {
          venue.countViolation();
          return fail("60013", "Invalid args");
        }

        for (const { channel, instId } of args) {
          // The worst case: the symbols after a bad one get neither an ack nor an error.
          if (channel !== "trades" || !venue.book(instId)) {
            return fail("60018", `Wrong URL or channel:${channel},instId:${instId} doesn't exist.`);
          }
          connection.setSubscribed([instId], op === "subscribe");
          connection.send({ id, event: op, arg: { channel, instId }, connId });
          if (op === "subscribe") sendTrades(instId, venue.snapshot(instId) ?? []);
        }
      },
      announceRestart() {
        connection.send({ event: "notice", code: "64008", msg: "Closing soon for an upgrade. Reconnect.", connId });
        connection.after(UPGRADE_NOTICE_MS, () => connection.close(1012, "service upgrade"));
      },
    };
  },

  rest: {
    limit: { count: 20, perMs: 2000 },
    overLimit: { status: 429, body: { code: "50011", msg: "Too Many Requests", data: [] } },
    busy: ok({ code: "50013", msg: "Systems are busy. Please try again later.", data: [] }),
    answer({ path, query }, venue) {
      // `ts` dates the answer, however old the trade is.
      const ts = String(Math.floor(venue.now()));
      const ticker = (book: Book) => ({ instType: "SPOT", instId: book.symbol, last: book.last.price, ts });
      const reply = (code: string, msg: string, books: Book[] = []) => ok({ code, msg, data: books.map(ticker) });
      if (path === "/api/v5/market/tickers") {
        return query.get("instType") === "SPOT" ? reply("0", "", venue.books()) : reply("51000", "instType error");
      }
      if (path !== "/api/v5/market/ticker" && path !== "/api/v5/market/candles") return undefined;
      const book = venue.book(query.get("instId") ?? "");
      if (!book) return reply("51001", "Instrument ID does not exist");
      if (path === "/api/v5/market/ticker") return reply("0", "", [book]);

      const stepMs = stepOf(query.get("bar") ?? "1m");
      if (!stepMs) return reply("51000", "Parameter bar error");
      // `after` means older than. This route has only the latest 1,440.
      const range = { fromMs: venue.now() - 1440 * stepMs, toMs: Number(query.get("after") ?? Number.NaN) - 1 };
      const limit = Math.min(Number(query.get("limit")) || 100, 300);
      const data = candlesOf(book, { stepMs, ...range, limit }, venue.now()).map((each) => [
        ...[String(each.timeMs), each.open, each.high, each.low, each.close, each.volume],
        ...[each.quoteVolume, each.quoteVolume, each.isClosed ? "1" : "0"],
      ]);
      return ok({ code: "0", msg: "", data: data.reverse() });
    },
  },
};
