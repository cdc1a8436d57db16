import { sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import type { Desk } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { invalid, readObject, readText } from "../http/input.ts";
import { readScreen } from "./filter.ts";
import * as schemas from "./schemas.ts";

const MAX_SCREENS = 100;
const MAX_NAME = 100;
const COLUMNS = ["id", "name", "filter", "updated_at"] as const;

export const savedScreenRoutes: Plugin<Desk> = async (app, { db, clock }) => {
  app.get("/screening/screens", { schema: schemas.SAVED_LIST }, async (request) => {
    const data = await db
      .selectFrom("saved_screens")
      .select(COLUMNS)
      .where("owner_id", "=", ownerOf(request))
      .orderBy("name")
      .execute();
    return { data } as never;
  });

  app.post("/screening/screens", { schema: schemas.SAVE }, async (request, reply) => {
    const given = readObject("The body", request.body, ["name", "filter"]);
    const name = readText("name", given.name);
    if (!name || name.length > MAX_NAME) throw invalid(`Give the screen a name of up to ${MAX_NAME} characters.`);
    if (!given.filter) throw invalid("Give the screen a filter, as for /api/v1/screening/filter.");
    const row = {
      owner_id: ownerOf(request),
      name,
      filter: readScreen(given.filter).filter,
      updated_at: new Date(clock.now()),
    };

    const saved = await db.transaction().execute(async (tx) => {
      await sql`SELECT pg_advisory_xact_lock(hashtext(${row.owner_id}))`.execute(tx);
      const others = await tx
        .selectFrom("saved_screens")
        .select("id")
        .where("owner_id", "=", row.owner_id)
        .where("name", "!=", name)
        .execute();
      if (others.length >= MAX_SCREENS)
        throw new RefusalError("forbidden", `You have ${MAX_SCREENS} saved screens. Delete one first.`);
      return tx
        .insertInto("saved_screens")
        .values(row)
        .onConflict((conflict) => conflict.columns(["owner_id", "name"]).doUpdateSet(row))
        .returning(COLUMNS)
        .executeTakeFirstOrThrow();
    });
    return reply.code(201).send(saved as never);
  });

  app.delete("/screening/screens/:id", { schema: schemas.DELETE_SAVED }, async (request, reply) => {
    const { numDeletedRows } = await db
      .deleteFrom("saved_screens")
      .where("owner_id", "=", ownerOf(request))
      .where(sql`id::text`, "=", readText("id", request.params.id)?.toLowerCase() ?? "")
      .executeTakeFirstOrThrow();
    if (numDeletedRows === 0n) throw new RefusalError("not_found", "You have no saved screen with that id.");
    return reply.code(204).send();
  });
};
