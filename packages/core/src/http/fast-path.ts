import { type IncomingMessage, type RequestListener, type ServerResponse, STATUS_CODES } from "node:http";
import { type App, KEEP_ALIVE_SECONDS } from "./app.ts";

// Fastify's routing and Node's header checks each cost a price request about as much as finding the price does.

/** Offers every request to `answer` before Fastify's router, which gets those that it declines. */
export function answerFirst(app: App, answer: (request: IncomingMessage, response: ServerResponse) => boolean): void {
  const [route] = app.server.listeners("request") as [RequestListener];
  let closing = false;
  // Only Fastify knows how to end a kept-alive connection gracefully.
  app.addHook("preClose", async () => {
    closing = true;
  });
  app.server.off("request", route).on("request", (request, response) => {
    if (closing || !answer(request, response)) route(request, response);
  });
}

let date = { second: 0, lines: "" };

/**
 * Sends a whole response. `headerLines` are "Name: value\r\n" lines that nothing checks, so they must hold no
 * caller's text. On a connection that stays open, the head is handed to Node ready-made.
 */
export function respond(response: ServerResponse, status: number, headerLines: string, body: string): void {
  const size = Buffer.byteLength(body);
  const lines = `${headerLines}Content-Length: ${size}\r\n`;
  if (status !== 200 || !response.shouldKeepAlive || response.hasHeader("connection")) {
    response.writeHead(status, STATUS_CODES[status], lines.trimEnd().split(/: |\r\n/)).end(body);
    return;
  }

  const second = Math.floor(Date.now() / 1000);
  if (second !== date.second) {
    const keepAlive = `Connection: keep-alive\r\nKeep-Alive: timeout=${KEEP_ALIVE_SECONDS}`;
    date = { second, lines: `Date: ${new Date(second * 1000).toUTCString()}\r\n${keepAlive}\r\n\r\n` };
  }
  // Where writeHead leaves its work. It is not public, so a test compares the bytes of the two ways.
  (response as ServerResponse & { _header: string })._header = `HTTP/1.1 200 OK\r\n${lines}${date.lines}`;
  response.end(body, size === body.length ? "latin1" : "utf8");
}
