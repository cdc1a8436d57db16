import { about, field, orNull, Time } from "@tickwell/core/http";
import { Venue } from "@tickwell/feeds";
import { Type } from "typebox";

const moment = {
  as_of: field.time("When the snapshot was taken."),
  refresh_seconds: field.integer("How often a new one is taken.", 1),
  simulated: field.flag("Whether the market is simulated or replayed.", false),
};

const asset = field.text("The ticker.", "BTC");

const row = {
  asset,
  name: field.text("The asset's name.", "Bitcoin"),
  category: orNull(field.text("Its category.", "Major Currencies")),
  price: orNull(field.number("In US dollars. Null if no trade is recent.", 65083.67)),
  age_seconds: orNull(field.number("The trade's age at `as_of`.", 0.12)),
  sources: field.integer("How many venues agree with it.", 4),
  stale: field.flag("The trade is no longer fresh, or there is none.", false),
  disputed: field.flag("Other venues are recent, and none agrees.", false),
};

const common = { tags: ["Market page"], access: "login", errors: ["rate_limited"] } as const;

export const TABLE = {
  ...common,
  summary: "Every listed asset, at no cost in quota",
  response: { 200: Type.Object({ ...moment, data: Type.Array(Type.Object(row)) }) },
};

export const SPARKLINES = {
  ...common,
  summary: "The last 15 minutes of every listed asset",
  description: "One price for each of `times`, or null where it was missing, stale or disputed.",
  response: {
    200: Type.Object({
      times: about(Type.Array(Time), "15 s apart, oldest first."),
      data: Type.Array(Type.Object({ asset, prices: Type.Array(orNull(Type.Number())) })),
    }),
  },
};

export const DETAIL = {
  ...common,
  summary: "One asset of the same snapshot, with its venues",
  params: Type.Object({ asset: field.text("A ticker or a name.", "BTC") }),
  errors: ["rate_limited", "unknown_asset"] as const,
  response: {
    200: Type.Object({
      ...moment,
      ...row,
      source: orNull(field.text("The exchange whose trade is the price.", "coinbase-ws")),
      exchanges: field.texts("All that list it, heard from or not.", ["coinbase", "kraken"]),
      venues: Type.Array(Venue),
    }),
  },
};
