import { RefusalError } from "@tickwell/core/errors";
import { field, type Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import type { Edit } from "../admin/change.ts";
import { mailableAddress, optionalLine, requiredLine } from "../office/fields.ts";
import type { Office } from "../office/office.ts";
import { draftRoutes } from "./draft-routes.ts";
import { MAX_SUBJECT_LENGTH, readMarkup } from "./parts.ts";
import { addShelf } from "./shelf.ts";
import { wordingRoutes } from "./wording-routes.ts";

/** Or that mail would go out from another address without anyone having chosen it. */
async function checkUnused({ tx }: Edit, id: string): Promise<void> {
  for (const table of ["email_drafts", "newsletters"] as const) {
    if (
      await tx
        .selectFrom(table)
        .select("id")
        .where("sender_id", "=", id)
        .where("status", "<>", "sent")
        .executeTakeFirst()
    )
      throw new RefusalError("conflict", "A draft or a newsletter that is not sent yet has this sender.");
  }
}

export const mailRoutes: Plugin<Office> = async (app, office) => {
  addShelf(app, office, {
    table: "email_senders",
    path: "/admin/email-senders",
    noun: "sender",
    key: "email",
    isShared: true,
    fields: {
      display_name: Type.String(),
      email: field.text("SES must have verified it, or its domain."),
      reply_to: Type.Optional(field.text("Empty if replies go to the sender.")),
    },
    read: ({ display_name, email, reply_to }) => ({
      display_name: requiredLine("display_name", display_name, 100),
      email: mailableAddress("email", email),
      reply_to: reply_to?.trim() ? mailableAddress("reply_to", reply_to) : "",
    }),
    checkUnused,
  });

  addShelf(app, office, {
    table: "email_templates",
    path: "/admin/email-templates",
    noun: "mail template",
    key: "name",
    fields: {
      name: Type.String(),
      topic: Type.Optional(Type.String()),
      subject: Type.Optional(Type.String()),
      content: field.text("HTML, or plain text."),
    },
    read: ({ name, topic, subject, content }) => ({
      name: requiredLine("name", name),
      topic: optionalLine("topic", topic, 100) ?? "",
      subject: optionalLine("subject", subject, MAX_SUBJECT_LENGTH) ?? "",
      content: readMarkup("content", content),
    }),
  });

  await app.register(draftRoutes, office);
  await app.register(wordingRoutes, office);
};
