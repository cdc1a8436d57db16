import { DEFAULT_WEIGHTS, DIMENSIONS } from "@tickwell/analytics";
import { about, field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { byCaller, ofSymbol, query, TICKER, withQuery } from "../http/schemas.ts";

export const USUAL_MIN_RR = 1.5;

const Dimension = field.choice(DIMENSIONS, "A dimension of the score.");
const Weights = named(
  "ScoreWeights",
  Type.Object(
    Object.fromEntries(
      DIMENSIONS.map((name) => [name, field.number("Only the proportions matter.", DEFAULT_WEIGHTS[name])]),
    ),
  ),
);
const Direction = field.choice(["long", "short"], "Which way the trade goes.");

const scored = {
  symbol: TICKER,
  name: field.text("The asset's name.", "Bitcoin"),
  composite_score: orNull(field.number("The weighted mean of the dimensions that it has, from 0 to 100.", 61.4)),
  composite_stale: field.flag("A dimension that counts in it is stale.", false),
  dimensions: Type.Array(
    named(
      "DimensionScore",
      Type.Object({
        dimension: Dimension,
        score: field.number("From 0, the most bearish, to 100.", 58.2),
        is_stale: field.flag("What it rests on is overdue.", false),
        computed_at: field.time("When it was computed or, for sentiment and fundamentals, when its newest input came."),
      }),
    ),
  ),
  missing_dimensions: about(Type.Array(Dimension), "Those with nothing to go on. They are left out."),
  stale_dimensions: about(Type.Array(Dimension), "Those that are stale. They still count."),
};

const level = {
  price_level: field.number("In US dollars.", 64200),
  type: field.choice(["support", "resistance"], "Whether it is below or above the last close."),
  strength: field.integer("From 0 to 100.", 72),
  touches: field.integer("How often the price turned there.", 3),
  detection_method: field.choice(["pivot_point", "volume_profile", "merged"], "From turns, from volume, or from both."),
};

const common = byCaller("Scores");
const atInterval = { interval: query.interval };

export const LEVELS = {
  ...common,
  summary: "Support and resistance",
  ...ofSymbol(atInterval),
  response: {
    200: Type.Object({
      symbol: TICKER,
      levels: about(
        Type.Array(
          Type.Object({
            id: field.integer("Its place in this list.", 1),
            ...level,
            created_at: field.time("When it was computed."),
          }),
        ),
        "Lowest first.",
      ),
      count: Type.Integer(),
      stale: field.flag("A newer candle is overdue.", false),
    }),
  },
} satisfies RouteSchema;

export const SCORES = {
  ...common,
  summary: "An asset's scores, by your weights",
  ...ofSymbol(atInterval),
  response: {
    200: Type.Object({
      ...scored,
      weights: Weights,
      computed_at: orNull(field.time("When its candles were last analysed.")),
    }),
  },
} satisfies RouteSchema;

export const GET_WEIGHTS = {
  ...common,
  summary: "Your weights",
  response: { 200: Type.Object({ weights: Weights }) },
} satisfies RouteSchema;

export const PUT_WEIGHTS = {
  ...GET_WEIGHTS,
  summary: "Change your weights",
  description: "A dimension that is left out keeps its weight. The `weights` around them is optional.",
  reads: { body: Type.Object({ weights: Type.Partial(Weights) }) },
} satisfies RouteSchema;

export const RANKINGS = {
  ...common,
  summary: "Every asset, by its composite score",
  ...withQuery({ ...atInterval, limit: query.whole("All by default.") }),
  response: {
    200: Type.Object({
      rankings: Type.Array(Type.Object({ rank: field.integer("From 1.", 1), ...scored })),
      weights: Weights,
    }),
  },
} satisfies RouteSchema;

export const TRADES = {
  ...common,
  summary: "Long and short setups",
  description:
    "From the last close to the nearest level, with a stop behind the level on the other side. They are geometry, not advice.",
  ...withQuery({
    ...atInterval,
    min_rr: Type.Optional(field.number(`${USUAL_MIN_RR} by default.`)),
    direction: query.choice(["long", "short", "both"], "`both` by default."),
  }),
  response: {
    200: about(
      Type.Array(
        Type.Object({
          id: field.integer("Its place in this list.", 1),
          symbol: TICKER,
          direction: Direction,
          entry_price: field.number("The last close.", 65083.67),
          stop_loss: field.number("In US dollars.", 63900),
          target: field.number("In US dollars.", 68400),
          rr_ratio: field.number("The reward for each unit of risk, before fees.", 2.8),
          composite_score: scored.composite_score,
          detected_at: field.time("When the candle closed that gave it."),
          stale: field.flag("A newer candle is overdue.", false),
        }),
      ),
      "The best risk:reward first.",
    ),
  },
} satisfies RouteSchema;

const WatchlistEntry = named(
  "WatchlistEntry",
  Type.Object({
    ...scored,
    entry_type: field.choice(["manual", "auto"], "An `auto` entry is one of your best-ranked assets."),
    rr_ratio: orNull(field.number("Of its better setup.", 2.8)),
    rr_direction: orNull(Direction),
    sr_levels: about(Type.Array(Type.Object(level)), "The nearest on each side."),
    added_at: field.time("For an `auto` entry, when it was last analysed."),
  }),
);

export const WATCHLIST = {
  ...common,
  summary: "Your watchlist",
  ...withQuery(atInterval),
  response: { 200: about(Type.Array(WatchlistEntry), "Your own entries, and then the automatic ones.") },
} satisfies RouteSchema;

export const WATCH = {
  ...common,
  summary: "Add to your watchlist",
  ...ofSymbol(),
  response: { 201: WatchlistEntry },
} satisfies RouteSchema;

export const UNWATCH = {
  ...common,
  summary: "Remove from your watchlist",
  description: "It does not come back as an automatic entry either.",
  ...ofSymbol(),
  response: { 204: Type.Void() },
} satisfies RouteSchema;
