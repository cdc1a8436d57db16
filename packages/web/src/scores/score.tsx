import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { capitalised } from "../analysis/values.tsx";
import { Badge } from "../ui/badge.tsx";
import type { Column } from "../ui/table.tsx";

export type Scored = Omit<Answer<"GET /api/v1/scores/{symbol}">, "weights" | "computed_at">;
export type Dimension = Scored["missing_dimensions"][number];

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

export const SCORE_COLUMNS: Column<Scored>[] = [
  { header: "Composite", numeric: true, cell: ({ composite_score }) => <Score score={composite_score} /> },
  ...DIMENSIONS.map((name) => ({
    header: capitalised(name),
    numeric: true,
    cell: ({ dimensions }: Scored) =>
      dimensions.find(({ dimension }) => dimension === name)?.score.toFixed(0) ?? <span className="text-muted">–</span>,
  })),
];
