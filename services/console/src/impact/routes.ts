import { UUID } from "@tickwell/core/db";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import { listOf, type Plugin } from "@tickwell/core/http";
import { AddressLimiter } from "@tickwell/core/limits";
import { Type } from "typebox";
import { type AdminRequest, type Edit, editIn, lock } from "../admin/change.ts";
import { OFFICE } from "../admin/chapters.ts";
import { only } from "../admin/input.ts";
import type { Office } from "../office/office.ts";
import { MAX_PINS, Pin, PinInput, PublicPin, readPin, usualSpelling, viewOf } from "./pins.ts";

const LOOKS = { perSecond: 1, burst: 30 };

const ofOne = {
  ...OFFICE,
  params: Type.Object({ id: Type.String() }),
  response: { 200: Pin },
  errors: ["not_found"],
} as const;
const showing = {
  tags: ["Back office"],
  access: "open",
  summary: "List the impact map's active pins, newest first",
  response: { 200: listOf(PublicPin) },
  errors: ["rate_limited"],
} as const;
const listing = { ...OFFICE, summary: "List every pin, newest first", response: { 200: listOf(Pin) } };
const adding = {
  ...OFFICE,
  summary: "Add a pin to the impact map",
  description: `The map holds at most ${MAX_PINS}.`,
  body: PinInput,
  response: { 201: Pin },
  errors: ["conflict"],
} as const;

export const impactRoutes: Plugin<Office> = async (app, { db, clock }) => {
  const visitors = new AddressLimiter(LOOKS);
  const pins = () => db.selectFrom("map_pins").selectAll().orderBy("date", "desc").orderBy("region").orderBy("id");

  /** `work` gives undefined if there is no such pin. */
  const edit = (
    request: AdminRequest,
    action: string,
    work: (tx: Edit["tx"]) => Promise<Parameters<typeof viewOf>[0] | undefined>,
  ) =>
    db.transaction().execute(async (tx) => {
      await lock(tx, "map_pins");
      const pin = await work(tx);
      if (!pin) throw noSuchPin();
      await editIn(tx, request).record(action, { id: pin.id, type: pin.type, region: pin.region, status: pin.status });
      return viewOf(pin);
    });

  app.get("/public/map-pins", { schema: showing }, async ({ ip }) => {
    orThrow(visitors.take(ip, clock.now()));
    const active = await pins().where("status", "=", "active").execute();
    return { data: active.map((pin) => only(viewOf(pin), PublicPin.properties)) };
  });

  app.get("/admin/map-pins", { schema: listing }, async () => ({ data: (await pins().execute()).map(viewOf) }));

  app.post("/admin/map-pins", { schema: adding }, async (request, reply) => {
    const pin = readPin(request.body);
    const added = await edit(request, "pin.added", async (tx) => {
      const last = tx.selectFrom("map_pins").select("id");
      if (await last.offset(MAX_PINS - 1).executeTakeFirst()) {
        throw new RefusalError("conflict", `The map holds at most ${MAX_PINS} pins. Remove one first.`);
      }
      const values = { ...pin, type: await usualSpelling(tx, pin.type) };
      return tx.insertInto("map_pins").values(values).returningAll().executeTakeFirst();
    });
    return reply.code(201).send(added);
  });

  app.put("/admin/map-pins/:id", { schema: { ...ofOne, summary: "Replace a pin", body: PinInput } }, (request) => {
    const [id, pin] = [idOf(request.params), readPin(request.body)];
    return edit(request, "pin.changed", async (tx) => {
      const values = { ...pin, type: await usualSpelling(tx, pin.type, id) };
      return tx.updateTable("map_pins").set(values).where("id", "=", id).returningAll().executeTakeFirst();
    });
  });

  app.delete("/admin/map-pins/:id", { schema: { ...ofOne, summary: "Remove a pin" } }, (request) => {
    const id = idOf(request.params);
    return edit(request, "pin.removed", (tx) =>
      tx.deleteFrom("map_pins").where("id", "=", id).returningAll().executeTakeFirst(),
    );
  });
};

function idOf({ id }: { id: string }): string {
  if (!UUID.test(id)) throw noSuchPin();
  return id;
}

function noSuchPin(): RefusalError {
  return new RefusalError("not_found", "There is no such pin. It may have been removed.");
}
