// Describes what reply.ts sends.
import { field } from "@tickwell/core/http";
import { type TSchema, Type } from "typebox";

export const RATE_LIMIT_HEADERS = {
  RateLimit: field.text(
    "For a key with limits: what is left of each (`r`), and the seconds until it refills (`t`).",
    '"burst";r=9;t=1, "monthly";r=998;t=644400',
  ),
  "RateLimit-Policy": field.text(
    "For a key with limits: the size of each (`q`), and its window in seconds (`w`).",
    '"burst";q=10;w=5, "monthly";q=1000;w=2592000',
  ),
};

/** What spending from a key's allowance can be refused with. */
export const LIMIT_ERRORS = ["payment_required", "rate_limited", "quota_exceeded", "overloaded"] as const;

/** The response that `sendJson` gives. */
export function jsonAnswer(description: string, data: TSchema, moreHeaders: Record<string, TSchema> = {}): object {
  const envelope = Type.Object(
    {
      status: Type.Literal("success"),
      status_code: Type.Literal(200),
      endpoint: field.text("The route's path."),
      data,
    },
    { description: "For a key whose `response_format` is `tbc`." },
  );
  return {
    description,
    headers: { ...RATE_LIMIT_HEADERS, ...moreHeaders },
    content: { "application/json": { schema: { anyOf: [data, envelope] } } },
  };
}
