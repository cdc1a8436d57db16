// Signals and readings as callers see them.
import {
  CONFIDENCES,
  confidenceOf,
  ENTRY_WINDOW_MS,
  exitPrices,
  FACTOR_NAMES,
  type FactorName,
  type Factors,
  PROFILE_NAMES,
  SIGNAL_LIFE_MS,
} from "@tickwell/analytics";
import type { Row } from "@tickwell/core/db";
import { field, named, orNull } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import { TICKER } from "../http/schemas.ts";

export const STATUSES = ["ACTIVE", "EXPIRED", "WIN", "LOSS", "INCOMPLETE"] as const;
export const DETECTORS = ["momentum", "burst", "manual"] as const;
export const PROFILE = field.choice(PROFILE_NAMES, "The engine's profile at the time.");
export const CONFIDENCE = field.choice(
  CONFIDENCES,
  "`MEDIUM` from a score of 50, `HIGH` from 65 and `SNIPER` from 80.",
);

const ENTRY_BAND = 0.001;

const factor = (description: string, example: number) => orNull(field.number(description, example));
const FACTOR_FIELDS = {
  momentum_5m: factor("The last candle's move, in percent.", 0.42),
  momentum_15m: factor("That of the last three.", 0.81),
  relative_volume: factor("Its volume, over the mean of the 20 before.", 2.1),
  rsi: factor("Of 14 candles.", 63.2),
  relative_strength: factor("The share of the other scanned assets that did worse in the last hour.", 0.9),
  trend_persistence: factor("The share of the last three candles that rose.", 1),
  body_wick_ratio: factor("The candle's rise, over its range.", 0.74),
  spread: factor("Always null, since it takes an order book.", 0.02),
  breakout_rank: factor("The share of the four hours before whose highs it closed above.", 0.96),
} satisfies Record<FactorName, unknown>;

export const Signal = named(
  "Signal",
  Type.Object({
    id: field.text("The asset and the time.", "ETH_20260809_210500"),
    symbol: TICKER,
    detector: field.choice(DETECTORS, "What made it."),
    profile: PROFILE,
    status: field.choice(STATUSES, "`ACTIVE` for 20 minutes and then `EXPIRED`, until the candles decide it."),
    score: field.number("From 0 to 100. It is no probability.", 71.4),
    confidence: CONFIDENCE,
    reason: field.text("In words.", "Up 0.42% in 5 minutes and 0.81% in 15, with RSI at 63."),
    generated_at: field.time("The close of the candle that it comes from."),
    expiry_at: field.time("When the entry window closes."),
    evaluation_at: field.time("When the hold ends."),
    price: field.number("When it was made.", 2500),
    entry_low: field.number("0.1% under that price.", 2497.5),
    entry_high: field.number("0.1% over it.", 2502.5),
    entry_price: orNull(field.number("The next candle's open, once that candle has closed.", 2500.2)),
    target_price: field.number("From `entry_price`, or from `price` until that is known.", 2530),
    stop_price: field.number("Likewise.", 2485),
    target_pct: field.number("Above the entry.", 1.2),
    stop_loss_pct: field.number("Below the entry.", 0.6),
    max_price_reached: orNull(field.number("Up to the candle of the exit.", 2531.4)),
    min_price_reached: orNull(field.number("Likewise.", 2496)),
    exit_price: orNull(field.number("Null while it is open, and if a gap in the candles left it undecided.", 2530)),
    exited_at: orNull(field.time("The close of the candle that decided it.")),
    evaluated_profit_pct: orNull(field.number("After a fee of 0.1% and slippage of 0.05%, each way.", 0.9)),
    factors: orNull(Type.Object(FACTOR_FIELDS)),
    left_out: field.texts("The factors that the data could not give.", ["spread"]),
  }),
);

export const Reading = named(
  "SignalReading",
  Type.Object({
    time: field.time("The close of the candle that was judged, or the end of a burst's window."),
    symbol: TICKER,
    profile: PROFILE,
    rejection: orNull(
      field.text(
        "The first test that it failed. A burst's starts with `burst_`. Null for a signal.",
        "relative_volume",
      ),
    ),
    price: orNull(field.number("Null, as the rest are, if its candles were stale or had a gap.", 2500)),
    score: orNull(field.number("From 0 to 100.", 38.5)),
    ...FACTOR_FIELDS,
    burst_move_pct: factor("A burst's rise in its 5 seconds. Null for a scan.", 0.5),
    burst_times_usual: factor("Its volume, over the mean of the 60 windows before.", 21.1),
  }),
);

export const NO_FACTORS = Object.fromEntries(FACTOR_NAMES.map((name) => [name, null])) as Factors;

export function signalView({ asset, outcome, ...row }: Row<"signals">, nowMs: number): Static<typeof Signal> {
  const madeMs = row.generated_at.getTime();
  const factors = row.factors as Factors | null;
  const { target, stop } = exitPrices(row.entry_price ?? row.price, row);
  return {
    ...{ ...row, symbol: asset, confidence: confidenceOf(row.score), factors },
    status: outcome ?? (nowMs < madeMs + ENTRY_WINDOW_MS ? "ACTIVE" : "EXPIRED"),
    expiry_at: new Date(madeMs + ENTRY_WINDOW_MS),
    evaluation_at: new Date(madeMs + SIGNAL_LIFE_MS),
    entry_low: withoutNoise(row.price * (1 - ENTRY_BAND)),
    entry_high: withoutNoise(row.price * (1 + ENTRY_BAND)),
    target_price: withoutNoise(target),
    stop_price: withoutNoise(stop),
    exit_price: row.exit_price && withoutNoise(row.exit_price),
    left_out: FACTOR_NAMES.filter((name) => factors?.[name] === null),
  };
}

export function readingView({ asset, factors, ...row }: Row<"signal_readings">): Static<typeof Reading> {
  return { symbol: asset, ...row, ...NO_FACTORS, burst_move_pct: null, burst_times_usual: null, ...factors };
}

export function withoutNoise(price: number): number {
  return Number(price.toPrecision(10));
}
