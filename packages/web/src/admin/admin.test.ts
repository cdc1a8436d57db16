import { chromiumPath, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, goByMenu, MARKUP } from "../../test/customer.ts";
import { flawsOf, PHONE } from "../../test/site.ts";
import { readMappings } from "./feeds/pasted-mappings.ts";
import { advance, COUNTERS, NO_TREND } from "./overview/rates.ts";
import { readNumber } from "./typed-numbers.ts";

test.skipIf(!chromiumPath)(
  "each page of the command centre does its job, and the audit log has it all",
  async () => {
    const { node, db } = await pricedNode({ JOBS: "on" });
    const { page, errors } = await customerPage(node, "/admin", { email: "root@example.com", role: "admin" });
    const dialog = page.getByRole("dialog").last();
    const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
    const said = (text) => page.getByText(text).first().waitFor();
    let visits = 0;
    // The pages share their parts, so half are checked at each size.
    async function visit(label) {
      await page.setViewportSize(visits++ % 2 ? PHONE.viewport : { width: 1280, height: 800 });
      await goByMenu(page, label);
      expect(await flawsOf(page), label).toEqual([]);
    }

    await page.getByRole("link", { name: /Coinbase Live/ }).waitFor();
    await visit("Overview");

    await visit("Feeds");
    await page.getByRole("switch", { name: "Kraken is on" }).click();
    await press("Switch off", dialog);
    await said("Kraken is off.");

    await visit("Customers");
    await press("Create key");
    await dialog.getByLabel("Email").fill("bob@example.com");
    await dialog.getByLabel("Name").fill(MARKUP);
    await dialog.getByLabel("Requests a month").fill("12,000");
    await press("Create key", dialog);
    const key = (await page.getByTestId("api-key").innerText()).trim();
    await press("I have saved it");
    expect((await node.get("/usage", key)).body).toMatchObject({ tier: "free", query_limit: 12_000 });
    await page.getByRole("link", { name: "bob@example.com" }).click();
    await said(MARKUP);
    await page.getByRole("button", { name: /^Revoke/ }).click();
    await press("Revoke key", dialog);
    await expect.poll(async () => (await node.get("/usage", key)).status).toBe(401);

    await visit("Revenue");
    await said("No payments in these 12 months");

    await visit("Tiers");
    await press("Edit Pro");
    await dialog.getByLabel("Price in USD").fill("19.99");
    await press("Save tier");
    await said("for Stripe to charge the new price");
    const pro = db.selectFrom("rate_limit_template").select("price_amount").where("tier", "=", "pro");
    expect(await pro.execute()).toEqual([{ price_amount: 1999 }]);

    await visit("Users");
    await page.getByRole("switch", { name: "Open registration" }).click();
    await said("Registration is closed.");

    await visit("Parameters");
    await page.getByLabel("cache_ttl_seconds", { exact: true }).fill("20");
    await press("Save cache_ttl_seconds");
    await said("cache_ttl_seconds was saved.");

    await visit("Jobs");
    await page.getByRole("button", { name: /^Run now\s*: system_snapshot/ }).click();
    await page.getByRole("row", { name: /System snapshot.*Success/ }).waitFor();

    await visit("Upkeep");
    await said("No dead letters");
    await press("See what would go");
    await said("There is nothing to clear");

    await visit("Audit log");
    const entries = page.getByRole("table", { name: "Audit log" }).getByRole("row", { name: "root@example.com" });
    expect((await entries.allInnerTexts()).map((text) => text.split(".")[0]).reverse()).toEqual([
      ...["exchange_feed", "key", "key", "tier"],
      ...["parameters", "parameters", "job"],
    ]);
    expect(errors).toEqual([]);

    await page.route("**/admin/queue-stats", (route) => route.abort());
    await page.goto(`${node.url}/app/admin`);
    await page.getByRole("region", { name: "Usage queue" }).getByText("This could not be loaded.").waitFor();
    await page.getByRole("table", { name: "Nodes" }).waitFor();
  },
  120_000,
);

test("a number is read as people type it, unless it could mean two things", () => {
  expect(["50,000", " 1 000 000 ", "1_000", "7", ""].map((typed) => readNumber("Quota", typed))).toEqual([
    50_000,
    1_000_000,
    1000,
    7,
    null,
  ]);
  expect(readNumber("Price", "1,299.50", 2)).toBe(1299.5);
  for (const typed of ["1.000", "2,5", "-1", "1e3", "."])
    expect(() => readNumber("Quota", typed), typed).toThrow("Quota must be a whole number");
});

test("an asset map is the same whether typed or pasted from a spreadsheet", () => {
  const clean = readMappings("BTC, BTC/USD, XBTUSD\nETH, ETH/USD");
  expect(clean).toMatchObject([{ asset: "BTC", rest_symbol: "XBTUSD" }, { exchange_symbol: "ETH/USD" }]);
  expect(readMappings('\uFEFFAsset\tSymbol\r\nbtc\t"BTC/USD"\tXBTUSD\r\n\r\neth\tETH/USD\t\r\n')).toEqual(clean);
  expect(() => readMappings("BTC;BTC-USD\nETH")).toThrow("Line 2");
});

test("a node that joins makes no spike in the cluster's rates", () => {
  const sample = (cluster_node, seconds, count) => ({
    ...Object.fromEntries(Object.keys(COUNTERS).map((name) => [name, count])),
    ...{ cluster_node, uptime_seconds: seconds, counting_seconds: seconds },
    published_at: new Date(seconds * 1000).toISOString(),
  });
  const first = advance(NO_TREND, [sample("a", 10, 100)]);
  const second = advance(first, [sample("a", 13, 130), sample("b", 13, 9_000_000)]);
  expect(second.history.at(-1).tcp_requests).toBe(10);
});
