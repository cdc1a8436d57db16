import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";

export const HISTORY = "GET /api/v1/analyze/history";
export const SETTINGS = "GET /api/v1/analyze/settings";

export type Analysis = Answer<"GET /api/v1/analyze/history/{id}">;
export type Chart = Answer<"POST /api/v1/analyze/screenshot">["chart"];
export type Settings = Answer<typeof SETTINGS>;

/** With no currency sign, since a picture or an exchange may not be in dollars. */
export function formatLevel(price: number): string {
  return price.toLocaleString("en-US", { maximumSignificantDigits: 8 });
}

export function nameOf({ pair, timeframe, exchange }: Pick<Analysis, "pair" | "timeframe" | "exchange">): string {
  return [pair ?? "Chart", timeframe, exchange && `on ${exchange}`].filter(Boolean).join(" ");
}

export const DIRECTIONS = {
  LONG: { label: "Long", tone: "good" },
  SHORT: { label: "Short", tone: "danger" },
  NEUTRAL: { label: "Neutral", tone: "neutral" },
} as const;

export function Direction({ direction, withheld }: Pick<Analysis, "direction" | "withheld">): ReactNode {
  return <Badge tone={DIRECTIONS[direction].tone}>{withheld ? "No signal" : DIRECTIONS[direction].label}</Badge>;
}
