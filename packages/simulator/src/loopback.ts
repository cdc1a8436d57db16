import { once } from "node:events";
import { createServer, type IncomingMessage, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { type WebSocket, WebSocketServer } from "ws";

/** A larger message from a client closes its socket with 1009. */
const MAX_INBOUND_BYTES = 1024 * 1024;

/** A request to `/<exchange><path>?<query>`, where path and query are those of the real URL. */
export interface Address {
  exchange: string;
  path: string;
  query: URLSearchParams;
}

/** A string body is sent as HTML, anything else as JSON. */
export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body: unknown;
}

export interface Routes {
  /** Undefined is a 404. */
  get(address: Address): Reply | undefined;
  /** Returns the HTTP status of a refusal, or the function that takes the accepted socket. */
  upgrade(address: Address): number | ((socket: WebSocket, transport: Duplex) => void);
}

export interface Loopback {
  url: string;
  close(): Promise<void>;
}

export function errorPage(status: number): Reply {
  return { status, body: `<html><body><h1>${status} ${STATUS_CODES[status]}</h1></body></html>` };
}

function addressOf(request: IncomingMessage): Address {
  const [, exchange = "", path, query] = /^\/([^/?]*)([^?]*)(.*)$/.exec(request.url ?? "") ?? [];
  return { exchange, path: path || "/", query: new URLSearchParams(query) };
}

/** Serves HTTP and WebSocket on one loopback port. */
export async function serveLoopback(port: number, routes: Routes): Promise<Loopback> {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_INBOUND_BYTES });
  const server = createServer((request, response) => {
    const { status, headers, body } = (request.method === "GET" && routes.get(addressOf(request))) || errorPage(404);
    const isPage = typeof body === "string";
    response.writeHead(status, { "content-type": isPage ? "text/html" : "application/json", ...headers });
    response.end(isPage ? body : JSON.stringify(body));
  });

  server.on("upgrade", (request, transport, head) => {
    transport.on("error", () => transport.destroy());
    const outcome = routes.upgrade(addressOf(request));
    if (typeof outcome === "number") {
      const refusal = `HTTP/1.1 ${outcome} ${STATUS_CODES[outcome]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`;
      transport.end(refusal, () => transport.destroy());
      return;
    }
    sockets.handleUpgrade(request, transport, head, (socket) => {
      // ws closes the socket itself after a protocol error; unheard, the event would end the process.
      socket.on("error", () => {});
      outcome(socket, transport);
    });
  });

  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}
