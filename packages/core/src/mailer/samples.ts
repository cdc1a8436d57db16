// Made-up data for each template, which shows what its wording is used for without sending or minting anything.
import type { MailData } from "../mail/index.ts";
import { letterOf } from "./compose.ts";
import type { Letter } from "./layout.ts";
import { type Context, TEMPLATES } from "./templates.ts";
import type { Wording } from "./wording.ts";

const TIME = "2026-03-12T09:30:00Z";
const LINK = "https://example.com/sample";
const key = { name: "Ada", key_prefix: "tw_0a1b2c", plan: "Pro" };
const paid = { name: "Ada", amount: 2900, currency: "usd", recurring: true, transaction_id: "SAMPLE-0001" };
const quota = { usual: { ...key, query_limit: 50_000, resets_at: TIME } };
const WORDS = "These are someone's own words.";

/** A sample for each value of the field that picks a template's sentences. */
function each<const Value extends string, Data>(values: Value[], make: (value: Value) => Data): Record<string, Data> {
  return Object.fromEntries(values.map((value) => [value, make(value)]));
}

const receipts = <More>(more: More) => ({
  recurring: { ...paid, ...more },
  one_off: { ...paid, ...more, recurring: false, name: null },
});

export const SAMPLES: { [Name in keyof MailData]: Record<string, MailData[Name]> } = {
  SubscriptionReceipt: receipts({ ...key, new_key_id: "sample" }),
  LRSAddonReceipt: receipts(key),
  DonationReceipt: receipts({}),
  PaymentFailed: { usual: { ...key, grace_ends_at: TIME } },
  AccessBlocked: each(["past_due", "unpaid", "paused", "disputed"], (reason) => ({ ...key, reason })),
  SubscriptionCancelled: each(["free_tier", "addon_ended", "key_revoked"], (outcome) => ({ ...key, outcome })),
  QuotaWarning: quota,
  QuotaReached: quota,
  WebhookSuspended: { usual: { ...key, host: "hooks.example.com", failing_since: TIME, cause: "It answered 503." } },
  PasswordLink: each(["new", "existing", "reset"], (reason) => ({ user_id: "sample", reason, expires_at: TIME })),
  PasswordChanged: { usual: {} },
  PartnerUpdate: each(["pending", "approved", "rejected", "onboarded"], (status) => ({
    application_id: "sample",
    status,
    note: status === "rejected" ? WORDS : null,
    new_key_id: status === "onboarded" ? "sample" : null,
  })),
  TicketUpdate: each(["opened", "replied", "resolved", "closed"], (news) => ({
    ticket_id: "sample",
    number: "TW-SAMPLE",
    news,
    reply: news === "replied" ? WORDS : null,
  })),
  NewsletterConfirm: { usual: { subscriber_id: "sample" } },
  StaffNotice: each(["ticket", "reply", "partner", "lead"], (about) => ({
    about,
    reference: "TW-SAMPLE",
    from: "ada@example.com",
    words: WORDS,
    page: "",
  })),
};

export async function sampleLetter(
  template: keyof MailData,
  data: object,
  wording: Wording,
  name = "name" in data ? String(data.name ?? "") : "",
): Promise<Letter> {
  const mint = async (): Promise<string> => LINK;
  const context: Context = {
    ...{ locale: wording.locale, createdAt: new Date(TIME), portalUrl: LINK, pricingUrl: LINK },
    ...{ mintLink: mint, mintMailLink: mint, mintPasswordLink: mint },
  };
  return letterOf(await TEMPLATES[template](data as never, context), name, wording);
}

/** The fields that a template reads, each with its placeholders. They are found by running it, so they cannot drift. */
export async function fieldsReadBy(template: keyof MailData): Promise<Map<string, string[]>> {
  const fields = new Map<string, string[]>();
  for (const data of Object.values<object>(SAMPLES[template])) {
    const isNamed = "name" in data;
    const phrase: Wording["phrase"] = (field, values) => {
      fields.set(
        field,
        Object.keys(values).filter((name) => isNamed || name !== "name"),
      );
      return [];
    };
    for (const name of isNamed ? ["Ada", ""] : [""])
      await sampleLetter(template, data, { lang: "en", locale: "en", direction: "ltr", phrase }, name);
  }
  return fields;
}
