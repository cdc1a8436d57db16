import { ManualClock, silentLog, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { createKey, openHandover } from "../keys/index.ts";
import { compose } from "./compose.ts";

const LANGUAGES = ["en", "es", "fr", "de", "pt", "ja", "ko", "zh", "ar"];
const RECEIPTS = ["SubscriptionReceipt", "LRSAddonReceipt", "DonationReceipt"];
const PORTAL = "https://billing.example/p/login/abc";
const DATA = {
  name: "Ada",
  amount: 129_900,
  currency: "usd",
  recurring: true,
  transaction_id: "t-1",
  key_prefix: "tw_0a1b2c",
  plan: "Pro",
  query_limit: 50_000,
  resets_at: "2026-07-01T00:00:00Z",
  grace_ends_at: "2026-06-22T09:30:00Z",
};

async function setUp() {
  const { db } = await testDatabase();
  const clock = new ManualClock();
  await db.insertInto("application_parameters").values({ key: "billing_portal_url", value: PORTAL }).execute();
  const mail = (template_name, lang, data = {}) =>
    compose(
      { template_name, lang, data: { ...DATA, ...data }, created_at: new Date(clock.now()) },
      { db, clock, log: silentLog, publicUrl: () => "https://tickwell.example/" },
    );
  const reword = (template_name, lang, field_name, field_value) =>
    db
      .insertInto("email_translations")
      .values({ template_name, lang, field_name, field_value })
      .onConflict((conflict) => conflict.columns(["template_name", "lang", "field_name"]).doUpdateSet({ field_value }))
      .execute();
  return { db, clock, mail, reword };
}

test("each receipt is wholly in each of the nine languages, with its links", async () => {
  const { db, clock, mail } = await setUp();
  const key = await createKey(db, "ada@example.com", {});
  await openHandover(db, key, "a secret", clock.now());
  const sentences = ({ subject, text }) => [
    subject,
    ...text.split("\n").filter((line) => /^[^:]{5}.*[.,]$/.test(line)),
  ];
  for (const template of RECEIPTS) {
    for (const data of [{ new_key_id: key.id }, { name: null, recurring: false }]) {
      const english = sentences(await mail(template, "en", data));
      for (const lang of LANGUAGES) {
        const { subject, html, text } = await mail(template, lang, data);
        expect(html).toContain(`<html lang="${lang}" dir="${lang === "ar" ? "rtl" : "ltr"}">`);
        expect(html).toContain(`href="${PORTAL}"`);
        expect(text).toContain(`\n${PORTAL}\n`);
        expect(text.includes("/app/key#token=")).toBe(template === "SubscriptionReceipt" && "new_key_id" in data);
        expect(subject + text).not.toMatch(/\{\{|undefined|null/);
        expect(english.filter((line) => (subject + text).includes(line))).toEqual(lang === "en" ? english : []);
      }
    }
  }
});

test("every language has the same fields as the others, with the placeholders of the English", async () => {
  const { db } = await setUp();
  const rows = await db.selectFrom("email_translations").selectAll().execute();
  const shape = (lang) =>
    rows
      .filter((row) => row.lang === lang)
      .map((row) => `${row.template_name} ${row.field_name} ${row.field_value.match(/\{\{\w+\}\}/g)}`)
      .sort();
  expect(shape("es")).toHaveLength(31);
  expect(shape("en")).toEqual(expect.arrayContaining(shape("es")));
  for (const lang of LANGUAGES.slice(2)) expect(shape(lang)).toEqual(shape("es"));
});

test("a locale gets its language, or else English, and amounts to match", async () => {
  const { mail } = await setUp();
  for (const [locale, lang, amount, data] of [
    ["pt-BR", "pt", "US$ 1.299,00"],
    [" PT_br ", "pt", "US$ 1.299,00"],
    ["es-419", "es", "USD 1,299.00"],
    ["zh-TW", "zh", "US$1,299.00"],
    ["de", "de", "1.299,00 €", { currency: "eur" }],
    ["ja", "ja", "￥129,900", { currency: "jpy" }],
    ["ar", "ar", "1,299.00 US$\u200e"],
    ["en-GB", "en", "US$1,299.00"],
    ...["auto", "", "fil", "ru", "not a locale"].map((other) => [other, "en", ": $1,299.00"]),
  ]) {
    const { html, text } = await mail("DonationReceipt", locale, data);
    expect(html, locale).toContain(`<html lang="${lang}"`);
    expect(text.replaceAll("\u00a0", " "), locale).toContain(amount);
  }
});

test("each notice says what happened, in English and left to right whatever the locale", async () => {
  const { mail } = await setUp();
  const pricing = "https://tickwell.example/app/\n";
  for (const [template, data, words, link] of [
    ["PaymentFailed", {}, "by June 22, 2026 at 9:30 AM UTC", PORTAL],
    ["AccessBlocked", { reason: "past_due" }, "the grace period is over", PORTAL],
    ["AccessBlocked", { reason: "unpaid" }, "Pro is unpaid", PORTAL],
    ["AccessBlocked", { reason: "paused" }, "Pro is paused", PORTAL],
    ["AccessBlocked", { reason: "disputed" }, "is disputed", PORTAL],
    ["SubscriptionCancelled", { outcome: "free_tier" }, "the free plan", pricing],
    ["SubscriptionCancelled", { outcome: "addon_ended" }, "reports that its plan includes", pricing],
    ["SubscriptionCancelled", { outcome: "key_revoked" }, "is revoked", pricing],
    ["QuotaWarning", {}, "80% of its 50,000 requests", pricing],
    ["QuotaReached", {}, "Resets on: July 1, 2026", pricing],
  ]) {
    const { html, text } = await mail(template, "ar", data);
    expect(html).toContain('<html lang="en" dir="ltr">');
    for (const part of ["Hello Ada,", "API key: tw_0a1b2c…", words, link]) expect(text).toContain(part);
  }
});

test("a name stays one short line of text, even in a subject", async () => {
  const { mail, reword } = await setUp();
  await reword("DonationReceipt", "en", "subject", "Thanks,\n{{ name }}");
  const { subject, html, text } = await mail("DonationReceipt", "en", {
    name: '<b>"Al"</b>\r\nBcc: x@example.com \u202e{{amount}} $&',
  });
  expect(subject).toBe('Thanks, <b>"Al"</b> Bcc: x@example.com {{amount}} $&');
  expect(text).toContain('Hello <b>"Al"</b> Bcc: x@example.com {{amount}} $&,');
  expect(html).toContain("&#60;b&#62;&#34;Al");
  expect(html).not.toContain("<b>");

  const greeting = async (name) => (await mail("DonationReceipt", "en", { name })).text.split("\n")[2];
  expect(await greeting(" \n")).toBe("Hello,");
  expect(await greeting("😀".repeat(5000))).toBe(`Hello ${"😀".repeat(80)}…,`);
  expect(await greeting(`tw_${"ab".repeat(16)}`)).toBe("Hello tw_ababab…,");
});

test("an operator's rows add a locale, and one with a wrong placeholder is passed over", async () => {
  const { db, mail, reword } = await setUp();
  await reword("DonationReceipt", "zh-tw", "subject", "您的捐贈收據");
  await reword("DonationReceipt", "zh", "heading", "{{amuont}}");
  const { subject, text } = await mail("DonationReceipt", "zh-TW");
  expect([subject, ...text.split("\n\n", 2)]).toEqual(["您的捐贈收據", "Thank you for your donation", "Ada，您好："]);

  await db.deleteFrom("email_translations").where("field_name", "=", "footer").execute();
  await expect(mail("DonationReceipt", "de")).rejects.toThrow('no usable English "footer" for DonationReceipt');
});

test("a portal address that is unset or is no web address gives no button", async () => {
  const { db, mail } = await setUp();
  for (const value of ["", "javascript:alert(1)"]) {
    await db.updateTable("application_parameters").set({ value }).where("key", "=", "billing_portal_url").execute();
    expect((await mail("DonationReceipt", "en")).html).not.toMatch(/href|billing portal/);
  }
});
