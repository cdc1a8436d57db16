import type { Reply } from "../loopback.ts";

const MAX_REQUEST_DEPTH = 16;

export type Fields = Record<string, unknown>;

/** Anything but an object has no fields, and so fails each protocol's own checks. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === "object" && value !== null ? (value as Fields) : {};
}

function fitsDepth(value: unknown, depth: number): boolean {
  return depth > 0 && Object.values(fieldsOf(value)).every((child) => fitsDepth(child, depth - 1));
}

/** Text that is not JSON, or is nested too deeply to echo in an answer, has no fields. */
export function parseRequest(text: string): Fields {
  try {
    const request: unknown = JSON.parse(text);
    return fitsDepth(request, MAX_REQUEST_DEPTH) ? fieldsOf(request) : {};
  } catch {
    return {};
  }
}

export function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string");
}

export function ok(body: unknown): Reply {
  return { status: 200, body };
}

export function toMs(timeUs: number): number {
  return Math.floor(timeUs / 1000);
}

/** RFC 3339 with six fractional digits. */
export function isoMicros(timeUs: number): string {
  const micros = String(Math.floor(timeUs) % 1000).padStart(3, "0");
  return `${new Date(toMs(timeUs)).toISOString().slice(0, -1)}${micros}Z`;
}

/** Adds trailing zeros up to `decimals`, and never drops a digit. */
export function padDecimals(decimal: string, decimals: number): string {
  const [whole, fraction = ""] = decimal.split(".");
  return `${whole}.${fraction.padEnd(decimals, "0")}`;
}
