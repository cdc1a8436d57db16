import type { Refusal } from "@tickwell/core/errors";
import { PROBLEM_JSON, problemBody } from "@tickwell/core/problem";

/** The fields that we read of API Gateway's payload, in versions 1.0 and 2.0, and of a load balancer's. */
export interface GatewayEvent {
  httpMethod?: string;
  path?: string;
  rawPath?: string;
  requestContext?: { elb?: object; http?: { method?: string; sourceIp?: string }; identity?: { sourceIp?: string } };
  headers?: Record<string, string | undefined> | null;
  multiValueHeaders?: Record<string, string[] | undefined> | null;
  body?: string | null;
  isBase64Encoded?: boolean;
}

/** All three accept this. */
export interface GatewayResult {
  statusCode: number;
  headers: Record<string, string>;
  body: string;
  isBase64Encoded: false;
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
  isBase64Encoded: false,
};

export function readCall(event: GatewayEvent): Call {
  const { elb, http, identity } = event.requestContext ?? {};
  // Version 1.0 keeps the sender's case.
  const headers = Object.entries({ ...event.multiValueHeaders, ...event.headers });
  const header: Call["header"] = (wanted) => headers.find(([name]) => name.toLowerCase() === wanted)?.[1]?.toString();
  // A load balancer appends the address that it saw. What comes before that is the caller's own word.
  const forwarded = elb && header("x-forwarded-for")?.split(",").at(-1)?.trim();
  return {
    method: (http?.method ?? event.httpMethod ?? "").toUpperCase(),
    entry: (event.rawPath ?? event.path ?? "").split("/").findLast((part) => part !== "") ?? "",
    address: http?.sourceIp ?? identity?.sourceIp ?? forwarded ?? "",
    header,
    body: Buffer.from(event.body ?? "", event.isBase64Encoded ? "base64" : "utf8"),
  };
}

export function json(statusCode: number, body: object): GatewayResult {
  return result(statusCode, { "Content-Type": "application/json" }, JSON.stringify(body));
}

export function problem(refusal: Refusal): GatewayResult {
  const { status: statusCode, retryAfterSeconds } = refusal;
  const retry = retryAfterSeconds !== undefined && { "Retry-After": String(retryAfterSeconds) };
  return result(statusCode, { ...retry, "Content-Type": PROBLEM_JSON }, problemBody(refusal));
}

function result(statusCode: number, headers: Record<string, string>, body: string): GatewayResult {
  return { statusCode, headers: { ...HEADERS, ...headers }, body, isBase64Encoded: false };
}
