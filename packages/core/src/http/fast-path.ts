// Fastify's router and Node's response object together cost a request more than finding its price does. A simple GET
// on an idle, kept-alive connection needs neither: it is taken straight from Node's parser, and answered on the socket.
// The parser's hook is not public, so the tests compare every case with the bytes that Node itself sends.
import { writeSync } from "node:fs";
import { type IncomingMessage, type RequestListener, type ServerResponse, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import { setImmediate as endOfTurn } from "node:timers/promises";
import { type App, KEEP_ALIVE_SECONDS } from "./app.ts";
import type { Traffic } from "./traffic.ts";

/** A request, and the way to answer it. */
export interface Exchange {
  readonly request: IncomingMessage;
  /** `headerLines` are "Name: value\r\n" lines that nothing checks, so they must hold no caller's text. */
  send(status: number, headerLines: string, body: string): void;
  /** Must be called unless the answer is sure to be sent by the time the `preClose` hooks have run. */
  willWait(): void;
}

type OnIncoming = (request: IncomingMessage, keepAlive: boolean) => number;
type ServerSocket = Socket & {
  parser?: { onIncoming?: OnIncoming };
  _httpMessage?: ServerResponse | null;
  _handle?: { fd?: number } | null;
  encrypted?: boolean;
};

export function exchangeOf(response: ServerResponse): Exchange {
  return {
    request: response.req,
    send(status, headerLines, body) {
      const lines = `${headerLines}Content-Length: ${Buffer.byteLength(body)}`;
      response.writeHead(status, STATUS_CODES[status], lines.split(/: |\r\n/)).end(body);
    },
    willWait() {},
  };
}

/** Offers simple GETs to `answer` first. Fastify gets all others, and those that it declines. */
export function answerFirst(app: App, answer: (exchange: Exchange) => boolean): void {
  let closing = false;
  // Node takes a connection with a direct reply pending for an idle one, so those must be out before it closes any.
  app.addHook("preClose", async () => {
    closing = true;
    await endOfTurn();
  });

  const { traffic } = app;
  const route = app.server.listeners("request").at(-1) as RequestListener;
  let takeResponse: ((response: ServerResponse) => void) | undefined;
  app.server.off("request", route).on("request", (request, response) => {
    if (takeResponse) takeResponse(response);
    else route(request, response);
  });

  app.server.on("connection", (socket: ServerSocket) => {
    const { parser } = socket;
    const toNode = parser?.onIncoming;
    if (!parser || !toNode) return;
    const responseFor = (request: IncomingMessage, take: (response: ServerResponse) => void): void => {
      takeResponse = take;
      toNode(request, true);
      takeResponse = undefined;
    };
    let last: DirectExchange | undefined;

    parser.onIncoming = (request, keepAlive) => {
      // Behind an unanswered one, only Node can keep the replies in order.
      last?.willWait();
      last = undefined;
      if (closing || traffic.isDraining || !keepAlive || !isIdle(socket) || !isSimpleGet(request))
        return toNode(request, keepAlive);
      const exchange = new DirectExchange(request, responseFor, traffic);
      if (!answer(exchange)) return toNode(request, keepAlive);
      last = exchange;
      return 0;
    };
  });
}

/** A timeout shows that Node has answered here before, and has armed the timer that ends an unused connection. */
function isIdle(socket: ServerSocket): boolean {
  return Boolean(socket.timeout) && !socket._httpMessage && socket.writableLength === 0;
}

function isSimpleGet({ method, httpVersion, headers }: IncomingMessage): boolean {
  const special = headers["content-length"] ?? headers["transfer-encoding"] ?? headers.expect ?? headers.upgrade;
  return method === "GET" && httpVersion === "1.1" && headers.host !== undefined && special === undefined;
}

type ResponseFor = (request: IncomingMessage, take: (response: ServerResponse) => void) => void;

/** Writes a 200, or the 503 of an overload, to the socket itself. For anything else, it gets a response from Node after all. */
class DirectExchange implements Exchange {
  readonly request: IncomingMessage;
  readonly #responseFor: ResponseFor;
  readonly #traffic: Traffic;
  #viaNode: Exchange | undefined;
  #isDirect = true;

  constructor(request: IncomingMessage, responseFor: ResponseFor, traffic: Traffic) {
    this.#traffic = traffic;
    this.request = request;
    this.#responseFor = responseFor;
  }

  send(status: number, headerLines: string, body: string): void {
    if ((status !== 200 && status !== 503) || Buffer.byteLength(body) !== body.length) this.willWait();
    const { socket } = this.request;
    if (!this.#isDirect) {
      this.#viaNode?.send(status, headerLines, body);
    } else if (socket.writable) {
      this.#traffic.count(status);
      writeNow(
        socket,
        `HTTP/1.1 ${status === 200 ? "200 OK" : "503 Service Unavailable"}\r\n${headerLines}Content-Length: ${body.length}\r\n${lastLines()}${body}`,
      );
    }
    this.#isDirect = false;
  }

  willWait(): void {
    if (!this.#isDirect) return;
    this.#isDirect = false;
    if (!this.request.socket.writable) return;
    this.#responseFor(this.request, (response) => {
      this.#viaNode = exchangeOf(response);
    });
  }
}

/** Past the stream's bookkeeping, where nothing is queued or encrypted. Whatever the kernel does not take goes through it. */
function writeNow(socket: ServerSocket, text: string): void {
  const fd = socket.encrypted || socket.writableLength > 0 ? -1 : (socket._handle?.fd ?? -1);
  let written = 0;
  try {
    if (fd >= 0) written = writeSync(fd, text, null, "latin1");
  } catch {
    // The stream waits if the buffer is full, and reports any other fault.
  }
  if (written < text.length) socket.write(text.slice(written), "latin1");
}

let date = { second: 0, lines: "" };

function lastLines(): string {
  const second = Math.floor(Date.now() / 1000);
  if (second !== date.second) {
    const keepAlive = `Connection: keep-alive\r\nKeep-Alive: timeout=${KEEP_ALIVE_SECONDS}`;
    date = { second, lines: `Date: ${new Date(second * 1000).toUTCString()}\r\n${keepAlive}\r\n\r\n` };
  }
  return date.lines;
}
