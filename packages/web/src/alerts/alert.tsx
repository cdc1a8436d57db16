import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { Badge } from "../ui/badge.tsx";

export const ALERTS = "GET /api/v1/alerts";
export const REFRESH_MS = 3000;

export type Alert = Answer<typeof ALERTS>[number];

const STATES = {
  waiting: ["info", "Waiting"],
  pending: ["warning", "Delivering"],
  delivered: ["good", "Delivered"],
  failed: ["danger", "Failed"],
  cancelled: ["neutral", "Cancelled"],
} as const;

/** With every digit, since a rounded line would be another line. */
export function formatExactly(price: number): string {
  const text = price.toLocaleString("en-US", { style: "currency", currency: "USD", maximumSignificantDigits: 17 });
  return text.replace(/\.\d$/, "$&0");
}

/** "BTC above $70,000" */
export function lineOf({ ticker, condition, target_price }: Alert): string {
  return `${ticker} ${condition === "gt" ? "above" : "below"} ${formatExactly(target_price)}`;
}

export function State({ alert }: { alert: Alert }): ReactNode {
  const [tone, label] = STATES[alert.delivery_status ?? "waiting"];
  return (
    <Badge tone={tone} dot>
      {label}
    </Badge>
  );
}
