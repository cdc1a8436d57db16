import { readDate } from "@tickwell/core/dates";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { about, field, orNull } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import { invalid, readOnly, strict } from "../admin/input.ts";
import { httpsLinks, MAX_LINKS, optionalText, requiredLine } from "../office/fields.ts";

/** The map is drawn from one answer. */
export const MAX_PINS = 1000;
const MAX_CAPTION = 1000;
const DAY_MS = 86_400_000;

const Status = field.choice(["active", "inactive"], "Only active pins are public.");
const facts = {
  type: field.text("The kind of work, in the operator's own words.", "Tree planting"),
  lat: about(Type.Number({ minimum: -90, maximum: 90 }), "Degrees north.", -1.2921),
  lng: about(Type.Number({ minimum: -180, maximum: 180 }), "Degrees east.", 36.8219),
  region: field.text("The place's name.", "Nairobi, Kenya"),
  date: field.text("The day it happened.", "2026-03-05"),
};
const Caption = orNull(Type.String());
const Links = field.texts(`At most ${MAX_LINKS}, each https.`);

export const PublicPin = Type.Object({
  id: Type.String({ format: "uuid" }),
  ...facts,
  caption: Caption,
  media_urls: Links,
});
export const Pin = Type.Object({ ...PublicPin.properties, status: Status });
export const PinInput = strict({
  ...readOnly(["id"]),
  ...facts,
  caption: Type.Optional(Caption),
  media_urls: Type.Optional(Links),
  status: Type.Optional(Status),
});

type Stored = Row<"map_pins">;

export function readPin(typed: Static<typeof PinInput>): Omit<Stored, "id"> {
  const { fromMs, toMs } = readDate("date", typed.date);
  if (toMs - fromMs > DAY_MS) throw invalid("date must name a day, such as 2026-03-05.");
  return {
    type: requiredLine("type", typed.type, 40),
    lat: typed.lat,
    lng: typed.lng,
    region: requiredLine("region", typed.region),
    caption: optionalText("caption", typed.caption, MAX_CAPTION),
    date: new Date(fromMs - (fromMs % DAY_MS)),
    status: typed.status ?? "active",
    media_urls: httpsLinks("media_urls", typed.media_urls),
  };
}

/** As the other pins spell it, so that "water" and "Water" are one type on the map. */
export async function usualSpelling(db: Database, type: string, ownId?: string): Promise<string> {
  const alike = await db
    .selectFrom("map_pins")
    .select("type")
    .where(sql<boolean>`lower(type) = lower(${type}) AND id IS DISTINCT FROM ${ownId ?? null}`)
    .executeTakeFirst();
  return alike?.type ?? type;
}

export function viewOf(pin: Stored): Static<typeof Pin> {
  return { ...pin, date: pin.date.toISOString().slice(0, 10) };
}
