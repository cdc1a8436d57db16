import { once } from "node:events";
import { type ClientOptions, WebSocket } from "ws";
import { type ExchangesOptions, startExchanges } from "./exchanges/server.ts";

export const START_MS = Date.parse("2026-08-09T21:00:00.120Z");

interface Dialect {
  path: string;
  symbol(asset: string): string;
  subscribe(symbols: string[]): object;
}

export const DIALECTS = {
  coinbase: {
    path: "",
    symbol: (asset) => `${asset}-USD`,
    subscribe: (product_ids) => ({ type: "subscribe", channel: "market_trades", product_ids }),
  },
  gemini: {
    path: "/",
    symbol: (asset) => `${asset}usd`.toLowerCase(),
    subscribe: (symbols) => ({ id: 1, method: "SUBSCRIBE", params: symbols.map((symbol) => `${symbol}@trade`) }),
  },
  kraken: {
    path: "/v2",
    symbol: (asset) => `${asset}/USD`,
    subscribe: (symbol) => ({ method: "subscribe", params: { channel: "trade", symbol, snapshot: false } }),
  },
  gateio: {
    path: "/ws/v4/",
    symbol: (asset) => `${asset}_USDT`,
    subscribe: (payload) => ({ channel: "spot.trades", event: "subscribe", payload }),
  },
  bybit: {
    path: "/v5/public/spot",
    symbol: (asset) => `${asset}USDT`,
    subscribe: (symbols) => ({ op: "subscribe", args: symbols.map((symbol) => `publicTrade.${symbol}`) }),
  },
  okx: {
    path: "/ws/v5/public",
    symbol: (asset) => `${asset}-USDT`,
    subscribe: (symbols) => ({ op: "subscribe", args: symbols.map((instId) => ({ channel: "trades", instId })) }),
  },
  binance: {
    path: "/ws",
    symbol: (asset) => `${asset}USDT`,
    subscribe: (symbols) => ({ id: 1, method: "SUBSCRIBE", params: symbols.map((s) => `${s.toLowerCase()}@trade`) }),
  },
} satisfies Record<string, Dialect>;

const running: { close(): Promise<void> }[] = [];

export function closeLater<T extends { close(): Promise<void> }>(server: T): T {
  running.push(server);
  return server;
}

export async function closeAll(): Promise<void> {
  await Promise.all(running.splice(0).map((server) => server.close()));
}

export async function connect(url: string, options?: ClientOptions) {
  const socket = new WebSocket(url.replace("http", "ws"), options);
  const texts: string[] = [];
  let taken = 0;
  socket.on("message", (data) => texts.push(String(data)));
  const closeCode = new Promise<number>((resolve) => socket.on("close", resolve));
  await once(socket, "open");

  const send = (message: string | object) =>
    socket.send(typeof message === "string" ? message : JSON.stringify(message));

  /** Sends the messages, then returns every new frame up to a ping's round trip: an empty list proves silence. */
  async function ask(...messages: (string | object)[]): Promise<unknown[]> {
    messages.forEach(send);
    socket.ping();
    await once(socket, "pong");
    const frames = texts.slice(taken);
    taken = texts.length;
    return frames.map((text) => (text.startsWith("{") ? JSON.parse(text) : text));
  }
  return { socket, texts, closeCode, send, ask };
}

/** One venue with a few assets, a clock that the test moves and, by default, no trades of its own. */
export async function simulate(exchange: keyof typeof DIALECTS, options: Partial<ExchangesOptions> = {}) {
  const dialect: Dialect = DIALECTS[exchange];
  const clock = { ms: START_MS };
  const listings = ["BTC", "ETH", "DOGE", "PEPE"].map((asset) => ({ exchange, asset, symbol: dialect.symbol(asset) }));
  const exchanges = closeLater(await startExchanges({ listings, tradesPerSecond: 0, now: () => clock.ms, ...options }));
  const url = `${exchanges.url}/${exchange}`;
  return {
    exchanges,
    clock,
    venue: exchanges.venue(exchange),
    symbol: dialect.symbol,
    subscribe: (...assets: string[]) => dialect.subscribe(assets.map(dialect.symbol)),
    connect: (path = dialect.path, clientOptions?: ClientOptions) => connect(url + path, clientOptions),
    async get(path: string) {
      const response = await fetch(url + path);
      const isJson = response.headers.get("content-type") === "application/json";
      return { status: response.status, body: await (isJson ? response.json() : response.text()) };
    },
  };
}
