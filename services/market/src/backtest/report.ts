import { field } from "@tickwell/core/http";
import { Type } from "typebox";
import { TICKER } from "../http/schemas.ts";
import { ByConfidence, RECORD_FIELDS } from "../signals/statistics.ts";
import { PROFILE } from "../signals/views.ts";

export const USUAL_DAYS = 30;
export const LISTED_TRADES = 1000;

const GROWTH = {
  return_pct: field.number("Of the equity, over the whole range.", -12.4),
  max_drawdown_pct: field.number("Its deepest fall from a peak.", 14.1),
};
const Traded = Type.Object({ ...RECORD_FIELDS, ...GROWTH });
const equity = field.number("It starts at 100.", 98.2);
const counts = (description: string) => Type.Record(Type.String(), Type.Integer(), { description });

export const Report = Type.Object({
  from: field.time("The open of the first candle."),
  until: field.time("The close of the last."),
  profile: PROFILE,
  fee_pct: field.number("Each way.", 0.1),
  slippage_pct: field.number("Each way.", 0.05),
  symbols: field.texts("Those that have candles in the range.", ["BTC", "ETH"]),
  candles: field.integer("How many those are.", 80640),
  simulated: field.flag("Whether any of them are made up."),
  signals: field.integer("One that the candles do not decide is no trade.", 124),
  strategy: Traded,
  random_entries: Traded,
  buy_and_hold: Type.Object(GROWTH),
  by_confidence: ByConfidence,
  rejections: counts("By their reason."),
  left_out: counts("How many signals lacked each factor."),
  guard_trips: Type.Array(
    Type.Object({ from: field.time("When signals stopped."), until: field.time("When they resumed.") }),
  ),
  equity_curve: Type.Array(
    Type.Object({
      time: field.time("Up to 501, evenly spread."),
      strategy: equity,
      random_entries: equity,
      buy_and_hold: equity,
    }),
  ),
  trades: Type.Array(
    Type.Object({
      symbol: TICKER,
      generated_at: field.time("The signal's time, which is also the entry's."),
      exited_at: field.time("The close of the candle that decided it."),
      score: field.number("From 0 to 100.", 71.4),
      status: field.choice(["WIN", "LOSS", "INCOMPLETE"], "How it ended."),
      entry_price: field.number("Before slippage.", 2500),
      exit_price: field.number("Before slippage.", 2530),
      profit_pct: field.number("After costs.", 0.9),
    }),
    { description: `The last ${LISTED_TRADES}, the oldest first.` },
  ),
});
