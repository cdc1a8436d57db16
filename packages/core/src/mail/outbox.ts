import type { Database } from "../db/index.ts";

interface Payment {
  name: string | null;
  /** In Stripe's minor units. */
  amount: number;
  currency: string;
  recurring: boolean;
  transaction_id: string;
}

/** Enough for the reader to know which key is meant. Mail never holds the key itself. */
interface AboutKey {
  name: string | null;
  key_prefix: string;
  /** The display name of the tier or the add-on. */
  plan: string;
}

/** What each template is filled with. Times are RFC 3339. */
export interface MailData {
  /** With `new_key_id`, the mail has a link that issues that key afresh. */
  SubscriptionReceipt: Payment & AboutKey & { new_key_id: string | null };
  LRSAddonReceipt: Payment & AboutKey;
  DonationReceipt: Payment;
  PaymentFailed: AboutKey & { grace_ends_at: string };
  AccessBlocked: AboutKey & { reason: "past_due" | "unpaid" | "paused" | "disputed" };
  SubscriptionCancelled: AboutKey & { outcome: "free_tier" | "addon_ended" | "key_revoked" };
  QuotaWarning: AboutKey & { query_limit: number; resets_at: string };
  QuotaReached: AboutKey & { query_limit: number; resets_at: string };
  /** The host alone, since a URL can hold a token. */
  WebhookSuspended: AboutKey & { host: string; failing_since: string; cause: string };
  /** The link is made as the mail is sent. */
  PasswordLink: { user_id: string; reason: "new" | "existing" | "reset"; expires_at: string };
  PasswordChanged: Record<string, never>;
  // Anyone can type an address into a form, so these three hold the operator's words alone.
  PartnerUpdate: {
    application_id: string;
    status: "pending" | "approved" | "rejected" | "onboarded";
    note: string | null;
    new_key_id: string | null;
  };
  TicketUpdate: {
    ticket_id: string;
    number: string;
    news: "opened" | "replied" | "resolved" | "closed";
    reply: string | null;
  };
  NewsletterConfirm: { subscriber_id: string };
  /** To the operator. `page` is a path under the app, such as "admin/leads". */
  StaffNotice: {
    about: "ticket" | "reply" | "partner" | "lead";
    reference: string;
    from: string;
    words: string;
    page: string;
  };
}

export interface Mail<Template extends keyof MailData = keyof MailData> {
  /** What the mail is about. However often it is enqueued, an occasion has one mail. */
  occasion: string;
  template: Template;
  to: string;
  /** A locale such as "pt-BR". A language that has no translation gets English. */
  lang: string | null;
  data: MailData[Template];
}

/** Pass the transaction that causes the mail, so that both happen or neither does. */
export async function enqueueMail<Template extends keyof MailData>(tx: Database, mail: Mail<Template>): Promise<void> {
  const { occasion, template, to, lang, data } = mail;
  await tx
    .insertInto("mail_outbox")
    .values({ occasion, template_name: template, recipient: to, lang: lang ?? "en", data })
    .onConflict((conflict) => conflict.column("occasion").doNothing())
    .execute();
}
