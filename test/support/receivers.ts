import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import { createServer as createTlsServer } from "node:https";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setDefaultCACertificates } from "node:tls";
import { Webhook } from "standardwebhooks";
import { onTestFinished } from "vitest";

export interface Received {
  id: string;
  path: string;
  headers: Record<string, string>;
  body: string;
  event: { type: string; timestamp: string; data: Record<string, unknown> };
  bytes: number;
}

export interface Receiver {
  port: number;
  received: Received[];
  ofType(type: string): Received[];
}

export interface HttpReceiver extends Receiver {
  url: string;
  connections: { opened: number; open: number };
  /** Replace it to misbehave. */
  answer(response: ServerResponse, received: Received): void;
}

/** Whether the reference library accepts a delivery. It compares the timestamp with the real time. */
export function verifies({ body, headers }: Received, secret: string): boolean {
  try {
    return new Webhook(secret).verify(body, headers) !== undefined;
  } catch {
    return false;
  }
}

let certificate: Promise<{ key: string; cert: string }> | undefined;

/** For any name under example.com. From then on it is the only one that this process trusts. */
async function makeCertificate(): Promise<{ key: string; cert: string }> {
  const { generate } = await import("selfsigned");
  const made = await generate([{ name: "commonName", value: "example.com" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 2, value: "*.example.com" }] }],
  });
  setDefaultCACertificates([made.cert]);
  return { key: made.private, cert: made.cert };
}

/** Speaks plain HTTP at 127.0.0.1 or, given a name, HTTPS. */
export async function httpReceiver(name?: string): Promise<HttpReceiver> {
  const listener: RequestListener = async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const received = receivedOf(request.url ?? "", request.headers as Received["headers"], body, body.length);
    receiver.received.push(received);
    receiver.answer(response, received);
  };
  if (name) certificate ??= makeCertificate();
  const server = name ? createTlsServer({ ...(await certificate) }, listener) : createServer(listener);
  const connections = { opened: 0, open: 0 };
  server.keepAliveTimeout = 60_000;
  server.on("connection", (socket) => {
    connections.opened++;
    connections.open++;
    socket.on("close", () => connections.open--);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  const url = `${name ? `https://${name}` : "http://127.0.0.1"}:${port}/hook`;
  const receiver: HttpReceiver = { ...collector(port), url, connections, answer: (response) => response.end() };
  return receiver;
}

export async function udpReceiver(): Promise<Receiver> {
  const socket = createSocket("udp4").bind(0, "127.0.0.1");
  await once(socket, "listening");
  onTestFinished(() => void socket.close());
  const receiver = collector(socket.address().port);
  socket.on("message", (datagram) => {
    const { id, timestamp, signature, payload } = JSON.parse(datagram.toString());
    const headers = { "webhook-id": id, "webhook-timestamp": String(timestamp), "webhook-signature": signature };
    receiver.received.push(receivedOf("", headers, payload, datagram.length));
  });
  return receiver;
}

function collector(port: number): Receiver {
  const received: Received[] = [];
  return { port, received, ofType: (type) => received.filter(({ event }) => event.type === type) };
}

function receivedOf(path: string, headers: Received["headers"], body: string, bytes: number): Received {
  return { id: headers["webhook-id"] ?? "", path, headers, body, event: JSON.parse(body), bytes };
}
