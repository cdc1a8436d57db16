import { pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("the open routes describe the market, and follow its tables", async () => {
  const { node, db } = await pricedNode();
  const data = async (path) => (await node.get(path)).body.data;

  const assets = await data("/assets");
  expect(assets).toHaveLength(150);
  expect(assets[0]).toEqual({
    asset: "BTC",
    name: "Bitcoin",
    category: "Major Currencies",
    coingecko_id: "bitcoin",
    exchanges: ["bybit", "coinbase", "gateio", "gemini", "kraken", "okx"],
  });
  expect((await data("/asset-categories")).flatMap((category) => category.assets)).toHaveLength(150);
  expect(await data("/exchanges")).toContainEqual({
    exchange_name: "coinbase",
    display_name: "Coinbase",
    quote: "USD",
    asset_count: 3,
    status: "live",
    last_trade_at: expect.stringMatching(/Z$/),
    refused_symbols: [],
  });

  await db.updateTable("asset_categories").set({ enabled: false }).where("category_name", "!=", "DeFi").execute();
  await expect.poll(() => data("/asset-categories")).toMatchObject([{ category_name: "DeFi" }]);
});
