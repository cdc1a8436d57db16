import { type KeyObject, verify } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";

export interface Call {
  /** Below the service's own prefix. */
  path: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  body: Buffer;
  origin: string;
  nowMs: number;
}

export interface Answer {
  status: number;
  headers?: Record<string, string>;
  body?: unknown;
}

/** What every stand-in here has. */
export abstract class Service<Accepted> {
  /** Oldest first. */
  readonly accepted: Accepted[] = [];
  calls = 0;
  /** While it is set, every call gets this in place of its answer. */
  fault: "outage" | "rate_limit" | "silence" | undefined;

  abstract answer(call: Call): Answer;
  abstract rateLimited(): Answer;
}

/** Undefined unless it is JSON, and is labelled so. */
export function jsonOf({ headers, body }: Call): Record<string, unknown> | undefined {
  try {
    return headers["content-type"]?.startsWith("application/json") ? Object(JSON.parse(body.toString())) : undefined;
  } catch {
    return undefined;
  }
}

/** A JWT's claims, if `alg` signed it under the key that they lead to. */
export function claimsOf(
  jwt: string,
  alg: string,
  keyOf: (claims: Record<string, unknown>) => KeyObject | undefined,
): Record<string, unknown> | undefined {
  try {
    const [head = "", body = "", signature = ""] = jwt.split(".");
    const [header, claims] = [head, body].map((part) => JSON.parse(Buffer.from(part, "base64url").toString()));
    const key = keyOf(claims);
    if (header.alg !== alg || !key) return undefined;
    const signed = Buffer.from(`${head}.${body}`);
    return verify("sha256", signed, { key, dsaEncoding: "ieee-p1363" }, Buffer.from(signature, "base64url"))
      ? claims
      : undefined;
  } catch {
    return undefined;
  }
}
