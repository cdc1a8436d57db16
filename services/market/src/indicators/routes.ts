import { type Bars, last, orNull as numberOrNull } from "@tickwell/analytics";
import { about, field, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { loadBars, loadLifetime, MAX_BARS, windowOf } from "../candles/series.ts";
import type { Desk } from "../desk.ts";
import { invalid, type Query, readChoice, readInterval, readRange, readWhole } from "../http/input.ts";
import { byCaller, INTERVAL, ofSymbol, query, SYMBOL_PARAMS, TICKER } from "../http/schemas.ts";
import { loadBenchmark } from "../screener/analyst.ts";
import { emaCross, INDICATORS, type Indicator } from "./catalogue.ts";

const MAX_PERIOD = 1000;
const TYPES = [...(Object.keys(INDICATORS) as (keyof typeof INDICATORS)[]), "ema_cross" as const];

const GET = {
  ...byCaller("Candles"),
  summary: "An indicator's value at the newest closed candle",
  description: "It follows TradingView's conventions. With too little history, a value is null.",
  ...ofSymbol({
    interval: query.interval,
    period: query.whole(`Up to ${MAX_PERIOD}. Each indicator has its usual default. For \`ema-cross\`, the short one.`),
    long_period: query.whole("For `ema-cross`. 50 by default."),
    to: Type.Optional(field.text("Computes it as of the last candle that opens by this day or time.")),
  }),
  params: Type.Object({
    ...SYMBOL_PARAMS.properties,
    type: field.text(`One of ${TYPES.join(", ")}. A dash can stand for the underscore.`, "rsi"),
  }),
  response: {
    200: Type.Object({
      symbol: TICKER,
      interval: INTERVAL,
      indicator_type: field.choice(TYPES, "Which it is."),
      period: orNull(field.integer("The period that was used.", 14)),
      time: orNull(field.time("When that candle opened.")),
      values: about(Type.Record(Type.String(), Type.Unknown()), "By the names of its lines.", { rsi: 44.7 }),
      score: orNull(field.number("From 0, the most bearish, to 100.", 44.7)),
      bars_used: field.integer("How many candles it was computed from.", 3142),
      short_ema: Type.Optional(orNull(field.number("`ema-cross` repeats its values here."))),
      long_ema: Type.Optional(orNull(Type.Number())),
      short_period: Type.Optional(Type.Integer()),
      long_period: Type.Optional(Type.Integer()),
      signal: Type.Optional(orNull(field.choice(["bullish", "bearish", "neutral"], "Which average is on top."))),
    }),
  },
} satisfies RouteSchema;

export const indicatorRoutes: Plugin<Desk> = async (app, { db, board }) => {
  app.get<{ Params: { symbol: string; type: string }; Querystring: Query }>(
    "/indicators/:symbol/:type",
    { schema: GET },
    async (request) => {
      const { params, query } = request;
      const symbol = await board.symbolIn(request);
      const type = readChoice("The type", params.type.replaceAll("-", "_"), TYPES) ?? "rsi";
      const interval = readInterval(query.interval);
      const long = readWhole("long_period", query.long_period, MAX_PERIOD) ?? 50;
      const indicator: Indicator =
        type === "ema_cross"
          ? { period: 20, compute: ({ bars }, short) => emaCross(bars, short, long) }
          : INDICATORS[type];
      const asked = readWhole("period", query.period ?? query.short_period, MAX_PERIOD);
      if (asked && !indicator.period) throw invalid(`${type} takes no period.`);
      const period = asked ?? indicator.period ?? 0;
      if (type === "ema_cross" && period >= long) throw invalid("period must be less than long_period.");

      const limit = Math.min(MAX_BARS, Math.max(windowOf(interval), 5 * Math.max(period, long)));
      const { untilMs } = readRange({ to: query.to });
      const bars = (await loadBars(db, [symbol], interval, { limit, untilMs })).get(symbol) as Bars;
      const timeMs = last(bars.time) || 0;
      // Only these few look beyond the asset's own candles.
      const benchmark = indicator === INDICATORS.beta ? await loadBenchmark(db, interval, timeMs, period) : bars;
      const lifetime = type === "all_time" ? await loadLifetime(db, symbol, timeMs) : undefined;
      const { values, score } = indicator.compute({ bars, interval, benchmark, lifetime }, period);
      return {
        ...{ symbol, interval, indicator_type: type, period: period || null, time: timeMs ? new Date(timeMs) : null },
        ...{ values, score: numberOrNull(score), bars_used: bars.close.length },
        ...(type === "ema_cross" && values),
      };
    },
  );
};
