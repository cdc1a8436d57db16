// The whole product, as `tickwell start` runs it, from an empty data folder.
import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { chromiumPath, http, httpReceiver, scratchFolder, stackOf, tickwell, verifies } from "@tickwell/testing";
import { expect, test } from "vitest";
import { consoleErrorsOf, goByMenu, MARKUP } from "../test/customer.ts";
import { flawsOf, PHONE, stillPage } from "../test/site.ts";

const DEVICES = { desktop: { viewport: { width: 1280, height: 800 } }, phone: PHONE };
const PASSWORD = "correct horse battery";
const FIRST_PAGE_BYTES = 200_000;

const press = (within, name) => within.getByRole("button", { name, exact: true }).click();

async function isFlawless(page) {
  await page.getByText("Simulated data.").waitFor();
  expect(await flawsOf(page), page.url()).toEqual([]);
}

async function gzippedScriptsOf(page) {
  const urls = await page.evaluate(`performance.getEntriesByType("resource").map(({ name }) => name)`);
  const scripts = await Promise.all(urls.filter((url) => url.endsWith(".js")).map((url) => http(url)));
  expect(scripts.length).toBeGreaterThan(1);
  return scripts.reduce((bytes, { text }) => bytes + gzipSync(text).length, 0);
}

async function register(page, stack, email) {
  await page.goto(`${stack.url}/app/register`);
  await page.getByLabel("Email").fill(` ${email.toUpperCase()} `);
  await isFlawless(page);
  await press(page, "Create account");
  await page.getByRole("heading", { name: "One more step" }).waitFor();

  const mail = async () =>
    (await http(`${stack.mail_url}/store`)).body.emails.find(({ destination }) => destination.to.includes(email));
  await expect.poll(mail).toBeDefined();
  await page.goto((await mail()).body.text.match(/http\S+set-password\S+/)[0]);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await page
    .getByRole("row", { name: /BTC Bitcoin.*\$\d/ })
    .first()
    .waitFor();
  // This load has drawn two pages, of which the market is the one that a returning customer sees first.
  expect(await gzippedScriptsOf(page)).toBeLessThan(FIRST_PAGE_BYTES);
}

async function makeFirstRequest(page) {
  await goByMenu(page, "API keys");
  await page
    .getByRole("button", { name: /^Create/ })
    .first()
    .click();
  await page.getByLabel("Name").fill(MARKUP);
  await press(page.getByRole("dialog"), "Create key");
  await press(page, "Send this request");
  expect(JSON.parse(await page.getByTestId("first-answer").innerText())).toMatchObject({ asset: "BTC", stale: false });
  await page.getByRole("row").getByText(MARKUP).first().waitFor();
  await isFlawless(page);
}

async function readUsage(page) {
  await goByMenu(page, "Usage");
  await page.getByRole("img", { name: ": 1 request in 30 days" }).waitFor();
  await isFlawless(page);
  await page.getByLabel("Report", { exact: true }).selectOption("usage");
  await page.getByLabel("Format").selectOption("csv");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Download")]);
  const lines = (await readFile(await file.path(), "utf8")).trim().split("\n");
  expect(lines).toEqual([expect.stringContaining("request_id"), expect.stringContaining(",BTC,")]);
}

async function buyWebhookPlan(page, stack) {
  await goByMenu(page, "Plan and billing");
  await page.getByLabel("Webhook plans").check();
  await press(page, "Choose Webhook Enterprise");
  await page.getByLabel("Name").fill("Ada");
  await page.getByRole("button", { name: /^Pay/ }).click();
  await page.getByText("Webhook Enterprise").first().waitFor();
  await page.waitForURL("**/app/thanks");
  await page.getByRole("heading", { level: 1, name: /^(?!Confirming)/ }).waitFor();
  await page.goto(`${stack.url}/app/plan`);
  await page.getByRole("table", { name: "Payments" }).getByText("$399.00").waitFor();
  await isFlawless(page);
}

async function setUpWebhook(page) {
  const receiver = await httpReceiver();
  await goByMenu(page, "Webhooks");
  await page.getByLabel("Endpoint URL").fill(receiver.url);
  await press(page, "Save and send token");
  const secret = await page.getByTestId("secret").innerText();
  await press(page, "I have saved it");
  await expect.poll(() => receiver.ofType("webhook.verification")).toHaveLength(1);
  await page.getByLabel("Verification token").fill(receiver.received[0].body);
  await press(page, "Verify");
  await page.getByText("Active", { exact: true }).waitFor();
  await isFlawless(page);
  await expect.poll(() => receiver.ofType("prices.updated").length).toBeGreaterThan(0);
  expect(receiver.received.every((delivery) => verifies(delivery, secret))).toBe(true);
}

async function addExchange(page, stack, name) {
  await page.context().clearCookies();
  await page.goto(`${stack.url}/app/admin/feeds`);
  await page.getByLabel("Email").fill(stack.admin_email);
  await page.getByLabel("Password").fill(stack.admin_password);
  await press(page, "Log in");
  await page.getByRole("link", { name: "Copy Coinbase" }).click();
  await page.getByLabel("Name", { exact: true }).fill(name);
  await press(page, "Point it at the simulator");
  await press(page, "Remove all");
  await press(page, "Add assets");
  await page.getByLabel("One on each line").fill("btc\tBTC-USD\r\n");
  await press(page, "Add to the map");
  await isFlawless(page);
  await press(page, "Add exchange");

  await page.waitForURL(`**/admin/feeds/${name}`);
  await page.getByText("Live", { exact: true }).waitFor();
  await page.getByText("None yet").waitFor({ state: "detached" });
  const { body } = await http(`${stack.url}/price?asset=BTC&detail=true`, { key: stack.api_key });
  expect(body.venues).toContainEqual(expect.objectContaining({ exchange: name, fresh: true }));
}

test.skipIf(!chromiumPath)(
  "on a desktop and on a phone, a customer goes from registering to signed pushes, and an admin adds an exchange",
  async () => {
    const folder = scratchFolder();
    const stack = await stackOf(tickwell(["start", "--port", "0", "--data", folder]), folder);
    async function travel([device, options]) {
      const page = await stillPage(options);
      const errors = consoleErrorsOf(page);
      await page.goto(`${stack.url}/app/`);
      await page.getByRole("link", { name: "Choose Pro", exact: true }).waitFor();
      expect(await gzippedScriptsOf(page)).toBeLessThan(FIRST_PAGE_BYTES);

      await register(page, stack, `${device}@example.com`);
      await makeFirstRequest(page);
      await readUsage(page);
      await buyWebhookPlan(page, stack);
      await setUpWebhook(page);
      await addExchange(page, stack, `from-${device}`);
      expect(errors).toEqual([]);
      await page.close();
    }
    // Side by side, since each spends much of its time waiting for a mail, a push or a page's next refresh.
    await Promise.all(Object.entries(DEVICES).map(travel));
  },
  240_000,
);
