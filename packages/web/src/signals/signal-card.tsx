import type { ReactNode } from "react";
import { TickerLink } from "../analysis/interval.tsx";
import { formatPrice } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { Facts } from "../ui/stat.tsx";
import { useNow } from "../ui/time.tsx";
import { ExchangeButton, ReminderButton } from "./card-actions.tsx";
import { FACTOR_LABELS, Label, percent, type Signal } from "./parts.tsx";

export function SignalCard({ signal }: { signal: Signal }): ReactNode {
  const { symbol, detector, status, entry_price } = signal;
  const isActive = status === "ACTIVE";
  return (
    <article aria-label={`${symbol} signal`} className="card min-w-0 space-y-3 p-4">
      <header className="flex flex-wrap items-center gap-2">
        <TickerLink symbol={symbol} />
        <Label of={signal.confidence} />
        {detector !== "momentum" && <Badge>{detector === "burst" ? "Burst" : "Made by hand"}</Badge>}
        <Countdown until={isActive ? signal.expiry_at : signal.evaluation_at} to={isActive ? "enter" : "hold"} />
      </header>
      <p className="text-sm wrap-anywhere text-muted">{signal.reason}</p>
      <Facts
        facts={{
          Score: signal.score.toFixed(1),
          Entry:
            entry_price && !isActive
              ? formatPrice(entry_price)
              : `${formatPrice(signal.entry_low)} to ${formatPrice(signal.entry_high)}`,
          [`Target, ${percent(signal.target_pct, { signed: true, decimals: 1 })}`]: formatPrice(signal.target_price),
          [`Stop, ${percent(-signal.stop_loss_pct, { signed: true, decimals: 1 })}`]: formatPrice(signal.stop_price),
        }}
      />
      <div className="flex flex-wrap gap-2">
        <ExchangeButton {...signal} />
        <ReminderButton {...signal} />
      </div>
      {signal.factors && (
        <details className="space-y-3 border-t pt-3 text-sm">
          <summary className="cursor-pointer text-muted">Factors</summary>
          <FactorFacts factors={signal.factors} />
        </details>
      )}
    </article>
  );
}

export function FactorFacts({ factors }: { factors: NonNullable<Signal["factors"]> }): ReactNode {
  const facts = Object.entries(FACTOR_LABELS).map(([name, label]) => {
    const value = factors[name as keyof typeof factors];
    return [label, value === null ? "Left out" : name.startsWith("momentum") ? percent(value) : value.toFixed(2)];
  });
  return <Facts facts={Object.fromEntries(facts)} />;
}

function Countdown({ until, to }: { until: string; to: string }): ReactNode {
  const leftMs = Math.max(0, Date.parse(until) - useNow());
  const clock = new Date(leftMs).toISOString().slice(leftMs < 3_600_000 ? 14 : 12, 19);
  return (
    <span role="timer" className="ml-auto text-sm text-muted tabular-nums">
      <span className="font-medium text-ink">{clock}</span> left to {to}
    </span>
  );
}
