import { APPLICATION_SET, type ParameterSet, REPORT_SET, readDeclared, storedParameters } from "@tickwell/core/config";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import { findKeyBySecret, getKey, looksLikeSecret } from "@tickwell/core/keys";
import { Type } from "typebox";
import { type AdminDependencies, change, record } from "./change.ts";
import { optionalBody, strict } from "./input.ts";

const which = { key: Type.Optional(Type.String()) };

/** Triggers announce every change, so these matter only after one that bypassed them, such as a restore. */
export const reloadRoutes: Plugin<AdminDependencies> = async (app, dependencies) => {
  const invalidate = (reference: string | undefined): Promise<object> =>
    change(dependencies, "keys", async (tx) => {
      const id = reference === undefined ? null : await idOf(tx, reference.trim());
      const stamp = tx.updateTable("api_keys").set({ changed_in: sql`pg_current_xact_id()` });
      const { numUpdatedRows } = await (id ? stamp.where("id", "=", id) : stamp).executeTakeFirstOrThrow();
      const result = { invalidated: Number(numUpdatedRows) };
      await record(tx, "key.invalidated", result, id);
      return result;
    });

  const querystring = strict(which);
  app.get("/invalidate-key", { schema: { querystring }, exposeHeadRoute: false }, ({ query }) => invalidate(query.key));
  app.post("/invalidate-key", { schema: { querystring, body: optionalBody(which) } }, ({ query, body }) =>
    invalidate(body?.key ?? query.key),
  );

  app.route({
    method: ["GET", "POST"],
    url: "/reload-params",
    exposeHeadRoute: false,
    handler: () =>
      change(dependencies, "parameters", async (tx) => {
        await sql`SELECT pg_notify('tickwell_changes', 'parameters'), pg_notify('tickwell_changes', 'market')`.execute(
          tx,
        );
        await record(tx, "parameters.reloaded", {});
        const problems: string[] = [];
        for (const set of [APPLICATION_SET, REPORT_SET] as ParameterSet[]) {
          problems.push(...readDeclared(set.declarations, await storedParameters(tx, set)).problems.values());
        }
        return { reloaded: true, problems };
      }),
  });
};

async function idOf(db: Database, reference: string): Promise<string> {
  if (!looksLikeSecret(reference)) return (await getKey(db, reference)).id;
  const key = await findKeyBySecret(db, reference);
  if (!key) throw new RefusalError("not_found", "That key is unknown. It may have been rotated: give its id instead.");
  return key.id;
}
