import { hash, randomUUID } from "node:crypto";
import type { Database } from "@tickwell/core/db";
import { requireTurn } from "@tickwell/core/limits";
import { enqueueMail, type MailData } from "@tickwell/core/mail";
import { asciiAddress } from "@tickwell/core/mailer";
import type { Office } from "./office.ts";

const HOUR_MS = 3_600_000;
const FORMS_PER_ADDRESS = 5;
const FORMS_IN_ALL = 2000;
const MAX_STAFF = 10;

/**
 * Anyone can type an address into a form, so each address gets only a few mails an hour that way, from all forms and
 * nodes together. Such a mail must hold none of the caller's words. Throws a 429.
 */
export async function requireMailTurn(tx: Database, email: string, nowMs: number): Promise<void> {
  // Many spellings reach one mailbox.
  const [local = "", domain] = (asciiAddress(email) ?? email).split("@");
  const mailbox = hash("sha256", `${local.split("+")[0]?.replaceAll(".", "")}@${domain}`);
  await requireTurn(tx, { name: "forms", limit: FORMS_IN_ALL, spanMs: HOUR_MS }, "forms are taken", nowMs);
  await requireTurn(
    tx,
    { name: `forms for ${mailbox}`, limit: FORMS_PER_ADDRESS, spanMs: HOUR_MS },
    "forms are taken for one email",
    nowMs,
  );
}

/** Mails `office_email` or, without one, the admins. */
export async function tellStaff(
  tx: Database,
  office: Pick<Office, "parameters">,
  data: MailData["StaffNotice"],
): Promise<void> {
  const chosen = office.parameters().office_email;
  const admins = tx.selectFrom("users").select("email").where("role", "=", "admin").where("has_access", "=", true);
  const staff = chosen ? [{ email: chosen }] : await admins.orderBy("created_at").limit(MAX_STAFF).execute();
  for (const { email } of staff)
    await enqueueMail(tx, { occasion: randomUUID(), template: "StaffNotice", to: email, lang: null, data });
}
