import type { Duplex } from "node:stream";
import type { Exchange } from "@tickwell/core/http";
import type { StreamTransport } from "@tickwell/core/usage";
import type { Ending } from "./messages.ts";

/** How long a client has to take a stream's last words. */
const LINGER_MS = 2000;

/** A stream's connection, on either transport. */
export interface Link {
  readonly transport: StreamTransport;
  /** While it is, prices wait, and newer ones replace them. */
  readonly isBehind: boolean;
  /** Written, but not yet taken by the operating system. */
  readonly bufferedBytes: number;
  listen(events: LinkEvents): void;
  /** A message as this transport's bytes, which any of its links can write. */
  frame(message: string): Buffer;
  write(frames: Buffer): void;
  /** Sends a heartbeat, and tells whether the client has taken anything since the last. */
  beat(message: string): boolean;
  end(ending: Ending): void;
}

export interface LinkEvents {
  onMessage(text: string): void;
  /** The client broke a rule of the transport. */
  onBreach(ending: Ending): void;
  /** May come more than once. */
  onClose(): void;
}

/** A client that does not read must not hold a closing socket, or a shutdown, open. */
export function destroyLater(socket: Duplex): void {
  if (socket.destroyed) return;
  const timer = setTimeout(() => socket.destroy(), LINGER_MS);
  socket.once("close", () => clearTimeout(timer));
}

/** A request for a stream, before it is answered. */
export interface Applicant {
  readonly transport: StreamTransport;
  readonly exchange: Exchange;
  readonly query: Record<string, unknown>;
  /** Answers with the stream's headers. `headerLines` are as `Exchange.send` takes them. */
  accept(headerLines: string): Link | undefined;
}
