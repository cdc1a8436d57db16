import { randomUUID } from "node:crypto";
import { type Database, type Row, sql, UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { KeyAdmin, openKeyLink } from "@tickwell/core/keys";
import { enqueueMail } from "@tickwell/core/mail";
import { requireMailTurn, tellStaff } from "../office/notices.ts";
import type { Holding, Office } from "../office/office.ts";
import type { Filled } from "./form.ts";

type Application = Row<"partner_applications">;

/** Where each status can be reached from. An approval can be taken back until the key is issued. */
const COMES_FROM = { approved: ["pending"], rejected: ["pending", "approved"], onboarded: ["approved"] };

/** Undefined if the address has one under way, whose link is then mailed again. */
export async function apply(tx: Database, office: Office, form: Filled): Promise<string | undefined> {
  const nowMs = office.clock.now();
  await requireMailTurn(tx, form.contact_email, nowMs);
  const added = await tx
    .insertInto("partner_applications")
    .values({ ...form, created_at: new Date(nowMs) })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!added) {
    const earlier = await ofEmail(tx, form.contact_email).where("status", "<>", "rejected").executeTakeFirst();
    if (earlier) await mailStatus(tx, earlier);
    return undefined;
  }
  await mailStatus(tx, added);
  const words = [form.company_name, form.data_provided].filter(Boolean).join("\n\n");
  await tellStaff(tx, office, {
    about: "partner",
    reference: "A partner application",
    from: form.contact_email,
    words,
    page: "admin/partners",
  });
  return added.id;
}

export async function review(
  tx: Database,
  id: string,
  status: "approved" | "rejected",
  reviewer_notes: string | null,
  nowMs: number,
): Promise<void> {
  const application = await lockFor(tx, id, status);
  const outcome = { status, reviewer_notes, reviewed_at: new Date(nowMs) };
  await tx.updateTable("partner_applications").set(outcome).where("id", "=", id).execute();
  await mailStatus(tx, { ...application, ...outcome });
}

/** Returns the new key. The partner's mail has a link that issues it afresh, so that nobody need pass it on. */
export async function onboard(tx: Database, id: string, actor: string, nowMs: number): Promise<string> {
  const application = await lockFor(tx, id, "onboarded");
  const name = [...application.company_name].slice(0, 100).join("");
  const key = await new KeyAdmin(tx, actor).create(application.contact_email, { tier: "partner", name });
  await openKeyLink(tx, key.id, nowMs);
  await tx
    .updateTable("partner_applications")
    .set({ status: "onboarded", api_key_id: key.id })
    .where("id", "=", id)
    .execute();
  await mailStatus(tx, { ...application, status: "onboarded", reviewer_notes: null }, key.id);
  return key.api_key;
}

export function selectApplications(db: Database) {
  const others = sql<number>`(SELECT count(*) - 1 FROM partner_applications WHERE aws_account_id = a.aws_account_id)`;
  return db.selectFrom("partner_applications as a").selectAll().select(others.as("same_account"));
}

export async function getApplication(db: Database, id: string): Promise<Application & { same_account: number }> {
  const application = UUID.test(id) && (await selectApplications(db).where("id", "=", id).executeTakeFirst());
  if (!application) throw new RefusalError("not_found", "No application has that id. /admin/partners lists them.");
  return application;
}

async function lockFor(tx: Database, id: string, next: keyof typeof COMES_FROM): Promise<Application> {
  if (UUID.test(id))
    await tx.selectFrom("partner_applications").select("id").where("id", "=", id).forUpdate().execute();
  const application = await getApplication(tx, id);
  if (COMES_FROM[next].includes(application.status)) return application;
  throw new RefusalError(
    "conflict",
    `It is ${application.status}. Only one that is ${COMES_FROM[next].join(" or ")} can be ${next}.`,
  );
}

function mailStatus(
  tx: Database,
  { id, status, contact_email, reviewer_notes }: Application,
  new_key_id: string | null = null,
): Promise<void> {
  const data = { application_id: id, status, note: reviewer_notes, new_key_id };
  return enqueueMail(tx, { occasion: randomUUID(), template: "PartnerUpdate", to: contact_email, lang: null, data });
}

function ofEmail(db: Database, email: string) {
  return db.selectFrom("partner_applications").selectAll().where("contact_email", "=", email);
}

export const partnerHolding: Holding = {
  export: async (db, email) => ({ partner_applications: await ofEmail(db, email).execute() }),
  async erase(tx, email) {
    await tx
      .deleteFrom("mail_links")
      .where("subject_id", "in", ofEmail(tx, email).clearSelect().select("id"))
      .execute();
    await tx.deleteFrom("partner_applications").where("contact_email", "=", email).execute();
  },
};
