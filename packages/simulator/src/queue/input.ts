import type { IncomingMessage } from "node:http";
import { readBody } from "../serve.ts";
import { Refusal } from "./refusal.ts";

/** Room for the largest message with every character escaped. */
const MAX_REQUEST_BYTES = 8 * 1024 * 1024;

export type Input = Record<string, unknown>;

export async function readInput(request: IncomingMessage): Promise<Input> {
  const body = await readBody(request, MAX_REQUEST_BYTES);
  if (body === undefined) throw invalid(`A request holds at most ${MAX_REQUEST_BYTES} bytes`);
  try {
    return object(JSON.parse(body));
  } catch {
    throw invalid("The request's body must be a JSON object");
  }
}

export function invalid(message: string): Refusal {
  return new Refusal("InvalidParameterValue", message);
}

export function object(value: unknown): Input {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw invalid("Expected a JSON object");
  return value as Input;
}

export function text(input: Input, name: string): string {
  const value = input[name] ?? "";
  if (value === "") throw new Refusal("MissingParameter", `The request must contain ${name}`);
  if (typeof value !== "string") throw invalid(`${name} must be a string`);
  return value;
}

export function integer(input: Input, name: string, range: { min: number; max: number; fallback?: number }): number {
  const value = input[name] ?? range.fallback;
  if (value === undefined) throw new Refusal("MissingParameter", `The request must contain ${name}`);
  if (typeof value === "number" && Number.isInteger(value) && value >= range.min && value <= range.max) return value;
  throw invalid(`${name} must be a whole number from ${range.min} to ${range.max}`);
}

export function list(input: Input, name: string): unknown[] {
  const value = input[name] ?? [];
  if (!Array.isArray(value)) throw invalid(`${name} must be a list`);
  return value;
}
