import { createRequire } from "node:module";
import { createApp, listen } from "@tickwell/core/http";
import { chromiumPath, silentLog, testPage } from "@tickwell/testing";
import type { BrowserContextOptions, Page } from "playwright-core";
import { onTestFinished } from "vitest";
import { buildWeb } from "../../../scripts/build-web.js";
import { webAppRoutes } from "../../../services/console/src/app/routes.ts";
import { CATALOGUE, PRICES } from "./answers.ts";

// A build blocks this process, and would time out the database connections of a node that was already running in it.
if (chromiumPath) await buildWeb();

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true };

/** Without motion, a click need not wait for a dialog to slide in, and no skeleton is painted again on every frame. */
export function stillPage(options?: BrowserContextOptions): Promise<Page> {
  return testPage({ reducedMotion: "reduce", ...options });
}

/** All that can differ between the schemes. */
const COLOUR_RULES = { runOnly: ["color-contrast", "link-in-text-block"] };

export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body: object | string;
}

export interface Site {
  url: string;
  page: Page;
  /** By path. A test may change them at any time. */
  answers: Record<string, Answer | Promise<Answer>>;
  /** Every request that reached the server, the app's own files included. */
  requests: { url: string; headers: Record<string, unknown>; body: unknown }[];
  bodiesSentTo(path: string): unknown[];
}

/** The real app and its routes, in front of a stand-in for the API, with a page to browse it. */
export async function testSite(answers: Site["answers"] = {}, options?: BrowserContextOptions): Promise<Site> {
  const all: Site["answers"] = {
    "/api/v1/auth/session": { body: { user: null, open_registration: false, simulated: true, features: [] } },
    "/public/tiers": { body: CATALOGUE },
    "/public/prices": { body: { data: PRICES } },
    ...answers,
  };
  const requests: Site["requests"] = [];
  const app = createApp(silentLog);
  onTestFinished(async () => {
    app.server.closeAllConnections();
    await app.close();
  });
  app.addHook("preHandler", async ({ url, headers, body }) => void requests.push({ url, headers, body }));
  await app.register(webAppRoutes);
  app.all("/*", async (request, reply) => {
    const { status = 200, headers = {}, body } = (await all[request.url]) ?? problem(404, "No such route.");
    return reply.code(status).headers(headers).send(body);
  });
  return {
    url: `http://127.0.0.1:${await listen(app, "127.0.0.1", 0)}`,
    page: await stillPage(options),
    answers: all,
    requests,
    bodiesSentTo: (path) => requests.filter(({ url }) => url === path).map(({ body }) => body),
  };
}

export function problem(status: number, detail: string, headers?: Record<string, string>): Answer {
  return {
    status,
    headers: { "Content-Type": "application/problem+json", ...headers },
    body: { status, code: status === 429 ? "rate_limited" : "refused", detail },
  };
}

/** Waits for the page's main heading to be this, and returns the text of its content. */
export async function textUnder(page: Page, heading: string): Promise<string> {
  await page.getByRole("heading", { level: 1, name: heading }).waitFor();
  return await page.getByRole("main").innerText();
}

/** What axe finds wrong with the page in either colour scheme, and whether it scrolls sideways. */
export async function flawsOf(page: Page): Promise<string[]> {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(createRequire(import.meta.url)("axe-core").source);
  const flaws: string[] = [];
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    await page.evaluate(
      "document.getAnimations().filter((each) => each instanceof CSSTransition).map((each) => each.finish())",
    );
    // Preloading would fetch the styles again, in a way that the content security policy forbids.
    const options = { preload: false, resultTypes: ["violations"], ...(colorScheme === "dark" && COLOUR_RULES) };
    const found = await page.evaluate<string[]>(`axe.run(${JSON.stringify(options)}).then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html)))`);
    flaws.push(...found.map((flaw) => `${colorScheme}, ${flaw}`));
  }
  const width = await page.evaluate<number>("document.documentElement.scrollWidth");
  if (width > (page.viewportSize()?.width ?? 0)) flaws.push(`It is ${width} pixels wide`);
  return flaws;
}
