// One user of a stream, as a browser is: a session over HTTP, and then a WebSocket.
import { check } from "k6";
import http from "k6/http";
import { Counter, Trend } from "k6/metrics";
import ws from "k6/ws";
import { BASE_URL, between, HEADERS, someOf } from "./target.ts";

/** Heartbeats come every 15 s. */
const LONGEST_SILENCE_MS = 35_000;

const firstPrices = new Trend("first_prices_time", true);
const updates = new Counter("price_updates");

export const STREAM_THRESHOLDS = {
  checks: ["rate>0.999"],
  "http_req_duration{name:session}": ["p(95)<250"],
  ws_connecting: ["p(95)<500"],
  first_prices_time: ["p(95)<500"],
  price_updates: ["count>0"],
};

/** Listens to one to five of the assets, and leaves after `stayMs`. */
export function listen(assets: string[], stayMs: number): void {
  const body = JSON.stringify({ assets: someOf(assets, between(1, 5)) });
  const session = http.post(`${BASE_URL}/stream/sessions`, body, { headers: HEADERS, tags: { name: "session" } });
  if (!check(session, { "gets a session": ({ status }) => status >= 200 && status < 300 })) return;

  const startedAtMs = Date.now();
  const seen = { prices: false, error: false, stayed: false, lastAtMs: startedAtMs, silenceMs: 0 };
  const hear = (): void => {
    seen.silenceMs = Math.max(seen.silenceMs, Date.now() - seen.lastAtMs);
    seen.lastAtMs = Date.now();
  };
  const url = `${BASE_URL.replace(/^http/, "ws")}/ws?session_id=${session.json("session_id")}`;
  // The tags keep session ids out of the results, where each would also be a series of its own.
  ws.connect(url, { tags: { name: "stream", url: "stream" } }, (socket) => {
    socket.on("message", (text) => {
      hear();
      const { type } = JSON.parse(text);
      if (type === "error") seen.error = true;
      if (type !== "prices") return;
      if (seen.prices) updates.add(1);
      else firstPrices.add(Date.now() - startedAtMs);
      seen.prices = true;
    });
    socket.setTimeout(() => {
      hear();
      seen.stayed = true;
      socket.close();
    }, stayMs);
  });
  check(seen, {
    "gets prices": ({ prices }) => prices,
    "stays until it leaves": ({ stayed, error }) => stayed && !error,
    "is never left in silence": ({ silenceMs }) => silenceMs < LONGEST_SILENCE_MS,
  });
}
