// An idea in plain words.
import type { Idea } from "./idea.ts";
import { rounded } from "./plan.ts";

/** A reader's habits. They change the words, and never a level. */
export interface Risk {
  risk_reward: number;
  max_risk_pct: number;
}

/** In plain decimals, however small. */
export function priceText(price: number): string {
  return price.toLocaleString("en-US", { maximumSignificantDigits: 12 });
}

/** What it means, for a beginner. */
export function summaryOf({ direction, position, plan }: Idea): string {
  if (direction === "NEUTRAL") return "The signs are weak or disagree, so the chart gives no reason to trade now.";
  const [move, bet] = direction === "LONG" ? ["rise", "A long gains if it does"] : ["fall", "A short gains if it does"];
  if (!plan) return `The signs point to a ${move}, but the price swings too widely for a stop and targets.`;
  const pace = position === "swing" ? "a swing, held for many candles" : "a scalp, held for a few candles";
  return `The signs point to a ${move}. ${bet}, and the stop is where the idea has proved wrong. It would be ${pace}.`;
}

export function reasonsOf(idea: Idea, risk: Risk): string[] {
  const { factors, higher, plan, direction, range } = idea;
  const frame = higher.timeframe ? `The ${higher.timeframe} timeframe` : "The higher timeframe";
  const against =
    higher.bias === { LONG: "bearish", SHORT: "bullish", NEUTRAL: "" }[direction] ? ", which is against this idea" : "";
  const reasons = [
    ...factors.map(({ reason }) => reason),
    higher.bias ? `${frame} is ${higher.bias}${against}.` : "There are too few candles to judge a higher timeframe.",
  ];
  if (!plan) return reasons;

  const { entry_price, stop_loss, turn } = plan;
  const distancePct = (100 * Math.abs(entry_price - stop_loss)) / entry_price;
  const where =
    turn === undefined ? "since no recent turn is near" : `behind the turn at ${priceText(rounded(turn, range))}`;
  const sizePct = (100 * risk.max_risk_pct) / distancePct;
  const size =
    sizePct > 100 ? "Even a whole account would lose" : `A position of ${figure(sizePct)}% of an account would lose`;
  const loss = sizePct > 100 ? `less than your limit of ${risk.max_risk_pct}%` : `your limit of ${risk.max_risk_pct}%`;
  reasons.push(
    `The stop is ${figure(distancePct)}% from the entry, ${where}.`,
    `${size} ${loss} at the stop, before fees.`,
  );
  const own = rounded(entry_price + risk.risk_reward * (entry_price - stop_loss), range);
  if (own > 0 && !plan.take_profit_levels.includes(own))
    reasons.push(`Your usual reward of 1:${risk.risk_reward} is reached at ${priceText(own)}.`);
  return reasons;
}

function figure(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 2 });
}
