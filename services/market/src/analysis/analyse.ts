// Candles in, and a finished analysis out: the same steps for a market and for a picture.
import { randomUUID } from "node:crypto";
import {
  type Chart,
  type Factor,
  flawIn,
  IDEA_WEIGHTS,
  ideaOf,
  priceText,
  type Risk,
  reasonsOf,
  sliceBars,
  summaryOf,
  usualRange,
} from "@tickwell/analytics";
import type { ModelCaller, Verdict } from "../models/caller.ts";
import type { Inputs, Model } from "../models/model.ts";
import type { Analysis, Candles } from "./schemas.ts";

const SHOWN_CANDLES = 80;
const FORECAST_CLOSES = 256;
export const NOT_ADVICE = "This describes past prices, and is not financial advice.";

/** What every order for an analysis holds. */
export interface Order {
  risk: Risk;
  models: Model[];
}

export interface Subject extends Chart {
  about: Pick<Analysis, "mode" | "pair" | "timeframe" | "exchange" | "quote" | "simulated">;
  /** Why these candles must give no signal. */
  flaw?: string | undefined;
  /** Doubts about them, which must travel with the result. */
  warnings?: string[];
  /** Or why there is none. */
  sentiment: Omit<Factor, "name" | "weight"> | string;
  inputs: Partial<Pick<Inputs, "vision" | "sentiment">>;
}

export interface Result {
  analysis: Analysis;
  candles: Candles;
}

export async function analyseSubject(
  subject: Subject,
  order: Order,
  caller: ModelCaller,
  nowMs: number,
): Promise<Result> {
  const { about, price, bars } = subject;
  const flaw = subject.flaw ?? flawIn(bars);
  const opening = { id: randomUUID(), created_at: new Date(nowMs).toISOString(), ...about, price };
  const findings = flaw ? withheld(flaw) : await examine(subject, order, caller);
  const analysis = { ...opening, ...findings, text: "" };
  const facts = [titleOf(analysis), ...linesOf(analysis)].join("\n");
  if (!flaw) analysis.models.push(...(await caller.askAll(order.models, { explanation: facts })));

  const newest = sliceBars(bars, -SHOWN_CANDLES);
  const candles = Array.from(newest.time, (time, bar) => ({
    time: Number.isNaN(time) ? null : new Date(time).toISOString(),
    ...{ open: newest.open[bar] as number, high: newest.high[bar] as number },
    ...{ low: newest.low[bar] as number, close: newest.close[bar] as number },
  }));
  return { analysis: { ...analysis, text: `${facts}\n${NOT_ADVICE}` }, candles };
}

type Findings = Omit<Analysis, "id" | "created_at" | "price" | "text" | keyof Subject["about"]>;

async function examine(subject: Subject, { risk, models }: Order, caller: ModelCaller): Promise<Findings> {
  const { bars, sentiment, inputs, warnings = [] } = subject;
  const forecast = { closes: [...bars.close.subarray(-FORECAST_CLOSES)], range: usualRange(bars) };
  const verdicts = await caller.askAll(models, { ...inputs, forecast });
  const hasNews = typeof sentiment !== "string";
  const idea = ideaOf(subject, [
    ...(hasNews ? [{ name: "sentiment", weight: IDEA_WEIGHTS.sentiment, ...sentiment }] : []),
    ...verdicts.flatMap((verdict) => factorOf(verdict, models)),
  ]);
  const { direction, score, confidence, plan, patterns, higher } = idea;
  return {
    ...{ direction, score, confidence, entry_zone: plan?.entry_zone ?? null, entry_price: plan?.entry_price ?? null },
    ...{ stop_loss: plan?.stop_loss ?? null, take_profit_levels: plan?.take_profit_levels ?? [] },
    ...{ position_type: idea.position, ltf_bias: idea.bias, htf_bias: higher.bias ?? null },
    higher_timeframe: higher.timeframe ?? null,
    factors: idea.factors.map((factor) => ({ ...factor, score: Math.round(100 * factor.score) / 100 })),
    ...{ left_out: hasNews ? [] : ["sentiment"], patterns, withheld: null, summary: summaryOf(idea) },
    explanation: [...warnings, ...reasonsOf(idea, risk), ...(hasNews ? [] : [sentiment])].join("\n"),
    models: verdicts,
  };
}

function withheld(flaw: string): Findings {
  return {
    ...{ direction: "NEUTRAL", score: 0, confidence: 0, entry_zone: null, entry_price: null, stop_loss: null },
    ...{ take_profit_levels: [], position_type: "no_trade", ltf_bias: null, htf_bias: null, higher_timeframe: null },
    ...{ factors: [], left_out: Object.keys(IDEA_WEIGHTS), patterns: [], withheld: flaw, models: [] },
    ...{ summary: "There is no signal, since one from these candles could be wrong.", explanation: flaw },
  };
}

function factorOf({ name, task, score }: Verdict, models: Model[]): Factor[] {
  if (score === null) return [];
  const { weight } = models.find((model) => model.name === name) as Model;
  return [
    {
      name: `model:${name}`,
      score,
      weight,
      reason: `The ${task} model ${name} scores it ${score}, on a scale from -1 to 1.`,
    },
  ];
}

export function titleOf({ pair, timeframe, exchange, direction, confidence, simulated, withheld }: Analysis): string {
  const what = [pair ?? "A chart", timeframe, exchange && `on ${exchange}`, simulated && "(simulated)"];
  return `${what.filter(Boolean).join(" ")}: ${withheld ? "no signal" : `${direction}, confidence ${confidence}%`}`;
}

export function linesOf({ entry_zone, stop_loss, take_profit_levels, summary, explanation }: Analysis): string[] {
  const levels =
    entry_zone && stop_loss !== null
      ? [
          `Entry: ${priceText(entry_zone.low)} to ${priceText(entry_zone.high)}`,
          `Stop: ${priceText(stop_loss)}`,
          `Targets at 1:2 and 1:3: ${take_profit_levels.map(priceText).join(" and ")}`,
        ]
      : [];
  return [...levels, summary, ...explanation.split("\n")];
}
