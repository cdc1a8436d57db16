import { sql } from "@tickwell/core/db";
import { field, type Plugin, pagedListOf, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { auditedChange } from "../admin/change.ts";
import { OFFICE } from "../admin/chapters.ts";
import { strict } from "../admin/input.ts";
import { pageByPosition, paging } from "../admin/paging.ts";
import { mailableEmail, optionalChoice } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import { NUMBER, openingFor, STATUSES, sorting, Ticket, TicketSummary, writing } from "./schemas.ts";
import {
  answer,
  findTicket,
  openTicket,
  readOpening,
  readSorting,
  readWriting,
  summaryOf,
  withThread,
} from "./tickets.ts";

const status = Type.Optional(field.text(`${STATUSES.join(", ")}.`, "resolved"));
const ONE = {
  ...OFFICE,
  params: NUMBER,
  errors: ["not_found", "conflict"],
  response: { 200: Ticket },
} satisfies RouteSchema;

const LIST = {
  ...OFFICE,
  summary: "Find tickets, the last changed first",
  querystring: strict({
    status,
    search: Type.Optional(Type.String({ maxLength: 300, description: "Part of a number, an email or a subject." })),
    ...paging,
  }),
  response: { 200: pagedListOf(TicketSummary) },
} satisfies RouteSchema;
const OPEN = {
  ...OFFICE,
  summary: "Open a ticket with a customer",
  description: "The message is yours, and is mailed to them.",
  body: strict(openingFor),
  response: { 201: Ticket },
} satisfies RouteSchema;
const CHANGE = {
  ...ONE,
  summary: "Change a ticket",
  description: "The customer is mailed when it ends.",
  body: strict({ status, ...sorting }),
};
const REPLY = {
  ...ONE,
  summary: "Reply to a ticket",
  description: "The reply is mailed to the customer. The ticket becomes `in-progress`, unless `status` is given.",
  body: strict({ status, ...writing }),
};

export const ticketAdminRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock } = office;
  const readStatus = (typed: string | undefined) => optionalChoice("status", typed, STATUSES);

  app.get("/admin/tickets", { schema: LIST }, async ({ query }) => {
    const [wanted, search] = [readStatus(query.status), query.search?.trim().toLowerCase()];
    let tickets = db.selectFrom("support_tickets").selectAll().orderBy("position", "desc");
    if (wanted) tickets = tickets.where("status", "=", wanted);
    if (search)
      tickets = tickets.where(
        sql<boolean>`strpos(lower(concat_ws(' ', ticket_number, email, subject)), ${search}) > 0`,
      );
    const page = await pageByPosition(query, (before, count) =>
      tickets.where("position", "<", before).limit(count).execute(),
    );
    return { ...page, data: page.data.map(summaryOf) };
  });

  app.post("/admin/tickets", { schema: OPEN }, async (request, reply) => {
    const [email, given] = [mailableEmail("email", request.body.email), readOpening(request.body)];
    const opened = await auditedChange(office, request, "mail", async ({ tx, record }) => {
      const ticket = await openTicket(tx, office, "admin", email, given);
      await record("ticket.opened", { ticket_number: ticket.ticket_number });
      return withThread(tx, ticket);
    });
    return reply.code(201).send(opened);
  });

  app.get("/admin/tickets/:number", { schema: { ...ONE, summary: "Read a ticket" } }, async ({ params }) =>
    withThread(db, await findTicket(db, params)),
  );

  app.patch("/admin/tickets/:number", { schema: CHANGE }, (request) =>
    auditedChange(office, request, "mail", async ({ tx, record }) => {
      const changes = { ...readSorting(request.body), status: readStatus(request.body.status) };
      const ticket = await answer(tx, await findTicket(tx, request.params), undefined, changes, clock.now());
      await record("ticket.changed", { ticket_number: ticket.ticket_number, ...changes });
      return withThread(tx, ticket);
    }),
  );

  app.post("/admin/tickets/:number/replies", { schema: REPLY }, (request) =>
    auditedChange(office, request, "mail", async ({ tx, record }) => {
      const [words, changes] = [readWriting(request.body), { status: readStatus(request.body.status) }];
      const ticket = await answer(tx, await findTicket(tx, request.params), words, changes, clock.now());
      await record("ticket.replied", { ticket_number: ticket.ticket_number, status: ticket.status });
      return withThread(tx, ticket);
    }),
  );
};
