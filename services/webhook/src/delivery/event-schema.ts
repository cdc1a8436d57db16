import { type EventSchema, field, named, orNull } from "@tickwell/core/http";
import { type TProperties, Type } from "typebox";

const headers = Type.Object({
  "webhook-id": field.text("The event's id. A repeat has the same one.", "msg_0b7e3f6c1d2a4e5f8a9b0c1d2e3f4a5b"),
  "webhook-timestamp": field.text("When this attempt was signed, in Unix seconds.", "1798106533"),
  "webhook-signature": field.text(
    "`v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`, by Standard Webhooks. While an old secret still signs there are several, between spaces, and one must match.",
    "v1,Jq0n…",
  ),
});

export const Attempt = Type.Object({
  attempt: field.integer("Its number, from 1.", 1),
  started_at: field.time("When it began."),
  status: field.choice(["delivered", "failed", "sending", "interrupted"], "`interrupted` if its engine died."),
  status_code: orNull(field.integer("What the receiver answered.", 200)),
  latency_ms: orNull(field.number("How long it took.", 38)),
  error_message: orNull(field.text("Why it failed, in our own words.")),
  response_body: orNull(field.text("The start of what a verified receiver sent with a failing status.")),
});

interface Event extends Pick<EventSchema, "summary" | "description" | "tags"> {
  /** Its schema's name in the document. */
  name: string;
  data: TProperties;
}

/** Describes what `eventBody` writes, under its type. */
export function eventSchema(type: string, { name, data, ...rest }: Event): Record<string, EventSchema> {
  const body = Type.Object({
    type: Type.Literal(type),
    timestamp: field.time("When it happened."),
    data: Type.Object(data),
  });
  return { [type]: { ...rest, headers, body: named(name, body) } };
}
