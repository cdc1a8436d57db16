import { type IncomingMessage, type Server, STATUS_CODES } from "node:http";
import { parse } from "node:querystring";
import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import type { Exchange } from "@tickwell/core/http";
import { WebSocketServer } from "ws";
import { sendRefusal } from "../reply.ts";
import { type Applicant, destroyLater, type Link } from "./link.ts";
import { ExplainingWebSocket, MAX_MESSAGE_BYTES, WebSocketLink } from "./websocket.ts";

export const WEBSOCKET_PATHS = ["/ws", "/ws/market-data"];

/** Hands over each valid WebSocket handshake, unanswered. Any other request with `Upgrade` stays an ordinary one. */
export function onWebSocket(server: Server, clock: Clock, apply: (applicant: Applicant) => void): void {
  /** `ws` calls back through its server, so this carries each handshake from one step to the next. */
  const handshakes = new WeakMap<IncomingMessage, { headerLines: string; link?: Link }>();

  const webSockets = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    // Pings count against the limit on messages.
    autoPong: false,
    maxPayload: MAX_MESSAGE_BYTES,
    WebSocket: ExplainingWebSocket,
    verifyClient: ({ req: request }, complete) =>
      apply({
        transport: "websocket",
        exchange: exchangeOnSocket(request),
        query: parse(splitUrl(request).query),
        accept(headerLines) {
          const handshake: { headerLines: string; link?: Link } = { headerLines };
          handshakes.set(request, handshake);
          complete(true);
          return handshake.link;
        },
      }),
  });
  webSockets.on("headers", (headers, request) => {
    headers.push(...(handshakes.get(request)?.headerLines.split("\r\n").filter(Boolean) ?? []));
  });
  webSockets.on("wsClientError", ({ message }, _socket, request) => {
    const refusal = new Refusal("invalid_request", `${message}. Connect with a WebSocket client, of version 13.`);
    sendRefusal(exchangeOnSocket(request), { allowance: undefined, timeMs: 0 }, refusal);
  });

  // Node reads this option from the server on each request. Without it, an "upgrade" listener would get h2c too.
  Object.assign(server, { shouldUpgradeCallback: isForUs });
  server.on("upgrade", (request, socket, head) => {
    webSockets.handleUpgrade(request, socket, head, (webSocket) => {
      const handshake = handshakes.get(request);
      if (handshake) handshake.link = new WebSocketLink(webSocket, socket, clock);
    });
  });
}

function isForUs(request: IncomingMessage): boolean {
  const isWebSocket = request.method === "GET" && request.headers.upgrade?.toLowerCase() === "websocket";
  return isWebSocket && WEBSOCKET_PATHS.includes(splitUrl(request).path.replace(/\/$/, ""));
}

function splitUrl({ url = "" }: IncomingMessage): { path: string; query: string } {
  const [path = "", ...rest] = url.split("?");
  return { path, query: rest.join("?") };
}

/** Node has let go of an upgrade's socket, so a refusal is written by hand. */
function exchangeOnSocket(request: IncomingMessage): Exchange {
  return {
    request,
    send(status, headerLines, body) {
      const { socket } = request;
      const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${headerLines}Connection: close\r\n`;
      socket.resume().end(`${head}Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
      destroyLater(socket);
    },
    willWait() {},
  };
}
