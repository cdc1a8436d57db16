import type { Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { actorOf, field, type Plugin, pagedListOf, type RouteSchema } from "@tickwell/core/http";
import { subjectOfLink } from "@tickwell/core/mail";
import { Type } from "typebox";
import { auditedChange } from "../admin/change.ts";
import { OFFICE } from "../admin/chapters.ts";
import { optionalBody, strict, textOrNull } from "../admin/input.ts";
import { pageByPosition, paging } from "../admin/paging.ts";
import { optionalText } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import { apply, getApplication, onboard, review, selectApplications } from "./applications.ts";
import { readForm } from "./form.ts";
import { Application, Form, MAX_NOTES, Progress, STATUSES } from "./schemas.ts";
import { stepsOf } from "./steps.ts";

const OPEN = { tags: ["Back office"], access: "open" } as const;
const ONE = { ...OFFICE, params: Type.Object({ id: Type.String() }), errors: ["not_found", "conflict"] as const };

const APPLY = {
  ...OPEN,
  summary: "Apply to be a partner",
  description:
    "The contact is mailed a link to the application's status. An address can have one application under way.",
  body: Form,
  errors: ["conflict", "rate_limited", "not_found"],
  response: { 201: Type.Object({ id: Application.properties.id }) },
} satisfies RouteSchema;
const STATUS = {
  ...OPEN,
  summary: "An application's status",
  body: strict({ token: field.text("From the link in the mail.") }),
  errors: ["not_found"],
  response: { 200: Progress },
} satisfies RouteSchema;
const LIST = {
  ...OFFICE,
  summary: "List partner applications, newest first",
  querystring: strict({ status: Type.Optional(field.choice(STATUSES, "All by default.")), ...paging }),
  response: { 200: pagedListOf(Application) },
} satisfies RouteSchema;
const GET = { ...ONE, summary: "Show a partner application", response: { 200: Application } } satisfies RouteSchema;
const REVIEW = { ...GET, body: optionalBody({ reviewer_notes: Type.Optional(textOrNull(MAX_NOTES)) }) };
const ONBOARD = {
  ...ONE,
  summary: "Onboard an approved partner",
  description: "Issues its one key, which has no limits and no bill, and is still metered.",
  response: { 200: Type.Object({ ...Application.properties, api_key: field.text("Shown only now.") }) },
} satisfies RouteSchema;

export const partnerRoutes: Plugin<Office> = async (app, office) => {
  const { db, clock } = office;
  const withSteps = <Some extends Row<"partner_applications">>(application: Some) => {
    const { position: _, ...shown } = application;
    return { ...shown, steps: stepsOf(application, office.parameters(), office.publicUrl()) };
  };

  app.post("/partner/apply", { schema: APPLY }, async (request, reply) => {
    const form = readForm(request.body);
    office.admitForm(request);
    const id = await db.transaction().execute((tx) => apply(tx, office, form));
    if (!id)
      throw new RefusalError(
        "conflict",
        "That contact_email has applied already. We have mailed it the link to its application again.",
      );
    return reply.code(201).send({ id });
  });

  app.post("/partner/status", { schema: STATUS }, async ({ body }) => {
    const id = await subjectOfLink(db, "partner", body.token, clock.now());
    if (!id)
      throw new RefusalError(
        "not_found",
        "This link has ended. Apply again with the same email, and a new one is sent.",
      );
    const { company_name, status, created_at, reviewed_at, reviewer_notes, steps } = withSteps(
      await getApplication(db, id),
    );
    return { company_name, status, created_at, reviewed_at, reviewer_notes, steps };
  });

  app.get("/admin/partners", { schema: LIST }, async ({ query }) => {
    const chosen = selectApplications(db)
      .where("status", "in", query.status ? [query.status] : STATUSES)
      .orderBy("position", "desc");
    const page = await pageByPosition(query, (before, count) =>
      chosen.where("position", "<", before).limit(count).execute(),
    );
    return { ...page, data: page.data.map(withSteps) };
  });

  app.get("/admin/partners/:id", { schema: GET }, async ({ params }) => withSteps(await getApplication(db, params.id)));

  for (const [verb, status, summary] of [
    ["approve", "approved", "Approve a pending partner"],
    ["reject", "rejected", "Reject a partner that is not yet onboarded"],
  ] as const) {
    app.post(`/admin/partners/:id/${verb}`, { schema: { ...REVIEW, summary } }, (request) =>
      auditedChange(office, request, "mail", async ({ tx, record }) => {
        const { id } = request.params;
        await review(
          tx,
          id,
          status,
          optionalText("reviewer_notes", request.body?.reviewer_notes, MAX_NOTES),
          clock.now(),
        );
        await record(`partner.${status}`, { application_id: id });
        return withSteps(await getApplication(tx, id));
      }),
    );
  }

  app.post("/admin/partners/:id/onboard", { schema: ONBOARD }, (request) =>
    auditedChange(office, request, "keys", async ({ tx, record }) => {
      const { id } = request.params;
      const api_key = await onboard(tx, id, actorOf(request), clock.now());
      const application = await getApplication(tx, id);
      await record("partner.onboarded", { application_id: id }, application.api_key_id);
      return { ...withSteps(application), api_key };
    }),
  );
};
