import type { ChangeFeed, Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import { applyProfile, currentMode, listProfiles, saveProfile } from "./profiles.ts";

const Choice = Type.Object({ mode: Type.Optional(Type.String()) });
const OptionalChoice = Type.Unsafe<{ mode?: string } | null>({ ...Choice, type: ["object", "null"] });
const Profile = Type.Object(
  {
    profile_name: Type.String({ pattern: "^[a-z0-9][a-z0-9-]{0,63}$" }),
    description: Type.Optional(Type.String({ maxLength: 500, pattern: "^\\P{C}*$" })),
    parameters: Type.Record(Type.String(), Type.Unknown()),
  },
  { additionalProperties: false },
);

export const profileRoutes: Plugin<{ db: Database; changes: ChangeFeed }> = async (app, { db, changes }) => {
  async function apply(mode: string | undefined): Promise<object> {
    if (mode === undefined) throw new RefusalError("invalid_request", 'Name a profile, as in {"mode":"fresh-price"}.');
    await applyProfile(db, mode);
    await changes.refresh("parameters");
    return currentMode(db);
  }

  app.get("/system-mode", { schema: { querystring: Choice }, exposeHeadRoute: false }, ({ query }) =>
    query.mode === undefined ? currentMode(db) : apply(query.mode),
  );
  app.post("/system-mode", { schema: { querystring: Choice, body: OptionalChoice } }, ({ query, body }) =>
    apply(body?.mode ?? query.mode),
  );

  app.get("/profiles", async () => ({ data: await listProfiles(db) }));
  app.post("/profiles/save", { schema: { body: Profile } }, async ({ body }) => {
    const profile = { description: "", ...body };
    await saveProfile(db, profile);
    return profile;
  });
};
