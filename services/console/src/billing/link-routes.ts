import { addLink, changeLink, listLinks, removeLink } from "@tickwell/billing/checkout";
import type { Database } from "@tickwell/core/db";
import type { Plugin } from "@tickwell/core/http";
import { Type } from "typebox";

const url = Type.String({ maxLength: 2000 });
const terms = {
  display_name: Type.Optional(Type.String({ maxLength: 200 })),
  enabled: Type.Optional(Type.Boolean()),
  notes: Type.Optional(Type.Unsafe<string | null>({ type: ["string", "null"], maxLength: 2000 })),
};

const NewLink = Type.Object(
  { link_type: Type.String(), tier: Type.String(), stripe_url: url, ...terms },
  { additionalProperties: false },
);
const LinkChange = Type.Object(
  { stripe_url: Type.Optional(url), ...terms },
  { additionalProperties: false, minProperties: 1 },
);
const params = Type.Object({ id: Type.String({ pattern: "^[0-9]{1,9}$" }) });

export const linkRoutes: Plugin<{ db: Database }> = async (app, { db }) => {
  app.get("/payment-links", async () => ({ data: await listLinks(db) }));
  app.post("/payment-links", { schema: { body: NewLink } }, async ({ body }, reply) =>
    reply.code(201).send(await addLink(db, body)),
  );
  app.patch("/payment-links/:id", { schema: { params, body: LinkChange } }, (request) =>
    changeLink(db, Number(request.params.id), request.body),
  );
  app.delete("/payment-links/:id", { schema: { params } }, (request) => removeLink(db, Number(request.params.id)));
};
