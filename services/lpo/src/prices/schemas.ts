import { about, field, named, type RouteSchema } from "@tickwell/core/http";
import { Price } from "@tickwell/feeds";
import { Type } from "typebox";
import { jsonAnswer, LIMIT_ERRORS } from "../reply-schema.ts";
import { MAX_BATCH } from "./query.ts";

const detail = Type.Optional(field.flag("Adds `venues`: the trade of each exchange behind the price."));

const Batch = named(
  "PriceBatch",
  Type.Object({
    data: about(Type.Array(Price), "In the order asked, with each asset once."),
    errors: about(
      Type.Array(
        Type.Object({
          asset: field.text("As it was asked for.", "NOPE"),
          code: field.text("The error that `/price` would give for it.", "unknown_asset"),
        }),
      ),
      "The assets that got no price.",
    ),
  }),
);
const Rates = named(
  "Rates",
  about(Type.Record(Type.String(), Type.Number()), "US dollars, by ticker.", { BTC: 65083.67, ETH: 1900.12 }),
);

const common = { tags: ["Prices"], access: "key" } as const;
const batch = {
  ...common,
  description: `Up to ${MAX_BATCH} prices for the cost of one request. It spends quota if it holds any price.`,
  errors: [...LIMIT_ERRORS, "too_large"],
  response: { 200: jsonAnswer("The prices that could be given, and why the others could not.", Batch) },
} as const;

export const GET_PRICE: RouteSchema = {
  ...common,
  summary: "Get a price",
  description: "One asset's price in US dollars. Check `stale` and `disputed` before you act on it.",
  reads: {
    querystring: Type.Object({
      asset: field.text(
        "A ticker or a name, as people type it: `btc`, `BTC-USD`, `BTCUSDT`, `XBT` or `bitcoin`. An exact ticker wins. Another quote, such as `ETH/BTC`, is a 400.",
        "BTC",
      ),
      detail,
    }),
  },
  errors: [...LIMIT_ERRORS, "unknown_asset", "price_unavailable"],
  response: { 200: jsonAnswer("The price.", Price) },
};

export const GET_PRICES: RouteSchema = {
  ...batch,
  summary: "Get several prices",
  reads: { querystring: Type.Object({ assets: field.text("Tickers or names, between commas.", "BTC,ETH"), detail }) },
};

export const POST_PRICES: RouteSchema = {
  ...batch,
  summary: "Get several prices, named in a body",
  reads: { body: Type.Object({ assets: field.texts("Tickers or names.", ["BTC", "ETH"]), detail }) },
};

export const GET_RATES: RouteSchema = {
  ...common,
  summary: "Get all rates",
  description: `Bare prices of up to ${MAX_BATCH} assets, for one request. Stale and disputed prices are left out.`,
  errors: [...LIMIT_ERRORS, "price_unavailable"],
  response: {
    200: jsonAnswer("The rates.", Rates, {
      "Tickwell-Simulated": field.choice(["true"], "Present if the market is simulated or replayed."),
    }),
  },
};
