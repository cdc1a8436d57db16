// What the customer's pages and the command centre's share.

import type { Answer } from "@tickwell/client";
import { LANGUAGES, languageOf } from "@tickwell/core/languages";
import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";
import { Input, Options, Select, Textarea } from "../ui/field.tsx";
import type { Fields } from "../ui/form.tsx";
import { useFirstRows } from "../ui/show-more.tsx";
import { Ago } from "../ui/time.tsx";

export type Ticket = Answer<"POST /support/ticket">;
export type TicketSummary = Omit<Ticket, "replies">;

export const STATUSES = { open: "Open", "in-progress": "In progress", resolved: "Resolved", closed: "Closed" };
export const PRIORITIES = { low: "Low", normal: "Normal", high: "High", urgent: "Urgent" };
export const CATEGORIES = {
  general: "General",
  api: "The API",
  data: "Prices and data",
  billing: "Billing",
  account: "My account",
};
const NEWEST_MESSAGES = 10;
const TONES = { open: "warning", "in-progress": "info", resolved: "good", closed: "neutral" } as const;

export function Status({ status }: Pick<Ticket, "status">): ReactNode {
  return (
    <Badge dot tone={TONES[status]}>
      {STATUSES[status]}
    </Badge>
  );
}

/** `names` is what each side is called, to the one who is reading. */
export function Thread({ ticket, names }: { ticket: Ticket; names: Record<"customer" | "admin", string> }): ReactNode {
  // The newest, and the form below them, must not be a hundred screens down.
  const numbered = ticket.replies.map((reply, place) => ({ ...reply, place }));
  const [newest, showEarlier] = useFirstRows(numbered.toReversed(), NEWEST_MESSAGES, "Show earlier messages");
  return (
    <>
      {showEarlier}
      <ol aria-label="Messages" className="space-y-3">
        {newest.toReversed().map(({ sender, message, attachments, created_at, place }) => (
          <li key={place} className={`rounded-xl p-4 text-sm ${sender === "admin" ? "bg-accent-soft" : "bg-sunken"}`}>
            <p className="flex justify-between gap-4 text-xs text-muted">
              <bdi className="min-w-0 truncate font-semibold text-ink">{names[sender]}</bdi>
              <Ago time={created_at} />
            </p>
            <p dir="auto" className="mt-2 leading-relaxed wrap-anywhere whitespace-pre-wrap">
              {message}
            </p>
            {[...new Set(attachments)].map((href) => (
              <a
                key={href}
                href={href}
                target="_blank"
                rel="noreferrer nofollow"
                className="link mt-2 flex w-fit gap-1.5 py-0.5 wrap-anywhere"
              >
                <Paperclip className="mt-0.5 size-4 shrink-0" />
                {href}
              </a>
            ))}
          </li>
        ))}
      </ol>
    </>
  );
}

export function WritingFields({ label }: { label: string }): ReactNode {
  return (
    <>
      <Textarea name="message" label={label} rows={5} maxLength={10_000} dir="auto" required />
      <Input name="attachments" label="Links to files" hint="Optional. Up to five https links, with spaces between." />
    </>
  );
}

export function writingOf(field: Fields): { message: string; attachments: string[] } {
  return { message: field("message"), attachments: field("attachments").split(/[\s,]*\s[\s,]*|,(?=https?:)/) };
}

export function OpeningFields({ asksEmail }: { asksEmail: boolean }): ReactNode {
  return (
    <>
      {asksEmail && (
        <div className="grid gap-4 sm:grid-cols-2">
          <Input name="email" type="email" label="Email" autoComplete="email" required />
          <Input name="name" label="Name" autoComplete="name" maxLength={200} />
        </div>
      )}
      <Input name="subject" label="Subject" maxLength={200} dir="auto" required />
      <div className="grid gap-4 sm:grid-cols-3">
        <Select name="category" label="About">
          <Options of={CATEGORIES} />
        </Select>
        <Select name="priority" label="Priority" defaultValue="normal">
          <Options of={PRIORITIES} />
        </Select>
        <Select name="language" label="Language" defaultValue={languageOf(navigator.language) ?? "en"}>
          <Options of={LANGUAGES} />
        </Select>
      </div>
      <WritingFields label="Message" />
    </>
  );
}

export function openingOf(field: Fields) {
  return {
    ...{ name: field("name"), subject: field("subject"), ...writingOf(field) },
    ...{ category: field("category"), priority: field("priority"), preferred_lang: field("language") },
  };
}
