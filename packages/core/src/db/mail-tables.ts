import type { Generated } from "kysely";

interface Dated {
  id: Generated<string>;
  created_at: Generated<Date>;
}

export interface MailTables {
  email_senders: Dated & { display_name: string; email: string; reply_to: string };
  email_templates: Dated & { topic: string; name: string; subject: string; content: string };
  email_drafts: Dated & {
    position: Generated<number>;
    template_id: string | null;
    sender_id: string | null;
    subject: string;
    content: string;
    recipients: string;
    cc: string;
    bcc: string;
    status: Generated<"draft" | "sent">;
    updated_at: Generated<Date>;
    sent_at: Date | null;
  };
  mail_suppressions: { email_hash: string; reason: "bounced" | "complained" | "erased"; created_at: Generated<Date> };
  newsletter_subscribers: Dated & {
    position: Generated<number>;
    email: string;
    email_hash: string;
    name: string | null;
    source: string;
    preferred_lang: string;
    subscribed: boolean;
    unsubscribe_token: Generated<string>;
    confirmed_at: Date | null;
    unsubscribed_at: Date | null;
  };
  newsletter_templates: Dated & { name: string; subject: string; html_body: string; updated_at: Generated<Date> };
  newsletters: Dated & {
    position: Generated<number>;
    template_id: string | null;
    sender_id: string | null;
    subject: string;
    body_html: string;
    revision: Generated<number>;
    status: Generated<"draft" | "sending" | "paused" | "sent">;
    recipients: Generated<number>;
    sent_count: Generated<number>;
    failed_count: Generated<number>;
    skipped_count: Generated<number>;
    held_up_by: string | null;
    sent_at: Date | null;
  };
  newsletter_translations: Dated & {
    newsletter_id: string;
    lang: string;
    subject: string;
    body_html: string;
    revision: number;
    auto_translated: boolean;
    reviewed: boolean;
    updated_at: Generated<Date>;
  };
  newsletter_deliveries: {
    newsletter_id: string;
    subscriber_id: string;
    status: Generated<"pending" | "sent" | "failed" | "skipped">;
    attempts: Generated<number>;
    next_attempt_at: Generated<Date>;
    last_error: string | null;
  };
}
