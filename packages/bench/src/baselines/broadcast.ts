// A bare ws broadcast: each Coinbase trade is serialised once, and sent to the sockets that named its asset.
import type { AddressInfo } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { WebSocket, WebSocketServer } from "ws";
import { announce, input } from "../harness/parent.ts";
import type { Subscription } from "./ws.ts";

const { url, messages, gapMs } = input<Subscription>();
const audiences = new Map<string, Set<WebSocket>>();

const server = new WebSocketServer({ host: "127.0.0.1", port: 0, backlog: 4096 });
server.on("listening", () => announce(`http://127.0.0.1:${(server.address() as AddressInfo).port}`));
server.on("connection", (socket, request) => {
  socket.on("error", () => {}).send('{"type":"prices","data":[]}');
  for (const asset of request.url?.split("=")[1]?.split(",") ?? []) {
    const audience = audiences.get(asset) ?? new Set();
    audiences.set(asset, audience.add(socket));
    socket.on("close", () => audience.delete(socket));
  }
});

const feed = new WebSocket(url, { perMessageDeflate: false, skipUTF8Validation: true });
feed.on("open", async () => {
  for (const message of messages) {
    feed.send(message);
    await delay(gapMs);
  }
});
feed.on("message", (data) => {
  const { channel, events } = JSON.parse(data.toString());
  if (channel !== "market_trades" || events[0].type !== "update") return;
  const [{ product_id, price, time }] = events[0].trades;
  const asset = product_id.slice(0, -"-USD".length);
  const trade = { asset, price: Number(price), currency: "USD", timestamp: new Date(time), source: "coinbase-ws" };
  const rest = { sources: 1, cached: true, cache_age_seconds: 0.01, latency_ms: 0, stale: false };
  const message = Buffer.from(JSON.stringify({ type: "prices", data: [{ ...trade, ...rest }] }));
  for (const socket of audiences.get(asset) ?? []) socket.send(message, { binary: false });
});
feed.on("close", (code) => {
  throw new Error(`Coinbase closed the stream with code ${code}.`);
});
