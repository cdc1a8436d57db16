import type { Database } from "@tickwell/core/db";
import { messageOf, RefusalError } from "@tickwell/core/errors";
import { field, type Plugin, requireAdmin } from "@tickwell/core/http";
import { LANGUAGES } from "@tickwell/core/languages";
import { type Content, Translator } from "@tickwell/core/newsletters";
import { Type } from "typebox";
import type { AdminRequest } from "../admin/change.ts";
import { invalid, optionalBody, strict } from "../admin/input.ts";
import { audited, bodyLimit } from "../mail/parts.ts";
import { optionalLanguage } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import {
  CONTENT,
  changing,
  checkStatus,
  checkWritten,
  getNewsletter,
  lockNewsletter,
  type Newsletter,
  PATH,
  readContent,
  Shown,
  shown,
  translationsOf,
} from "./newsletters.ts";

const TARGETS = Object.keys(LANGUAGES).filter((lang) => lang !== "en");

const params = Type.Object({ id: Type.String(), lang: Type.String() });
const Translated = Type.Object({
  ...Shown.properties,
  failed: Type.Array(Type.Object({ lang: Type.String(), cause: Type.String() })),
});
const TRANSLATE = {
  ...changing("Translate a newsletter through Amazon Translate"),
  description: "Also at `POST /newsletter/{id}/translate`. A language that fails is listed, and the others are kept.",
  body: optionalBody({
    languages: Type.Optional(field.texts("Without it, each that has no translation or an outdated machine-made one.")),
  }),
  errors: ["conflict", "unavailable"] as const,
  response: { 200: Translated },
};

function readTarget(name: string, typed: string): string {
  const lang = optionalLanguage(name, typed);
  if (!lang || lang === "en")
    throw invalid(`${name} must be one of ${TARGETS.join(", ")}. The original is the English one.`);
  return lang;
}

export const translationRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock, settings } = office;
  let translator: Translator | undefined;
  app.addHook("onClose", async () => translator?.[Symbol.dispose]());

  /** A node that does not use the real SES has no credentials for the real Translate either. */
  function openTranslator(): Translator {
    const { AWS_ENDPOINT_URL_TRANSLATE: endpoint, AWS_ENDPOINT_URL_SES, AWS_REGION, MAIL_FROM } = settings;
    if (!endpoint && (!MAIL_FROM || AWS_ENDPOINT_URL_SES))
      throw new RefusalError("unavailable", "Translation needs mail through SES, or AWS_ENDPOINT_URL_TRANSLATE.");
    translator ??= new Translator(endpoint, AWS_REGION);
    return translator;
  }

  async function store(
    tx: Database,
    { id, revision }: Newsletter,
    translation: Content & { lang: string; auto_translated: boolean; reviewed: boolean },
  ): Promise<void> {
    const values = { ...translation, newsletter_id: id, revision, updated_at: new Date(clock.now()) };
    await tx
      .insertInto("newsletter_translations")
      .values(values)
      .onConflict((conflict) => conflict.columns(["newsletter_id", "lang"]).doUpdateSet(values))
      .execute();
  }

  /** What a person has written or reviewed is replaced only when it is asked for by name. */
  async function dueIn(tx: Database, newsletter: Newsletter): Promise<string[]> {
    const kept = (await translationsOf(tx, newsletter)).filter((each) => each.reviewed || !each.is_outdated);
    return TARGETS.filter((lang) => !kept.some((each) => each.lang === lang));
  }

  async function translate(
    request: AdminRequest & { params: { id: string }; body: Type.Static<typeof TRANSLATE.body> },
  ): Promise<Type.Static<typeof Translated>> {
    const [{ id }, asked] = [request.params, request.body?.languages];
    const named = asked && [...new Set(asked.map((typed) => readTarget("languages", typed)))];
    const original = await getNewsletter(db, id);
    checkStatus(original, "draft");
    checkWritten(original);
    const service = openTranslator();
    const results = await Promise.all(
      (named ?? (await dueIn(db, original))).map(async (lang) => {
        try {
          return { lang, content: readContent(await service.translate(original, lang)) };
        } catch (error) {
          return { lang, cause: messageOf(error) };
        }
      }),
    );
    const failed = results.flatMap(({ lang, cause }) => (cause === undefined ? [] : { lang, cause }));
    if (failed[0] && failed.length === results.length)
      throw new RefusalError("unavailable", `Nothing was translated. ${failed[0].cause}`);

    // No transaction was open meanwhile. If the original has changed, these are stored as outdated.
    return audited(office, request, async ({ tx, record }) => {
      const current = await lockNewsletter(tx, id, "draft");
      const stillDue = named ?? (await dueIn(tx, current));
      const made = results.flatMap(({ lang, content }) =>
        content && stillDue.includes(lang) ? { lang, ...content } : [],
      );
      for (const each of made) await store(tx, original, { ...each, auto_translated: true, reviewed: false });
      await record("newsletter.translated", { id, languages: made.map(({ lang }) => lang) });
      return { ...(await shown(tx, id)), failed };
    });
  }

  app.post(`${PATH}/:id/translate`, { schema: TRANSLATE }, translate);
  // Only paths under /admin are guarded without asking.
  app.post("/newsletter/:id/translate", { schema: { ...TRANSLATE, hide: true }, onRequest: requireAdmin }, translate);

  const saving = { ...changing("Write or review a translation"), params, body: strict(CONTENT) };
  app.put(`${PATH}/:id/translations/:lang`, { schema: saving, bodyLimit }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const [lang, content] = [readTarget("lang", request.params.lang), readContent(request.body)];
      checkWritten(content);
      const newsletter = await lockNewsletter(tx, request.params.id, "draft");
      const before = (await translationsOf(tx, newsletter)).find((each) => each.lang === lang);
      await store(tx, newsletter, {
        ...content,
        lang,
        auto_translated: before?.auto_translated ?? false,
        reviewed: true,
      });
      await record("newsletter.reviewed", { id: newsletter.id, lang });
      return shown(tx, newsletter.id);
    }),
  );

  app.delete(`${PATH}/:id/translations/:lang`, { schema: { ...changing("Delete a translation"), params } }, (request) =>
    audited(office, request, async ({ tx, record }) => {
      const lang = readTarget("lang", request.params.lang);
      const { id } = await lockNewsletter(tx, request.params.id, "draft");
      await tx.deleteFrom("newsletter_translations").where("newsletter_id", "=", id).where("lang", "=", lang).execute();
      await record("newsletter.translation_deleted", { id, lang });
      return shown(tx, id);
    }),
  );
};
