import type { Row } from "../db/index.ts";

export type Confidence = Row<"channels">["min_confidence"];

/** The lowest first. */
export const CONFIDENCES = ["LOW", "MEDIUM", "HIGH", "SNIPER"] as const satisfies Confidence[];

/** The filters that a signal of this confidence passes. */
export function confidencesUpTo(confidence: Confidence): Confidence[] {
  return CONFIDENCES.slice(0, CONFIDENCES.indexOf(confidence) + 1);
}

/** In any case. Undefined if it is none of them. */
export function readConfidence(typed: unknown): Confidence | undefined {
  return CONFIDENCES.find((each) => typeof typed === "string" && each === typed.trim().toUpperCase());
}
