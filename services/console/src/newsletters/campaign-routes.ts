// These only say what is to be sent. The nodes that run jobs send it.

import { sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, orNull, type Plugin, pagedListOf } from "@tickwell/core/http";
import { Type } from "typebox";
import { strict } from "../admin/input.ts";
import { paging } from "../admin/paging.ts";
import { audited, listed } from "../mail/parts.ts";
import type { Office } from "../office/office.ts";
import {
  changing,
  checkWritten,
  getNewsletter,
  lockNewsletter,
  ofOne,
  PATH,
  shown,
  translationsOf,
} from "./newsletters.ts";

const Undelivered = Type.Object({
  email: Type.String(),
  status: field.choice(["pending", "sent", "failed", "skipped"], "`pending` will be tried again."),
  last_error: orNull(Type.String()),
});

export const campaignRoutes: Plugin<Office> = async (app, office) => {
  const { db } = office;

  app.post(`${PATH}/:id/send`, { schema: changing("Send a newsletter to every subscriber") }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const newsletter = await lockNewsletter(tx, request.params.id, "draft");
      const { id } = newsletter;
      checkWritten(newsletter);
      const outdated = (await translationsOf(tx, newsletter)).flatMap((each) => (each.is_outdated ? each.lang : []));
      if (outdated.length > 0) {
        const detail = `The original has changed since it was put into ${outdated.join(", ")}. Translate, review or delete those.`;
        throw new RefusalError("conflict", detail);
      }
      const { numAffectedRows } = await sql`
        INSERT INTO newsletter_deliveries (newsletter_id, subscriber_id)
        SELECT ${id}, id FROM newsletter_subscribers WHERE subscribed`.execute(tx);
      const recipients = Number(numAffectedRows);
      if (recipients === 0) throw new RefusalError("conflict", "Nobody is subscribed yet.");
      // Until it knows of the new rows, Postgres reads all of them to record each one.
      await sql`ANALYZE newsletter_deliveries`.execute(tx);
      await tx.updateTable("newsletters").set({ status: "sending", recipients }).where("id", "=", id).execute();
      await record("newsletter.sent", { id, recipients });
      return shown(tx, id);
    }),
  );

  for (const [verb, summary, from, status] of [
    ["pause", "Pause a campaign", "sending", "paused"],
    ["resume", "Go on with a paused campaign", "paused", "sending"],
  ] as const) {
    app.post(`${PATH}/:id/${verb}`, { schema: changing(summary) }, (request) =>
      audited(office, request, async ({ tx, record }) => {
        const { id } = await lockNewsletter(tx, request.params.id, from);
        await tx.updateTable("newsletters").set({ status }).where("id", "=", id).execute();
        await record(`newsletter.${verb}d`, { id });
        return shown(tx, id);
      }),
    );
  }

  const listing = { ...ofOne("List whom a campaign has not reached, and why"), querystring: strict(paging) };
  app.get(
    `${PATH}/:id/undelivered`,
    { schema: { ...listing, response: { 200: pagedListOf(Undelivered) } } },
    async ({ params, query }) => {
      const { id } = await getNewsletter(db, params.id);
      return listed(Undelivered.properties, query, (below, count) =>
        db
          .selectFrom("newsletter_deliveries as d")
          .innerJoin("newsletter_subscribers as s", "s.id", "d.subscriber_id")
          .select(["s.position", "s.email", "d.status", "d.last_error"])
          .where("d.newsletter_id", "=", id)
          .where("d.last_error", "is not", null)
          .where("s.position", "<", below)
          .orderBy("s.position", "desc")
          .limit(count)
          .execute(),
      );
    },
  );
};
