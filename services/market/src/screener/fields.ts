// Every field of the screener. One entry here is validated, computed, stored, documented and offered on the page.
import * as ta from "@tickwell/analytics";
import type { AssetFacts } from "../fundamentals/facts.ts";
import { figures, line, lines, type Reading, type Study } from "./study.ts";

/** Raise it when a field's rule changes, so that the stored values are computed again. A new field needs no change. */
export const RULES_VERSION = 1;

export const GROUPS = ["Price", "Momentum", "Trend", "Volume", "Risk", "Fundamentals", "Scores"] as const;
export const UNITS = ["price", "percent", "number", "amount", "dollars", "days"] as const;

interface Description {
  group: (typeof GROUPS)[number];
  label: string;
  unit: (typeof UNITS)[number];
}

/** A field comes from the interval's candles, or belongs to the asset whatever the interval. */
export type Field = Description & ({ ofCandles: Reading } | { ofAsset: (facts: AssetFacts) => number });

const inGroup = (group: Description["group"]) => (label: string, unit: Description["unit"], ofCandles: Reading) =>
  ({ group, label, unit, ofCandles }) satisfies Field;
const ofAsset = (
  label: string,
  unit: Description["unit"],
  fact: keyof AssetFacts,
  group: Description["group"] = "Fundamentals",
) => ({ group, label, unit, ofAsset: (facts) => facts[fact] }) satisfies Field;
const [price, momentum, trend] = [inGroup("Price"), inGroup("Momentum"), inGroup("Trend")];
const [volume, risk, score] = [inGroup("Volume"), inGroup("Risk"), inGroup("Scores")];

const candle = lines((bars) => bars);
const close = candle("close");
const sma = (period: number) => line((bars) => ta.sma(bars.close, period));
const ema = (period: number) => line((bars) => ta.ema(bars.close, period));
const roc = (period: number) => line((bars) => ta.roc(bars.close, period));
const change = (period: number) => line((bars) => ta.change(bars.close, period));
const [ema20, ema50, change5, change20] = [ema(20), ema(50), change(5), change(20)];
const rsi = line((bars) => ta.rsi(bars.close, 14));
const macd = lines((bars) => ta.macd(bars.close));
const stochastic = lines((bars) => ta.stochastic(bars, 14));
const dmi = lines((bars) => ta.dmi(bars, 14));
const bollinger = lines((bars) => ta.bollinger(bars.close, 20));
const pivots = figures(({ bars }) => ta.pivotPoints(bars));
const lifetime = figures(({ bars, subject }) => ta.lifetimeFigures(bars, subject.lifetime));
const ratios = figures(({ bars, subject: { interval, benchmark } }) => {
  const returns = ta.returnsOf(bars, interval);
  const market = ta.returnsOf(benchmark, interval, ta.RISK_PERIODS + 1);
  return { ...ta.sharpeAndSortino(returns, interval), ...ta.alphaAndBeta(returns, market, interval) };
});
const profile = figures(({ bars }) => ({ poc: ta.volumeProfile(ta.sliceBars(bars, -100))?.poc ?? Number.NaN }));

export const atr = line((bars) => ta.atr(bars, 14));
export const levelsOf = ({ bars }: Study): ta.Level[] => ta.supportAndResistance(bars);
const nearest =
  (type: ta.Level["type"]): Reading =>
  (study) =>
    ta.nearestLevels(study.figure(levelsOf))[type]?.price_level ?? Number.NaN;

