// Apart from `http`, so that a Lambda can answer in the same words without bundling Fastify.
import { STATUS_CODES } from "node:http";
import type { FastifyError, FastifyReply } from "fastify";
import { isDatabaseDown } from "../db/index.ts";
import { Refusal, RefusalError } from "../errors/index.ts";

export const PROBLEM_JSON = "application/problem+json";
export const MAX_BODY_BYTES = 64 * 1024;

export const INTERNAL = new Refusal("internal", "Something failed on our side. Try again, and report it if it lasts.");

/** An RFC 9457 body. */
export function problemBody({ status, code, detail }: Refusal, extra?: object): string {
  return JSON.stringify({ title: STATUS_CODES[status], status, code, detail, ...extra });
}

export function sendProblem(reply: FastifyReply, refusal: Refusal): void {
  if (refusal.retryAfterSeconds !== undefined) reply.header("Retry-After", refusal.retryAfterSeconds);
  // As bytes, or Fastify would add a charset that this media type does not have.
  reply
    .code(refusal.status)
    .type(PROBLEM_JSON)
    .send(Buffer.from(problemBody(refusal)));
}

/** What to tell the caller about an error. Only our own faults come out as INTERNAL. */
export function refusalFor(error: Error & Partial<FastifyError>, maxBodyBytes = MAX_BODY_BYTES): Refusal {
  if (error instanceof RefusalError) return error.refusal;
  if (error.validation) return new Refusal("invalid_request", describeValidation(error));
  switch (error.code) {
    case "FST_ERR_CTP_BODY_TOO_LARGE":
      return new Refusal("too_large", `Send a body of at most ${maxBodyBytes} bytes.`);
    case "FST_ERR_CTP_INVALID_JSON_BODY":
      return new Refusal("invalid_request", "The body must be valid JSON.");
    case "FST_ERR_BAD_URL":
      return new Refusal("invalid_request", "The URL has a broken percent escape.");
  }
  if (error.statusCode !== undefined && error.statusCode < 500) return new Refusal("invalid_request", error.message);
  if (isDatabaseDown(error)) return new Refusal("unavailable", "The database is out of reach. Try again shortly.", 5);
  return INTERNAL;
}

function describeValidation({ validation, validationContext }: Partial<FastifyError>): string {
  const first = validation?.[0];
  const subject = first?.instancePath.slice(1) || `The ${validationContext}`;
  const { additionalProperty, allowedValues } = first?.params ?? {};
  if (additionalProperty) return `${subject} has an unknown field, ${JSON.stringify(additionalProperty)}. Remove it.`;
  if (Array.isArray(allowedValues)) return `${subject} must be one of ${allowedValues.join(", ")}.`;
  return `${subject} ${first?.message?.replace(",null", " or null") ?? "is not valid"}.`;
}
