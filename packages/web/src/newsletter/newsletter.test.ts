import {
  chromiumPath,
  eventually,
  http,
  testDatabase,
  testInbox,
  testNode,
  testPage,
  testTranslate,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import { freePort } from "../../../cli/src/local/index.ts";
import { customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";

const [ADA, ZOE] = ["ada@example.org", "zoe@example.org"];
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const previewIn = (page) => page.frameLocator("iframe").frameLocator("iframe");

test.skipIf(!chromiumPath)(
  "a newsletter goes from sign-up, through a send in two languages, to unsubscribe",
  async () => {
    const [inbox, translateUrl] = await Promise.all([testInbox(), testTranslate()]);
    const { url, db } = await testDatabase();
    await db.updateTable("exchange_feeds").set({ enabled: false }).execute();
    const PORT = String(await freePort());
    const node = await testNode({
      ...{ DATABASE_URL: url, PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}`, JOBS: "on" },
      ...{
        MAIL_FROM: "news@tickwell.example",
        AWS_ENDPOINT_URL_SES: inbox.url,
        AWS_ENDPOINT_URL_TRANSLATE: translateUrl,
      },
    });
    const mailsTo = (address) => inbox.mails().filter(({ destination }) => destination.to.includes(address));
    const nthMail = (address, n) => eventually(() => mailsTo(address)[n]).then(() => mailsTo(address)[n]);
    const linkIn = ({ body }) => /^http\S+$/m.exec(body.text)[0];
    const statuses = async () =>
      (await db.selectFrom("newsletter_subscribers").selectAll().orderBy("email").execute()).map(
        (row) => row.subscribed,
      );
    const [guest, { page: staff }] = await Promise.all([
      testPage({ locale: "de-DE" }),
      customerPage(node, "/admin/newsletters/subscribers", { email: "root@example.com", role: "admin" }),
    ]);

    await guest.goto(`${node.url}/app/newsletter`);
    await guest.getByLabel("Email").fill(ZOE);
    await press(guest, "Subscribe");
    await guest.getByRole("heading", { name: "Check your mail" }).waitFor();
    const confirmation = await nthMail(ZOE, 0);
    expect(confirmation.subject).toBe("Bestätigen Sie den Tickwell-Newsletter");
    await guest.goto(linkIn(confirmation));
    await guest.getByLabel("Name").fill(MARKUP);
    expect(await statuses()).toEqual([false]);
    expect(await flawsAtBothSizes(guest)).toEqual([]);
    await press(guest, "Confirm");
    await guest.getByRole("heading", { name: "You are subscribed" }).waitFor();

    await press(staff, "Import");
    await staff
      .getByLabel("CSV file")
      .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer: Buffer.from(`Email;Name\r\n${ADA};\r\n`) });
    await staff.getByRole("switch").check();
    await press(staff, "Import file");
    await press(staff, "Done");
    await staff.getByRole("cell", { name: ADA, exact: true }).waitFor();

    await press(staff, "New newsletter");
    await staff.getByLabel("Subject").fill("June news");
    await staff.getByLabel("Body").fill('<p style="color: rgb(1, 2, 3)">Hello {{name}}, prices are up.</p>');
    const greeting = previewIn(staff).getByText("Hello Ada, prices are up.");
    expect(await greeting.evaluate((element) => getComputedStyle(element).color)).toBe("rgb(1, 2, 3)");
    await press(staff, "Translate");
    await staff.getByRole("button", { name: "German 1 reader Machine-made" }).click();
    await previewIn(staff).getByText("maschinell").waitFor();
    expect(await flawsAtBothSizes(staff)).toEqual([]);
    await staff.getByLabel("Subject").fill("Neues im Juni");
    await press(staff, "Save as reviewed");
    await staff.getByRole("button", { name: "German 1 reader Reviewed" }).waitFor();
    await press(staff, "Send");
    await press(staff, "Send newsletter");
    await staff.getByText("of 2", { exact: true }).waitFor();

    const [english, german] = [await nthMail(ADA, 0), await nthMail(ZOE, 1)];
    expect([english.subject, german.subject]).toEqual(["June news", "Neues im Juni"]);
    expect(english.body.text).toMatch(/^Hello, prices are up\./);
    expect(german.body.text).toContain(`[de stand-in] HELLO ${MARKUP}`);
    expect(german.body.html).toMatch(/lang="de".*&#60;img.*Abbestellen/s);
    expect(german.body.html).not.toMatch(/<img|maschinell/);

    await guest.goto(linkIn(german));
    await guest.getByRole("heading", { name: "Leave the newsletter?" }).waitFor();
    expect(await statuses()).toEqual([true, true]);
    await press(guest, "Unsubscribe");
    await guest.getByRole("heading", { name: "You are unsubscribed" }).waitFor();
    expect(await statuses()).toEqual([true, false]);
    const { "list-unsubscribe": oneClick, "list-unsubscribe-post": body } = english.headers;
    expect(body).toBe("List-Unsubscribe=One-Click");
    await http(oneClick.slice(1, -1), { method: "POST", body });
    expect(await statuses()).toEqual([false, false]);

    // The composer, whose preview must run no script even if one were to get past the server.
    const html = "<p>Safe</p><script>document.body.textContent = 'Ran'</script>";
    await staff.route("**/email-drafts/preview", (route) => route.fulfill({ json: { subject: "", text: "", html } }));
    await goByMenu(staff, "Mail");
    await press(staff, "New mail");
    await previewIn(staff).getByText("Safe").waitFor();
    for (const [label, value] of Object.entries({ To: ADA, Subject: "A word", Content: "Thanks" }))
      await staff.getByLabel(label, { exact: true }).fill(value);
    await press(staff, "Send");
    await press(staff, "Send mail");
    expect((await nthMail(ADA, 1)).subject).toBe("A word");
    expect(await previewIn(staff).locator("body").innerText()).toBe("Safe");
  },
);
