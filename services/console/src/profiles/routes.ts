import type { ChangeFeed, Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { actorOf, listOf, orNull, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import type { AdminRequest } from "../admin/change.ts";
import { SETTINGS } from "../admin/chapters.ts";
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

const values = Type.Unsafe<object>({ type: "object", additionalProperties: true });
const Mode = Type.Object({ mode: orNull(Type.String()), parameters: values });
const StoredProfile = Type.Object({ profile_name: Type.String(), description: Type.String(), parameters: values });

export const profileRoutes: Plugin<{ db: Database; changes: ChangeFeed }> = async (app, { db, changes }) => {
  async function apply(request: AdminRequest, mode: string | undefined): Promise<Type.Static<typeof Mode>> {
    if (mode === undefined) throw new RefusalError("invalid_request", 'Name a profile, as in {"mode":"fresh-price"}.');
    await applyProfile(db, actorOf(request), mode);
    await changes.refresh("parameters");
    return currentMode(db);
  }

  const mode = (summary: string) => ({ ...SETTINGS, summary, querystring: Choice, response: { 200: Mode } });
  app.get("/system-mode", { schema: mode("Show the profile in force"), exposeHeadRoute: false }, (request) =>
    request.query.mode === undefined ? currentMode(db) : apply(request, request.query.mode),
  );
  app.post("/system-mode", { schema: { ...mode("Apply a profile"), body: OptionalChoice } }, (request) =>
    apply(request, request.body?.mode ?? request.query.mode),
  );

  const listing = { ...SETTINGS, summary: "List the profiles", response: { 200: listOf(StoredProfile) } };
  app.get("/profiles", { schema: listing }, async () => ({ data: await listProfiles(db) }));

  const saving = { ...SETTINGS, summary: "Add or change a profile", body: Profile, response: { 200: StoredProfile } };
  app.post("/profiles/save", { schema: saving }, async (request) => {
    const profile = { description: "", ...request.body };
    await saveProfile(db, actorOf(request), profile);
    return profile;
  });
};
