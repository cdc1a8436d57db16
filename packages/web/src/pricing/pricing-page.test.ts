import { chromiumPath } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { CATALOGUE, KEY, PRICES } from "../../test/answers.ts";
import { flawsOf, PHONE, problem, testSite, textUnder } from "../../test/site.ts";

const card = (page, name) => page.getByRole("article", { name, exact: true });

describe.skipIf(!chromiumPath)("the pricing page", () => {
  test("shows each plan's price and limits on a phone, and leads to its checkout", async () => {
    const checkout = "/checkout?type=subscription&tier=pro";
    const { page, url } = await testSite({ [checkout]: { body: "Pay here" } }, PHONE);
    await page.goto(url);
    expect(await card(page, "Pro").innerText()).toMatch(
      /\$29 a month\s+50,000 requests a month\s+10 requests a second/,
    );
    expect(await card(page, "Lifetime").innerText()).toMatch(/\$2,999 paid once\s+Unlimited requests/);
    expect(await card(page, "Webhook Starter").innerText()).toMatch(/A push every minute\s+9 assets/);
    expect(await card(page, "Free").getByRole("link").count()).toBe(0);
    expect(await page.getByRole("link", { name: "Donate once" }).getAttribute("href")).toBe("/checkout?type=donation");
    expect(await flawsOf(page)).toEqual([]);

    await page.getByRole("link", { name: "Choose Pro" }).click();
    await page.waitForURL(url + checkout);
  });

  test("refreshes its prices, and marks them stale when it cannot", async () => {
    const { page, url, answers } = await testSite();
    await page.clock.install();
    await page.goto(url);
    const strip = () => page.getByRole("region", { name: "Latest prices" }).innerText();
    await expect.poll(strip).toMatch(/simulated.*BTC\s+\$65,083\.67.*PEPE\s+\$0\.00000812/s);

    answers["/public/prices"] = { body: { data: [{ ...PRICES[0], price: 64_000, disputed: true }] } };
    await page.clock.fastForward(5000);
    await expect.poll(strip).toMatch(/BTC\s+disputed\s+\$64,000\.00/);

    answers["/public/prices"] = problem(503, "Down.");
    await page.clock.fastForward(5000);
    await expect.poll(strip).toMatch(/Reconnecting\s+BTC\s+stale/);
  });

  test("holds the plans' place while they load, says why they did not, and tries again", async () => {
    const tiers = Promise.withResolvers();
    const { page, url, answers } = await testSite({ "/public/tiers": tiers.promise });
    await page.goto(url);
    await page.getByRole("status", { name: "Loading the plans" }).waitFor();
    tiers.resolve(problem(403, "Not from here."));
    expect(await page.getByRole("alert").innerText()).toBe("The plans could not be loaded. Not from here.");

    answers["/public/tiers"] = { body: CATALOGUE };
    await page.getByRole("button", { name: "Try again" }).click();
    await card(page, "Pro").waitFor();
  });

  test("offers only what can be bought, and keeps an operator's words as text", async () => {
    const name = `<img src=x> ${"W".repeat(60)}`;
    const price = { amount: 500, currency: "jpy", interval: "year" };
    const nothing = { ...CATALOGUE, data: [], donation_urls: { once: null, monthly: null }, portal_url: null };
    const data = [{ ...CATALOGUE.data[1], display_name: name, price, checkout_url: null }];
    const { page, url, answers } = await testSite(
      { "/public/tiers": { body: { ...nothing, data } }, "/public/prices": { body: { data: [] } } },
      PHONE,
    );
    await page.goto(url);
    expect(await card(page, name).innerText()).toMatch(/^<img src=x>.*¥500 a year.*Cannot be bought/s);
    expect(await page.getByRole("link", { name: /Choose|Donate|billing with/ }).count()).toBe(0);
    await page.getByText("Prices are not available just now").waitFor();
    expect(await flawsOf(page)).toEqual([]);

    answers["/public/tiers"] = { body: nothing };
    await page.reload();
    await page.getByText("No plans are on offer").waitFor();
  });

  test("starts a checkout for a key, however it was pasted, and says why one is refused", async () => {
    const { page, url, answers, requests, bodiesSentTo } = await testSite({
      "/billing/checkout": problem(409, "This key is already on that plan."),
      "/pay": { body: "Pay here" },
    });
    await page.goto(`${url}/app/#billing`);
    const submit = () => page.getByRole("button", { name: "Continue to checkout" }).click();
    await submit();
    await page.getByText("Paste your API key first").waitFor();
    await page.getByLabel("API key").fill(` TICKWELL_KEY="\u200b${KEY}" `);
    await submit();
    await page.getByText("This key is already on that plan.").waitFor();

    answers["/billing/checkout"] = { body: { url: `${url}/pay` } };
    await page.getByLabel("Plan or add-on").selectOption("Unlimited reports add-on, $9.50 a month");
    await submit();
    await page.waitForURL(`${url}/pay`);
    expect(bodiesSentTo("/billing/checkout")).toEqual([{ type: "subscription", tier: "pro" }, { type: "lrs-addon" }]);
    expect(requests.flatMap(({ headers }) => headers["x-api-key"] ?? [])).toEqual([KEY, KEY]);
  });

  test("opens a key's billing portal, even while the plans cannot be loaded", async () => {
    const { page, url, requests } = await testSite({
      "/public/tiers": problem(503, "Down."),
      "/billing/portal": { body: { url: "/invoices" } },
      "/invoices": { body: "Invoices" },
    });
    await page.goto(url);
    await page.getByLabel("API key").fill(KEY);
    await page.getByRole("button", { name: "Manage billing" }).click();
    await page.waitForURL(`${url}/invoices`);
    expect(requests.find(({ url }) => url === "/billing/portal").headers["x-api-key"]).toBe(KEY);
  });

  test("is where an unknown address points", async () => {
    const { page, url } = await testSite();
    await page.goto(`${url}/app/no/such/page`);
    await textUnder(page, "Page not found");
    await page.getByRole("link", { name: "See the plans" }).click();
    expect(await card(page, "Pro").innerText()).toContain("Choose Pro");
  });
});
