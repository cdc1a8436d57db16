import type { Answer } from "@tickwell/client";
import { ChartCandlestick } from "lucide-react";
import type { ReactNode } from "react";
import { useUser } from "../api/session.ts";
import { formatCompact, formatPercent, formatPrice } from "../format/numbers.ts";
import { ButtonLink } from "../ui/button.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { useInterval } from "./interval.tsx";

export type Field = Answer<"GET /api/v1/screening/fields">["data"][number];

const FORMATS: Record<Field["unit"], (value: number) => string> = {
  price: formatPrice,
  percent: (value) => formatPercent(value / 100),
  // A small asset's MACD must not round to nothing.
  number: (value) =>
    value.toLocaleString(
      "en-US",
      Math.abs(value) < 0.1 && value !== 0
        ? { maximumSignificantDigits: 3 }
        : { minimumFractionDigits: 2, maximumFractionDigits: 2 },
    ),
  amount: formatCompact,
  dollars: (value) => `$${formatCompact(value)}`,
  days: (value) => value.toLocaleString("en-US"),
};

export function formatValue(value: number | null | undefined, unit: Field["unit"]): string {
  return typeof value === "number" ? FORMATS[unit](value) : "–";
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function NoCandles({ of = "No asset has" }: { of?: string }): ReactNode {
  const [interval] = useInterval();
  const isAdmin = useUser()?.role === "admin";
  return (
    <EmptyState
      icon={ChartCandlestick}
      title={`${of} ${interval} candles yet`}
      action={
        isAdmin && (
          <ButtonLink to="/admin/candles" variant="secondary">
            Import candles
          </ButtonLink>
        )
      }
    >
      {interval === "1w" || interval === "1M"
        ? "Weeks and months exist only where a file of them was imported. Choose a shorter interval."
        : "History is fetched from the exchanges in the first minutes after a start. An admin can also import it."}
    </EmptyState>
  );
}

export function NotAdvice(): ReactNode {
  return <p className="text-xs text-muted">These figures describe past prices. They are not financial advice.</p>;
}
