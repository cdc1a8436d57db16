import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { messageOf, OperatorError } from "@tickwell/core/errors";

/** The largest push is a twentieth of this. */
const MAX_BODY_BYTES = 1024 * 1024;

export interface Arrival {
  via: "http" | "udp";
  headers: Record<string, string>;
  body: string;
}

/** Resolves to whether the delivery was accepted. */
export type OnArrival = (arrival: Arrival) => Promise<boolean>;

export interface Listening extends Disposable {
  port: number;
}

export async function receiveHttp(host: string, port: number, onArrival: OnArrival): Promise<Listening> {
  const server = createServer(async (request, response) => {
    const body = request.method === "POST" ? await readBody(request) : undefined;
    const headers = request.headers as Arrival["headers"];
    response.writeHead(body === undefined ? 400 : (await onArrival({ via: "http", headers, body })) ? 204 : 401).end();
  });
  await bound(once(server.listen(port, host), "listening"), "--port");
  return { port: (server.address() as AddressInfo).port, [Symbol.dispose]: () => server.close().closeAllConnections() };
}

export async function receiveUdp(host: string, port: number, onArrival: OnArrival): Promise<Listening> {
  const socket = createSocket(isIPv6(host) ? "udp6" : "udp4");
  socket.on("message", (datagram) => void onArrival(unwrap(datagram.toString())));
  await bound(once(socket.bind(port, host), "listening"), "--udp-port");
  return { port: socket.address().port, [Symbol.dispose]: () => socket.close() };
}

/** A datagram holds what HTTPS has in its three headers and its body. */
function unwrap(datagram: string): Arrival {
  try {
    const { id, timestamp, signature, payload } = JSON.parse(datagram);
    const headers = { "webhook-id": `${id}`, "webhook-timestamp": `${timestamp}`, "webhook-signature": `${signature}` };
    return { via: "udp", headers, body: `${payload}` };
  } catch {
    return { via: "udp", headers: {}, body: datagram };
  }
}

async function readBody(request: IncomingMessage): Promise<string | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request) {
      size += chunk.length;
      if (size > MAX_BODY_BYTES) return undefined;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks).toString();
  } catch {
    return undefined;
  }
}

async function bound(listening: Promise<unknown>, flag: string): Promise<void> {
  await listening.catch((error: unknown) => {
    throw new OperatorError(`Cannot listen there (${messageOf(error)}): choose another ${flag} or --host.`);
  });
}
