import type { Book, Trade } from "../../market/book.ts";
import { candlesOf, stepsNamed } from "../../market/history.ts";
import type { Protocol } from "../protocol.ts";
import { fieldsOf, isoMicros, isStringList, ok, padDecimals, parseRequest } from "../wire.ts";

const STATUS =
  '{"channel":"status","type":"update","data":[{"version":"2.0.10","system":"online","api_version":"v2","connection_id":7310582946105738261}]}';

/** The oldest listings keep their X and Z prefixes in REST results. */
const LEGACY_PAIR = /^(XBT|ETH|ETC|LTC|XLM|XMR|XRP|ZEC)USD$/;

function restName(book: Book): string {
  return book.symbol
    .replace(/^BTC\//, "XBT/")
    .replace(/^DOGE\//, "XDG/")
    .replace("/", "");
}

function resultKey(book: Book): string {
  const name = restName(book);
  return name === "USDTUSD" ? "USDTZUSD" : name.replace(LEGACY_PAIR, "X$1ZUSD");
}

/** Written as text so that a number keeps its trailing zeros, and a small price gets an exponent. */
function tradeFrame(type: "snapshot" | "update", symbol: string, trades: Trade[]): string {
  const entries = trades.map(({ id, price, size, side, timeUs }) => {
    const number = Number(price) < 1e-4 ? Number(price).toExponential() : price;
    return (
      `{"symbol":${JSON.stringify(symbol)},"side":"${side}","price":${number},"qty":${padDecimals(size, 8)},` +
      `"ord_type":"limit","trade_id":${id},"timestamp":"${isoMicros(timeUs)}"}`
    );
  });
  return `{"channel":"trade","type":"${type}","data":[${entries.join(",")}]}`;
}

const stepOf = stepsNamed("1", "5", "15", "60", "240", "1440");

export const kraken: Protocol = {
  socketPath: /^\/v2$/,
  historyLength: 50,
  connectionLimit: { count: 150, perMs: 600_000, banMs: 600_000 },
  idleMs: 60_000,

  open(connection, venue) {
    connection.send(STATUS);
    connection.every(1000, () => {
      if (connection.symbols.size > 0) connection.send({ channel: "heartbeat" });
    });

    function refusalOf(symbol: string, subscribing: boolean): string | undefined {
      if (!venue.book(symbol)) return `Currency pair not supported ${symbol}`;
      if (connection.symbols.has(symbol) !== subscribing) return undefined;
      return subscribing ? "Already subscribed" : "Subscription Not Found";
    }

    return {
      receive(text) {
        const { method, params, req_id } = parseRequest(text);
        const time = isoMicros(venue.now() * 1000);
        const reply = (fields: object) => connection.send({ method, req_id, ...fields, time_in: time, time_out: time });
        const fail = (error: string, symbol?: string) => reply({ error, success: false, symbol });
        if (req_id !== undefined && !Number.isInteger(req_id)) return fail("req_id must be an integer");
        if (method === "ping") return reply({ method: "pong" });

        const subscribing = method === "subscribe";
        if (!subscribing && method !== "unsubscribe") return fail("Method not found");
        const { channel, symbol: symbols, snapshot = false } = fieldsOf(params);
        if (channel !== "trade") return fail("Channel not supported");
        if (!isStringList(symbols) || typeof snapshot !== "boolean") return fail("Malformed request");

        for (const symbol of symbols) {
          const refusal = refusalOf(symbol, subscribing);
          if (refusal) {
            fail(refusal, symbol);
            continue;
          }
          connection.setSubscribed([symbol], subscribing);
          reply({ result: { channel, snapshot: subscribing ? snapshot : undefined, symbol }, success: true });
          const history = subscribing && snapshot && venue.snapshot(symbol);
          if (history) connection.send(tradeFrame("snapshot", symbol, history));
        }
      },
      sendTrades: (symbol, trades) => connection.send(tradeFrame("update", symbol, trades)),
    };
  },

  rest: {
    // "About one a second": a client that keeps that pace passes even when its requests arrive unevenly.
    limit: { count: 2, perMs: 1500 },
    overLimit: ok({ error: ["EGeneral:Too many requests"] }),
    busy: ok({ error: ["EGeneral:Internal error"] }),
    answer({ path, query }, venue) {
      if (path !== "/0/public/Ticker" && path !== "/0/public/OHLC") return undefined;
      const all = venue.books();
      const find = (name: string) => all.find((book) => name === restName(book) || name === resultKey(book));
      const books = query.get("pair")?.split(",").map(find) ?? all;
      if (!books.every((book) => book !== undefined)) return ok({ error: ["EQuery:Unknown asset pair"] });
      if (path === "/0/public/OHLC") {
        const [stepMs, book] = [stepOf(query.get("interval") ?? "1"), books[0]];
        if (!stepMs || !book || books.length > 1) return ok({ error: ["EGeneral:Invalid arguments"] });
        const rows = candlesOf(book, { stepMs, limit: 720 }, venue.now()).map((each) => [
          ...[each.timeMs / 1000, each.open, each.high, each.low, each.close],
          // The volume-weighted price comes before the volume, and the count of trades after it.
          ...[each.close, each.volume, 1],
        ]);
        return ok({ error: [], result: { [resultKey(book)]: rows, last: rows.at(-2)?.[0] } });
      }
      const tickers = books.map((book) => [resultKey(book), { c: [padDecimals(book.last.price, 5), book.last.size] }]);
      return ok({ error: [], result: Object.fromEntries(tickers) });
    },
  },
};
