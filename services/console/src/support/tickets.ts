import { randomInt, randomUUID } from "node:crypto";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { enqueueMail, type MailData } from "@tickwell/core/mail";
import type { Static, TObject } from "typebox";
import {
  httpsLinks,
  optionalChoice,
  optionalLanguage,
  optionalLine,
  requiredLine,
  requiredText,
} from "../office/fields.ts";
import { tellStaff } from "../office/notices.ts";
import type { Holding, Office } from "../office/office.ts";
import {
  CATEGORIES,
  MAX_MESSAGE,
  type opening,
  PRIORITIES,
  type sorting,
  type Ticket,
  type writing,
} from "./schemas.ts";

/** Without those that are misread or misheard, and without vowels, so that none spells a word. */
const SYMBOLS = "23456789BCDFGHJKMNPQRSTVWXZ";
const MAX_REPLIES = 200;

export type TicketRow = Row<"support_tickets">;
type Writing = Pick<Row<"support_replies">, "message" | "attachments">;
type Sorting = Partial<Pick<TicketRow, "category" | "priority" | "preferred_lang">>;
type Opening = Writing & Sorting & Pick<TicketRow, "subject" | "name">;

export function readWriting(body: Static<TObject<typeof writing>>): Writing {
  return {
    message: requiredText("message", body.message, MAX_MESSAGE),
    attachments: httpsLinks("attachments", body.attachments),
  };
}

export function readSorting(body: Static<TObject<typeof sorting>>): Sorting {
  return {
    category: optionalChoice("category", body.category, CATEGORIES),
    priority: optionalChoice("priority", body.priority, PRIORITIES),
    preferred_lang: optionalLanguage("preferred_lang", body.preferred_lang),
  };
}

export function readOpening(body: Static<TObject<typeof opening>>): Opening {
  return {
    name: optionalLine("name", body.name),
    subject: requiredLine("subject", body.subject),
    ...readSorting(body),
    ...readWriting(body),
  };
}

/** By a stranger, who only typed the address; by its owner's login; or by the operator, for them. */
export async function openTicket(
  tx: Database,
  office: Office,
  by: "stranger" | "owner" | "admin",
  email: string,
  given: Opening,
): Promise<TicketRow> {
  const { message, attachments, category = "general", priority = "normal", preferred_lang = "en", ...rest } = given;
  const now = new Date(office.clock.now());
  const values = {
    ...rest,
    email,
    is_proven: by === "owner",
    category,
    priority,
    preferred_lang,
    created_at: now,
    updated_at: now,
  };
  let ticket: TicketRow | undefined;
  // At random, so that a number tells nothing of the others. There are 387 million.
  while (!ticket) {
    const ticket_number = `TW-${Array.from({ length: 6 }, () => SYMBOLS[randomInt(SYMBOLS.length)]).join("")}`;
    const insert = tx.insertInto("support_tickets").values({ ...values, ticket_number });
    ticket = await insert
      .onConflict((conflict) => conflict.column("ticket_number").doNothing())
      .returningAll()
      .executeTakeFirst();
  }
  if (by === "admin") return answer(tx, ticket, { message, attachments }, {}, now.getTime());
  await addReply(tx, ticket, "customer", { message, attachments }, now.getTime());
  await mailCustomer(tx, ticket, "opened", null);
  await mailStaff(tx, office, ticket, "ticket", { message: `${ticket.subject}\n\n${message}`, attachments });
  return ticket;
}

/** The customer's reply, which opens a resolved ticket again. The ticket must be locked, here and below. */
export async function reply(tx: Database, office: Office, ticket: TicketRow, words: Writing): Promise<TicketRow> {
  if (ticket.status === "closed") throw new RefusalError("conflict", "This ticket is closed. Open a new one.");
  await addReply(tx, ticket, "customer", words, office.clock.now());
  await mailStaff(tx, office, ticket, "reply", words);
  return update(tx, ticket, { status: "open", is_proven: true }, office.clock.now());
}

export async function resolve(tx: Database, ticket: TicketRow, nowMs: number): Promise<TicketRow> {
  return hasEnded(ticket.status) ? ticket : update(tx, ticket, { status: "resolved" }, nowMs);
}