export const FIELDS = {
  open: price("Open", "price", candle("open")),
  high: price("High", "price", candle("high")),
  low: price("Low", "price", candle("low")),
  close: price("Close", "price", close),
  change_pct: price("Change over one candle", "percent", roc(1)),
  change_7_pct: price("Change over 7 candles", "percent", roc(7)),
  change_30_pct: price("Change over 30 candles", "percent", roc(30)),
  change_24h_pct: ofAsset("Change over 24 hours", "percent", "change24h", "Price"),
  ath_distance_pct: price("Distance from the all-time high", "percent", lifetime("fromHigh")),
  atl_distance_pct: price("Distance from the all-time low", "percent", lifetime("fromLow")),
  support: price("Nearest support", "price", nearest("support")),
  resistance: price("Nearest resistance", "price", nearest("resistance")),
  pivot: price("Pivot point", "price", pivots("pivot")),

  rsi_14: momentum("RSI 14", "number", rsi),
  roc_12: momentum("Rate of change 12", "percent", roc(12)),
  williams_r_14: momentum(
    "Williams %R 14",
    "number",
    line((bars) => ta.williamsR(bars, 14)),
  ),
  stoch_k_14: momentum("Stochastic %K 14", "number", stochastic("k")),
  stoch_d_14: momentum("Stochastic %D 14", "number", stochastic("d")),
  cci_20: momentum(
    "CCI 20",
    "number",
    line((bars) => ta.cci(ta.typicalPrice(bars), 20)),
  ),
  macd: momentum("MACD", "number", macd("macd")),
  macd_signal: momentum("MACD signal", "number", macd("signal")),
  macd_histogram: momentum("MACD histogram", "number", macd("histogram")),

  sma_20: trend("SMA 20", "price", sma(20)),
  sma_50: trend("SMA 50", "price", sma(50)),
  sma_200: trend("SMA 200", "price", sma(200)),
  ema_20: trend("EMA 20", "price", ema20),
  ema_50: trend("EMA 50", "price", ema50),
  ema_200: trend("EMA 200", "price", ema(200)),
  ema_cross: trend(
    "EMA 20 against 50 (1, 0 or -1)",
    "number",
    line((bars) => ta.emaCross(bars.close, 20, 50).signal),
  ),
  adx_14: trend("ADX 14", "number", dmi("adx")),
  plus_di_14: trend("+DI 14", "number", dmi("plus")),
  minus_di_14: trend("-DI 14", "number", dmi("minus")),
  bb_upper: trend("Upper Bollinger band", "price", bollinger("upper")),
  bb_lower: trend("Lower Bollinger band", "price", bollinger("lower")),
  bb_width: trend("Bollinger width", "percent", bollinger("width")),
  bb_position: trend("Bollinger position (0 to 1)", "number", bollinger("position")),
  atr_14: trend("ATR 14", "price", atr),
  atr_pct: trend("ATR 14, of the close", "percent", (study) => (100 * atr(study)) / close(study)),

  volume: volume("Volume", "amount", candle("volume")),
  volume_usd: volume("Volume in dollars", "dollars", (study) => candle("volume")(study) * close(study)),
  volume_24h_usd: ofAsset("Volume over 24 hours", "dollars", "volume24h", "Volume"),
  relative_volume_20: volume(
    "Volume against the last 20",
    "number",
    line((bars) => ta.relativeVolume(bars, 20)),
  ),
  volume_channel_20: volume(
    "Volume channel (0 to 1)",
    "number",
    line((bars) => ta.volumeChannel(bars, 20).position),
  ),
  obv: volume("OBV", "amount", line(ta.obv)),
  obv_trend_7: volume(
    "OBV trend 7 (-1 to 1)",
    "number",
    line((bars) => ta.obvTrend(bars, 7)),
  ),
  cmf_20: volume(
    "CMF 20",
    "number",
    line((bars) => ta.cmf(bars, 20)),
  ),
  vwap: volume("VWAP of the UTC day", "price", line(ta.vwap)),
  vwap_20: volume(
    "VWAP 20",
    "price",
    line((bars) => ta.rollingVwap(bars, 20)),
  ),
  volume_poc_100: volume("Busiest price of 100 candles", "price", profile("poc")),

  sharpe: risk("Sharpe ratio", "number", ratios("sharpe")),
  sortino: risk("Sortino ratio", "number", ratios("sortino")),
  alpha: risk("Alpha against BTC, a year", "percent", ratios("alpha")),
  beta: risk("Beta against BTC", "number", ratios("beta")),

  market_cap: ofAsset("Market cap", "dollars", "marketCap"),
  dominance_pct: ofAsset("Dominance", "percent", "dominance"),
  circulating_supply: ofAsset("Circulating supply", "amount", "supply"),
  age_days: inGroup("Fundamentals")("Days of history", "days", lifetime("ageDays")),

  technical_score: score("Technical score", "number", (study) =>
    ta.technicalScore({
      ...{ close: close(study), atr: atr(study), ema20: ema20(study), ema50: ema50(study) },
      ...{
        macdHistogram: macd("histogram")(study),
        plus: dmi("plus")(study),
        minus: dmi("minus")(study),
        adx: dmi("adx")(study),
      },
    }),
  ),
  levels_score: score("Levels score", "number", (study) =>
    ta.levelsScore(study.figure(levelsOf), close(study), atr(study)),
  ),
  momentum_score: score("Momentum score", "number", (study) =>
    ta.momentumScore({ atr: atr(study), change5: change5(study), change20: change20(study), rsi: rsi(study) }),
  ),
  sentiment_score: ofAsset("Sentiment score", "number", "sentimentScore", "Scores"),
  fundamentals_score: ofAsset("Fundamentals score", "number", "fundamentalsScore", "Scores"),
} satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;
export const FIELD_NAMES = Object.keys(FIELDS) as FieldName[];

/** Null, or absent, where there is too little to go on. */
export type Values = Partial<Record<FieldName, number | null>>;
