import type { Database } from "@tickwell/core/db";
import { field, listOf, orNull, type Plugin } from "@tickwell/core/http";
import { COMMON, readWordingRows } from "@tickwell/core/mailer";
import { Type } from "typebox";
import { lock } from "../admin/change.ts";
import { MAIL } from "../admin/chapters.ts";
import { only, strict } from "../admin/input.ts";
import type { Office } from "../office/office.ts";
import { audited, Preview } from "./parts.ts";
import {
  edited,
  fieldsOf,
  isOf,
  previewOf,
  readSheet,
  type Sheet,
  shownIn,
  TEMPLATE_NAMES,
  variantsOf,
} from "./wording.ts";

const PATH = "/admin/email-translations";

const params = Type.Object({ template: Type.String(), lang: Type.String() });
const Edits = Type.Unsafe<Record<string, string | null>>({
  type: "object",
  additionalProperties: { type: ["string", "null"] },
  description: "Plain text, by field. A blank one falls back, and one that is left out stays as it is.",
});
const Listed = Type.Object({
  template: Type.String(),
  languages: Type.Array(Type.String()),
  variants: field.texts("The samples that it can be previewed with."),
});
const Shown = Type.Object({
  fields: Type.Array(
    Type.Object({
      name: Type.String(),
      value: orNull(Type.String()),
      fallback: orNull(field.text("What is said while it has no value.")),
      placeholders: Type.Array(Type.String()),
    }),
  ),
});

async function shown(db: Database, sheet: Sheet): Promise<Type.Static<typeof Shown>> {
  return { fields: await fieldsOf(sheet, await readWordingRows(db, sheet.template)) };
}

export const wordingRoutes: Plugin<Office> = async (app, office) => {
  const { db, log } = office;

  const listing = {
    ...MAIL,
    summary: "List the automatic mails, and their languages",
    response: { 200: listOf(Listed) },
  };
  app.get(PATH, { schema: listing }, async () => {
    const rows = await db
      .selectFrom("email_translations")
      .select(["template_name", "lang"])
      .distinct()
      .where((row) => row("field_name", "=", "subject").or("template_name", "=", COMMON))
      .orderBy("lang")
      .execute();
    const languagesOf = (template: string): string[] =>
      rows.flatMap((row) => (row.template_name === template ? row.lang : []));
    return {
      data: TEMPLATE_NAMES.map((template) => ({
        template,
        languages: languagesOf(template),
        variants: variantsOf(template),
      })),
    };
  });

  const ofSheet = (summary: string) => ({ ...MAIL, summary, params, response: { 200: Shown } });
  app.get(`${PATH}/:template/:lang`, { schema: ofSheet("Show an automatic mail's wording") }, async (request) =>
    shown(db, readSheet(request.params)),
  );

  const saving = { ...ofSheet("Change an automatic mail's wording"), body: strict({ fields: Edits }) };
  app.put(`${PATH}/:template/:lang`, { schema: saving }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const sheet = readSheet(request.params);
      await lock(tx, "email_translations");
      const before = await readWordingRows(tx, sheet.template);
      const rows = (await edited(sheet, before, request.body.fields)).filter((row) => isOf(row, sheet));
      await tx
        .deleteFrom("email_translations")
        .where("template_name", "=", sheet.template)
        .where("lang", "ilike", sheet.lang)
        .execute();
      if (rows.length > 0) await tx.insertInto("email_translations").values(rows).execute();
      await record("email_translation.changed", { ...sheet, fields: request.body.fields });
      return shown(tx, sheet);
    }),
  );

  const previewing = {
    ...ofSheet("Lay out an automatic mail from sample data, with edits that are not saved"),
    body: strict({ fields: Type.Optional(Edits), variant: Type.Optional(Type.String()) }),
    response: { 200: Preview },
  };
  app.post(`${PATH}/:template/:lang/preview`, { schema: previewing }, async ({ params, body }) => {
    const sheet = readSheet(params);
    const rows = await edited(sheet, await readWordingRows(db, shownIn(sheet.template)), body.fields ?? {});
    return only(await previewOf(sheet, rows, body.variant, log), Preview.properties);
  });
};