/** The operator's reply, or changes, or both. One mail tells the customer of a reply, or that the ticket has ended. */
export async function answer(
  tx: Database,
  ticket: TicketRow,
  words: Writing | undefined,
  changes: Sorting & { status?: TicketRow["status"] },
  nowMs: number,
): Promise<TicketRow> {
  const status = changes.status ?? (words ? "in-progress" : ticket.status);
  if (words) await addReply(tx, ticket, "admin", words, nowMs);
  const changed = await update(tx, ticket, { ...changes, status }, nowMs);
  const endsNow = hasEnded(status) && !hasEnded(ticket.status);
  if (words || endsNow)
    await mailCustomer(tx, changed, hasEnded(status) ? status : "replied", words ? textOf(words) : null);
  return changed;
}

/** The same refusal whether it is missing or another's. A lock lasts until the transaction ends. */
export async function findTicket(
  db: Database,
  which: { number: string; email?: string } | { id: string },
): Promise<TicketRow> {
  let query = db.selectFrom("support_tickets").selectAll();
  if ("id" in which) query = query.where("id", "=", which.id);
  else
    query = query.where(
      "ticket_number",
      "=",
      `TW-${which.number
        .trim()
        .toUpperCase()
        .replace(/^#?(TW-)?/, "")}`,
    );
  if ("email" in which && which.email !== undefined) query = query.where("email", "=", which.email);
  const ticket = await (db.isTransaction ? query.forUpdate() : query).executeTakeFirst();
  if (!ticket) throw new RefusalError("not_found", "You have no ticket with that number.");
  return ticket;
}

export function summaryOf({ id: _id, position: _position, ...summary }: TicketRow): Omit<TicketRow, "id" | "position"> {
  return summary;
}

export async function withThread(db: Database, ticket: TicketRow): Promise<Static<typeof Ticket>> {
  const replies = db.selectFrom("support_replies").select(["sender", "message", "attachments", "created_at"]);
  return { ...summaryOf(ticket), replies: await replies.where("ticket_id", "=", ticket.id).orderBy("id").execute() };
}

function hasEnded(status: TicketRow["status"]): status is "resolved" | "closed" {
  return status === "resolved" || status === "closed";
}

async function addReply(
  tx: Database,
  { id }: TicketRow,
  sender: "customer" | "admin",
  words: Writing,
  nowMs: number,
): Promise<void> {
  const last = await tx
    .selectFrom("support_replies")
    .select("id")
    .where("ticket_id", "=", id)
    .offset(MAX_REPLIES - 1)
    .limit(1)
    .execute();
  if (last.length > 0)
    throw new RefusalError("conflict", `A ticket holds at most ${MAX_REPLIES} messages. Open a new one.`);
  await tx
    .insertInto("support_replies")
    .values({ ticket_id: id, sender, ...words, created_at: new Date(nowMs) })
    .execute();
}

function update(tx: Database, { id }: TicketRow, changes: Partial<TicketRow>, nowMs: number): Promise<TicketRow> {
  return tx
    .updateTable("support_tickets")
    .set({ ...changes, updated_at: new Date(nowMs), position: sql`DEFAULT` })
    .where("id", "=", id)
    .returningAll()
    .executeTakeFirstOrThrow();
}

function textOf({ message, attachments }: Writing): string {
  return [message, attachments.join("\n")].filter(Boolean).join("\n\n");
}

/** Not even the subject goes in, since a stranger may have written it. */
function mailCustomer(
  tx: Database,
  ticket: TicketRow,
  news: MailData["TicketUpdate"]["news"],
  reply: string | null,
): Promise<void> {
  const data = { ticket_id: ticket.id, number: ticket.ticket_number, news, reply };
  return enqueueMail(tx, {
    occasion: randomUUID(),
    template: "TicketUpdate",
    to: ticket.email,
    lang: ticket.preferred_lang,
    data,
  });
}

function mailStaff(
  tx: Database,
  office: Office,
  { ticket_number, email }: TicketRow,
  about: "ticket" | "reply",
  words: Writing,
): Promise<void> {
  return tellStaff(tx, office, {
    about,
    reference: `Ticket ${ticket_number}`,
    from: email,
    words: textOf(words),
    page: `admin/tickets/${ticket_number}`,
  });
}

export const supportHolding: Holding = {
  async export(db, email) {
    const tickets = await db
      .selectFrom("support_tickets")
      .selectAll()
      .where("email", "=", email)
      .orderBy("created_at")
      .execute();
    const support_tickets = [];
    for (const ticket of tickets) support_tickets.push(await withThread(db, ticket));
    return { support_tickets };
  },
  async erase(tx, email) {
    const ids = tx.selectFrom("support_tickets").select("id").where("email", "=", email);
    await tx.deleteFrom("mail_links").where("subject_id", "in", ids).execute();
    await tx.deleteFrom("support_tickets").where("email", "=", email).execute();
  },
};
