import { execSync } from "node:child_process";
import { readPriceList } from "@tickwell/billing/catalog";
import { readSettings } from "@tickwell/core/config";
import { startStripe } from "@tickwell/simulator";
import { chromiumPath, http, scratchFolder, stackOf, testPage, testShop, tickwell } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { openLocalBilling } from "./billing.ts";

async function start(folder, env = {}) {
  const command = tickwell(["start", "--port", "0", "--data", folder], {
    env: { LOG_LEVEL: "debug", ...env },
  });
  const stack = await stackOf(command, folder);
  async function stop() {
    command.child.kill("SIGTERM");
    await command.finished;
  }
  const link = async () =>
    (await http(`${stack.url}/checkout?tier=pro`, { redirect: "manual" })).headers.get("location");
  return { ...stack, stop, link, output: command.output };
}

async function buy(page, url, plan, name) {
  await page.goto(`${url}/app/`);
  await page.getByRole("link", { name: `Choose ${plan}`, exact: true }).click();
  await page.getByLabel("Email").fill("ada@example.com");
  await page.getByLabel("Name").fill(name);
  await page.getByRole("button", { name: /^Pay/ }).click();
  return (await page.getByTestId("api-key").textContent()).trim();
}

test.skipIf(!chromiumPath)(
  "a newcomer buys a plan, uses its key, finds the receipt and cancels, and a restart keeps the shop",
  async () => {
    const folder = scratchFolder();
    const stack = await start(folder);
    const page = await testPage();
    const [checkouts, referrers] = [[], []];
    page.on("request", (request) => {
      checkouts.push(...(request.url().match(/cs_test_\w+/) ?? []));
      if (request.url().startsWith(stack.url)) referrers.push(request.headers().referer ?? "");
    });
    const name = "Ada <img src=x> & Co";
    const key = await buy(page, stack.url, "Pro", name);
    expect(page.url()).toBe(`${stack.url}/app/thanks`);
    expect(referrers.join()).not.toContain("cs_");

    const curl = await page.getByTestId("curl").textContent();
    expect(curl).toContain(key);
    expect(JSON.parse(execSync(`${curl} --silent --noproxy '*'`))).toMatchObject({ asset: "BTC", simulated: true });
    const tier = async () => (await http(`${stack.url}/usage`, { key })).body.tier;
    expect(await tier()).toBe("pro");

    const mails = async () => (await http(`${stack.mail_url}/store`)).body.emails;
    await expect.poll(mails).toHaveLength(1);
    await page.goto(stack.mail_url);
    const receipt = await page.frameLocator("iframe").locator("body").innerText();
    expect(receipt).toContain(name);
    expect(receipt).toContain("$29.00");
    expect(JSON.stringify(await mails())).not.toContain(key);

    await page.goto((await mails())[0].body.text.match(/http\S+\/login\/\S+/)[0]);
    await page.getByLabel("Email").fill("ada@example.com");
    await page.getByRole("button", { name: "Open portal" }).click();
    await page.getByRole("button", { name: "Cancel now" }).click();
    await expect.poll(tier).toBe("free");
    await expect.poll(mails).toHaveLength(2);

    // A buyer who never used the key gets it afresh from the receipt.
    const unseen = await buy(page, stack.url, "Lifetime", "Ada");
    await expect.poll(mails).toHaveLength(3);
    await page.goto((await mails())[2].body.text.match(/http\S+#token=\S+/)[0]);
    await page.getByRole("button", { name: "Issue my key" }).click();
    const fresh = (await page.getByTestId("api-key").textContent()).trim();
    const statusOf = async (secret) => (await http(`${stack.url}/price?asset=BTC`, { key: secret })).status;
    expect([await statusOf(fresh), await statusOf(unseen)]).toEqual([200, 401]);

    for (const secret of [key, fresh, checkouts[0]]) expect(stack.output()).not.toContain(secret);

    const link = await stack.link();
    expect(link.startsWith(stack.stripe_url)).toBe(true);
    expect((await tickwell(["stripe", "setup", "--data", folder]).finished).stdout).toContain("Stripe is up to date.");
    await stack.stop();
    expect(await (await start(folder)).link()).toBe(link);
  },
  120_000,
);

test.each(["0.0.0.0", "::", "192.0.2.7"])(
  "for --host %s both stand-ins are off, and their links are gone",
  async (HOST) => {
    const { db, stripe } = await testShop();
    const secrets = { stripe_port: Number(new URL(stripe.url).port) };
    // Nothing is bound, and there is no simulator that could be asked to start anything.
    const billing = await openLocalBilling({ db, secrets, settings: readSettings({ HOST }), step: () => {} });
    expect(billing.inboxUrl).toBeUndefined();
    expect(Object.keys(billing.settings)).toEqual(["KEY_ENCRYPTION_SECRET"]);
    const { data, portal_url } = await readPriceList(db);
    expect([portal_url, data.filter(({ checkout_url }) => checkout_url)]).toEqual([null, []]);
  },
);

test("the stand-in stays away from a database that sells through Stripe itself", async () => {
  const { db, rows } = await testShop();
  await db.updateTable("payment_links").set({ stripe_url: "https://buy.stripe.com/x" }).execute();
  const steps = [];
  const billing = await openLocalBilling({
    db,
    secrets: {},
    settings: readSettings({}),
    step: (name) => steps.push(name),
  });
  expect([billing.settings.STRIPE_API_URL, billing.inboxUrl]).toEqual([undefined, undefined]);
  expect(steps).toEqual([expect.stringContaining("set STRIPE_SECRET_KEY")]);
  expect(await rows("payment_links")).toHaveLength(10);
});

test("with STRIPE_API_URL, that server takes the stand-in's place", async () => {
  const secrets = { secretKey: "sk_test_other", webhookSecret: "whsec_other" };
  const other = await startStripe(secrets);
  onTestFinished(() => other.close());
  const env = {
    STRIPE_API_URL: other.url,
    STRIPE_SECRET_KEY: secrets.secretKey,
    STRIPE_WEBHOOK_SECRET: secrets.webhookSecret,
  };
  const folder = scratchFolder();
  const stack = await start(folder, env);
  const command = (name) => tickwell(["stripe", name, "--data", folder], { env }).finished;
  expect(stack).toMatchObject({ stripe_url: other.url, stripe_secret_key: null });
  expect(await stack.link()).toBeNull();
  expect((await command("setup")).stdout).toContain("STRIPE_WEBHOOK_SECRET=whsec_other");

  const checkout = other.pay(await stack.link(), { email: "ada@example.com" });
  await expect.poll(async () => (await http(`${stack.mail_url}/store`)).body.emails).toHaveLength(1);
  const { api_key: key } = (await http(`${stack.url}/billing/receipt`, { json: { session_id: checkout } })).body;
  expect((await http(`${stack.url}/price?asset=BTC`, { key })).status).toBe(200);
  expect(await command("reconcile")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("compared: 1. Repaired: 0"),
  });
}, 120_000);
