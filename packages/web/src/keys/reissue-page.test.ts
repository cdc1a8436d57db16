import { chromiumPath } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { KEY } from "../../test/answers.ts";
import { flawsOf, PHONE, problem, testSite, textUnder } from "../../test/site.ts";

const issue = (page) => page.getByRole("button", { name: "Issue my key" });

describe.skipIf(!chromiumPath)("the page behind a receipt's link", () => {
  test("issues the key only on a click, and once however often that is", async () => {
    const reissue = Promise.withResolvers();
    const { page, url, bodiesSentTo } = await testSite({ "/billing/reissue": reissue.promise }, PHONE);
    await page.goto(`${url}/app/key#token=a-b_c`);
    expect(page.url()).toBe(`${url}/app/key`);
    await page.reload();
    await textUnder(page, "Get your API key");
    expect(await flawsOf(page)).toEqual([]);
    expect(bodiesSentTo("/billing/reissue")).toEqual([]);

    await issue(page).evaluate((button) => [button.click(), button.click()]);
    await expect.poll(() => issue(page).getAttribute("aria-disabled")).toBe("true");
    reissue.resolve({ body: { api_key: KEY, tier: "pro" } });
    expect(await page.getByTestId("api-key").innerText()).toBe(KEY);
    expect(bodiesSentTo("/billing/reissue")).toEqual([{ token: "a-b_c" }]);

    await page.reload();
    await textUnder(page, "No key to issue");
  });

  test("can be tried again after an outage, says when a link is dead, and takes another link", async () => {
    const { page, url, answers, bodiesSentTo } = await testSite({ "/billing/reissue": problem(503, "Try shortly.") });
    await page.goto(`${url}/app/key#token=first`);
    await issue(page).click();
    expect(await page.getByRole("alert").innerText()).toBe("Try shortly.");

    answers["/billing/reissue"] = problem(404, "This link has been used.");
    await issue(page).click();
    expect(await textUnder(page, "This link does not work")).toContain("This link has been used.");

    await page.evaluate("location.hash = 'token=second'");
    await issue(page).click();
    await expect.poll(() => bodiesSentTo("/billing/reissue").at(-1)).toEqual({ token: "second" });
  });
});
