// The audit log outlives an erasure, so it names a subscriber only by id.

import { type Database, sql } from "@tickwell/core/db";
import { field, orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import type { AdminRequest } from "../admin/change.ts";
import { MAIL } from "../admin/chapters.ts";
import { only, strict } from "../admin/input.ts";
import { paging } from "../admin/paging.ts";
import { audited, byId, found, listed } from "../mail/parts.ts";
import { optionalChoice, optionalLanguage, optionalLine } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import { importRoute } from "./import.ts";
import { MAX_NAME_LENGTH, STATUSES, statusOfRow, unsubscribe } from "./subscribers.ts";

const PATH = "/admin/newsletter-subscribers";

const status = field.choice(STATUSES, "Only `subscribed` gets newsletters.");
const Subscriber = Type.Object({
  id: Type.String(),
  email: Type.String(),
  name: orNull(Type.String()),
  source: field.text("`form` or `import`."),
  preferred_lang: Type.String(),
  status,
  confirmed_at: orNull(Time),
  unsubscribed_at: orNull(Time),
  created_at: Time,
});
const LIST = {
  ...MAIL,
  summary: "List the subscribers, newest first",
  querystring: strict({ search: Type.Optional(Type.String()), status: Type.Optional(Type.String()), ...paging }),
  response: { 200: pagedListOf(Subscriber) },
};
const COUNT = {
  ...MAIL,
  summary: "Count the subscribers, by status and language",
  response: {
    200: Type.Object({ data: Type.Array(Type.Object({ status, lang: Type.String(), count: Type.Integer() })) }),
  },
};
const ofOne = (summary: string) => ({ ...MAIL, summary, params: byId, response: { 200: Subscriber } });

const selectSubscribers = (db: Database) =>
  db.selectFrom("newsletter_subscribers").selectAll().select(statusOfRow.as("status"));

export const subscriberRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock } = office;

  app.get(PATH, { schema: LIST }, ({ query }) => {
    const [search, wanted] = [query.search?.trim().toLowerCase(), optionalChoice("status", query.status, STATUSES)];
    let rows = selectSubscribers(db).orderBy("position", "desc");
    if (search) rows = rows.where(sql<boolean>`strpos(lower(concat(email, ' ', name)), ${search}) > 0`);
    if (wanted) rows = rows.where(statusOfRow, "=", wanted);
    return listed(Subscriber.properties, query, (below, count) =>
      rows.where("position", "<", below).limit(count).execute(),
    );
  });

  app.get(`${PATH}/counts`, { schema: COUNT }, async () => ({
    data: await db
      .selectFrom("newsletter_subscribers")
      .select([statusOfRow.as("status"), "preferred_lang as lang", sql<number>`count(*)`.as("count")])
      .groupBy(["status", "lang"])
      .orderBy("count", "desc")
      .execute(),
  }));

  function edit(
    request: AdminRequest & { params: { id: string } },
    verb: string,
    work: (tx: Database, subscriber: { id: string; email_hash: string }) => Promise<unknown>,
  ): Promise<Type.Static<typeof Subscriber>> {
    const { id } = request.params;
    return audited(office, request, async ({ tx, record }) => {
      const read = () => found("subscriber", id, () => selectSubscribers(tx).where("id", "=", id).executeTakeFirst());
      await work(tx, await read());
      await record(`newsletter_subscriber.${verb}`, { id });
      return only(await read(), Subscriber.properties);
    });
  }

  const body = strict({ name: Type.String(), preferred_lang: Type.String() });
  app.put(`${PATH}/:id`, { schema: { ...ofOne("Set a subscriber's name and language"), body } }, (request) =>
    edit(request, "changed", (tx, { id }) => {
      const name = optionalLine("name", request.body.name, MAX_NAME_LENGTH);
      const preferred_lang = optionalLanguage("preferred_lang", request.body.preferred_lang) ?? "en";
      return tx.updateTable("newsletter_subscribers").set({ name, preferred_lang }).where("id", "=", id).execute();
    }),
  );

  app.post(`${PATH}/:id/unsubscribe`, { schema: ofOne("Unsubscribe someone") }, (request) =>
    edit(request, "unsubscribed", (tx, subscriber) => unsubscribe(tx, subscriber, new Date(clock.now()))),
  );

  app.post(`${PATH}/:id/unblock`, { schema: ofOne("Forget that an address bounced or complained") }, (request) =>
    edit(request, "unblocked", (tx, { email_hash }) =>
      tx.deleteFrom("mail_suppressions").where("email_hash", "=", email_hash).where("reason", "<>", "erased").execute(),
    ),
  );

  await app.register(importRoute, office);
};
