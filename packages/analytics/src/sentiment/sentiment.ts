import { HOUR_MS } from "../series/intervals.ts";
import { LEXICON, NEGATIONS, PHRASES } from "./lexicon.ts";

export const SENTIMENT_LOOKBACK_HOURS = 72;
const HALF_LIFE_MS = 12 * HOUR_MS;
const NEGATION_REACH = 3;
/** Polarities nearer to 0 than this are neutral. */
const NEUTRAL = 0.15;

/** From -1, bearish, to 1, bullish. A text with no word of the lexicon is 0. */
export function polarityOf(text: string): number {
  const tidy = PHRASES.reduce(
    (so, [phrase, word]) => so.replace(phrase, word),
    text.toLowerCase().replaceAll("’", "'"),
  );
  let [total, size, negatedUntil] = [0, 0, -1];
  for (const [place, word] of (tidy.match(/[a-z']+|[.,;:!?]/g) ?? []).entries()) {
    const weight = weightOf(word);
    if (NEGATIONS.has(word)) negatedUntil = place + NEGATION_REACH;
    total += place <= negatedUntil ? -weight : weight;
    size += Math.abs(weight);
    if (weight !== 0 || /^[.,;:!?]$/.test(word)) negatedUntil = -1;
  }
  // The 1 keeps a single mild word from sounding certain.
  return total / (size + 1);
}

function weightOf(word: string): number {
  const stem = word.replace(/(ing|ed|es|s)$/, "");
  const forms = [word, stem, `${stem}e`, stem.replace(/i$/, "y"), stem.replace(/(.)\1$/, "$1")];
  return forms.map((form) => LEXICON.get(form)).find((weight) => weight !== undefined) ?? 0;
}

export function classify(polarity: number): "bullish" | "bearish" | "neutral" {
  return Math.abs(polarity) < NEUTRAL ? "neutral" : polarity > 0 ? "bullish" : "bearish";
}

/** From 0 to 100. One neutral item of full weight is always counted in, so the score fades to 50 as the news ages. */
export function sentimentScore(items: readonly { polarity: number; timeMs: number }[], nowMs: number): number {
  const recent = items.filter(({ timeMs }) => nowMs - timeMs <= SENTIMENT_LOOKBACK_HOURS * HOUR_MS);
  if (recent.length === 0) return Number.NaN;
  let [total, weights] = [0, 1];
  for (const { polarity, timeMs } of recent) {
    const weight = 0.5 ** (Math.max(0, nowMs - timeMs) / HALF_LIFE_MS);
    total += weight * polarity;
    weights += weight;
  }
  return 50 + (50 * total) / weights;
}
