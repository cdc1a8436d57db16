import type { IncomingMessage } from "node:http";
import { Refusal } from "./refusal.ts";

export const MAX_BODY_BYTES = 256 * 1024;

export interface Call {
  method: string;
  path: string;
  /** The query, followed by the fields of the body. */
  form: URLSearchParams;
  headers: IncomingMessage["headers"];
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export function isLoopback(url: string): boolean {
  return /^(localhost|\[::1\]|127(\.\d+){3})$/.test(URL.parse(url)?.hostname ?? "");
}

/** Browsers name the origin of every post. Other clients name none. */
function isCrossOrigin({ headers }: IncomingMessage): boolean {
  return headers.origin !== undefined && headers.origin !== `http://${headers.host}`;
}

/** The stand-in gives plans away, so a web page from elsewhere must not be able to drive it. */
export async function readCall(request: IncomingMessage): Promise<Call> {
  const { method = "GET", url = "/", headers } = request;
  if (!isLoopback(`http://${headers.host}`)) throw new Refusal(403, "The stand-in answers only to a loopback host.");
  if (method !== "GET" && isCrossOrigin(request)) throw new Refusal(403, "Forms from other sites are refused.");

  const chunks: Buffer[] = [];
  let bytes = 0;
  // The excess is read and dropped: a client that is cut off while sending never sees the refusal.
  for await (const chunk of request) {
    bytes += chunk.length;
    if (bytes <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (bytes > MAX_BODY_BYTES) throw new Refusal(413, `A request holds at most ${MAX_BODY_BYTES} bytes.`);
  const [, path = "", query = ""] = /^([^?]*)\??(.*)$/.exec(url) ?? [];
  return { method, path, headers, form: new URLSearchParams(`${query}&${Buffer.concat(chunks)}`) };
}
