import type { ChangeFeed, Database } from "@tickwell/core/db";
import { actorOf, type Plugin, pagedListOf } from "@tickwell/core/http";
import { getKey, KeyAdmin, listKeys, MAX_QUOTA, MAX_RATE } from "@tickwell/core/keys";
import { Type } from "typebox";
import type { AdminRequest } from "../admin/change.ts";
import { CUSTOMERS } from "../admin/chapters.ts";
import { wholeOrNull } from "../admin/input.ts";
import { pageOf, paging } from "../admin/paging.ts";
import { IssuedKey, Key } from "./answers.ts";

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
  const admin = (request: AdminRequest): KeyAdmin => new KeyAdmin(db, actorOf(request));

  /** Other nodes follow within moments. This one has the change before it answers. */
  async function applied<T>(change: Promise<T>): Promise<T> {
    const result = await change;
    // The change is stored whatever happens here, and a new key's only showing must not be lost.
    await changes.refresh("keys").catch(() => {});
    return result;
  }

  const creation = { ...CUSTOMERS, summary: "Create a key", body: NewKey, response: { 201: IssuedKey } };
  app.post("/keys", { schema: creation }, async (request, reply) => {
    const { email, ...rest } = request.body;
    return reply.code(201).send(await applied(admin(request).create(email, rest)));
  });

  const listing = { ...CUSTOMERS, summary: "List keys", querystring: Listing, response: { 200: pagedListOf(Key) } };
  app.get("/keys", { schema: listing }, ({ query }) =>
    pageOf(query.limit, (limit) => listKeys(db, { email: query.email, after: query.cursor, limit })),
  );

  const one = (summary: string) => ({
    ...CUSTOMERS,
    summary,
    params,
    errors: ["not_found", "conflict"] as const,
    response: { 200: Key },
  });
  app.get("/keys/:id", { schema: one("Show a key") }, (request) => getKey(db, request.params.id));
  app.patch("/keys/:id", { schema: { ...one("Change a key's tier or limits"), body: KeyChange } }, (request) =>
    applied(admin(request).update(request.params.id, request.body)),
  );
  app.post("/keys/:id/revoke", { schema: one("Revoke a key for good") }, (request) =>
    applied(admin(request).revoke(request.params.id)),
  );
  app.post(
    "/keys/:id/rotate",
    { schema: { ...one("Give a key a new secret"), response: { 200: IssuedKey } } },
    (request) => applied(admin(request).rotate(request.params.id)),
  );
};
