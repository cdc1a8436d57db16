import { APPLICATION_SET, type ParameterSet, REPORT_SET, readDeclared, storedParameters } from "@tickwell/core/config";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import { findKeyBySecret, getKey, looksLikeSecret } from "@tickwell/core/keys";
import { Type } from "typebox";
import { type AdminDependencies, type AdminRequest, auditedChange } from "./change.ts";
import { SETTINGS } from "./chapters.ts";
import { optionalBody, strict } from "./input.ts";

const which = { key: Type.Optional(Type.String()) };

/** Triggers announce every change, so these matter only after one that bypassed them, such as a restore. */
export const reloadRoutes: Plugin<AdminDependencies> = async (app, dependencies) => {
  const invalidate = (request: AdminRequest, reference: string | undefined): Promise<{ invalidated: number }> =>
    auditedChange(dependencies, request, "keys", async ({ tx, record }) => {
      const id = reference === undefined ? null : await idOf(tx, reference.trim());
      const stamp = tx.updateTable("api_keys").set({ changed_in: sql`pg_current_xact_id()` });
      const { numUpdatedRows } = await (id ? stamp.where("id", "=", id) : stamp).executeTakeFirstOrThrow();
      const result = { invalidated: Number(numUpdatedRows) };
      await record("key.invalidated", result, id);
      return result;
    });

  const invalidation = {
    ...SETTINGS,
    summary: "Make every node read a key again, or all keys",
    querystring: strict(which),
    errors: ["not_found"] as const,
    response: { 200: Type.Object({ invalidated: Type.Integer() }) },
  };
  app.get("/invalidate-key", { schema: invalidation, exposeHeadRoute: false }, (request) =>
    invalidate(request, request.query.key),
  );
  app.post("/invalidate-key", { schema: { ...invalidation, body: optionalBody(which) } }, (request) =>
    invalidate(request, request.body?.key ?? request.query.key),
  );

  app.route({
    method: ["GET", "POST"],
    url: "/reload-params",
    exposeHeadRoute: false,
    schema: {
      ...SETTINGS,
      summary: "Make every node read the parameters and exchanges again",
      response: { 200: Type.Object({ reloaded: Type.Boolean(), problems: Type.Array(Type.String()) }) },
    },
    handler(request) {
      return auditedChange(dependencies, request, "parameters", async ({ tx, record }) => {
        await sql`SELECT pg_notify('tickwell_changes', 'parameters'), pg_notify('tickwell_changes', 'market')`.execute(
          tx,
        );
        await record("parameters.reloaded", {});
        const problems: string[] = [];
        for (const set of [APPLICATION_SET, REPORT_SET] as ParameterSet[]) {
          problems.push(...readDeclared(set.declarations, await storedParameters(tx, set)).problems.values());
        }
        return { reloaded: true, problems };
      });
    },
  });
};

async function idOf(db: Database, reference: string): Promise<string> {
  if (!looksLikeSecret(reference)) return (await getKey(db, reference)).id;
  const key = await findKeyBySecret(db, reference);
  if (!key) throw new RefusalError("not_found", "That key is unknown. It may have been rotated: give its id instead.");
  return key.id;
}
