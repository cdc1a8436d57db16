import { about, field, named } from "@tickwell/core/http";
import { Type } from "typebox";

export const Venue = named(
  "Venue",
  Type.Object({
    exchange: field.text("The exchange's name.", "binance"),
    quote: field.text("What the asset is traded against there.", "USDT"),
    quote_price: field.number("The trade's price in that currency.", 65090.1),
    price: field.number("The same in US dollars.", 65083.59),
    timestamp: field.time("When it was traded."),
    fresh: field.flag("Whether the trade is still fresh."),
    outlier: field.flag("Whether it is too far from the price to agree with it.", false),
  }),
);

/** Describes what a `Reading` writes. */
export const Price = named(
  "Price",
  Type.Object(
    {
      asset: field.text("The ticker.", "BTC"),
      price: field.number("In US dollars, as a plain decimal that never has an exponent.", 65083.67),
      currency: field.choice(["USD"], "What the price is in."),
      timestamp: field.time("The time of the trade that is the price."),
      source: field.text("That trade's exchange, then `-ws` for its feed or `-rest` for its REST API.", "coinbase-ws"),
      sources: field.integer("How many venues agree with it.", 4),
      cached: field.flag("False if an exchange's REST API was asked for this request."),
      cache_age_seconds: field.number("The trade's age.", 0.12),
      latency_ms: field.number("How long the request waited for the price.", 0),
      stale: field.flag("The trade is no longer fresh.", false),
      disputed: Type.Optional(field.flag("Present, and true, if other venues are recent and none agrees.")),
      simulated: Type.Optional(field.flag("Present, and true, if the market is simulated or replayed.")),
      venues: Type.Optional(about(Type.Array(Venue), "With `detail=true`: each venue's latest trade.")),
    },
    { description: "An asset's price: one real trade, checked against the other exchanges." },
  ),
);
