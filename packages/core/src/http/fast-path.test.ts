import { once } from "node:events";
import { connect } from "node:net";
import { eventually, silentLog } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { answerFirst, createApp, exchangeOf, listen } from "./index.ts";

const get = (path, extra = "", version = "1.1") => `GET ${path} HTTP/${version}\r\nHost: x\r\n${extra}\r\n`;

/** More than a socket's buffer holds. */
const HUGE = "0123456789".repeat(1_500_000);

function answer(exchange) {
  const { url } = exchange.request;
  const body = { "/wide": "é 比", "/huge": HUGE }[url] ?? url;
  const send = () => exchange.send(url.includes("refuse") ? 429 : 200, "A: b, c\r\n", body);
  if (!url.includes("slow")) return setImmediate(send);
  exchange.willWait();
  return setTimeout(send, 3);
}

/** The same routes, with or without the fast path. */
async function serve(fast) {
  const app = createApp(silentLog);
  onTestFinished(() => app.close());
  const server = { app, offered: 0 };
  app.get("/*", (_request, reply) => void answer(exchangeOf(reply.hijack().raw)));
  if (fast) {
    answerFirst(app, (exchange) => {
      server.offered++;
      return !exchange.request.url.includes("declined") && Boolean(answer(exchange));
    });
  }
  const port = await listen(app, "127.0.0.1", 0);
  server.open = async () => {
    const socket = connect(port, "127.0.0.1");
    const client = { socket, text: "", closed: once(socket, "close") };
    socket.on("data", (data) => {
      client.text += data;
    });
    socket.write(get("/first"));
    await once(socket, "data");
    return client;
  };
  return server;
}

test("any run of requests, pipelined or not, gets the bytes that Node alone would send", async () => {
  const [fast, plain] = [await serve(true), await serve(false)];
  const request = fc.tuple(
    fc.constantFrom("/ok", "/ok", "/slow", "/refuse", "/wide", "/declined", "/slow-refuse"),
    fc.constantFrom(["", "1.1"], ["", "1.1"], ["Content-Length: 0\r\n", "1.1"], ["Connection: keep-alive\r\n", "1.0"]),
  );
  const talk = async (server, bursts) => {
    const client = await server.open();
    let sent = 1;
    for (const burst of bursts) {
      client.socket.write(burst.map(([path, [extra, version]]) => get(path, extra, version)).join(""));
      sent += burst.length;
      while (client.text.split("HTTP/1.1 ").length <= sent) await once(client.socket, "data");
    }
    client.socket.write(get("/last", "Connection: close\r\n"));
    await client.closed;
    return client.text.replaceAll(/Date: \w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT/g, "Date");
  };
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(request, { minLength: 1, maxLength: 4 }), { maxLength: 5 }), async (bursts) => {
      expect(await talk(fast, bursts)).toBe(await talk(plain, bursts));
    }),
    { numRuns: 150 },
  );
  expect(fast.offered).toBeGreaterThan(100);
});

test("a connection that was answered directly is still ended when unused", async () => {
  const server = await serve(true);
  Object.assign(server.app.server, { keepAliveTimeout: 500, keepAliveTimeoutBuffer: 0 });
  const client = await server.open();
  client.socket.write(get("/ok"));
  await client.closed;
  expect([server.offered, client.text.endsWith("/ok")]).toEqual([1, true]);
});

test("a caller who leaves before the answer does no harm", async () => {
  const server = await serve(true);
  for (const path of ["/ok", "/slow", "/refuse"]) {
    const { socket } = await server.open();
    socket.write(get(path), () => socket.resetAndDestroy());
  }
  const client = await server.open();
  client.socket.write(get("/slow"));
  await eventually(() => client.text.endsWith("/slow"));
  expect(client.text.split("200 OK")).toHaveLength(3);
  client.socket.destroy();
});

test("a reply that the kernel takes only part of arrives whole, and before the next", async () => {
  const server = await serve(true);
  const client = await server.open();
  client.text = "";
  client.socket.write(get("/huge"));
  await once(client.socket, "data");
  client.socket.write(get("/last", "Connection: close\r\n"));
  await client.closed;
  const [huge, last] = client.text.split("HTTP/1.1 200 OK").slice(1);
  expect([server.offered, huge.endsWith(`\r\n\r\n${HUGE}`), last.endsWith("/last")]).toEqual([1, true, true]);
});
