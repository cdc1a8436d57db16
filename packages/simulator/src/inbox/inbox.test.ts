import { once } from "node:events";
import { readdirSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { awsOptions } from "@tickwell/core/aws";
import { chromiumPath, scratchFolder, testInbox, testPage } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { SESClient, SendEmailCommand } from "../../../core/src/mailer/client.ts";
import { MAX_MAILS, Mailbox } from "./mailbox.ts";
import { startInbox } from "./server.ts";

function send(inbox, { to = ["ada@example.com"], subject = "Hello", html = "<p>Hi</p>", text = "Hi", ...rest } = {}) {
  const client = new SESClient({ ...awsOptions(inbox.url, undefined), maxAttempts: 1 });
  onTestFinished(() => client.destroy());
  const part = (Data) => ({ Data, Charset: "UTF-8", ...rest });
  const Message = { Subject: part(subject), Body: { Html: part(html), Text: part(text) } };
  return client.send(new SendEmailCommand({ Source: "pay@example.com", Destination: { ToAddresses: to }, Message }));
}

test("what the SES client sends is kept as it was, and is there after a restart", async () => {
  const directory = join(scratchFolder(), "inbox");
  const inbox = await testInbox({ directory });
  const { MessageId } = await send(inbox, { subject: "領収書 & a+b", text: "مرحبًا\n100%" });
  await send(inbox, { subject: "Grüße", Charset: undefined });
  const { emails } = await (await fetch(`${inbox.url}/store`)).json();
  expect(emails).toMatchObject([
    {
      messageId: MessageId,
      from: "pay@example.com",
      destination: { to: ["ada@example.com"] },
      subject: "領収書 & a+b",
      body: { html: "<p>Hi</p>", text: "مرحبًا\n100%" },
    },
    { subject: "Gr??e" },
  ]);
  await inbox.close();
  expect((await testInbox({ directory })).mails()).toEqual(emails);

  writeFileSync(join(directory, `${MessageId}.json`), "{");
  await expect(startInbox({ directory })).rejects.toThrow(`${MessageId}.json is damaged`);
});

test.each([
  [{ to: ["ada@example.com", "zoë@example.com"] }, "Illegal address"],
  [{ to: [] }, "1 to 50 recipients"],
  [{ to: Array(51).fill("ada@example.com") }, "1 to 50 recipients"],
  [{ subject: "a\r\nBcc: b@example.com" }, "one line"],
  [{ html: "x".repeat(1_100_000) }, "at most 1048576 bytes"],
])("bad mail %# is refused in a way that the client understands", async (mail, words) => {
  const inbox = await testInbox();
  const error = { name: "InvalidParameterValue", message: expect.stringContaining(words) };
  await expect(send(inbox, mail)).rejects.toMatchObject(error);
  expect(inbox.mails()).toEqual([]);
});

test("only the newest mails are kept", () => {
  const directory = scratchFolder();
  const mailbox = new Mailbox(directory);
  for (let n = 0; n < MAX_MAILS + 2; n++) mailbox.add({ subject: `${n}`, destination: { to: [] }, body: {} });
  expect([mailbox.mails.length, readdirSync(directory).length]).toEqual([MAX_MAILS, MAX_MAILS]);
  expect(new Mailbox(directory).mails[0].subject).toBe("2");
});

test("another site can neither read mail nor plant it", async () => {
  const inbox = await testInbox();
  const statusFor = async (path, host) => {
    const [response] = await once(get(inbox.url, { path, headers: { host } }), "response");
    return response.resume().statusCode;
  };
  for (const path of ["/", "/store", "//localhost/store", "http://localhost/store"])
    for (const host of ["evil.example", "localhost.evil.example"]) expect(await statusFor(path, host), path).toBe(403);
  expect(await statusFor("/store", "localhost:1")).toBe(200);
  expect(await statusFor("/mail/gone/html", "localhost")).toBe(404);
  const form = await fetch(inbox.url, { method: "POST", body: new URLSearchParams({ Action: "SendEmail" }) });
  expect(form.status).toBe(403);
});

test.skipIf(!chromiumPath)("the page shows mail without running it, and its links open", async () => {
  const [inbox, page] = [await testInbox(), await testPage()];
  const link = `${inbox.url}/store#token=abc`;
  const html = `<p>Safe</p><script>document.body.textContent = "Ran"</script><a href="${link}">Open</a>`;
  await send(inbox, { subject: "<i>First</i>", html, text: `<b>Plain</b> ${link}` });
  await send(inbox, { subject: "Second" });
  await page.goto(inbox.url);
  expect(await page.getByRole("heading", { level: 2 }).textContent()).toBe("Second");

  const mail = page.frameLocator("iframe");
  for (const [tab, words] of [
    ["<i>First</i>", "Safe"],
    ["Text", "<b>Plain</b>"],
  ]) {
    await page.getByRole("link", { name: tab }).click();
    await mail.getByText(words).waitFor();
    const [opened] = await Promise.all([page.context().waitForEvent("page"), mail.getByRole("link").click()]);
    await opened.waitForURL(link);
    expect(await opened.evaluate("origin")).toBe(inbox.url);
    await opened.close();
  }
  await page.goto(`${inbox.url}/mail/${inbox.mails()[0].messageId}/html`);
  expect(await page.evaluate("[origin, document.querySelector('p').textContent]")).toEqual(["null", "Safe"]);
});
