import { INTERVALS } from "@tickwell/analytics";
import { field, type RouteSchema } from "@tickwell/core/http";
import { type TProperties, Type } from "typebox";

type Chapter = "Candles" | "Screener" | "Scores" | "Signals" | "Analysis";

const CALLER_ERRORS = [
  "payment_required",
  "forbidden",
  "rate_limited",
  "quota_exceeded",
  "overloaded",
  "unavailable",
] as const;

/** The start of a route's schema. `admitCallers` guards each route by its `access`. */
export const byCaller = (chapter: Chapter) =>
  ({ tags: [chapter], access: "key", alsoAccepts: ["login"], errors: CALLER_ERRORS }) satisfies RouteSchema;
export const byAdmin = (chapter: Chapter) => ({ tags: [chapter], access: "admin" }) satisfies RouteSchema;

export const TICKER = field.text("The ticker.", "BTC");
export const INTERVAL = field.choice(INTERVALS, "The length of a candle.");
export const SYMBOL_PARAMS = Type.Object({ symbol: field.text("A ticker, a pair or a name, as for `/price`.", "BTC") });

/** Parameters that the handlers read by themselves. */
export const query = {
  interval: Type.Optional(field.choice(INTERVALS, "`1d` by default. `1w` and `1M` exist where they were imported.")),
  from: Type.Optional(field.text("An ISO day, an RFC 3339 time or a Unix time.")),
  to: Type.Optional(field.text("The same. It is included.")),
  format: Type.Optional(field.choice(["json", "csv"], "`json` by default.")),
  whole: (description: string) => Type.Optional(Type.Integer({ minimum: 1, description })),
  choice: <const Value extends string>(values: readonly Value[], description: string) =>
    Type.Optional(field.choice(values, description)),
};

export const withQuery = (parameters: TProperties) => ({ reads: { querystring: Type.Object(parameters) } });

/** For a route about one asset. It goes after `byCaller`. */
export const ofSymbol = (parameters: TProperties = {}) => ({
  params: SYMBOL_PARAMS,
  ...withQuery(parameters),
  errors: [...CALLER_ERRORS, "unknown_asset"] as const,
});
