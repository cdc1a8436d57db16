import type { ServerResponse } from "node:http";
import { exchangeOf } from "@tickwell/core/http";
import { type Applicant, destroyLater, type Link, type LinkEvents } from "./link.ts";
import { type Ending, lastMessage } from "./messages.ts";
import type { Tighten } from "./tcp.ts";

// The last two ask proxies not to hold events back, to compress or to buffer them.
const HEADER_LINES =
  "Content-Type: text/event-stream\r\nConnection: close\r\nCache-Control: no-store, no-transform\r\nX-Accel-Buffering: no";

export function sseApplicant(response: ServerResponse, query: Applicant["query"], tighten: Tighten): Applicant {
  return {
    transport: "sse",
    exchange: exchangeOf(response),
    query,
    accept(headerLines) {
      tighten(response.req.socket);
      response.writeHead(200, (headerLines + HEADER_LINES).split(/: |\r\n/));
      return new SseLink(response);
    },
  };
}

/** Events have no name, so that a page's `onmessage` gets them all, as it does from a WebSocket. */
class SseLink implements Link {
  readonly transport = "sse";
  readonly #response: ServerResponse;
  #hasTaken = true;

  constructor(response: ServerResponse) {
    this.#response = response;
  }

  /** Node corks the socket for a moment after each write, and what waits then is no backlog. */
  get isBehind(): boolean {
    return this.bufferedBytes > 0 && this.#response.req.socket.writableCorked === 0;
  }

  get bufferedBytes(): number {
    return this.#response.writableLength;
  }

  listen(events: LinkEvents): void {
    this.#response.req.socket.once("close", () => events.onClose());
  }

  frame(message: string): Buffer {
    return Buffer.from(`data: ${message}\n\n`);
  }

  write(frames: Buffer): void {
    this.#hasTaken ||= !this.isBehind;
    this.#response.write(frames);
  }

  beat(message: string): boolean {
    if (!this.isBehind) this.write(this.frame(message));
    const hasTaken = this.#hasTaken;
    this.#hasTaken = false;
    return hasTaken;
  }

  end(ending: Ending): void {
    this.#response.end(this.frame(lastMessage(ending)));
    destroyLater(this.#response.req.socket);
  }
}
