import { readFileSync } from "node:fs";
import { ADMIN_KEY, chromiumPath, csvOf, http, pricedNode, quietThen } from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";

test.skipIf(!chromiumPath)(
  "a signal counts down, is archived and exported, and a backtest shows its record",
  async () => {
    const { node, db } = await pricedNode({ BACKFILL: "off" });
    const post = (path, sent) =>
      http(`${node.url}/api/v1/${path}`, { method: "POST", headers: { "X-Admin-Key": ADMIN_KEY }, ...sent });
    for (const [asset, moves] of [
      ["BTC", [0, 0, 0, 0]],
      ["ETH", [0.1, 0.1, 0.3, 2]],
    ]) {
      await post(`ohlcv/${asset}/import`, { body: csvOf(quietThen(moves, { movesFromMs: Date.UTC(2024, 0) })) });
    }
    await post("signals", { json: { symbol: "PEPE", price: 0.000012, reason: MARKUP } });
    const { page, errors } = await customerPage(node, "/signals", { role: "admin" });
    const card = page.getByRole("article", { name: "PEPE signal" });
    expect(await card.innerText()).toContain(MARKUP);
    expect(await card.getByRole("timer").innerText()).toMatch(/^19:\d\d left to enter$/);
    await page.getByLabel("Advanced").click();
    await page.getByText("from the next scan").waitFor();
    const flaws = await flawsAtBothSizes(page);

    await db.updateTable("signals").set({ outcome: "LOSS", evaluated_profit_pct: -0.9 }).execute();
    await page.getByRole("tab", { name: "Archive" }).click();
    await page.getByRole("row", { name: /PEPE Loss .0\.90%/ }).waitFor();
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Export CSV").click()]);
    expect(readFileSync(await download.path(), "utf8")).toContain(",PEPE,manual,mid,LOSS,");

    await goByMenu(page, "Backtest");
    await page.getByLabel("Assets").fill("nosuch");
    await page.getByRole("button", { name: "Run the backtest" }).click();
    await page.getByText("is not among the tickers").waitFor();
    await page.getByLabel("Assets").fill("eth");
    await page.getByRole("button", { name: "Run the backtest" }).click();
    await page.getByRole("row", { name: /ETH Win \+0\.90%/ }).waitFor();
    expect([...flaws, ...(await flawsAtBothSizes(page))]).toEqual([]);
    expect(errors.filter((error) => !String(error).includes("404"))).toEqual([]);
  },
);
