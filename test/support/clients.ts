import { createSocket } from "node:dgram";
import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { onTestFinished } from "vitest";
import { holdToDocument } from "./conformance.ts";

export interface HttpResult {
  status: number;
  headers: Headers;
  text: string;
  body: unknown;
}

/** What tests ask for by the thousand, as load or while they wait. None of them redirects or compresses. */
const BUSY_PATHS = ["/price", "/prices", "/health", "/ready", "/metrics"];

type Reply = Pick<Response, "status" | "headers" | "text">;

/** `fetch` costs several times the CPU of answering one of those. */
function plainGet(url: string, headers: Headers): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const read = (response: IncomingMessage) => {
      const chunks: Buffer[] = [];
      const fields = Object.entries(response.headers).map(([name, value]): [string, string] => [name, String(value)]);
      const text = async () => Buffer.concat(chunks).toString();
      response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
      response.on("end", () => resolve({ status: response.statusCode ?? 0, headers: new Headers(fields), text }));
    };
    get(url, { headers: Object.fromEntries(headers) }, read).on("error", reject);
  });
}

export async function http(
  url: string,
  { key, json, ...init }: RequestInit & { key?: string; json?: unknown } = {},
): Promise<HttpResult> {
  const headers = new Headers(init.headers);
  if (key !== undefined) headers.set("Authorization", `Bearer ${key}`);
  if (json !== undefined) headers.set("Content-Type", "application/json");
  const sending = json === undefined ? {} : { method: "POST", body: JSON.stringify(json) };
  const path = new URL(url).pathname;
  const isPlain = BUSY_PATHS.includes(path) && Object.keys({ ...sending, ...init }).length === 0;
  const response = await (isPlain ? plainGet(url, headers) : fetch(url, { ...sending, ...init, headers }));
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
  await holdToDocument({ ...result, method, path, contentType });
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
