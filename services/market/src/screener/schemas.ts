import { about, field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { jsonOrCsv } from "../http/answers.ts";
import { byCaller, INTERVAL, query, TICKER, withQuery } from "../http/schemas.ts";
import { FIELD_NAMES, FIELDS, type FieldName, GROUPS, UNITS } from "./fields.ts";
import { LIMITS, OPERATORS } from "./filter.ts";

export const HEADLINES: FieldName[] = [
  ...(["close", "change_pct", "change_24h_pct", "volume_24h_usd", "market_cap", "dominance_pct"] as const),
  ...(["rsi_14", "sharpe", "beta", "ath_distance_pct"] as const),
];

const FieldNameSchema = named("ScreenField", field.choice(FIELD_NAMES, "A field of the screener."));
const Operand = Type.Union([Type.Number(), Type.Object({ field: FieldNameSchema })]);
const Condition = named(
  "ScreenCondition",
  Type.Object({
    field: FieldNameSchema,
    op: field.choice(OPERATORS, "A cross compares the newest candle with the one before. A null passes none."),
    value: about(
      Type.Union([Operand, Type.Array(Operand)]),
      "A number or another field. For `between`, two, both included.",
    ),
  }),
);
const Match = field.choice(["all", "any"], "How many of the conditions must hold. `all` by default.");
const Group = Type.Object({
  match: Match,
  conditions: about(Type.Array(Type.Unknown()), `Conditions and further groups, up to ${LIMITS.depth} deep.`),
});

const filterFields = {
  conditions: about(Type.Array(Type.Union([Condition, Group])), `Up to ${LIMITS.conditions} in all.`, [
    { field: "rsi_14", op: "lt", value: 30 },
  ]),
  match: Match,
  interval: INTERVAL,
  sort: field.text("A field or `symbol`, after a minus for descending order. Nulls come last.", "-sharpe"),
  fields: about(Type.Array(FieldNameSchema), "Further fields for each row.", ["beta"]),
  fresh_only: field.flag("Leaves out the assets whose newest candle is overdue.", false),
};
const Filter = named("ScreenFilter", Type.Object(filterFields));

const valuesOf = (names: FieldName[]) =>
  Object.fromEntries(names.map((name) => [name, Type.Optional(orNull(field.number(`${FIELDS[name].label}.`)))]));
const rowFields = {
  symbol: TICKER,
  name: field.text("The asset's name.", "Bitcoin"),
  time: orNull(field.time("When its newest closed candle opened.")),
  stale: field.flag("A newer candle is overdue.", false),
};

const common = byCaller("Screener");

export const FILTER = {
  ...common,
  summary: "Screen every asset",
  description: "Each row has the close, and every field that the filter tests, sorts by or asks for.",
  reads: {
    body: Type.Partial(
      Type.Object({
        ...filterFields,
        limit: field.integer(
          `${LIMITS.usualRows} by default, and ${LIMITS.rows} at most. A CSV has every row by default.`,
          20,
        ),
        cursor: field.text("The `next_cursor` of the page before."),
        format: query.format,
      }),
    ),
  },
  response: {
    200: jsonOrCsv(
      Type.Object({
        data: Type.Array(named("ScreenRow", Type.Object({ ...rowFields, ...valuesOf(FIELD_NAMES) }))),
        columns: about(Type.Array(FieldNameSchema), "The fields that each row has."),
        total: field.integer("How many pass, on all pages.", 12),
        screened: field.integer("How many have candles of that interval.", 150),
        next_cursor: orNull(Type.String()),
      }),
    ),
  },
} satisfies RouteSchema;

export const FIELD_LIST = {
  ...common,
  summary: "The fields to screen by",
  response: {
    200: Type.Object({
      data: Type.Array(
        Type.Object({
          name: FieldNameSchema,
          label: field.text("For people.", "RSI 14"),
          group: field.choice(GROUPS, "Its kind."),
          unit: field.choice(UNITS, "A `price` is in US dollars, and an `amount` in the asset."),
          operators: Type.Array(field.choice(OPERATORS, "One that it takes.")),
        }),
      ),
    }),
  },
} satisfies RouteSchema;

export const PRESET_LIST = {
  ...common,
  summary: "Ready-made screens",
  response: {
    200: Type.Object({ data: Type.Array(Type.Object({ name: field.text("Its name.", "Oversold"), filter: Filter })) }),
  },
} satisfies RouteSchema;

export const CRYPTOCURRENCIES = {
  ...common,
  summary: "Every asset, with its price and headline fields",
  ...withQuery({ interval: query.interval }),
  response: {
    200: Type.Object({
      data: Type.Array(
        Type.Object({
          ...rowFields,
          price: orNull(
            field.number("The live price. Null if it is stale or disputed, or the asset is on no feed.", 65083.67),
          ),
          ...valuesOf(HEADLINES),
        }),
      ),
    }),
  },
} satisfies RouteSchema;

const SavedScreen = named(
  "SavedScreen",
  Type.Object({
    id: field.uuid("The screen's id."),
    name: field.text("Its name.", "My dips"),
    filter: about(Filter, "To run it, post this to `/api/v1/screening/filter`."),
    updated_at: field.time("When it was last saved."),
  }),
);

export const SAVED_LIST = {
  ...common,
  summary: "List your saved screens",
  response: { 200: Type.Object({ data: Type.Array(SavedScreen) }) },
} satisfies RouteSchema;

export const SAVE = {
  ...common,
  summary: "Save a screen",
  description: "It replaces one of yours that has the same name.",
  reads: {
    body: Type.Object({
      name: field.text("Up to 100 characters.", "My dips"),
      filter: Type.Partial(Type.Object(filterFields)),
    }),
  },
  response: { 201: SavedScreen },
} satisfies RouteSchema;

export const DELETE_SAVED = {
  ...common,
  summary: "Delete a saved screen",
  params: Type.Object({ id: field.text("The screen's id.") }),
  response: { 204: Type.Void() },
} satisfies RouteSchema;
