import { about, field, named } from "@tickwell/core/http";
import { LANGUAGES } from "@tickwell/core/languages";
import { Type } from "typebox";
import { MAX_LINKS } from "../office/fields.ts";

export const STATUSES = ["open", "in-progress", "resolved", "closed"] as const;
export const PRIORITIES = ["low", "normal", "high", "urgent"] as const;
export const CATEGORIES = ["general", "api", "data", "billing", "account"] as const;
export const MAX_MESSAGE = 10_000;

const summary = {
  ticket_number: field.text("It opens nothing by itself.", "TW-7K3M9Q"),
  subject: field.text("One line.", "A price looks wrong"),
  status: field.choice(STATUSES, "`open` waits for the operator, and `in-progress` has been answered."),
  priority: field.choice(PRIORITIES, "How pressing it is."),
  category: field.choice(CATEGORIES, "What it is about."),
  preferred_lang: field.text(`One of ${Object.keys(LANGUAGES).join(", ")}.`, "en"),
  email: field.text("The customer's.", "ada@example.com"),
  name: Type.Unsafe<string | null>({ type: ["string", "null"] }),
  is_proven: field.flag("Whether the address's owner has written in it, by login or by their link."),
  created_at: field.time("When it was opened."),
  updated_at: field.time("When it last changed."),
};

/** The fields of a reply. */
export const writing = {
  message: field.text(`Plain text, of up to ${MAX_MESSAGE} characters.`, "BTC was stale at noon."),
  attachments: Type.Optional(field.texts(`Up to ${MAX_LINKS} https links.`, ["https://example.com/log.txt"])),
};

/** The fields that sort a ticket. */
export const sorting = {
  category: Type.Optional(field.text(`${CATEGORIES.join(", ")}. The first by default.`, "data")),
  priority: Type.Optional(field.text(`${PRIORITIES.join(", ")}. \`normal\` by default.`, "high")),
  preferred_lang: Type.Optional(summary.preferred_lang),
};

export const opening = { subject: summary.subject, name: Type.Optional(summary.name), ...writing, ...sorting };
export const openingFor = { email: summary.email, ...opening };

export const TicketSummary = named("TicketSummary", Type.Object(summary));
export const Ticket = named(
  "Ticket",
  Type.Object({
    ...summary,
    replies: about(
      Type.Array(
        Type.Object({
          sender: field.choice(["customer", "admin"], "Who wrote it."),
          message: writing.message,
          attachments: Type.Array(Type.String()),
          created_at: field.time("When."),
        }),
      ),
      "Oldest first, from the message that opened it.",
    ),
  }),
);
export const NUMBER = Type.Object({ number: summary.ticket_number });
