import type { TestNode } from "@tickwell/testing";
import type { Page } from "playwright-core";
import { flawsOf, PHONE, stillPage } from "./site.ts";

export const MARKUP = '<img src="x" onerror="alert(1)"><b>bold</b>';

/** A page of a real node's app, logged in as the owner of its keys. `errors` collects what its console complains of. */
export async function customerPage(
  node: TestNode,
  path: string,
  user?: Parameters<TestNode["newLogin"]>[0],
): Promise<{ page: Page; errors: string[] }> {
  const [page, { cookie }] = await Promise.all([stillPage(), node.newLogin(user)]);
  const errors = consoleErrorsOf(page);
  await page.context().addCookies([{ ...cookie, url: node.url }]);
  await page.goto(`${node.url}/app${path}`);
  return { page, errors };
}

export function consoleErrorsOf(page: Page): string[] {
  const errors: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  return errors;
}

/** Goes to a page by the sidebar or, on a phone, by the menu, and waits until all its panels have loaded. */
export async function goByMenu(page: Page, label: string): Promise<void> {
  const menu = page.getByRole("button", { name: "Menu" });
  const link = page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: label, exact: true });
  // Just after a load, neither is there yet.
  await menu.or(link).first().waitFor();
  if (await menu.isVisible()) await menu.click();
  await link.click();
  await page.getByRole("heading", { level: 1, name: label }).waitFor();
  await page.getByRole("status", { name: "Loading" }).first().waitFor({ state: "detached" });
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
