export const DIMENSIONS = ["technical", "levels", "momentum", "sentiment", "fundamentals"] as const;

export type Dimension = (typeof DIMENSIONS)[number];
export type Weights = Record<Dimension, number>;

export const DEFAULT_WEIGHTS: Weights = {
  technical: 0.25,
  levels: 0.2,
  momentum: 0.25,
  sentiment: 0.15,
  fundamentals: 0.15,
};

/** The weighted mean of the scores that there are. A missing one counts as neither good nor bad: it is left out. */
export function compositeScore(
  scores: readonly { dimension: Dimension; score: number }[],
  weights: Weights,
): number | null {
  const weight = scores.reduce((total, { dimension }) => total + weights[dimension], 0);
  const weighted = scores.reduce((total, { dimension, score }) => total + weights[dimension] * score, 0);
  return weight > 0 ? Math.round((100 * weighted) / weight) / 100 : null;
}
