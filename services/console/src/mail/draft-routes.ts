import type { Database, Row } from "@tickwell/core/db";
import { field, orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import { enqueueWritten, senderOf } from "@tickwell/core/mailer";
import { Type } from "typebox";
import { MAIL } from "../admin/chapters.ts";
import { only, strict } from "../admin/input.ts";
import { paging } from "../admin/paging.ts";
import { mailableAddress } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import {
  checkUnsent,
  checkWritten,
  lockDraft,
  readDraft,
  readWords,
  recipientsOf,
  renderDraft,
  Typed,
  WORDS,
} from "./drafts.ts";
import { audited, bodyLimit, byId, Deleted, found, listed, Preview, Send, sendsOf } from "./parts.ts";

const PATH = "/admin/email-drafts";

const LISTED = {
  id: Type.String(),
  subject: Type.String(),
  recipients: Type.String(),
  status: field.choice(["draft", "sent"], "`sent` once it is in the outbox."),
  updated_at: Time,
  sent_at: orNull(Time),
};
const Shown = Type.Object({
  ...LISTED,
  template_id: orNull(Type.String()),
  sender_id: orNull(Type.String()),
  content: Type.String(),
  cc: Type.String(),
  bcc: Type.String(),
  created_at: Time,
  sends: Type.Array(Send),
});

const ofOne = (summary: string) => ({ ...MAIL, summary, params: byId, response: { 200: Shown } });
const errors = ["conflict"] as const;

async function shown(db: Database, draft: Row<"email_drafts">): Promise<Type.Static<typeof Shown>> {
  return { ...only(draft, Shown.properties), sends: await sendsOf(db, draft.id) };
}

export const draftRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock } = office;

  const listing = { ...MAIL, summary: "List drafts and sent mail", querystring: strict(paging) };
  app.get(PATH, { schema: { ...listing, response: { 200: pagedListOf(Type.Object(LISTED)) } } }, ({ query }) =>
    listed(LISTED, query, (below, count) =>
      db
        .selectFrom("email_drafts")
        .select(["id", "position", "subject", "recipients", "status", "updated_at", "sent_at"])
        .where("position", "<", below)
        .orderBy("position", "desc")
        .limit(count)
        .execute(),
    ),
  );

  app.get(`${PATH}/:id`, { schema: ofOne("Show a draft, and how its sending went") }, async ({ params: { id } }) =>
    shown(
      db,
      await found("draft", id, () => db.selectFrom("email_drafts").selectAll().where("id", "=", id).executeTakeFirst()),
    ),
  );

  const adding = { ...MAIL, summary: "Add a draft", body: Typed, response: { 201: Shown } };
  app.post(PATH, { schema: adding, bodyLimit }, async (request, reply) => {
    const added = await audited(office, request, async ({ tx, record }) => {
      const values = await readDraft(tx, request.body);
      const draft = await tx.insertInto("email_drafts").values(values).returningAll().executeTakeFirstOrThrow();
      await record("email_draft.added", { id: draft.id });
      return shown(tx, draft);
    });
    return reply.code(201).send(added);
  });

  async function update(
    tx: Database,
    id: string,
    values: Partial<Row<"email_drafts">>,
  ): Promise<Type.Static<typeof Shown>> {
    const change = tx.updateTable("email_drafts").set({ ...values, updated_at: new Date(clock.now()) });
    return shown(tx, await change.where("id", "=", id).returningAll().executeTakeFirstOrThrow());
  }

  app.put(`${PATH}/:id`, { schema: { ...ofOne("Replace a draft"), body: Typed, errors }, bodyLimit }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const { id } = request.params;
      checkUnsent(await lockDraft(tx, id));
      await record("email_draft.changed", { id });
      return update(tx, id, await readDraft(tx, request.body));
    }),
  );

  app.delete(`${PATH}/:id`, { schema: { ...ofOne("Delete a draft"), response: { 200: Deleted } } }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const { id } = await lockDraft(tx, request.params.id);
      await tx.deleteFrom("email_drafts").where("id", "=", id).execute();
      await record("email_draft.deleted", { id });
      return { deleted: true };
    }),
  );

  app.post(`${PATH}/:id/send`, { schema: { ...ofOne("Send a draft, through the outbox"), errors } }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const draft = await lockDraft(tx, request.params.id);
      const [recipients, sender] = [recipientsOf(draft), await senderOf(tx, draft.sender_id)];
      await enqueueWritten(tx, recipients, { ...renderDraft(draft), sender, about: draft.id, isTest: false });
      await record("email_draft.sent", { id: draft.id, recipients: recipients.length });
      return update(tx, draft.id, { status: "sent", sent_at: new Date(clock.now()) });
    }),
  );

  const testing = { ...ofOne("Send a draft to one address, as a test"), body: strict({ to: Type.String() }) };
  app.post(`${PATH}/:id/test`, { schema: testing }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const draft = await lockDraft(tx, request.params.id);
      checkWritten(draft);
      const mail = renderDraft({ ...draft, subject: `[Test] ${draft.subject}` });
      const sender = await senderOf(tx, draft.sender_id);
      await enqueueWritten(tx, [mailableAddress("to", request.body.to)], {
        ...mail,
        sender,
        about: draft.id,
        isTest: true,
      });
      await record("email_draft.tested", { id: draft.id });
      return shown(tx, draft);
    }),
  );

  const previewing = {
    ...MAIL,
    summary: "Lay out a mail without saving it",
    body: strict(WORDS),
    response: { 200: Preview },
  };
  app.post(`${PATH}/preview`, { schema: previewing, bodyLimit }, async ({ body }) => renderDraft(readWords(body)));
};
