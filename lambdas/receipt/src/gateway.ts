import type { Refusal } from "@tickwell/core/errors";
import { PROBLEM_JSON, problemBody } from "@tickwell/core/problem";

/** The fields that we read of API Gateway's payload, in version 1.0 and in version 2.0. */
export interface GatewayEvent {
  httpMethod?: string;
  path?: string;
  rawPath?: string;
  requestContext?: { http?: { method?: string; sourceIp?: string }; identity?: { sourceIp?: string } };
  headers?: Record<string, string | undefined> | null;
  multiValueHeaders?: Record<string, string[] | undefined> | null;
  body?: string | null;
  isBase64Encoded?: boolean;
}

/** Both versions accept this. */
export interface GatewayResult {
  statusCode: number;
  headers: Record<string, string>;
  body: string;
}

export interface Call {
  method: string;
  /** The path's last part. What comes before it depends on the stage and the domain's mapping. */
  entry: string;
  address: string;
  header(name: string): string | undefined;
  body: Buffer;
}

// The page may be on another origin than the gateway. No cookie is involved.
const HEADERS = { "Access-Control-Allow-Origin": "*", "Cache-Control": "no-store" };

export const PREFLIGHT: GatewayResult = {
  statusCode: 204,
  headers: { ...HEADERS, "Access-Control-Allow-Methods": "POST", "Access-Control-Allow-Headers": "Content-Type" },
  body: "",
};

export function readCall(event: GatewayEvent): Call {
  const { http, identity } = event.requestContext ?? {};
  // Version 1.0 keeps the sender's case.
  const headers = Object.entries({ ...event.multiValueHeaders, ...event.headers });
  return {
    method: (http?.method ?? event.httpMethod ?? "").toUpperCase(),
    entry: (event.rawPath ?? event.path ?? "").split("/").findLast((part) => part !== "") ?? "",
    address: http?.sourceIp ?? identity?.sourceIp ?? "",
    header: (wanted) => headers.find(([name]) => name.toLowerCase() === wanted)?.[1]?.toString(),
    body: Buffer.from(event.body ?? "", event.isBase64Encoded ? "base64" : "utf8"),
  };
}

export function json(statusCode: number, body: object): GatewayResult {
  return { statusCode, headers: { ...HEADERS, "Content-Type": "application/json" }, body: JSON.stringify(body) };
}

export function problem(refusal: Refusal): GatewayResult {
  const { status: statusCode, retryAfterSeconds } = refusal;
  const retry = retryAfterSeconds !== undefined && { "Retry-After": String(retryAfterSeconds) };
  return { statusCode, headers: { ...HEADERS, ...retry, "Content-Type": PROBLEM_JSON }, body: problemBody(refusal) };
}
