import { chromiumPath, inboxOf, pricedNode, testPage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { consoleErrorsOf, customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";

const ADA = "ada@example.org";
const ROOT = { email: "root@example.com", role: "admin" };
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
async function fill(page, values) {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
}

test.skipIf(!chromiumPath)(
  "a partner goes from applying to a working key, a ticket from open to resolved, and both are erased",
  async () => {
    const priced = await pricedNode({ BACKFILL: "off" });
    const { node } = priced;
    const mailTo = await inboxOf(priced);
    const [guest, { page: staff, errors }] = await Promise.all([
      testPage(),
      customerPage(node, "/admin/partners", ROOT),
    ]);
    const guestErrors = consoleErrorsOf(guest);

    await guest.goto(`${node.url}/app/partners`);
    await fill(guest, {
      "Company name": MARKUP,
      "Contact name": "Ada",
      "Contact email": ADA,
      "AWS account id": "123",
      "AWS region": "us-east-1",
    });
    await press(guest, "Apply");
    await guest.getByRole("alert").getByText("AWS account id must be").waitFor();
    expect(await guest.getByLabel("Company name").inputValue()).toBe(MARKUP);
    await fill(guest, { "AWS account id": "0123-4567-8901" });
    await press(guest, "Apply");
    await guest.getByRole("heading", { name: "We have your application" }).waitFor();
    await guest.goto((await mailTo(ADA)).links[0]);
    await guest.getByText("Pending", { exact: true }).waitFor();
    expect(guest.url()).not.toContain("token");

    await staff.goto((await mailTo(ROOT.email)).links[0]);
    await press(staff, `Open ${MARKUP}`);
    await fill(staff, { "Note to the applicant": "Welcome aboard" });
    await press(staff, "Approve");
    expect((await mailTo(ADA)).text).toMatch(/is approved.*> Welcome aboard/s);
    await press(staff, "Onboard");
    await staff.getByTestId("api-key").waitFor();
    await staff.keyboard.press("Escape");
    const [keyLink, statusLink] = (await mailTo(ADA)).links;
    await guest.goto(statusLink);
    await guest.getByText("create-vpc-endpoint").waitFor();
    expect(await flawsAtBothSizes(guest)).toEqual([]);
    await guest.goto(keyLink);
    await guest.getByRole("button", { name: /key/i }).first().click();
    const key = await guest.getByTestId("api-key").innerText();
    await expect.poll(async () => (await node.get("/price?asset=BTC", key)).status).toBe(200);
    expect((await node.get("/usage", key)).body).toMatchObject({ tier: "partner", query_limit: null });

    await guest.getByRole("link", { name: "Support" }).click();
    await fill(guest, {
      Email: ADA,
      Subject: "A stale price",
      Message: MARKUP,
      "Links to files": "https://example.com/a, https://example.com/b",
    });
    await press(guest, "Open ticket");
    const number = /TW-\w+/.exec(await guest.getByRole("heading", { name: /Ticket .* is open/ }).innerText())[0];
    expect((await mailTo(ADA)).subject).toContain(number);
    await staff.goto((await mailTo(ROOT.email)).links[0]);
    await staff.getByText(MARKUP).waitFor();
    await staff.getByRole("link", { name: "https://example.com/b" }).waitFor();
    await fill(staff, { "Your reply": "Which asset?" });
    await press(staff, "Send reply");
    const question = await mailTo(ADA);
    expect(question.text).toContain("> Which asset?");
    await guest.goto(question.links[0]);
    await fill(guest, { "Your reply": "BTC" });
    await press(guest, "Send reply");
    expect((await mailTo(ROOT.email)).text).toContain("> BTC");
    await staff.reload();
    await fill(staff, { "Your reply": "It is fixed." });
    await staff.getByLabel("This resolves it").check();
    await press(staff, "Send reply");
    expect((await mailTo(ADA)).text).toMatch(/as resolved.*> It is fixed/s);
    expect(await flawsAtBothSizes(staff)).toEqual([]);

    await guest.context().addCookies([{ ...(await node.newLogin({ email: ADA })).cookie, url: node.url }]);
    await guest.goto(`${node.url}/app/support`);
    await guest.getByRole("link", { name: "A stale price" }).click();
    await guest.getByRole("button", { name: "Reply and reopen" }).waitFor();
    expect(await guest.getByRole("list", { name: "Messages" }).getByRole("listitem").count()).toBe(4);

    await goByMenu(staff, "Privacy");
    await fill(staff, { Email: ADA });
    await press(staff, "Look it up");
    const [download] = await Promise.all([staff.waitForEvent("download"), press(staff, "Download")]);
    expect(Buffer.concat(await (await download.createReadStream()).toArray()).toString()).toContain("A stale price");
    await press(staff, "Erase");
    await press(staff, "Erase for good");
    await staff.getByText(`${ADA} was erased.`).waitFor();
    expect((await node.get("/price?asset=BTC", key)).status).toBe(401);
    expect([errors, guestErrors]).toEqual([[], [expect.stringContaining("400")]]);
  },
);
