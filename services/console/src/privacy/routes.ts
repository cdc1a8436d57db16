import type { Database } from "@tickwell/core/db";
import { about, field, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { auditedChange, editIn } from "../admin/change.ts";
import { OFFICE } from "../admin/chapters.ts";
import { strict } from "../admin/input.ts";
import { leadHolding } from "../leads/holding.ts";
import { mailHolding } from "../mail/holding.ts";
import { newsletterHolding } from "../newsletters/holding.ts";
import { requiredEmail } from "../office/fields.ts";
import type { Holding, Office } from "../office/office.ts";
import { visitHolding } from "../page-analytics/holding.ts";
import { partnerHolding } from "../partners/applications.ts";
import { supportHolding } from "../support/tickets.ts";
import { accountHolding, checkErasable } from "./account.ts";

/** All of them, whether or not their features are on. The account is last, since others may find rows through it. */
const HOLDINGS: Holding[] = [
  partnerHolding,
  supportHolding,
  leadHolding,
  visitHolding,
  mailHolding,
  newsletterHolding,
  accountHolding,
];

// In the body, since proxies log URLs.
const body = strict({ email: field.text("Whose data it is.", "ada@example.com") });

const EXPORT = {
  ...OFFICE,
  summary: "Export what is held about an email address",
  body,
  response: {
    200: Type.Object({
      email: body.properties.email,
      exported_at: field.time("Now."),
      data: about(
        Type.Record(Type.String(), Type.Array(Type.Unsafe<object>({ type: "object", additionalProperties: true }))),
        "Rows, by what they are.",
      ),
    }),
  },
} satisfies RouteSchema;
const ERASE = {
  ...OFFICE,
  summary: "Erase what is held about an email address",
  description: "It revokes their keys, and cannot be undone. Payments and counts of requests stay, under no name.",
  body,
  errors: ["conflict"],
  response: {
    200: Type.Object({
      found: about(Type.Record(Type.String(), Type.Integer()), "How many rows of each kind were tied to it."),
    }),
  },
} satisfies RouteSchema;

async function heldAbout(db: Database, email: string): Promise<Record<string, object[]>> {
  const kinds: [string, object[]][] = [];
  for (const holding of HOLDINGS) kinds.push(...Object.entries(await holding.export(db, email)));
  return Object.fromEntries(kinds.filter(([, rows]) => rows.length > 0));
}

const countsOf = (held: Record<string, object[]>): Record<string, number> =>
  Object.fromEntries(Object.entries(held).map(([kind, rows]) => [kind, rows.length]));

/** Both are audited without the address, which the log would otherwise keep. */
export const privacyRoutes: Plugin<Office> = async (app, office) => {
  const { db, changes, clock } = office;

  app.post("/admin/privacy/export", { schema: EXPORT }, async (request) => {
    const email = requiredEmail("email", request.body.email);
    const data = await heldAbout(db, email);
    await editIn(db, request).record("privacy.exported", countsOf(data));
    return { email, exported_at: new Date(clock.now()), data };
  });

  app.post("/admin/privacy/erase", { schema: ERASE }, async (request) => {
    const email = requiredEmail("email", request.body.email);
    const found = countsOf(await heldAbout(db, email));
    await auditedChange(office, request, "keys", async ({ tx, record }) => {
      await checkErasable(tx, email);
      for (const holding of HOLDINGS) await holding.erase(tx, email);
      await tx
        .updateTable("scheduled_jobs")
        .set({ requested_at: new Date(clock.now()) })
        .where("job_name", "=", "privacy_scrub")
        .execute();
      await record("privacy.erased", found);
    });
    await changes.refresh("logins").catch(() => {});
    return { found };
  });
};
