import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumPath, csvOf, http, pricedNode, referenceData, scratchFile, wavyCandles } from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, flawsAtBothSizes, goByMenu, MARKUP } from "../../test/customer.ts";
import { readTyped } from "./draft.ts";

/** The published daily files or, without them, made-up ones under the same names. */
function dailyFiles() {
  const folder = referenceData && join(referenceData, "candles/daily");
  if (folder) return readdirSync(folder).map((name) => join(folder, name));
  return ["BNB", "BTC", "DOGE", "ETH", "SOL", "XRP"].map((asset, n) =>
    scratchFile(
      csvOf(wavyCandles(500 + n, { fromMs: Date.UTC(2024, 0), price: 10 ** (5 - n) })),
      `Binance_${asset}USDT_d.csv`,
    ),
  );
}

test.skipIf(!chromiumPath)("files are imported, screened, charted, watched and weighed", async () => {
  const { node, key, exchanges } = await pricedNode({ BACKFILL: "off" });
  const { page, errors } = await customerPage(node, "/admin/candles", { role: "admin" });
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const symbolsIn = (name) => page.getByRole("table", { name }).locator("tbody a > :first-child").allInnerTexts();
  const flaws = [];
  const check = async () => flaws.push(...(await flawsAtBothSizes(page)));

  await page.getByLabel("Files", { exact: true }).setInputFiles(dailyFiles());
  await press("Import");
  await page.getByRole("dialog").getByText("This cannot be undone.").waitFor();
  await press("Import candles");
  await page.getByText(/XRP: imported [\d,]+ 1d candles/).waitFor();
  await press("Post news of BTC");
  await page.getByLabel("Headline").fill(`Bitcoin soars ${MARKUP}`);
  await press("Post");
  await page.getByText("read as bullish").waitFor();
  await check();

  await goByMenu(page, "Screener");
  await page.getByText("6 of 6 assets").waitFor();
  exchanges.venue("coinbase").print("ETH-USD", 1901);
  await page.getByTestId("live-price").getByText("$1,901.00").waitFor();
  await press("Add condition");
  await page.getByLabel("Field", { exact: true }).selectOption("close");
  await page.getByLabel("Comparison").selectOption("gt");
  await page.getByLabel("Value", { exact: true }).fill("$0.05K");
  await press("Add group");
  await page.getByRole("group", { name: "Group" }).getByLabel("Value", { exact: true }).fill("99");
  await press("Close");
  const conditions = [{ field: "close", op: "gt", value: 50 }];
  const expected = (await http(`${node.url}/api/v1/screening/filter`, { key, json: { conditions, sort: "-close" } }))
    .body.data;
  expect(expected).toHaveLength(4);
  await expect.poll(() => symbolsIn("Results")).toEqual(expected.map(({ symbol }) => symbol));
  await check();
  const [file] = await Promise.all([page.waitForEvent("download"), press("Export CSV")]);
  expect(
    readFileSync(await file.path(), "utf8")
      .trim()
      .split("\n"),
  ).toHaveLength(5);
  await press("Save");
  await page.getByLabel("Name").fill(MARKUP);
  await press("Save screen");
  await page.getByLabel("Open a screen").selectOption("Golden cross");
  await page.getByText("No asset passes").waitFor();
  await page.getByLabel("Open a screen").selectOption({ label: MARKUP });
  await page.getByText("4 of 6 assets").waitFor();

  await page.getByRole("link", { name: "BTC Bitcoin" }).click();
  const chart = page.getByRole("img", { name: /^\d+ candles/ });
  const colours = () =>
    chart
      .locator("canvas")
      .first()
      .evaluate(
        (canvas) =>
          new Set(new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer))
            .size,
      );
  await expect.poll(colours).toBeGreaterThan(3);
  await page.getByText(`Bitcoin soars ${MARKUP}`).waitFor();
  await page.getByLabel("Indicator", { exact: true }).selectOption("ema_cross");
  await page.getByText("Short EMA").waitFor();
  await press("Add to watchlist");
  await page.getByRole("button", { name: "Stop watching" }).waitFor();
  await check();

  await goByMenu(page, "Rankings");
  await expect.poll(() => symbolsIn("Rankings")).toHaveLength(6);
  await check();
  for (const name of ["Technical", "Levels", "Momentum"]) await page.getByLabel(name, { exact: true }).fill("0");
  await press("Save weights");
  await expect.poll(() => symbolsIn("Rankings")).toEqual(["BTC"]);

  await goByMenu(page, "Watchlist");
  await page.getByLabel("Asset to add").fill(" ethereum ");
  await press("Add");
  await expect.poll(() => symbolsIn("Watchlist")).toEqual(["BTC", "ETH"]);
  await check();
  await goByMenu(page, "Scanner");
  await page.getByLabel("Least reward to risk").fill("0");
  await page.getByLabel("Short", { exact: true }).check();
  expect(await page.getByRole("table", { name: "Setups" }).innerText()).toMatch(/^(?!.*Long).*Short/s);
  await check();
  expect([flaws, errors]).toEqual([[], []]);
});

test("a value is read as people type it", () => {
  const typed = ["30", "-1.5", "−2", "$1,500.25", "100M", "5 %", "1,5", ".5", "1,2345", "abc", ""];
  expect(typed.map(readTyped)).toEqual([30, -1.5, -2, 1500.25, 1e8, 5, 1.5, 0.5, NaN, NaN, NaN]);
});
