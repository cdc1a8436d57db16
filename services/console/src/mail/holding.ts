import { type Sql, sql } from "@tickwell/core/db";
import { WRITTEN } from "@tickwell/core/mailer";
import type { Holding } from "../office/office.ts";

const LISTS = ["recipients", "cc", "bcc"] as const;

const addressesIn = (list: string): Sql<string[]> => sql`string_to_array(${sql.ref(list)}, ', ')`;
const isTo = (email: string): Sql<boolean> => sql`${email} = ANY (${sql.join(LISTS.map(addressesIn), sql` || `)})`;

/** Mail that the operator wrote to an address. Senders are the operator's own, and are not part of it. */
export const mailHolding: Holding = {
  async export(db, email) {
    // Without the other recipients, who are other people.
    const drafts = db.selectFrom("email_drafts").select(["subject", "content", "status", "created_at", "sent_at"]);
    return { email_drafts: await drafts.where(isTo(email)).orderBy("position").execute() };
  },

  /** A mail to them alone is deleted, with the tests of it that others were sent. One to others too only loses the address. */
  async erase(tx, email) {
    const without = (list: string): Sql<string> =>
      sql`array_to_string(array_remove(${addressesIn(list)}, ${email}), ', ')`;
    await sql`
      WITH gone AS (DELETE FROM email_drafts WHERE recipients || cc || bcc = ${email} RETURNING id::text)
      DELETE FROM mail_outbox WHERE template_name = ${sql.lit(WRITTEN)} AND data ->> 'about' IN (SELECT id FROM gone)`.execute(
      tx,
    );
    await tx
      .updateTable("email_drafts")
      .set({ recipients: without("recipients"), cc: without("cc"), bcc: without("bcc") })
      .where(isTo(email))
      .execute();
  },
};
