import { chromiumPath, pricedNode, testPage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { flawsOf, PHONE } from "../../test/site.ts";

test.skipIf(!chromiumPath)("a visitor goes from the Free card to a working key, once", async () => {
  const { node } = await pricedNode();
  const page = await testPage(PHONE);
  async function register() {
    await page.goto(`${node.url}/app/`);
    await page.getByRole("link", { name: "Get a free key" }).click();
    await page.getByLabel("Email").fill("grace@example.com");
    await page.getByRole("button", { name: "Create my key" }).dblclick();
  }
  await register();
  const key = await page.getByTestId("api-key").innerText();
  expect([(await node.get("/usage", key)).body.tier, await flawsOf(page)]).toEqual(["free", []]);
  await register();
  expect([await page.getByRole("alert").innerText(), await flawsOf(page)]).toEqual([
    expect.stringContaining("already registered"),
    [],
  ]);
});
