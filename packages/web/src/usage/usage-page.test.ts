import { readFile } from "node:fs/promises";
import { chromiumPath, pricedNode, testPool, writeUsage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, flawsAtBothSizes } from "../../test/customer.ts";
import { formatDate } from "../format/times.ts";

test.skipIf(!chromiumPath)("charts cost nothing, and each download is whole and costs one report", async () => {
  const { node, url, db } = await pricedNode();
  await db.updateTable("api_keys").set({ revoked: true }).execute();
  await db.updateTable("rate_limit_template").set({ report_limit: 3 }).where("tier", "=", "free").execute();
  const rows = ["max_page_rows", "default_page_rows"].map((key) => ({ key, value: "2" }));
  await db.insertInto("report_parameters").values(rows).execute();
  await node.changes.refresh("parameters");
  const { id: keyId } = await node.newKey({ tier: "free", query_limit: 2 });
  const timeMs = Date.now();
  await writeUsage(testPool(url), [
    { keyId, timeMs, assets: ["BTC", "ETH", "PEPE"], price: 0.00000012 },
    { keyId, timeMs, assets: ["ETH"], source: "okx-ws" },
    { keyId, timeMs, code: "rate_limited", count: 4 },
  ]);

  const { page, errors } = await customerPage(node, "/usage");
  await page.getByRole("img", { name: "6 requests in 30 days, 4 refused" }).waitFor();
  await page.getByText("The quota is spent").waitFor();
  expect(await page.getByRole("list", { name: "By asset" }).innerText()).toMatch(/^ETH\s+2\s+50.0%\s+BTC\s+1/);
  expect(await flawsAtBothSizes(page)).toEqual([]);
  await page.getByLabel("7 days", { exact: true }).check();
  await page.getByRole("button", { name: "Show as a table" }).click();
  const days = page.getByRole("table", { name: "in 7 days" }).locator("tbody tr");
  // By its date, since midnight may have passed.
  const day = days.filter({ hasText: formatDate(timeMs).split(",")[0] }).first();
  expect(await day.innerText()).toMatch(/\s2\s+4$/);

  async function download(left, report, format) {
    await page.getByText(`${left} of 3 reports left`).waitFor();
    await page.getByLabel("Report", { exact: true }).selectOption(report);
    await page.getByLabel("Format").selectOption(format);
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Download" }).click(),
    ]);
    return `${file.suggestedFilename()}\n${await readFile(await file.path(), "utf8")}`;
  }
  const [name, json] = (await download(3, "usage", "json")).split("\n");
  expect([name, JSON.parse(json).data.length]).toEqual([expect.stringMatching(/^tickwell-usage-from-.*\.json$/), 5]);
  expect(json).toContain('"price":0.00000012');
  expect(await download(2, "usage", "tsv")).toMatch(/\.tsv\ntimestamp\trequest_id(.*\n){6}$/);
  expect(await download(1, "summary", "text")).toMatch(/\.txt\n.*\ntotal_requests +6\n/);
  await page.getByRole("link", { name: "Get unlimited reports" }).waitFor();
  expect(errors).toEqual([]);
});
