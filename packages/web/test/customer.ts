import { type TestNode, testPage } from "@tickwell/testing";
import type { Page } from "playwright-core";
import { flawsOf, PHONE } from "./site.ts";

export const MARKUP = '<img src="x" onerror="alert(1)"><b>bold</b>';

/** A page of a real node's app, logged in as the owner of its keys. `errors` collects what its console complains of. */
export async function customerPage(node: TestNode, path: string): Promise<{ page: Page; errors: string[] }> {
  const [page, { cookie }] = await Promise.all([testPage(), node.newLogin()]);
  const errors: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.context().addCookies([{ ...cookie, url: node.url }]);
  await page.goto(`${node.url}/app${path}`);
  return { page, errors };
}

/** At a phone's size, and then at the page's own. */
export async function flawsAtBothSizes(page: Page): Promise<string[]> {
  const flaws: string[] = [];
  for (const size of [PHONE.viewport, page.viewportSize() ?? PHONE.viewport]) {
    await page.setViewportSize(size);
    flaws.push(...(await flawsOf(page)));
  }
  return flaws;
}
