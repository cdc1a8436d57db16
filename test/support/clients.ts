import { createSocket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { holdToDocument } from "./conformance.ts";

export interface HttpResult {
  status: number;
  headers: Headers;
  text: string;
  body: unknown;
}

export async function http(
  url: string,
  { key, json, ...init }: RequestInit & { key?: string; json?: unknown } = {},
): Promise<HttpResult> {
  const headers = new Headers(init.headers);
  if (key !== undefined) headers.set("Authorization", `Bearer ${key}`);
  if (json !== undefined) headers.set("Content-Type", "application/json");
  const sending = json === undefined ? {} : { method: "POST", body: JSON.stringify(json) };
  const response = await fetch(url, { ...sending, ...init, headers });
  const text = await response.text();
  const isJson = response.headers.get("content-type")?.includes("json") && text !== "";
  const result = {
    status: response.status,
    headers: response.headers,
    text,
    body: isJson ? JSON.parse(text) : undefined,
  };
  const method = init.method ?? sending.method ?? "GET";
  const contentType = response.headers.get("content-type");
  await holdToDocument({ ...result, method, path: new URL(url).pathname, contentType });
  return result;
}

export interface UdpClient {
  /** Every reply so far. */
  replies: string[];
  send(message: object | string): void;
  /** Sends, and parses the next reply. */
  ask(message: object | string): Promise<unknown>;
}

export function udpClient(port: number, host = "127.0.0.1"): UdpClient {
  const socket = createSocket(host.includes(":") ? "udp6" : "udp4").bind(0, host);
  onTestFinished(() => void socket.close());
  const replies: string[] = [];
  socket.on("message", (message) => replies.push(message.toString()));
  const send: UdpClient["send"] = (message) =>
    socket.send(
      typeof message === "string" || Buffer.isBuffer(message) ? message : JSON.stringify(message),
      port,
      host,
    );
  return {
    replies,
    send,
    async ask(message) {
      send(message);
      const [reply] = await once(socket, "message", { signal: AbortSignal.timeout(10_000) });
      return JSON.parse(reply);
    },
  };
}
