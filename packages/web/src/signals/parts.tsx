import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { capitalised } from "../analysis/values.tsx";
import { formatNumber, formatPercent } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { type Column, Table } from "../ui/table.tsx";
import type { Tone } from "../ui/tones.tsx";

export type Signal = Answer<"GET /api/v1/signals">["data"][number];
export type TierRecord = Answer<"GET /api/v1/signals/statistics">["by_confidence"][number];
type TrackRecord = Omit<TierRecord, "confidence">;

export const FACTOR_LABELS: Record<keyof NonNullable<Signal["factors"]>, string> = {
  momentum_5m: "5m momentum",
  momentum_15m: "15m momentum",
  relative_volume: "Relative volume",
  rsi: "RSI",
  relative_strength: "Relative strength",
  trend_persistence: "Trend persistence",
  body_wick_ratio: "Body to range",
  spread: "Spread",
  breakout_rank: "Breakout rank",
};

const REJECTIONS: Record<string, string> = {
  ...FACTOR_LABELS,
  stale: "Stale candles",
  gap: "A gap in the candles",
  illiquid: "Too little trading",
  overextended: "Rose too far at once",
  btc_crash: "BTC fell 2% in an hour",
  btc_unknown: "BTC's candles are missing",
  cooldown: "Cooling down",
  outranked: "Three others scored higher",
};

export function rejectionLabel(code: string | null): string {
  if (code?.startsWith("burst_")) return `${rejectionLabel(code.replace("burst_", ""))} (a burst)`;
  return REJECTIONS[code ?? ""] ?? String(code);
}

export function percent(value: number | null, options?: { signed?: boolean; decimals?: number }): string {
  return value === null ? "–" : formatPercent(value / 100, options);
}

export function Profit({ value }: { value: number | null }): ReactNode {
  const colour = value === null || value === 0 ? "" : value > 0 ? "text-accent" : "text-danger";
  return <span className={colour}>{percent(value, { signed: true })}</span>;
}

const TONES: Partial<Record<string, Tone>> = { WIN: "good", LOSS: "danger", SNIPER: "good", HIGH: "info" };

/** A status, or a confidence. */
export function Label({ of }: { of: Signal["status"] | Signal["confidence"] }): ReactNode {
  return <Badge tone={TONES[of] ?? "neutral"}>{capitalised(of.toLowerCase())}</Badge>;
}

export function winInterval({ win_rate_low_pct: low, win_rate_high_pct: high }: TrackRecord): string {
  return low === null ? "–" : `${percent(low, { decimals: 1 })} to ${percent(high, { decimals: 1 })}`;
}

export const RECORD_COLUMNS: Column<TrackRecord>[] = [
  { header: "Trades", numeric: true, cell: ({ trades }) => formatNumber(trades) },
  { header: "Win rate", numeric: true, cell: ({ win_rate_pct }) => percent(win_rate_pct, { decimals: 1 }) },
  { header: "95% interval", numeric: true, cell: winInterval },
  { header: "Per trade", numeric: true, cell: ({ expectancy_pct }) => <Profit value={expectancy_pct} /> },
  { header: "Give or take", numeric: true, cell: ({ expectancy_margin_pct }) => percent(expectancy_margin_pct) },
];

export function ByConfidence({ rows }: { rows: TierRecord[] }): ReactNode {
  const columns: Column<TierRecord>[] = [
    { header: "Confidence", cell: ({ confidence }) => <Label of={confidence} /> },
    ...RECORD_COLUMNS,
  ];
  return <Table label="By confidence" stack={false} columns={columns} rows={rows} rowKey={(row) => row.confidence} />;
}

export function NeverTrades(): ReactNode {
  return (
    <p className="text-xs text-muted">
      Tickwell never trades. A signal describes past prices, and is not financial advice. Profits are after fees and
      slippage.
    </p>
  );
}
