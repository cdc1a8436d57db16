// An edition is a newsletter in one language, laid out once and then filled in for each reader.
import type { Database, Row } from "../db/index.ts";
import { html } from "../mail/index.ts";
import { plainName } from "../mailer/compose.ts";
import { oneLine, type Rendered } from "../mailer/layout.ts";
import { readWordingRows, type WordingRow, wordingIn } from "../mailer/wording.ts";
import { asMarkup, setOnPage, textOf, UNSUBSCRIBE_URL } from "../markup/index.ts";
import type { Logger } from "../telemetry/index.ts";

/** The `template_name` of the words around each newsletter, and those fields with their placeholders. */
export const FRAME = "Newsletter";
export const FRAME_FIELDS = { subject: ["subject"], machine_note: [], footer: [], unsubscribe_button: [] };

export type Content = Pick<Row<"newsletters">, "subject" | "body_html">;
/** With the reader's placeholders still in it. */
export type Edition = Rendered;

interface Reader {
  name: string | null;
  email: string;
  unsubscribe_token: string;
}

/** For previews and tests. Its link unsubscribes nobody. */
export const SAMPLE_READER: Reader = { name: "Ada", email: "ada@example.com", unsubscribe_token: "sample" };

export function editionOf(
  content: Content & { lang: string; isMachineMade: boolean },
  frame: WordingRow[],
  log: Logger,
): Edition {
  const wording = wordingIn(frame, FRAME, content.lang, log);
  const say = (field: keyof typeof FRAME_FIELDS): string =>
    wording.phrase(field, { subject: content.subject }).join("");
  const subject = say("subject");
  const notes = [...(content.isMachineMade ? [say("machine_note")] : []), say("footer")].join(" ");
  const [link, leave] = [`{{${UNSUBSCRIBE_URL}}}`, say("unsubscribe_button")];
  const footer = html`${notes} <a href="${link}" style="color:inherit">${leave}</a>`;
  const markup = asMarkup(content.body_html);
  return {
    subject,
    html: setOnPage(markup, { ...wording, subject, footer }),
    text: `${textOf(markup)}\n\n-- \n${notes}\n${leave}:\n${link}\n`,
  };
}

/** Gives the edition for a language: its translation, or else the original. */
export async function readEditions(
  db: Database,
  newsletter: Content & { id: string },
  log: Logger,
): Promise<(lang: string) => Edition> {
  const frame = await readWordingRows(db, FRAME);
  const translations = db.selectFrom("newsletter_translations").selectAll().where("newsletter_id", "=", newsletter.id);
  const editions = new Map(
    (await translations.execute()).map((each) => [
      each.lang,
      editionOf({ ...each, isMachineMade: each.auto_translated && !each.reviewed }, frame, log),
    ]),
  );
  const original = editionOf({ ...newsletter, lang: "en", isMachineMade: false }, frame, log);
  return (lang) => editions.get(lang) ?? original;
}

export function personalise(
  edition: Edition,
  reader: Reader,
  publicUrl: string,
): Rendered & { unsubscribeUrl: string } {
  const origin = publicUrl.replace(/\/$/, "");
  const values = new Map([
    ["name", plainName(reader.name ?? "")],
    ["email", reader.email],
    [UNSUBSCRIBE_URL, `${origin}/app/newsletter/unsubscribe#token=${reader.unsubscribe_token}`],
  ]);
  // A missing name takes its space along, so that "Hello {{name}}," is "Hello,".
  const fill = (text: string, write: (value: string) => string = String): string =>
    text.replace(/( ?)\{\{\s*(\w+)\s*\}\}/g, (_whole, space, name) => {
      const value = values.get(name);
      return value ? space + write(value) : "";
    });
  return {
    subject: oneLine(fill(edition.subject)),
    // The < of "<{{email}}>" is text only until a letter follows it.
    html: fill(edition.html.replace(/<(?= ?\{\{)/g, "&lt;"), (value) => html`${value}`.markup),
    text: fill(edition.text),
    unsubscribeUrl: `${origin}/newsletter/unsubscribe?token=${reader.unsubscribe_token}`,
  };
}
