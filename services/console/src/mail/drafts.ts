import type { Database, Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field } from "@tickwell/core/http";
import { html } from "@tickwell/core/mail";
import { addressesIn, type Rendered } from "@tickwell/core/mailer";
import { asMarkup, placeholdersIn, setOnPage, textOf } from "@tickwell/core/markup";
import { Type } from "typebox";
import { invalid, strict } from "../admin/input.ts";
import { mailableEmail, optionalLine } from "../office/fields.ts";
import { found, MAX_SUBJECT_LENGTH, OptionalId, readMarkup, referenceTo } from "./parts.ts";

/** As many as SES takes in one mail. More is a newsletter, which its readers can leave. */
const MAX_RECIPIENTS = 50;
const MAX_LIST_LENGTH = 20_000;

type Draft = Row<"email_drafts">;
type Words = Pick<Draft, "subject" | "content">;

const addresses = Type.Optional(field.text("Addresses, with commas, semicolons or spaces between them."));
export const WORDS = {
  subject: Type.Optional(Type.String()),
  content: Type.Optional(field.text("HTML, or plain text.")),
};
export const Typed = strict({
  template_id: OptionalId,
  sender_id: OptionalId,
  ...WORDS,
  recipients: addresses,
  cc: addresses,
  bcc: addresses,
});

/** Also as a mail program copies them: `"Lovelace, Ada" <ada@example.com>; bob@example.com`. */
function readAddresses(name: string, typed = ""): string[] {
  if (typed.length > MAX_LIST_LENGTH) throw invalid(`${name} can have at most ${MAX_RECIPIENTS} addresses.`);
  return typed
    .replace(/"[^"]*"\s*(?=<)/g, "")
    .split(/[,;\n]/)
    .flatMap((entry) => /^[^<>@]*<([^<>]*)>\s*$/.exec(entry)?.[1] ?? entry.split(/\s+/))
    .filter(Boolean)
    .map((each) => mailableEmail(`"${each.slice(0, 80).toWellFormed()}" in ${name}`, each));
}

export function readWords({ subject, content }: Partial<Words>): Words {
  return {
    subject: optionalLine("subject", subject, MAX_SUBJECT_LENGTH) ?? "",
    content: readMarkup("content", content),
  };
}

/** A template gives the subject and the content where they are left out. */
export async function readDraft(
  tx: Database,
  typed: Type.Static<typeof Typed>,
): Promise<Pick<Draft, keyof Type.Static<typeof Typed>>> {
  // An address that is given twice stays in the first list that has it.
  const seen = new Set<string>();
  const list = (name: "recipients" | "cc" | "bcc"): string =>
    readAddresses(name, typed[name])
      .filter((address) => !seen.has(address) && seen.add(address))
      .join(", ");
  const lists = { recipients: list("recipients"), cc: list("cc"), bcc: list("bcc") };
  if (seen.size > MAX_RECIPIENTS)
    throw invalid(`recipients, cc and bcc can have ${MAX_RECIPIENTS} addresses together. For more, send a newsletter.`);
  const template_id = await referenceTo(tx, "email_templates", "template_id", typed.template_id);
  const template = await tx.selectFrom("email_templates").selectAll().where("id", "=", template_id).executeTakeFirst();
  const sender_id = await referenceTo(tx, "email_senders", "sender_id", typed.sender_id);
  return { template_id, sender_id, ...readWords({ ...template, ...typed }), ...lists };
}

/** Until `tx` ends. */
export function lockDraft(tx: Database, id: string): Promise<Draft> {
  return found("draft", id, () =>
    tx.selectFrom("email_drafts").selectAll().where("id", "=", id).forUpdate().executeTakeFirst(),
  );
}

export function checkUnsent({ status }: Draft): void {
  if (status === "sent") throw new RefusalError("conflict", "This mail has been sent. Copy it to a new draft.");
}

export function checkWritten({ subject, content }: Words): void {
  if (!subject || !content) throw invalid(`Fill in ${subject ? "content" : "subject"}.`);
}

/** Everyone that it goes to, if it is ready to go. */
export function recipientsOf(draft: Draft): string[] {
  checkUnsent(draft);
  if (!draft.recipients) throw invalid("Fill in recipients.");
  checkWritten(draft);
  const [blank] = placeholdersIn(draft.subject + draft.content);
  if (blank) throw invalid(`Replace {{${blank}}} with its words. Nothing is filled in for a draft.`);
  return [draft.recipients, draft.cc, draft.bcc].flatMap(addressesIn);
}

export function renderDraft({ subject, content }: Words): Rendered {
  const markup = asMarkup(content);
  return {
    subject,
    html: setOnPage(markup, { lang: "en", direction: "ltr", subject, footer: html`` }),
    text: textOf(markup),
  };
}
