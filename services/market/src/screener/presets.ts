import type { FieldName } from "./fields.ts";
import type { Condition, Filter, Operand, Operator } from "./filter.ts";

const where = (field: FieldName, op: Exclude<Operator, "between">, value: number | FieldName): Condition => ({
  field,
  op,
  value: (typeof value === "number" ? value : { field: value }) satisfies Operand,
});

function preset(name: string, sort: string, ...conditions: Condition[]): { name: string; filter: Filter } {
  return { name, filter: { interval: "1d", match: "all", conditions, sort, fields: [], fresh_only: false } };
}

export const PRESETS = [
  preset("Oversold", "rsi_14", where("rsi_14", "lt", 30)),
  preset("Overbought", "-rsi_14", where("rsi_14", "gt", 70)),
  preset(
    "Oversold, with quality",
    "-sharpe",
    where("rsi_14", "lt", 30),
    where("sharpe", "gt", 1.5),
    where("obv_trend_7", "gt", 0),
  ),
  preset(
    "Strong uptrend",
    "-adx_14",
    where("close", "gt", "ema_50"),
    where("adx_14", "gt", 25),
    where("plus_di_14", "gt", "minus_di_14"),
  ),
  preset("Golden cross", "-volume_usd", where("sma_50", "crosses_above", "sma_200")),
  preset("MACD turning up", "-momentum_score", where("macd", "crosses_above", "macd_signal")),
  preset(
    "Breakout on volume",
    "-relative_volume_20",
    where("close", "gt", "bb_upper"),
    where("relative_volume_20", "gt", 1.5),
  ),
  preset("Beating Bitcoin", "-alpha", where("alpha", "gt", 0), where("sharpe", "gt", 0.5)),
  preset("Near the all-time high", "-ath_distance_pct", where("ath_distance_pct", "gt", -10)),
];
