import { field, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import { addShelf } from "../mail/shelf.ts";
import { requiredLine } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import { campaignRoutes } from "./campaign-routes.ts";
import { draftRoutes } from "./draft-routes.ts";
import { readBody, readSubject } from "./newsletters.ts";
import { publicRoutes } from "./public-routes.ts";
import { subscriberRoutes } from "./subscriber-routes.ts";
import { translationRoutes } from "./translation-routes.ts";

export const newsletterRoutes: Plugin<Office> = async (app, office) => {
  addShelf(app, office, {
    table: "newsletter_templates",
    path: "/admin/newsletter-templates",
    noun: "newsletter template",
    key: "name",
    fields: {
      name: Type.String(),
      subject: Type.Optional(Type.String()),
      html_body: field.text("HTML, or plain text."),
    },
    read: ({ name, subject, html_body }) => ({
      name: requiredLine("name", name),
      subject: readSubject(subject),
      html_body: readBody("html_body", html_body),
      updated_at: new Date(office.clock.now()),
    }),
  });
  for (const routes of [publicRoutes, subscriberRoutes, draftRoutes, translationRoutes, campaignRoutes])
    await app.register(routes, office);
};
