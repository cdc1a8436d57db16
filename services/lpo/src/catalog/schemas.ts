import { FeedState, field, listOf, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";

const Asset = Type.Object({
  asset: field.text("The ticker.", "BTC"),
  name: field.text("Its full name.", "Bitcoin"),
  category: orNull(field.text("A `category_name` of `/asset-categories`.")),
  coingecko_id: orNull(field.text("Its id in CoinGecko's API.", "bitcoin")),
  exchanges: field.texts("The exchanges whose feeds carry it.", ["binance", "coinbase"]),
});

const Category = Type.Object({
  category_name: field.text("Its name."),
  description: field.text("What belongs in it."),
  display_order: field.integer("Its place in a list.", 1),
  assets: field.texts("The tickers in it.", ["BTC", "ETH"]),
});

const Exchange = Type.Object({
  exchange_name: field.text("The name that prices and reports use.", "coinbase"),
  display_name: field.text("Its name for people.", "Coinbase"),
  quote: field.choice(["USD", "USDT"], "What its pairs are traded against."),
  asset_count: field.integer("How many assets are followed there.", 120),
  status: FeedState,
  last_trade_at: orNull(field.time("Its latest trade on this node.")),
  refused_symbols: field.texts("Pairs that the exchange would not subscribe to.", []),
});

const common = { tags: ["Catalog"], access: "open" } as const;

export const ASSETS: RouteSchema = {
  ...common,
  summary: "List assets",
  description: "What is priced, and on which exchanges. Streams, pushes and alerts take those with an exchange.",
  response: { 200: listOf(named("Asset", Asset)) },
};

export const CATEGORIES: RouteSchema = {
  ...common,
  summary: "List asset categories",
  response: { 200: listOf(named("AssetCategory", Category)) },
};

export const EXCHANGES: RouteSchema = {
  ...common,
  summary: "List exchanges",
  description: "The enabled exchanges, and how each one's feed is doing.",
  response: { 200: listOf(named("Exchange", Exchange)) },
};
