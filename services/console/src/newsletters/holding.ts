import { addressHash, suppress } from "@tickwell/core/mailer";
import type { Holding } from "../office/office.ts";

export const newsletterHolding: Holding = {
  async export(db, email) {
    const hash = addressHash(email);
    return {
      newsletter_subscribers: await db
        .selectFrom("newsletter_subscribers")
        .select(["email", "name", "source", "preferred_lang", "subscribed"])
        .select(["confirmed_at", "unsubscribed_at", "created_at"])
        .where("email_hash", "=", hash)
        .execute(),
      newsletter_deliveries: await db
        .selectFrom("newsletter_deliveries as d")
        .innerJoin("newsletter_subscribers as s", "s.id", "d.subscriber_id")
        .innerJoin("newsletters as n", "n.id", "d.newsletter_id")
        .select(["n.subject", "n.sent_at", "d.status", "d.last_error"])
        .where("s.email_hash", "=", hash)
        .orderBy("n.position")
        .execute(),
      mail_suppressions: await db
        .selectFrom("mail_suppressions")
        .select(["reason", "created_at"])
        .where("email_hash", "=", hash)
        .execute(),
    };
  },

  /** A subscriber's hash stays, or the next import of an old list would bring them back. */
  async erase(tx, email) {
    const erased = await tx
      .deleteFrom("newsletter_subscribers")
      .where("email_hash", "=", addressHash(email))
      .returning("id")
      .executeTakeFirst();
    if (!erased) return;
    await tx.deleteFrom("mail_links").where("subject_id", "=", erased.id).execute();
    await suppress(tx, email, "erased");
  },
};
