import { enqueueMail } from "@tickwell/core/mail";
import { consoleNode, eventually, testInbox, testMailer } from "@tickwell/testing";
import { expect, test } from "vitest";
import { mailHolding } from "./holding.ts";

async function setUp(screen) {
  const [node, inbox] = await Promise.all([consoleNode(), testInbox({ screen })]);
  await testMailer({ url: node.databaseUrl, db: node.db }, inbox.url);
  const refusal = async (...call) => (await node.admin(...call)).body.detail;
  return { ...node, inbox, refusal };
}

test("a draft goes from a template, through a test, to its to, cc and bcc", async () => {
  const unverified = { status: 400, code: "MessageRejected", message: "Email address is not verified." };
  const { db, admin, audited, inbox, refusal } = await setUp(({ destination }) =>
    destination.to[0] === "cy@example.com" ? unverified : undefined,
  );
  const who = {
    display_name: 'Zoë "Z"\r\nBcc: x@example.com',
    email: " Zoe@Tickwell.example",
    reply_to: "help@tickwell.example",
  };
  const { body: sender } = await admin("POST", "/email-senders", who);
  expect(await refusal("POST", "/email-senders", who)).toBe("Another sender has that email.");
  const { body: template } = await admin("POST", "/email-templates", { name: "Welcome", content: "Old" });
  await admin("PUT", `/email-templates/${template.id}`, { ...template, subject: "Grüße", content: "Dear {{name}}" });

  const lists = {
    recipients: '"Lovelace, Ada" <ADA@example.com>; bob@example.com',
    cc: "cy@example.com ada@example.com",
    bcc: "dee@example.com,",
  };
  const typed = { template_id: template.id, sender_id: sender.id, ...lists };
  const { body: draft } = await admin("POST", "/email-drafts", typed);
  const path = `/email-drafts/${draft.id}`;
  expect(draft).toMatchObject({
    subject: "Grüße",
    recipients: "ada@example.com, bob@example.com",
    cc: "cy@example.com",
  });
  expect(await refusal("POST", `${path}/send`)).toContain("Replace {{name}}");
  expect(await refusal("DELETE", `/email-senders/${sender.id}`)).toContain("not sent yet");
  const many = Array.from({ length: 51 }, (_, n) => `r${n}@example.com`).join();
  for (const [change, cause] of [
    [{ cc: "cy@example" }, '"cy@example" in cc'],
    [{ bcc: many }, "50 addresses"],
    [{ content: "<script></script>" }, "content has <script>"],
    [{ content: "é".repeat(45_001) }, "90,000 bytes"],
    [{ sender_id: "nobody" }, "sender_id names nothing"],
  ])
    expect(await refusal("PUT", path, { ...typed, ...change })).toContain(cause);

  await admin("PUT", path, { ...typed, content: "1 < 2\n\nBTC<ETH" });
  await admin("POST", `${path}/test`, { to: "me@example.com" });
  const twice = await Promise.all([admin("POST", `${path}/send`), admin("POST", `${path}/send`)]);
  expect(twice.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect((await admin("PUT", path, typed)).status).toBe(409);
  const sends = async () => (await admin("GET", path)).body.sends;
  await eventually(async () => (await sends()).every(({ status }) => status !== "pending"));
  expect((await sends()).filter(({ status }) => status === "failed")).toMatchObject([
    { recipient: "cy@example.com", last_error: unverified.message },
  ]);

  const [trial, ...real] = inbox.mails();
  expect(trial).toMatchObject({ subject: "[Test] Grüße", headers: { to: "me@example.com" } });
  expect(real.flatMap(({ destination }) => destination.to).sort()).toEqual([
    "ada@example.com",
    "bob@example.com",
    "dee@example.com",
  ]);
  for (const { headers, body } of real) {
    expect(headers).toMatchObject({ to: draft.recipients, cc: draft.cc, "reply-to": who.reply_to });
    expect(headers.from).toBe('Zoë "Z" Bcc: x@example.com <zoe@tickwell.example>');
    expect(JSON.stringify(headers)).not.toMatch(/dee@|"bcc"/);
    expect([body.text.trim(), body.html]).toEqual(["1 < 2\n\nBTC<ETH", expect.stringContaining("<p>1 &#60; 2</p>")]);
  }
  expect((await audited()).map(({ action }) => action)).toContain("email_draft.sent");
  expect(JSON.stringify(await audited())).not.toContain("@");

  await admin("POST", "/email-drafts", { recipients: "ada@example.com" });
  expect((await mailHolding.export(db, "ada@example.com")).email_drafts).toHaveLength(2);
  await mailHolding.erase(db, "ada@example.com");
  expect((await admin("GET", "/email-drafts")).body.data).toMatchObject([{ recipients: "bob@example.com" }]);
  expect((await admin("DELETE", `/email-senders/${sender.id}`)).body).toEqual({ deleted: true });
});

test("every template can be previewed and saved as it is, and an edit reaches the next mail", async () => {
  const { db, admin, inbox, refusal } = await setUp();
  for (const { template, variants } of (await admin("GET", "/email-translations")).body.data) {
    const path = `/email-translations/${template}/en`;
    const { body } = await admin("GET", path);
    const fields = Object.fromEntries(body.fields.map(({ name, value }) => [name, value]));
    expect((await admin("PUT", path, { fields })).body, template).toEqual(body);
    for (const variant of variants)
      expect((await admin("POST", `${path}/preview`, { variant })).body.html, `${template} ${variant}`).toMatch(
        /^<!doctype[^{]+$/,
      );
  }
  expect(await db.selectFrom("mail_links").selectAll().execute()).toEqual([]);

  const path = "/email-translations/PasswordChanged/pt-br";
  for (const [where, fields, cause] of [
    [path, { subject: "Olá {{plan}}" }, 'subject has "{{plan}}", which is not a placeholder'],
    [path, { heading: "Olá" }, "Fill in subject"],
    [path, { colour: "red" }, "has only the fields"],
    ["/email-translations/DonationReceipt/en", { body: " " }, "Fill in body"],
    ["/email-translations/Common/en", { footer: "{{plan}}" }, "not a placeholder"],
    ["/email-translations/Nothing/en", {}, "No template"],
  ])
    expect(await refusal("PUT", where, { fields })).toContain(cause);

  const fields = { subject: "Senha nova", heading: "<b>Olá</b>" };
  expect((await admin("POST", `${path}/preview`, { fields })).body.html).toContain("&#60;b&#62;Olá");
  expect((await admin("GET", path)).body.fields.filter(({ value }) => value)).toEqual([]);
  await admin("PUT", path, { fields });
  await enqueueMail(db, {
    occasion: "one",
    template: "PasswordChanged",
    to: "ada@example.com",
    lang: "pt-BR",
    data: {},
  });
  await expect.poll(() => inbox.mails()[0]?.subject).toBe("Senha nova");
});
