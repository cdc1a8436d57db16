import type { ChangeFeed, Database } from "@tickwell/core/db";
import type { Plugin } from "@tickwell/core/http";
import { getKey, KeyAdmin, listKeys, MAX_QUOTA, MAX_RATE } from "@tickwell/core/keys";
import { Type } from "typebox";
import { pageOf, paging, wholeOrNull } from "../admin/input.ts";

/** Null makes the key follow its tier. */
const limit = (maximum: number) => Type.Optional(wholeOrNull(0, maximum));

const terms = {
  tier: Type.Optional(Type.String()),
  name: Type.Optional(Type.Unsafe<string | null>({ type: ["string", "null"] })),
  rate_limit_qps: limit(MAX_RATE),
  burst_limit: limit(MAX_RATE),
  query_limit: limit(MAX_QUOTA),
  scope: Type.Optional(Type.Enum(["full", "prices"])),
  lrs_enabled: Type.Optional(Type.Boolean()),
  response_format: Type.Optional(Type.Enum(["plain", "tbc"])),
};

// A misspelt limit that was silently dropped would leave a key with the wrong one.
const NewKey = Type.Object({ email: Type.String(), ...terms }, { additionalProperties: false });
const KeyChange = Type.Object(terms, { additionalProperties: false, minProperties: 1 });
const params = Type.Object({ id: Type.String() });
const Listing = Type.Object({ email: Type.Optional(Type.String()), ...paging });

export const keyRoutes: Plugin<{ db: Database; changes: ChangeFeed }> = async (app, { db, changes }) => {
  const admin = new KeyAdmin(db, "admin");

  /** Other nodes follow within moments. This one has the change before it answers. */
  async function applied<T>(change: Promise<T>): Promise<T> {
    const result = await change;
    // The change is stored whatever happens here, and a new key's only showing must not be lost.
    await changes.refresh("keys").catch(() => {});
    return result;
  }

  app.post("/keys", { schema: { body: NewKey } }, async ({ body: { email, ...rest } }, reply) => {
    const key = await applied(admin.create(email, rest));
    return reply.code(201).send(key);
  });

  app.get("/keys", { schema: { querystring: Listing } }, ({ query }) =>
    pageOf(query.limit, (limit) => listKeys(db, { email: query.email, after: query.cursor, limit })),
  );

  app.get("/keys/:id", { schema: { params } }, (request) => getKey(db, request.params.id));
  app.patch("/keys/:id", { schema: { params, body: KeyChange } }, (request) =>
    applied(admin.update(request.params.id, request.body)),
  );
  app.post("/keys/:id/revoke", { schema: { params } }, (request) => applied(admin.revoke(request.params.id)));
  app.post("/keys/:id/rotate", { schema: { params } }, (request) => applied(admin.rotate(request.params.id)));
};
