// The sentences of the mail that Tickwell sends by itself, which are the rows of email_translations.
import { RefusalError } from "@tickwell/core/errors";
import type { MailData } from "@tickwell/core/mail";
import {
  COMMON,
  fieldsReadBy,
  type Rendered,
  render,
  SAMPLES,
  sampleLetter,
  type WordingRow,
  wordingIn,
} from "@tickwell/core/mailer";
import { placeholderProblem } from "@tickwell/core/markup";
import { editionOf, FRAME, FRAME_FIELDS, personalise, SAMPLE_READER } from "@tickwell/core/newsletters";
import type { Logger } from "@tickwell/core/telemetry";
import { invalid } from "../admin/input.ts";
import { optionalLine } from "../office/fields.ts";
import { refuseIf } from "./parts.ts";

const MAX_FIELD_LENGTH = 2000;
const MAILS = Object.keys(SAMPLES) as (keyof MailData)[];
export const TEMPLATE_NAMES: string[] = [...MAILS, FRAME, COMMON];

/** One template in one language. */
export interface Sheet {
  template: string;
  lang: string;
}

export interface Field {
  name: string;
  value: string | null;
  /** What is said while it has no value. */
  fallback: string | null;
  placeholders: string[];
}

export function readSheet({ template, lang }: Sheet): Sheet {
  if (!TEMPLATE_NAMES.includes(template))
    throw new RefusalError("not_found", "No template has that name. /admin/email-translations lists them.");
  if (!/^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?$/i.test(lang))
    throw invalid("lang must be a code such as de or pt-BR.");
  return { template, lang: new Intl.Locale(lang).baseName };
}

export const isOf = (row: WordingRow, { template, lang }: Sheet): boolean =>
  row.template_name === template && row.lang.toLowerCase() === lang.toLowerCase();

/** A shared field may use only the placeholders that every template which reads it has. */
async function placeholdersByField(template: string, rows: WordingRow[]): Promise<Map<string, string[]>> {
  if (template === FRAME) return new Map(Object.entries(FRAME_FIELDS));
  if (template !== COMMON) return fieldsReadBy(template as keyof MailData);
  const shared = new Map<string, string[]>();
  for (const [name, offered] of (await Promise.all(MAILS.map(fieldsReadBy))).flatMap((fields) => [...fields])) {
    if (rows.some((row) => row.template_name === COMMON && row.field_name === name))
      shared.set(
        name,
        offered.filter((each) => shared.get(name)?.includes(each) ?? true),
      );
  }
  return shared;
}

export async function fieldsOf(sheet: Sheet, rows: WordingRow[]): Promise<Field[]> {
  const langs = new Set([sheet.lang, sheet.lang.replace(/-.*/, ""), "en"]);
  const order = [...langs].flatMap((lang) =>
    [...new Set([sheet.template, COMMON])].map((template) => ({ template, lang })),
  );
  return [...(await placeholdersByField(sheet.template, rows))].map(([name, placeholders]) => {
    const [value = null, ...others] = order.map(
      (each) => rows.find((row) => isOf(row, each) && row.field_name === name)?.field_value,
    );
    return { name, value, fallback: others.find(Boolean) ?? null, placeholders };
  });
}

/** The rows as they would be after the edits. A blank field loses its row. */
export async function edited(
  sheet: Sheet,
  rows: WordingRow[],
  edits: Record<string, string | null>,
): Promise<WordingRow[]> {
  const fields = await fieldsOf(sheet, rows);
  const after = rows.filter((row) => !(isOf(row, sheet) && Object.hasOwn(edits, row.field_name)));
  for (const [name, typed] of Object.entries(edits)) {
    const field = fields.find((each) => each.name === name);
    if (!field) throw invalid(`${sheet.template} has only the fields ${fields.map((each) => each.name).join(", ")}.`);
    const field_value = optionalLine(name, typed, MAX_FIELD_LENGTH);
    if (field_value === null) {
      if (field.fallback === null) throw invalid(`Fill in ${name}. Every other language falls back on it.`);
      continue;
    }
    refuseIf(name, placeholderProblem(field_value, field.placeholders));
    after.push({ template_name: sheet.template, lang: sheet.lang, field_name: name, field_value });
  }
  const own = after.filter((row) => isOf(row, sheet));
  if (sheet.template !== COMMON && own.length > 0 && !own.some((row) => row.field_name === "subject"))
    throw invalid("Fill in subject. A language is used only once it has one.");
  return after;
}

/** The shared fields are shown in a receipt, which has most of them. */
export const shownIn = (template: string): string => (template === COMMON ? "SubscriptionReceipt" : template);

export function variantsOf(template: string): string[] {
  return template === FRAME ? ["usual", "machine_made"] : Object.keys(SAMPLES[shownIn(template) as keyof MailData]);
}

export async function previewOf(
  sheet: Sheet,
  rows: WordingRow[],
  variant: string | undefined,
  log: Logger,
): Promise<Rendered> {
  const variants = variantsOf(sheet.template);
  if (variant !== undefined && !variants.includes(variant))
    throw invalid(`variant must be one of ${variants.join(", ")}.`);
  if (sheet.template === FRAME) {
    const sample = {
      subject: "A sample",
      body_html: "The newsletter is here.",
      isMachineMade: variant === "machine_made",
    };
    return personalise(editionOf({ ...sample, lang: sheet.lang }, rows, log), SAMPLE_READER, "https://example.com");
  }
  const template = shownIn(sheet.template) as keyof MailData;
  const data: object = SAMPLES[template][variant ?? variants[0] ?? ""] ?? {};
  return render(await sampleLetter(template, data, wordingIn(rows, template, sheet.lang, log)));
}
