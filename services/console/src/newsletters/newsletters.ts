import type { Database, Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, orNull, Time } from "@tickwell/core/http";
import { placeholderProblem, UNSUBSCRIBE_URL } from "@tickwell/core/markup";
import type { Content } from "@tickwell/core/newsletters";
import { Type } from "typebox";
import { MAIL } from "../admin/chapters.ts";
import { invalid, only } from "../admin/input.ts";
import { byId, found, MAX_SUBJECT_LENGTH, readMarkup, refuseIf, Send, sendsOf } from "../mail/parts.ts";
import { optionalLine } from "../office/fields.ts";

export const PATH = "/admin/newsletters";
const READER = ["name", "email"];

export type Newsletter = Row<"newsletters">;

export const CONTENT = {
  subject: field.text("It can have `{{name}}` and `{{email}}`."),
  body_html: field.text("HTML or plain text. It can also have `{{unsubscribe_url}}`."),
};

export const LISTED = {
  id: Type.String(),
  subject: Type.String(),
  status: field.choice(["draft", "sending", "paused", "sent"], "Only a draft can be edited."),
  recipients: field.integer("Who was subscribed when it started."),
  sent_count: field.integer("Those that SES has taken."),
  failed_count: Type.Integer(),
  skipped_count: field.integer("Those who had bounced or complained, or had left by their turn."),
  created_at: Time,
  sent_at: orNull(Time),
};

const Translation = Type.Object({
  lang: Type.String(),
  ...CONTENT,
  auto_translated: Type.Boolean(),
  reviewed: Type.Boolean(),
  is_outdated: field.flag("Whether the original has changed since."),
  updated_at: Time,
});

export const Shown = Type.Object({
  ...LISTED,
  body_html: CONTENT.body_html,
  template_id: orNull(Type.String()),
  sender_id: orNull(Type.String()),
  held_up_by: orNull(field.text("Why its last mail did not leave.")),
  translations: Type.Array(Translation),
  tests: Type.Array(Send),
});

export const ofOne = (summary: string) => ({ ...MAIL, summary, params: byId, response: { 200: Shown } });
export const changing = (summary: string) => ({ ...ofOne(summary), errors: ["conflict"] as const });

export function readSubject(typed: string | undefined): string {
  const subject = optionalLine("subject", typed, MAX_SUBJECT_LENGTH) ?? "";
  refuseIf("subject", placeholderProblem(subject, READER));
  return subject;
}

export function readBody(name: string, typed: string | undefined): string {
  const body = readMarkup(name, typed);
  refuseIf(name, placeholderProblem(body, [...READER, UNSUBSCRIBE_URL]));
  return body;
}

export function readContent(typed: Partial<Content>): Content {
  return { subject: readSubject(typed.subject), body_html: readBody("body_html", typed.body_html) };
}

export function checkWritten({ subject, body_html }: Content): void {
  if (!subject || !body_html) throw invalid(`Fill in ${subject ? "body_html" : "subject"}.`);
}

export function getNewsletter(db: Database, id: string): Promise<Newsletter> {
  return found("newsletter", id, () =>
    db.selectFrom("newsletters").selectAll().where("id", "=", id).executeTakeFirst(),
  );
}

export function checkStatus({ status }: Newsletter, ...allowed: Newsletter["status"][]): void {
  if (allowed.includes(status)) return;
  throw new RefusalError("conflict", `The newsletter's status is ${status}, and this needs ${allowed.join(" or ")}.`);
}

/** Until `tx` ends. Throws a 409 unless it has one of those statuses. */
export async function lockNewsletter(
  tx: Database,
  id: string,
  ...allowed: Newsletter["status"][]
): Promise<Newsletter> {
  const row = tx.selectFrom("newsletters").selectAll().where("id", "=", id).forUpdate();
  const newsletter = await found("newsletter", id, () => row.executeTakeFirst());
  checkStatus(newsletter, ...allowed);
  return newsletter;
}

export async function translationsOf(
  db: Database,
  { id, revision }: Newsletter,
): Promise<Type.Static<typeof Translation>[]> {
  const rows = await db
    .selectFrom("newsletter_translations")
    .selectAll()
    .where("newsletter_id", "=", id)
    .orderBy("lang")
    .execute();
  return rows.map((row) => ({ ...only(row, Translation.properties), is_outdated: row.revision !== revision }));
}

export async function shown(db: Database, id: string): Promise<Type.Static<typeof Shown>> {
  const newsletter = await getNewsletter(db, id);
  return {
    ...only(newsletter, Shown.properties),
    translations: await translationsOf(db, newsletter),
    tests: await sendsOf(db, newsletter.id),
  };
}
