import type { IncomingMessage } from "node:http";
import { isLoopback } from "@tickwell/core/aws";
import { readBody } from "../serve.ts";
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

export function isLoopbackUrl(url: string): boolean {
  return isLoopback(URL.parse(url)?.hostname ?? "");
}

/** Browsers name the origin of every post. Other clients name none. */
function isCrossOrigin({ headers }: IncomingMessage): boolean {
  return headers.origin !== undefined && headers.origin !== `http://${headers.host}`;
}

/** The stand-in gives plans away, so a web page from elsewhere must not be able to drive it. */
export async function readCall(request: IncomingMessage): Promise<Call> {
  const { method = "GET", url = "/", headers } = request;
  if (!isLoopbackUrl(`http://${headers.host}`)) throw new Refusal(403, "The stand-in answers only to a loopback host.");
  if (method !== "GET" && isCrossOrigin(request)) throw new Refusal(403, "Forms from other sites are refused.");

  const body = await readBody(request, MAX_BODY_BYTES);
  if (body === undefined) throw new Refusal(413, `A request holds at most ${MAX_BODY_BYTES} bytes.`);
  const [, path = "", query = ""] = /^([^?]*)\??(.*)$/.exec(url) ?? [];
  return { method, path, headers, form: new URLSearchParams(`${query}&${body}`) };
}
