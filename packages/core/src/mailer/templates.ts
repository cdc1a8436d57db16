import type { LinkKind, MailData } from "../mail/index.ts";
import { formatMoney } from "../money/index.ts";

export interface Context {
  locale: string;
  createdAt: Date;
  portalUrl: string | undefined;
  pricingUrl: string;
  /** Undefined if the key can no longer be issued afresh. */
  mintLink(keyId: string): Promise<string | undefined>;
  mintMailLink(kind: LinkKind, subjectId: string): Promise<string>;
  mintPasswordLink(userId: string, expiresAt: Date): Promise<string>;
}

/** What a mail holds. Its words are fields of `email_translations`, named here. */
export interface Outline {
  tone: "good" | "warning" | "danger" | "neutral";
  /** For the {{placeholders}}. Those that have a field `label_<name>` can be listed in `facts`. */
  values: Record<string, string>;
  body: string[];
  /** Someone's own words, set apart after the body. */
  quote?: string | null;
  facts: string[];
  /** One with no URL is left out. The first that remains is the main one. */
  actions: { label: string; note?: string; url: string | undefined }[];
}

type Template<Name extends keyof MailData> = (data: MailData[Name], context: Context) => Outline | Promise<Outline>;

function formatTime(time: string, locale: string): string {
  const format = new Intl.DateTimeFormat(locale, { dateStyle: "long", timeStyle: "short", timeZone: "UTC" });
  return `${format.format(new Date(time))} UTC`;
}

function aboutKey({ plan, key_prefix }: { plan: string; key_prefix: string }): Record<string, string> {
  return { plan, key: `${key_prefix}…` };
}

function receipt(data: MailData["DonationReceipt"], { locale, createdAt, portalUrl }: Context): Outline {
  return {
    tone: "good",
    values: {
      // Arabic ends an amount with its symbol, and without a mark after it "US$" is drawn as "$US".
      amount: formatMoney(data.amount, data.currency, locale).replace(/^\u200f.*[A-Z]\p{Sc}$/u, "$&\u200e"),
      date: createdAt.toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" }),
      reference: data.transaction_id,
    },
    body: ["body", data.recurring ? "recurring" : "one_off"],
    facts: ["amount", "date", "reference"],
    actions: [{ label: "portal_button", note: "portal_note", url: portalUrl }],
  };
}

function keyReceipt(data: MailData["LRSAddonReceipt"], context: Context): Outline {
  const base = receipt(data, context);
  return { ...base, values: { ...base.values, ...aboutKey(data) }, facts: ["plan", "key", ...base.facts] };
}

function quota(tone: Outline["tone"]): Template<"QuotaWarning" | "QuotaReached"> {
  return (data, { locale, pricingUrl }) => ({
    tone,
    values: {
      ...aboutKey(data),
      quota: data.query_limit.toLocaleString(locale),
      resets_at: formatTime(data.resets_at, locale),
    },
    body: ["body"],
    facts: ["plan", "key", "quota", "resets_at"],
    actions: [{ label: "plans_button", url: pricingUrl }],
  });
}

export const TEMPLATES: { [Name in keyof MailData]: Template<Name> } = {
  async SubscriptionReceipt(data, context) {
    const base = keyReceipt(data, context);
    const url = data.new_key_id ? await context.mintLink(data.new_key_id) : undefined;
    return { ...base, actions: [{ label: "key_button", note: "key_note", url }, ...base.actions] };
  },
  LRSAddonReceipt: keyReceipt,
  DonationReceipt: receipt,
  PaymentFailed: (data, { locale, portalUrl }) => ({
    tone: "warning",
    values: { ...aboutKey(data), grace_ends_at: formatTime(data.grace_ends_at, locale) },
    body: ["body"],
    facts: ["plan", "key", "grace_ends_at"],
    actions: [{ label: "portal_button", url: portalUrl }],
  }),
  AccessBlocked: (data, { portalUrl }) => ({
    tone: "danger",
    values: aboutKey(data),
    body: [`body_${data.reason}`, "body"],
    facts: ["plan", "key"],
    actions: [{ label: "portal_button", url: portalUrl }],
  }),
  SubscriptionCancelled: (data, { pricingUrl }) => ({
    tone: "neutral",
    values: aboutKey(data),
    body: [`body_${data.outcome}`],
    facts: ["plan", "key"],
    actions: [{ label: "plans_button", url: pricingUrl }],
  }),
  QuotaWarning: quota("warning"),
  QuotaReached: quota("danger"),
  WebhookSuspended: ({ host, cause, failing_since, ...key }, { locale }) => ({
    tone: "danger",
    values: { ...aboutKey(key), host, cause, failing_since: formatTime(failing_since, locale) },
    body: ["body"],
    facts: ["plan", "key", "host", "cause"],
    actions: [],
  }),
  PasswordLink: async ({ user_id, reason, expires_at }, { locale, mintPasswordLink }) => ({
    tone: "neutral",
    values: { expires_at: formatTime(expires_at, locale) },
    body: [`body_${reason}`, "body"],
    facts: [],
    actions: [{ label: "link_button", note: "link_note", url: await mintPasswordLink(user_id, new Date(expires_at)) }],
  }),
  PasswordChanged: (_data, { pricingUrl }) => ({
    tone: "warning",
    values: {},
    body: ["body"],
    facts: [],
    actions: [{ label: "reset_button", url: `${pricingUrl}forgot` }],
  }),
  PartnerUpdate: async ({ application_id, status, note, new_key_id }, { mintLink, mintMailLink }) => ({
    tone: status === "approved" || status === "onboarded" ? "good" : "neutral",
    values: {},
    body: [`body_${status}`],
    quote: note,
    facts: [],
    actions: [
      { label: "key_button", note: "key_note", url: new_key_id ? await mintLink(new_key_id) : undefined },
      { label: "link_button", note: "link_note", url: await mintMailLink("partner", application_id) },
    ],
  }),
  TicketUpdate: async ({ ticket_id, number, news, reply }, { mintMailLink }) => ({
    tone: news === "resolved" ? "good" : "neutral",
    values: { number },
    body: [`body_${news}`],
    quote: reply,
    facts: [],
    actions: [{ label: "link_button", note: "link_note", url: await mintMailLink("ticket", ticket_id) }],
  }),
  NewsletterConfirm: async ({ subscriber_id }, { mintMailLink }) => ({
    tone: "neutral",
    values: {},
    body: ["body"],
    facts: [],
    actions: [{ label: "link_button", url: await mintMailLink("subscriber", subscriber_id) }],
  }),
  StaffNotice: ({ about, reference, from, words, page }, { pricingUrl }) => ({
    tone: "neutral",
    values: { reference, from },
    body: [`body_${about}`],
    quote: words,
    facts: ["from"],
    actions: [{ label: "link_button", url: pricingUrl + page }],
  }),
};
