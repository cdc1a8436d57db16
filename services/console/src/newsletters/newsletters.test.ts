import { suppress } from "@tickwell/core/mailer";
import { ADMIN_KEY, consoleNode, http, inboxOf, testTranslate } from "@tickwell/testing";
import { expect, test } from "vitest";
import { newsletterHolding } from "./holding.ts";

const ADA = "ada@example.com";
const headers = { "X-Admin-Key": ADMIN_KEY };
const upload = async (url, body) =>
  (await http(`${url}/admin/newsletter-subscribers/import`, { method: "POST", headers, body })).body;

test("only its owner subscribes an address, one click ends that, and no file undoes it", async () => {
  const node = await consoleNode();
  const { url, db, admin, audited } = node;
  const mailTo = await inboxOf({ url: node.databaseUrl, db, node });
  const post = (path, json) => http(`${url}/newsletter/${path}`, { json });
  const list = async (query = "") => (await admin("GET", `/newsletter-subscribers${query}`)).body.data;
  const tokenOfMail = async () => (await mailTo(ADA)).links[0].split("#token=")[1];

  const first = await post("subscribe", { email: " Ada@Example.com", lang: "de-AT" });
  const token = await tokenOfMail();
  expect((await post("subscription", { token })).body).toEqual({
    email: ADA,
    name: null,
    preferred_lang: "de",
    subscribed: false,
  });
  expect((await post("confirm", { token: "guess" })).status).toBe(404);
  await post("confirm", { token, name: "Ada" });

  await suppress(db, "angry@example.com", "complained");
  for (const email of ["angry@example.com", ADA]) {
    const { status, text } = await post("subscribe", { email, lang: "ja" });
    expect([status, text]).toEqual([202, first.text]);
  }
  await tokenOfMail();
  expect(await db.selectFrom("mail_outbox").select("recipient").distinct().execute()).toEqual([{ recipient: ADA }]);
  expect(await list("?search=ADA")).toMatchObject([{ status: "subscribed", name: "Ada", preferred_lang: "de" }]);

  const { unsubscribe_token } = await db
    .selectFrom("newsletter_subscribers")
    .selectAll()
    .where("email", "=", ADA)
    .executeTakeFirst();
  const oneClick = `${url}/newsletter/unsubscribe?token=${unsubscribe_token}`;
  const opened = await http(oneClick, { redirect: "manual" });
  expect(opened.headers.get("location")).toBe(`/app/newsletter/unsubscribe#token=${unsubscribe_token}`);
  expect(await list("?status=subscribed")).toHaveLength(1);
  await admin("PATCH", "/parameters", { feature_newsletters: false });
  const multipart = new FormData();
  multipart.set("List-Unsubscribe", "One-Click");
  for (const body of [multipart, new URLSearchParams(multipart)])
    expect((await http(oneClick, { method: "POST", body })).status).toBe(200);
  await admin("PATCH", "/parameters", { feature_newsletters: true });
  expect((await post("confirm", { token })).status).toBe(404);

  const file = `email,status\n${ADA},\nangry@example.com,\nbob@example.com,\ncy@example.com,unsubscribed`;
  expect(await upload(url, file)).toMatchObject({ added: 1, already_subscribed: 0, left_out: 3 });
  expect((await newsletterHolding.export(db, ADA)).newsletter_subscribers).toMatchObject([
    { name: "Ada", subscribed: false },
  ]);
  await newsletterHolding.erase(db, ADA);
  expect(await upload(url, file.replace("unsubscribed", ""))).toMatchObject({
    added: 0,
    already_subscribed: 1,
    left_out: 3,
  });
  expect(await list("?status=subscribed")).toMatchObject([{ email: "bob@example.com" }]);
  expect(await list("?search=ada")).toEqual([]);

  await post("subscribe", { email: ADA });
  await post("confirm", { token: await tokenOfMail() });
  expect((await newsletterHolding.export(db, ADA)).mail_suppressions).toEqual([]);
  const [angry] = await list("?status=complained");
  expect((await admin("POST", `/newsletter-subscribers/${angry.id}/unblock`)).body.status).toBe("unconfirmed");
  const statuses = [];
  for (let n = 0; n < 3; n++) statuses.push((await post("subscribe", { email: ADA })).status);
  expect(statuses).toEqual([202, 202, 429]);
  expect(JSON.stringify(await audited())).not.toContain("@");
});

test("translations keep markup and placeholders, are machine-made until reviewed, and are never sent outdated", async () => {
  const reword = (text, lang) =>
    lang === "ko" ? `${text}{{name}}` : text.replace(/Hello|News|name|more/g, (word) => `${word}-${lang}`);
  const { url, admin } = await consoleNode({ AWS_ENDPOINT_URL_TRANSLATE: await testTranslate({ reword }) });
  const bodyIn = (end) =>
    `<p>Hello${end} {{name}}, <a href="https://example.com/more">more${end}</a> <a href="{{unsubscribe_url}}">x</a></p>`;
  const original = { subject: "News & <views> for {{name}}", body_html: bodyIn("") };
  expect((await admin("POST", "/newsletters", { subject: "{{plan}}" })).body.detail).toContain(
    "Use {{name}}, {{email}}.",
  );
  const bracketed = await admin("POST", "/newsletters/preview", { body_html: "<p>To {{name}} <{{email}}></p>" });
  expect(bracketed.body.html).toContain("<p>To Ada &lt;ada@example.com></p>");
  const { id } = (await admin("POST", "/newsletters", original)).body;
  const path = `/newsletters/${id}`;

  const short = `${url}/newsletter/${id}/translate`;
  expect((await http(short, { method: "POST" })).status).toBe(401);
  const { translations, failed } = (await http(short, { method: "POST", headers })).body;
  expect(failed).toEqual([{ lang: "ko", cause: expect.stringContaining("changed a placeholder") }]);
  expect(translations).toMatchObject(
    ["ar", "de", "es", "fr", "ja", "pt", "zh"].map((lang) => ({
      ...{ lang, subject: `News-${lang} & <views> for {{name}}`, body_html: bodyIn(`-${lang}`) },
      ...{ auto_translated: true, reviewed: false },
    })),
  );

  const german = { subject: "Neues", body_html: "Hallo" };
  await admin("PUT", `${path}/translations/de`, german);
  await admin("PUT", path, { ...original, subject: "News" });
  const again = (await admin("POST", `${path}/translate`)).body.translations;
  expect(again.filter((each) => each.is_outdated)).toMatchObject([
    { ...german, auto_translated: true, reviewed: true },
  ]);
  expect((await admin("POST", `${path}/send`)).body.detail).toContain("put into de.");
  await admin("DELETE", `${path}/translations/de`);
  expect((await admin("POST", `${path}/send`)).body.detail).toBe("Nobody is subscribed yet.");

  const long = (await admin("POST", "/newsletters", { subject: "Long", body_html: "{{name}} ".repeat(3000) })).body;
  expect((await admin("POST", `/newsletters/${long.id}/translate`)).body.detail).toContain("Translate's limit");

  await upload(url, ADA);
  const outcomes = [];
  for (const step of ["send", "send", "translate", "resume", "pause", "resume"]) {
    const { status, body } = await admin("POST", `${path}/${step}`);
    outcomes.push(status === 200 ? body.status : status);
  }
  expect(outcomes).toEqual(["sending", 409, 409, 409, "paused", "sending"]);
  expect([(await admin("PUT", path, original)).status, (await admin("DELETE", path)).status]).toEqual([409, 409]);
});
