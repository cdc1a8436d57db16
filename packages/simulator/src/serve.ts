import { once } from "node:events";
import { createServer, type IncomingMessage, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface Served {
  url: string;
  /** Cuts off open connections. Safe to repeat. */
  close(): Promise<void>;
}

/** Serves HTTP on a loopback port. 0 picks a free one. */
export async function serve(port: number, listener: RequestListener): Promise<Served> {
  const server = createServer(listener);
  // Clients end their own idle connections. Doing it here would now and then reset one that is being reused.
  server.keepAliveTimeout = 0;
  await once(server.listen(port, "127.0.0.1"), "listening");
  let closed: Promise<unknown> | undefined;
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      closed ??= once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

/** Undefined if it is too large. It is read to its end even so: a client that is cut off never sees the refusal. */
export async function readBody(request: IncomingMessage, maxBytes: number): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request) {
    bytes += chunk.length;
    if (bytes <= maxBytes) chunks.push(chunk);
  }
  return bytes > maxBytes ? undefined : Buffer.concat(chunks).toString();
}
