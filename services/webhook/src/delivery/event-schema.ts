import { type EventSchema, field, named } from "@tickwell/core/http";
import { type TProperties, Type } from "typebox";

const headers = Type.Object({
  "webhook-id": field.text("The event's id. A repeat has the same one.", "msg_0b7e3f6c1d2a4e5f8a9b0c1d2e3f4a5b"),
  "webhook-timestamp": field.text("When this attempt was signed, in Unix seconds.", "1798106533"),
  "webhook-signature": field.text(
    "`v1,` and the base64 HMAC-SHA256 of `id.timestamp.body`, by Standard Webhooks. While an old secret still signs there are several, between spaces, and one must match.",
    "v1,Jq0n…",
  ),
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
