import { type Database, type Row, type Sql, sql } from "@tickwell/core/db";
import { addressHash } from "@tickwell/core/mailer";

export const MAX_NAME_LENGTH = 80;
export const STATUSES = ["subscribed", "unconfirmed", "unsubscribed", "bounced", "complained"] as const;
export type Status = (typeof STATUSES)[number];

export const statusOfRow: Sql<Status> = sql`coalesce(
  (SELECT reason FROM mail_suppressions m WHERE m.email_hash = newsletter_subscribers.email_hash AND reason <> 'erased'),
  CASE WHEN subscribed THEN 'subscribed' WHEN unsubscribed_at IS NULL THEN 'unconfirmed' ELSE 'unsubscribed' END
)`;

/** Notes that someone asked. Anyone can, so it changes nothing about one who is subscribed. */
export function noteSignUp(
  tx: Database,
  email: string,
  lang: string,
  now: Date,
): Promise<{ id: string; status: Status }> {
  const unlessSubscribed = (column: string) =>
    sql<never>`CASE WHEN newsletter_subscribers.subscribed THEN ${sql.ref(`newsletter_subscribers.${column}`)}
      ELSE ${sql.ref(`excluded.${column}`)} END`;
  return tx
    .insertInto("newsletter_subscribers")
    .values({
      email,
      email_hash: addressHash(email),
      source: "form",
      preferred_lang: lang,
      subscribed: false,
      created_at: now,
    })
    .onConflict((conflict) =>
      conflict.column("email_hash").doUpdateSet({
        preferred_lang: unlessSubscribed("preferred_lang"),
        // So that an unconfirmed row outlives its newest link.
        created_at: unlessSubscribed("created_at"),
      }),
    )
    .returning(["id", statusOfRow.as("status")])
    .executeTakeFirstOrThrow();
}

/** The links to confirm end too, so that an old one cannot undo it. */
export async function unsubscribe(
  tx: Database,
  { id }: Pick<Row<"newsletter_subscribers">, "id">,
  now: Date,
): Promise<void> {
  await tx
    .updateTable("newsletter_subscribers")
    .set({ subscribed: false, unsubscribed_at: now })
    .where("id", "=", id)
    .where("unsubscribed_at", "is", null)
    .execute();
  await tx.deleteFrom("mail_links").where("subject_id", "=", id).execute();
}
