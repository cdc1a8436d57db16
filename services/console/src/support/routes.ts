// A customer's side of support. They reach a ticket by their login, or by the link in their mail.
import type { Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, type Plugin, pagedListOf, type RouteSchema } from "@tickwell/core/http";
import { subjectOfLink } from "@tickwell/core/mail";
import { type Static, Type } from "typebox";
import { strict } from "../admin/input.ts";
import { pageByPosition, paging } from "../admin/paging.ts";
import { mailableEmail } from "../office/fields.ts";
import { requireMailTurn } from "../office/notices.ts";
import type { Office } from "../office/office.ts";
import { ticketAdminRoutes } from "./admin-routes.ts";
import { NUMBER, opening, openingFor, Ticket, TicketSummary, writing } from "./schemas.ts";
import {
  findTicket,
  openTicket,
  readOpening,
  readWriting,
  reply,
  resolve,
  summaryOf,
  type TicketRow,
  withThread,
} from "./tickets.ts";

const token = field.text("From the link in the mail.");
const base = { tags: ["Back office"], errors: ["not_found", "conflict", "rate_limited"] } as const;
const BY_LINK = { ...base, access: "open", body: strict({ token }), response: { 200: Ticket } } satisfies RouteSchema;
const BY_LOGIN = { ...base, access: "login", params: NUMBER, response: { 200: Ticket } } satisfies RouteSchema;

const OPEN = {
  ...base,
  access: "open",
  summary: "Open a ticket",
  description: "The address is mailed a link to it. The answer holds no way in, since anyone can type an address.",
  body: strict(openingFor),
  response: { 201: Type.Object({ ticket_number: NUMBER.properties.number }) },
} satisfies RouteSchema;
const OPEN_OWN = {
  ...base,
  access: "login",
  summary: "Open a ticket as yourself",
  body: strict(opening),
  response: { 201: Ticket },
} satisfies RouteSchema;
const LIST = {
  ...base,
  access: "login",
  summary: "List your tickets, the last changed first",
  querystring: strict(paging),
  response: { 200: pagedListOf(TicketSummary) },
} satisfies RouteSchema;

type Which = Parameters<typeof findTicket>[1];

export const supportRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock, loginOf } = office;
  await app.register(ticketAdminRoutes, office);

  async function linked({ token }: { token: string }): Promise<Which> {
    const id = await subjectOfLink(db, "ticket", token, clock.now());
    if (!id)
      throw new RefusalError("not_found", "This link has ended. Log in with the ticket's email, or open a new ticket.");
    return { id };
  }
  const own = async (request: Parameters<typeof loginOf>[0] & { params: { number: string } }): Promise<Which> => ({
    number: request.params.number,
    email: (await loginOf(request)).email,
  });
  const show = async (which: Which): Promise<Static<typeof Ticket>> => withThread(db, await findTicket(db, which));
  const change = (
    which: Which,
    work: (tx: Database, ticket: TicketRow) => Promise<TicketRow>,
  ): Promise<Static<typeof Ticket>> =>
    db.transaction().execute(async (tx) => withThread(tx, await work(tx, await findTicket(tx, which))));
  function addReply(
    request: { ip: string; body: Parameters<typeof readWriting>[0] },
    which: Which,
  ): Promise<Static<typeof Ticket>> {
    const words = readWriting(request.body);
    office.admitForm(request);
    return change(which, (tx, ticket) => reply(tx, office, ticket, words));
  }
  const markResolved = (which: Which) => change(which, (tx, ticket) => resolve(tx, ticket, clock.now()));

  app.post("/support/tickets", { schema: OPEN }, async (request, response) => {
    const [email, given] = [mailableEmail("email", request.body.email), readOpening(request.body)];
    office.admitForm(request);
    const { ticket_number } = await db.transaction().execute(async (tx) => {
      await requireMailTurn(tx, email, clock.now());
      return openTicket(tx, office, "stranger", email, given);
    });
    return response.code(201).send({ ticket_number });
  });
  app.post("/support/ticket", { schema: { ...BY_LINK, summary: "Read a ticket by its link" } }, async ({ body }) =>
    show(await linked(body)),
  );
  app.post(
    "/support/ticket/replies",
    { schema: { ...BY_LINK, summary: "Reply to a ticket by its link", body: strict({ token, ...writing }) } },
    async (request) => addReply(request, await linked(request.body)),
  );
  app.post(
    "/support/ticket/resolve",
    { schema: { ...BY_LINK, summary: "Resolve a ticket by its link" } },
    async ({ body }) => markResolved(await linked(body)),
  );

  const path = "/api/v1/account/tickets";
  app.get(path, { schema: LIST }, async (request) => {
    const { email } = await loginOf(request);
    const tickets = db.selectFrom("support_tickets").selectAll().where("email", "=", email).orderBy("position", "desc");
    const page = await pageByPosition(request.query, (before, count) =>
      tickets.where("position", "<", before).limit(count).execute(),
    );
    return { ...page, data: page.data.map(summaryOf) };
  });
  app.post(path, { schema: OPEN_OWN }, async (request, response) => {
    const [{ email }, given] = [await loginOf(request), readOpening(request.body)];
    office.admitForm(request);
    const ticket = await db.transaction().execute((tx) => openTicket(tx, office, "owner", email, given));
    return response.code(201).send(await withThread(db, ticket));
  });
  app.get(`${path}/:number`, { schema: { ...BY_LOGIN, summary: "Read one of your tickets" } }, async (request) =>
    show(await own(request)),
  );
  app.post(
    `${path}/:number/replies`,
    { schema: { ...BY_LOGIN, summary: "Reply to one of your tickets", body: strict(writing) } },
    async (request) => addReply(request, await own(request)),
  );
  app.post(
    `${path}/:number/resolve`,
    { schema: { ...BY_LOGIN, summary: "Resolve one of your tickets" } },
    async (request) => markResolved(await own(request)),
  );
};
