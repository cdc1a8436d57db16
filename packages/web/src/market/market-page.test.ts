import { chromiumPath, eventually, ManualClock, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";
import { customerPage, flawsAtBothSizes, MARKUP } from "../../test/customer.ts";
import { formatChange, formatTick } from "./figures.ts";
import { matcherOf } from "./rows.ts";

test.skipIf(!chromiumPath)("the table ticks in place, opens into venues, and says when it has stopped", async () => {
  const clock = new ManualClock(Date.now());
  const { node, db, exchanges } = await pricedNode({}, clock);
  await db.updateTable("assets").set({ name: MARKUP }).where("asset", "=", "ETH").execute();
  await node.changes.refresh("market");
  async function print(...trades) {
    for (const [exchange, symbol, price] of trades) {
      await eventually(() => exchanges.venue(exchange).subscribed().includes(symbol));
      exchanges.venue(exchange).print(symbol, price);
    }
  }
  clock.advance(10_000);
  await print(
    ["coinbase", "BTC-USD", 65_000],
    ["coinbase", "PEPE-USD", 0.0000081],
    ["kraken", "BTC/USD", 65_000],
    ["gemini", "btcusd", 80_000],
  );
  await eventually(() => node.prices.market.peek("BTC", clock.now()).venuesJson().includes("gemini"));
  await eventually(
    () => node.prices.market.peek("BTC", clock.now()).price === 65_000 && node.prices.market.peek("PEPE", clock.now()),
  );
  clock.advance(5000);

  const { page, errors } = await customerPage(node, "/market");
  const rows = page.getByRole("table", { name: "Prices" }).locator("tbody tr");
  const shown = (asset, text) => rows.filter({ hasText: asset }).filter({ hasText: text }).waitFor();
  const order = async () => (await rows.getByRole("button").allInnerTexts()).map((text) => text.split("\n")[0]);
  await shown("PEPE", "$0.0000081000");
  await shown(MARKUP, "Stale");
  expect(await flawsAtBothSizes(page)).toEqual([]);

  await page.getByRole("button", { name: "Price" }).click();
  await page.getByRole("button", { name: "Price" }).click();
  expect(await order()).toEqual(["PEPE", "ETH", "BTC"]);
  await print(["coinbase", "PEPE-USD", 0.00000891], ["coinbase", "ETH-USD", 70_000], ["kraken", "ETH/USD", 90_000]);
  await eventually(
    () =>
      node.prices.market.peek("ETH", clock.now()).disputed &&
      node.prices.market.peek("PEPE", clock.now()).price > 0.0000085,
  );
  clock.advance(1000);
  await shown("ETH", "Disputed");
  await shown("PEPE", "+10.00%");
  expect(await order()).toEqual(["PEPE", "ETH", "BTC"]);

  await page.getByLabel("Category").selectOption("Major Currencies");
  expect(await order()).toEqual(["ETH", "BTC"]);
  await page.getByLabel("Search assets").fill(" btc/usd ");
  expect(await order()).toEqual(["BTC"]);
  await rows.getByRole("button").press("Enter");
  await page
    .getByRole("dialog")
    .getByRole("row", { name: /gemini Outlier USD \$80,000\.00 \+23\.08% 6\.0 s/ })
    .waitFor();
  await page.keyboard.press("Escape");
  expect(errors).toEqual([]);

  await page.route("**/api/v1/market", (route) => route.abort());
  await page.getByText("Updates have stopped").waitFor();
  await page.unrouteAll();
  await page.getByText("Live", { exact: true }).waitFor();

  await page.clock.install();
  const setVisibility = (value) =>
    page.evaluate(`Object.defineProperty(document, "visibilityState", { value: "${value}", configurable: true });
      document.dispatchEvent(new Event("visibilitychange", { bubbles: true }))`);
  await page.waitForResponse("**/api/v1/market");
  await setVisibility("hidden");
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  await page.clock.runFor(6000);
  await page.getByText("Catching up").waitFor();
  expect(asked).toEqual([]);
  await setVisibility("visible");
  await page.getByText("Live", { exact: true }).waitFor();
});

test("a figure keeps its significant digits and its width", () => {
  expect([65_000, 142.1, 1, 0.5, 0.00000012].map(formatTick)).toEqual([
    "$65,000.00",
    "$142.10",
    "$1.0000",
    "$0.50000",
    "$0.00000012000",
  ]);
  expect([0.1, -0.0123, -0.00001].map(formatChange)).toEqual(["+10.00%", "−1.23%", "0.00%"]);
});

test.each(["shib", "$SHIB", "SHIB-USDT", "shiba inu", "ＳＨＩＢ", ""])("a search for %j finds SHIB", (typed) => {
  expect(matcherOf(typed)({ asset: "SHIB", name: "Shiba Inu" })).toBe(true);
});
