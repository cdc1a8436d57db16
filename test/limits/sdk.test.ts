// The limits of the SDK, at their value and one past it.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import { Tickwell, TickwellError } from "../../packages/client/src/index.ts";
import { TickwellUdp } from "../../packages/client/src/udp.ts";

afterEach(() => vi.useRealTimers());

const baseUrl = "http://127.0.0.1:9";
const many = (count, item) => Array.from({ length: count }, item);
const detailsOf = async (calls) => (await Promise.allSettled(calls)).map(({ reason }) => reason.detail);
const stopTime = () => vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date"] });

test("1,000 requests wait for a datagram, and the next is refused", async () => {
  await using silent = createSocket("udp4").bind(0, "127.0.0.1");
  await once(silent, "listening");
  const client = new TickwellUdp({ host: "127.0.0.1", port: silent.address().port, apiKey: "tw_x" });
  const calls = many(1001, () => client.price("BTC"));
  client.close();
  expect(await detailsOf(calls)).toEqual([
    ...many(1000, () => "The client was closed."),
    "1000 requests are waiting already.",
  ]);
});

test("100 changes wait for a stream's connection, and the next is refused", async () => {
  const session = Promise.withResolvers();
  const stream = new Tickwell({ baseUrl }).stream([], { session: () => session.promise });
  const calls = many(101, () => stream.subscribe(["BTC"]));
  stream.close();
  session.reject(new Error("Closed."));
  expect(await detailsOf(calls)).toEqual([
    ...many(100, () => "The stream is closed."),
    "100 changes are waiting already.",
  ]);
});

test.each([
  [9, 9450],
  [10, 10_000],
  [11, undefined],
])("a call that is asked to wait %i s is repeated at %s ms", async (seconds, repeatedAtMs) => {
  stopTime();
  vi.spyOn(Math, "random").mockReturnValue(0.5);
  const times = [];
  const refusal = { status: 429, code: "rate_limited", detail: "No." };
  const fetch = async () =>
    times.push(Date.now()) && Response.json(refusal, { status: 429, headers: { "Retry-After": seconds } });
  let error;
  new Tickwell({ baseUrl, fetch }).price("BTC").catch((thrown) => {
    error = thrown;
  });
  while (!error) await vi.advanceTimersToNextTimerAsync();
  expect(times).toEqual(repeatedAtMs ? [0, repeatedAtMs] : [0]);
});

test.each([
  [29_999, "answered"],
  [30_001, "timeout"],
])("a call whose answer takes %i ms is %s", async (delayMs, outcome) => {
  stopTime();
  const fetch = (_url, { signal }) =>
    new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      setTimeout(() => resolve(Response.json({ code: "answered" })), delayMs);
    });
  let ending;
  const end = ({ code }) => {
    ending = code;
  };
  new Tickwell({ baseUrl, fetch, retries: 0 }).call("GET /health").then(end, end);
  while (!ending) await vi.advanceTimersToNextTimerAsync();
  expect(ending).toBe(outcome);
});

test("a stream's wait doubles up to 30 s, or follows Retry-After up to five minutes", async () => {
  stopTime();
  vi.spyOn(Math, "random").mockReturnValue(1);
  const asked = [...many(9, () => undefined), 270_000, 301_000];
  const waits = [];
  const stream = new Tickwell({ baseUrl, retries: 99 }).stream([], {
    session: () =>
      Promise.reject(
        new TickwellError({ status: 503, code: "overloaded", detail: "No.", retryAfterMs: asked[waits.length] }),
      ),
    onReconnecting: (_cause, waitMs) => waits.push(Math.round(waitMs)),
  });
  while (waits.length < asked.length) await vi.advanceTimersToNextTimerAsync();
  stream.close();
  expect(waits.slice(0, asked.length)).toEqual([
    250, 500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000, 297_000, 300_000,
  ]);
});

test("a stream is given up after 35 s of silence", async () => {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  server.on("connection", (socket) => socket.on("error", () => {}).send('{"type":"prices","data":[]}'));
  await once(server, "listening");
  stopTime();
  const opened = Promise.withResolvers();
  const causes = [];
  const stream = new Tickwell({ baseUrl: `http://127.0.0.1:${server.address().port}` }).stream([], {
    session: async () => ({ session_id: "s", assets: [] }),
    onPrices: opened.resolve,
    onReconnecting: ({ code }) => causes.push(code),
  });
  onTestFinished(() => stream.close());
  await opened.promise;
  await vi.advanceTimersByTimeAsync(34_999);
  expect(causes).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(causes).toEqual(["timeout"]);
});
