import { chromiumPath, run } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { KEY, RECEIPT } from "../../test/answers.ts";
import { flawsOf, PHONE, problem, testSite, textUnder } from "../../test/site.ts";

const ID = "cs_test_a1B2c3";
const THANKS = `/app/thanks?session_id=${ID}`;
const PENDING = { status: 202, body: { success: false, status: "pending" } };

describe.skipIf(!chromiumPath)("the thank-you page", () => {
  test("shows the key on a phone, copies it, and gives a curl line that works", async () => {
    const { page, url, requests } = await testSite(
      { "/billing/receipt": { body: RECEIPT }, "/price?asset=BTC": { body: { price: 1 } } },
      { ...PHONE, permissions: ["clipboard-read", "clipboard-write"] },
    );
    await page.goto(url + THANKS);
    expect(await textUnder(page, "Your key is ready")).toMatch(/the Pro plan.*Pro, recurring.*\$29\.00/s);
    expect(await page.getByTestId("api-key").innerText()).toBe(KEY);
    expect(await flawsOf(page)).toEqual([]);
    // On one line: a last character on a line of its own is easily missed.
    expect((await page.getByTestId("api-key").boundingBox()).height).toBeLessThan(50);
    await page.getByRole("button", { name: "Copy key" }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(KEY);

    // The key's first use would end the link in the receipt, so the page leaves that to the buyer.
    expect(JSON.stringify(requests)).not.toContain(KEY);
    const curl = await page.getByTestId("curl").innerText();
    expect((await run("sh", ["-c", curl], { env: { no_proxy: "*" } }).finished).stdout).toBe('{"price":1}');
    expect(requests.at(-1).headers.authorization).toBe(`Bearer ${KEY}`);
  });

  test("takes the checkout id out of its URL, sends it only in a body, and survives a reload", async () => {
    const { page, url, requests, bodiesSentTo } = await testSite({ "/billing/receipt": { body: RECEIPT } });
    await page.goto(url + THANKS);
    expect(page.url()).toBe(`${url}/app/thanks`);
    await textUnder(page, "Your key is ready");
    await page.reload();
    expect(await page.getByTestId("api-key").innerText()).toBe(KEY);
    expect(bodiesSentTo("/billing/receipt")).toEqual([{ session_id: ID }, { session_id: ID }]);
    expect(requests.map(({ url }) => url).filter((path) => path.includes(ID))).toEqual([THANKS]);
    expect(requests.filter(({ headers }) => headers.referer)).toEqual([]);

    const otherTab = await page.context().newPage();
    await otherTab.goto(`${url}/app/thanks`);
    await textUnder(otherTab, "No purchase to show");
  });

  test("says what was bought when there is no key to show, and why a checkout failed", async () => {
    const paid = (changes) => ({ body: { ...RECEIPT, api_key: null, new_key: false, ...changes } });
    const donation = { type: "donation", plan: null, amount: 500, currency: "jpy", recurring: false };
    const { page, url, answers } = await testSite();
    for (const [answer, heading, text] of [
      [paid({ new_key: true }), "Your purchase is complete", /link in your receipt mail/],
      [paid({ plan: "<b>Big</b>" }), "Your plan is active", /tw_01234 now has the <b>Big<\/b> plan/],
      [paid({ type: "lrs-addon" }), "Your add-on is active", /tw_01234 now has unlimited reports/],
      [paid(donation), "Thank you for your donation", /Donation, one-time\s+Paid\s+¥500/],
      [problem(402, "The bank said no."), "The payment did not go through", /The bank said no\./],
      [problem(404, "Check the link."), "We cannot find this checkout", /Check the link\./],
      [problem(409, "It has expired."), "This checkout could not be completed", /It has expired\./],
    ]) {
      answers["/billing/receipt"] = answer;
      await page.goto(url + THANKS);
      expect(await textUnder(page, heading)).toMatch(text);
      expect(await page.getByTestId("api-key").count()).toBe(0);
    }
  });

  test("waits through a pending payment, a rate limit and outages, until the key comes", async () => {
    const { page, url, answers } = await testSite({ "/billing/receipt": PENDING });
    await page.clock.install();
    await page.goto(url + THANKS);
    for (const [answer, heading] of [
      [PENDING, "Waiting for your payment"],
      [problem(429, "Slow down.", { "Retry-After": "30" }), "Still confirming your purchase"],
      [PENDING, "Waiting for your payment"],
      [problem(503, "Down."), "Still confirming your purchase"],
      [PENDING, "Waiting for your payment"],
      [{ status: 404, body: "<h1>A proxy's page</h1>" }, "Still confirming your purchase"],
      [{ body: RECEIPT }, "Your key is ready"],
    ]) {
      answers["/billing/receipt"] = answer;
      await expect.poll(() => showsOrWait(page, page.getByRole("heading", { level: 1, name: heading }))).toBe(true);
    }
  });

  test("stops asking in the end, and asks again on a click", async () => {
    const { page, url, answers, bodiesSentTo } = await testSite({ "/billing/receipt": PENDING });
    await page.clock.install();
    await page.goto(url + THANKS);
    const again = page.getByRole("button", { name: "Check again" });
    await expect.poll(() => showsOrWait(page, again), { interval: 1, timeout: 45_000 }).toBe(true);
    expect(bodiesSentTo("/billing/receipt").length).toBeLessThanOrEqual(41);

    answers["/billing/receipt"] = { body: RECEIPT };
    await again.click();
    expect(await page.getByTestId("api-key").innerText()).toBe(KEY);
  });
});

/** Whether it shows. If not, a minute passes on the page's clock. */
async function showsOrWait(page, locator) {
  if (await locator.isVisible()) return true;
  await page.clock.fastForward(60_000);
  return false;
}
