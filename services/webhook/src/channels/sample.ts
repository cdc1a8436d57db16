// A trade idea that the caller makes up, to build a workflow against.
import type { Message } from "@tickwell/core/channels";
import { field } from "@tickwell/core/http";
import { plainDecimal } from "@tickwell/feeds";
import { type Static, Type } from "typebox";
import { invalid, textOf } from "./kinds/kind.ts";

const DIRECTIONS = ["LONG", "SHORT", "NEUTRAL"] as const;
const MAX_TARGETS = 10;
const MAX_EXPLANATION = { lines: 30, characters: 4000 };

export const Sample = Type.Object({
  pair: field.text("Up to 30 characters.", "BTCUSDT"),
  timeframe: field.text("Up to 10 characters.", "1h"),
  direction: field.choice(DIRECTIONS, "In any case. `NEUTRAL` needs no levels."),
  entry_zone: Type.Union([
    Type.Object({ low: field.number("In US dollars.", 64900), high: field.number("Not below `low`.", 65100) }),
    Type.Null(),
  ]),
  stop_loss: Type.Union([field.number("In US dollars.", 64000), Type.Null()]),
  take_profit_levels: Type.Array(field.number("In US dollars.", 67000), { maxItems: MAX_TARGETS }),
  confidence: field.number("From 0 to 100.", 72),
  explanation: Type.Union([field.text("In words.", "A test."), field.texts("Or as a list of lines.")]),
});
type Sample = Static<typeof Sample>;

export function readSample(body: Record<string, unknown>): Sample {
  const direction = DIRECTIONS.find((each) => each === textOf(body.direction).toUpperCase());
  if (!direction) throw invalid(`direction must be one of ${DIRECTIONS.join(", ")}.`);
  const isLeftOut = (name: string): boolean => direction === "NEUTRAL" && (body[name] ?? null) === null;
  const confidence = numberOf(textOf(body.confidence).replace(/\s*%$/, ""));
  if (!(confidence <= 100)) throw invalid("confidence must be a number from 0 to 100.");
  return {
    pair: readLabel("pair", body.pair, 30),
    timeframe: readLabel("timeframe", body.timeframe, 10),
    direction,
    entry_zone: isLeftOut("entry_zone") ? null : readZone(Object(body.entry_zone)),
    stop_loss: isLeftOut("stop_loss") ? null : readPrice("stop_loss", body.stop_loss),
    take_profit_levels: isLeftOut("take_profit_levels") ? [] : readTargets(body.take_profit_levels),
    confidence,
    explanation: readExplanation(body.explanation),
  };
}

export function sampleMessage(sample: Sample): Message {
  const { pair, timeframe, direction, entry_zone: zone, stop_loss, take_profit_levels: targets, confidence } = sample;
  const lines = [
    zone ? `Entry ${plainDecimal(zone.low)} to ${plainDecimal(zone.high)}` : "",
    stop_loss ? `Stop ${plainDecimal(stop_loss)}` : "",
    targets.length > 0 ? `Targets ${targets.map(plainDecimal).join(", ")}` : "",
    `Confidence ${confidence}%`,
    ...[sample.explanation].flat().flatMap((text) => text.split("\n")),
  ];
  return { type: "signal.test", data: sample, title: `Test: ${direction} ${pair} ${timeframe}`, lines };
}

function readLabel(name: string, value: unknown, maxLength: number): string {
  const text = textOf(value);
  if (text === "" || text.length > maxLength) throw invalid(`${name} must be text of 1 to ${maxLength} characters.`);
  return text;
}

/** NaN unless it is a plain number from 0 up. */
function numberOf(text: string): number {
  return /^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
}

function readPrice(name: string, value: unknown): number {
  const price = numberOf(textOf(value).replace(/^\$\s*/, ""));
  if (price >= 1e-18 && price <= 1e15) return price;
  throw invalid(`${name} must be a price above 0 with no comma, such as 65000.5.`);
}

function readZone(zone: Record<string, unknown>): Sample["entry_zone"] {
  const [low, high] = [readPrice("entry_zone.low", zone.low), readPrice("entry_zone.high", zone.high)];
  if (low > high) throw invalid("entry_zone.low is above entry_zone.high. Swap them.");
  return { low, high };
}

function readTargets(value: unknown): number[] {
  if (!Array.isArray(value) || value.length > MAX_TARGETS)
    throw invalid(`take_profit_levels must be a list of at most ${MAX_TARGETS} prices.`);
  return value.map((each) => readPrice("Each of take_profit_levels", each));
}

function readExplanation(value: unknown): Sample["explanation"] {
  const { lines, characters } = MAX_EXPLANATION;
  const texts = [value].flat();
  if (texts.length > lines || texts.some((text) => typeof text !== "string") || texts.join("").length > characters)
    throw invalid(
      `explanation must be text, or a list of at most ${lines} texts, with ${characters} characters in all.`,
    );
  return value as Sample["explanation"];
}
