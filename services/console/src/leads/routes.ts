import { Readable } from "node:stream";
import type { Database } from "@tickwell/core/db";
import { UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import { requireTurn } from "@tickwell/core/limits";
import { asText } from "@tickwell/core/spreadsheet";
import { stringify } from "csv-stringify/sync";
import { Type } from "typebox";
import { editIn } from "../admin/change.ts";
import { OFFICE } from "../admin/chapters.ts";
import { only, strict } from "../admin/input.ts";
import { pageByPosition, paging } from "../admin/paging.ts";
import { mailableEmail, optionalLine, optionalText, requiredLine } from "../office/fields.ts";
import { tellStaff } from "../office/notices.ts";
import type { Office } from "../office/office.ts";

const HOUR_MS = 3_600_000;
/** From everyone together, since each one mails the staff. */
const REQUESTS = { name: "demo requests", limit: 200, spanMs: HOUR_MS };
const MAX_USE_CASE = 4000;
const MAX_BODY_BYTES = 32_768;
const EXPORT_PAGE = 200;
const COLUMNS = ["created_at", "name", "email", "company", "use_case"];

const Lead = Type.Object({
  id: Type.String({ format: "uuid" }),
  created_at: Time,
  name: Type.String(),
  email: Type.String(),
  company: orNull(Type.String()),
  use_case: orNull(Type.String()),
});

const asking = {
  tags: ["Back office"],
  access: "open",
  summary: "Ask for a demo",
  description: "The staff are told. No mail goes to the address given.",
  body: strict({
    name: field.text("Who is asking.", "Ada Lovelace"),
    email: field.text("Where to answer.", "ada@example.com"),
    company: Type.Optional(Type.String()),
    use_case: Type.Optional(field.text(`At most ${MAX_USE_CASE} characters.`)),
  }),
  response: { 201: Type.Object({ received: Type.Literal(true) }) },
  errors: ["rate_limited"],
} as const;
const listing = {
  ...OFFICE,
  summary: "List the demo requests, newest first",
  querystring: strict(paging),
  response: { 200: pagedListOf(Lead) },
};
const exporting = {
  ...OFFICE,
  summary: "Export every demo request as CSV",
  response: { 200: { content: { "text/csv": { schema: Type.String() } } } },
};
const removing = {
  ...OFFICE,
  summary: "Remove a demo request",
  params: Type.Object({ id: Type.String() }),
  response: { 200: Type.Object({ id: Lead.properties.id }) },
  errors: ["not_found"],
} as const;

export const leadRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock } = office;

  app.post("/public/demo-leads", { schema: asking, bodyLimit: MAX_BODY_BYTES }, async (request, reply) => {
    const { body } = request;
    const lead = {
      name: requiredLine("name", body.name),
      email: mailableEmail("email", body.email),
      company: optionalLine("company", body.company),
      use_case: optionalText("use_case", body.use_case, MAX_USE_CASE),
    };
    office.admitForm(request);
    const nowMs = clock.now();
    await db.transaction().execute(async (tx) => {
      // Requests take turns here, so the second of a double press finds the first.
      await requireTurn(tx, REQUESTS, "demo requests are taken", nowMs);
      const same = tx
        .selectFrom("demo_leads")
        .select("id")
        .where((where) => where.and(lead));
      if (await same.where("created_at", ">", new Date(nowMs - HOUR_MS)).executeTakeFirst()) return;
      await tx
        .insertInto("demo_leads")
        .values({ ...lead, created_at: new Date(nowMs) })
        .execute();
      await tellStaff(tx, office, {
        about: "lead",
        reference: "Demo request",
        from: lead.email,
        words: [lead.name, lead.company, lead.use_case].filter(Boolean).join("\n"),
        page: "admin/leads",
      });
    });
    return reply.code(201).send({ received: true });
  });

  app.get("/admin/demo-leads", { schema: listing }, async ({ query }) => {
    const page = await pageByPosition(query, (before, count) => leadsBefore(db, before, count));
    return { ...page, data: page.data.map((lead) => only(lead, Lead.properties)) };
  });

  app.get("/admin/demo-leads/export", { schema: exporting }, async (request, reply) => {
    await editIn(db, request).record("leads.exported", {});
    reply.type("text/csv; charset=utf-8").header("Content-Disposition", 'attachment; filename="demo-leads.csv"');
    return reply.send(Readable.from(csvOfLeads(db), { objectMode: false }) as never);
  });

  app.delete("/admin/demo-leads/:id", { schema: removing }, (request) =>
    db.transaction().execute(async (tx) => {
      const { id } = request.params;
      const removed =
        UUID.test(id) && (await tx.deleteFrom("demo_leads").where("id", "=", id).returning("id").executeTakeFirst());
      if (!removed) throw new RefusalError("not_found", "There is no such demo request. It may have been removed.");
      await editIn(tx, request).record("lead.removed", removed);
      return removed;
    }),
  );
};

function leadsBefore(db: Database, position: number | undefined, count: number) {
  const leads = db.selectFrom("demo_leads").selectAll().orderBy("position", "desc").limit(count);
  return (position === undefined ? leads : leads.where("position", "<", position)).execute();
}

async function* csvOfLeads(db: Database): AsyncGenerator<string> {
  // Without the byte order mark, Excel garbles every name that is not ASCII.
  yield stringify([COLUMNS], { bom: true });
  const cast = { string: asText, date: (time: Date) => time.toISOString() };
  let page = await leadsBefore(db, undefined, EXPORT_PAGE);
  while (page.length > 0) {
    yield stringify(page, { columns: COLUMNS, cast });
    page = await leadsBefore(db, page.at(-1)?.position, EXPORT_PAGE);
  }
}
