// Bare ws: subscribes, parses every frame and counts its trades. Asked, it gives the count of each exchange.
import { setTimeout as delay } from "node:timers/promises";
import { WebSocket } from "ws";
import { input, onAsk } from "../harness/parent.ts";

export interface Subscription {
  exchange: string;
  url: string;
  messages: string[];
  gapMs: number;
}

// biome-ignore lint/suspicious/noExplicitAny: the baseline trusts the wire, as bare code does
const TRADES_IN: Record<string, (frame: any) => number> = {
  coinbase: (frame) => (frame.channel === "market_trades" ? frame.events[0].trades.length : 0),
  gemini: (frame) => (frame.p === undefined ? 0 : 1),
  kraken: (frame) => (frame.channel === "trade" ? frame.data.length : 0),
  gateio: (frame) => (frame.event === "update" ? 1 : 0),
  bybit: (frame) => (frame.topic === undefined ? 0 : frame.data.length),
  okx: (frame) => frame.data?.length ?? 0,
};

const tallies = input<Subscription[]>().map(({ exchange, url, messages, gapMs }) => {
  const tradesIn = TRADES_IN[exchange];
  if (!tradesIn) throw new Error(`The baseline cannot count the trades of ${exchange}.`);
  const tally = { trades: 0 };
  // Tickwell's options, so that they are not what is compared.
  const socket = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });
  socket.on("open", async () => {
    for (const message of messages) {
      socket.send(message);
      await delay(gapMs);
    }
  });
  socket.on("message", (data) => {
    tally.trades += tradesIn(JSON.parse(data.toString()));
  });
  socket.on("close", (code) => {
    throw new Error(`${exchange} closed the stream with code ${code}.`);
  });
  return tally;
});
onAsk(() => tallies.map(({ trades }) => trades));
