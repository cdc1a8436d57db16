import type { Database, Row } from "../db/index.ts";
import type { Logger } from "../telemetry/index.ts";

/** The `template_name` of fields that templates share. */
export const COMMON = "Common";
const RIGHT_TO_LEFT = /^(ar|fa|he|ur)\b/;

export const PLACEHOLDER = /\{\{\s*(\w+)\s*\}\}/g;

export type WordingRow = Row<"email_translations">;

/** Text in pieces: the wording at even places, and the values that were put into it at odd ones. */
export type Phrase = string[];

export interface Wording {
  lang: string;
  /** For amounts and dates: the reader's own, if the mail is in their language. */
  locale: string;
  direction: "ltr" | "rtl";
  phrase(field: string, values: Record<string, string>): Phrase;
}

/** "pt_br" gives pt-BR, pt and en. What is no locale gives en. */
function fallbacksOf(locale: string): string[] {
  try {
    const { baseName, language } = new Intl.Locale(locale.trim().replaceAll("_", "-"));
    return [baseName, language, "en"];
  } catch {
    return ["en"];
  }
}

/** A template's rows and the shared ones. They are read for each mail, so edits apply at once. */
export function readWordingRows(db: Database, template: string): Promise<WordingRow[]> {
  return db
    .selectFrom("email_translations")
    .select(["template_name", "lang", "field_name", "field_value"])
    .where("template_name", "in", [template, COMMON])
    .execute();
}

/** A template's wording in the nearest language that has it. */
export function wordingIn(rows: WordingRow[], template: string, locale: string, log: Logger): Wording {
  const wanted = fallbacksOf(locale);
  const find = (name: string, lang: string, field: string): string | undefined =>
    rows.find(
      (row) => row.template_name === name && row.field_name === field && row.lang.toLowerCase() === lang.toLowerCase(),
    )?.field_value;
  const isTranslated = (lang: string): boolean => find(template, lang, "subject") !== undefined;
  const lang = wanted.find(isTranslated) ?? "en";
  const [own = "en", language] = wanted;

  return {
    lang,
    locale: lang === language ? own : lang,
    direction: RIGHT_TO_LEFT.test(lang) ? "rtl" : "ltr",
    phrase(field, values) {
      for (const each of wanted.slice(wanted.indexOf(lang))) {
        const pieces = (find(template, each, field) ?? find(COMMON, each, field))?.split(PLACEHOLDER);
        if (!pieces) continue;
        const unknown = pieces.find((piece, place) => place % 2 === 1 && !Object.hasOwn(values, piece));
        if (!unknown) return pieces.map((piece, place) => (place % 2 === 1 ? (values[piece] ?? "") : piece));
        log.warn({ template, lang: each, field }, `Passing over a translation: {{${unknown}}} is not a placeholder`);
      }
      throw new Error(`email_translations has no usable English "${field}" for ${template}.`);
    },
  };
}
