import { chromiumPath, proxyTo } from "@tickwell/testing";
import { expect, test } from "vitest";
import { testSite } from "../../test/site.ts";

test.skipIf(!chromiumPath)(
  "the app has what an install needs, keeps nothing, says when it is offline, and finds a new release",
  async () => {
    const site = await testSite();
    const [{ page }, proxy] = [site, await proxyTo(site.url)];
    await page.goto(`${proxy.url}app/`);
    const address = await page.locator("link[rel=manifest]").getAttribute("href");
    const { icons, ...manifest } = await (await fetch(site.url + address)).json();
    expect(manifest).toMatchObject({ name: "Tickwell", display: "standalone", start_url: "/app/signals" });
    const sizeOf = async (src) => {
      const image = Object.assign(new Image(), { src });
      return image.decode().then(() => `${image.width}x${image.height}`);
    };
    for (const { src, sizes } of icons) expect(await page.evaluate(sizeOf, src)).toBe(sizes);

    await page.evaluate(
      "navigator.serviceWorker.register('/app/sw.js').then(() => navigator.serviceWorker.ready).then(() => {})",
    );
    await page.reload();
    expect(await page.evaluate("caches.keys().then((names) => [names, !!navigator.serviceWorker.controller])")).toEqual(
      [[], true],
    );

    await page.evaluate(`fetch = ((real) => async (url, init) =>
    url === "/app/" ? new Response('<script src="/app/assets/newer.js">') : real(url, init))(fetch);
    document.dispatchEvent(new Event("visibilitychange"))`);
    await page.getByText("has been updated").waitFor();
    await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name: "Log in" }).first().click()]);

    proxy.set("cut");
    await page.reload();
    await page.getByRole("heading", { name: "Tickwell is out of reach" }).waitFor();
  },
);
