import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";

type Dimension = Answer<"GET /api/v1/scores/{symbol}">["missing_dimensions"][number];

export const DIMENSIONS: Dimension[] = ["technical", "levels", "momentum", "sentiment", "fundamentals"];
export const WATCHLIST = "GET /api/v1/watchlist";
/** Every answer that depends on the weights. */
export const WEIGHTED = ["GET /api/v1/rankings", "GET /api/v1/scores/{symbol}", "GET /api/v1/trades", WATCHLIST];

export function toneOf(score: number): "good" | "warning" | "danger" {
  return score > 70 ? "good" : score >= 40 ? "warning" : "danger";
}

export function Score({ score }: { score: number | null }): ReactNode {
  return score === null ? "–" : <Badge tone={toneOf(score)}>{score.toFixed(1)}</Badge>;
}
