import type { Database } from "@tickwell/core/db";
import { field, type Plugin, pagedListOf } from "@tickwell/core/http";
import { enqueueWritten, readWordingRows, senderOf } from "@tickwell/core/mailer";
import { editionOf, FRAME, personalise, readEditions, SAMPLE_READER } from "@tickwell/core/newsletters";
import { Type } from "typebox";
import { MAIL } from "../admin/chapters.ts";
import { only, strict } from "../admin/input.ts";
import { paging } from "../admin/paging.ts";
import { audited, bodyLimit, Deleted, listed, OptionalId, Preview, referenceTo } from "../mail/parts.ts";
import { mailableAddress, optionalLanguage } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import {
  CONTENT,
  changing,
  checkWritten,
  getNewsletter,
  LISTED,
  lockNewsletter,
  type Newsletter,
  ofOne,
  PATH,
  readContent,
  Shown,
  shown,
} from "./newsletters.ts";

const WORDS = Type.Partial(Type.Object(CONTENT)).properties;
const Typed = strict({ template_id: OptionalId, sender_id: OptionalId, ...WORDS });
const lang = Type.Optional(Type.String());

/** A template gives the subject and the body where they are left out. */
async function readDraft(
  tx: Database,
  typed: Type.Static<typeof Typed>,
): Promise<Pick<Newsletter, keyof typeof typed>> {
  const template_id = await referenceTo(tx, "newsletter_templates", "template_id", typed.template_id);
  const templates = tx.selectFrom("newsletter_templates").select(["subject", "html_body as body_html"]);
  const template = await templates.where("id", "=", template_id).executeTakeFirst();
  const sender_id = await referenceTo(tx, "email_senders", "sender_id", typed.sender_id);
  return { template_id, sender_id, ...readContent({ ...template, ...typed }) };
}

export const draftRoutes: Plugin<Office> = async (app, office) => {
  const { db, log } = office;

  const listing = { ...MAIL, summary: "List the newsletters", querystring: strict(paging) };
  app.get(PATH, { schema: { ...listing, response: { 200: pagedListOf(Type.Object(LISTED)) } } }, ({ query }) =>
    listed(LISTED, query, (below, count) =>
      db
        .selectFrom("newsletters")
        .select(["position", ...(Object.keys(LISTED) as (keyof typeof LISTED)[])])
        .where("position", "<", below)
        .orderBy("position", "desc")
        .limit(count)
        .execute(),
    ),
  );

  app.get(`${PATH}/:id`, { schema: ofOne("Show a newsletter, its translations and its progress") }, ({ params }) =>
    shown(db, params.id),
  );

  const adding = { ...MAIL, summary: "Add a newsletter, in English", body: Typed, response: { 201: Shown } };
  app.post(PATH, { schema: adding, bodyLimit }, async (request, reply) => {
    const added = await audited(office, request, async ({ tx, record }) => {
      const values = await readDraft(tx, request.body);
      const { id } = await tx.insertInto("newsletters").values(values).returning("id").executeTakeFirstOrThrow();
      await record("newsletter.added", { id });
      return shown(tx, id);
    });
    return reply.code(201).send(added);
  });

  app.put(
    `${PATH}/:id`,
    { schema: { ...changing("Replace a newsletter's draft"), body: Typed }, bodyLimit },
    (request) =>
      audited(office, request, async ({ tx, record }) => {
        const { id, subject, body_html, revision } = await lockNewsletter(tx, request.params.id, "draft");
        const values = await readDraft(tx, request.body);
        const isReworded = values.subject !== subject || values.body_html !== body_html;
        await tx
          .updateTable("newsletters")
          .set({ ...values, revision: revision + Number(isReworded) })
          .where("id", "=", id)
          .execute();
        await record("newsletter.changed", { id });
        return shown(tx, id);
      }),
  );

  app.delete(
    `${PATH}/:id`,
    { schema: { ...changing("Delete a newsletter that is not being sent"), response: { 200: Deleted } } },
    (request) =>
      audited(office, request, async ({ tx, record }) => {
        const { id, status, sent_count } = await lockNewsletter(tx, request.params.id, "draft", "paused", "sent");
        await tx.deleteFrom("newsletters").where("id", "=", id).execute();
        await record("newsletter.deleted", { id, status, sent_count });
        return { deleted: true };
      }),
  );

  const testing = {
    ...ofOne("Send a newsletter to one address, as a test"),
    body: strict({ to: Type.String(), lang }),
  };
  app.post(`${PATH}/:id/test`, { schema: testing }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const [email, lang = "en"] = [
        mailableAddress("to", request.body.to),
        optionalLanguage("lang", request.body.lang),
      ];
      const newsletter = await getNewsletter(tx, request.params.id);
      checkWritten(newsletter);
      const edition = (await readEditions(tx, newsletter, log))(lang);
      const { subject, html, text } = personalise(edition, { ...SAMPLE_READER, email }, office.publicUrl());
      const sender = await senderOf(tx, newsletter.sender_id);
      await enqueueWritten(tx, [email], {
        subject: `[Test] ${subject}`,
        html,
        text,
        sender,
        about: newsletter.id,
        isTest: true,
      });
      await record("newsletter.tested", { id: newsletter.id, lang });
      return shown(tx, newsletter.id);
    }),
  );

  const previewing = {
    ...MAIL,
    summary: "Lay out a newsletter for a sample reader, without saving it",
    body: strict({ ...WORDS, lang, is_machine_made: Type.Optional(field.flag("Adds the note that says so.")) }),
    response: { 200: Preview },
  };
  app.post(`${PATH}/preview`, { schema: previewing, bodyLimit }, async ({ body }) => {
    const how = { lang: optionalLanguage("lang", body.lang) ?? "en", isMachineMade: body.is_machine_made ?? false };
    const edition = editionOf({ ...readContent(body), ...how }, await readWordingRows(db, FRAME), log);
    return only(personalise(edition, SAMPLE_READER, office.publicUrl()), Preview.properties);
  });
};
