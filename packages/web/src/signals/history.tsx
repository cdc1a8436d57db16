import type { Answer } from "@tickwell/client";
import { Archive as ArchiveIcon, ListX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { REFRESH_MS, TickerLink } from "../analysis/interval.tsx";
import { useApi, usePages } from "../api/queries.ts";
import { formatNumber, formatPrice } from "../format/numbers.ts";
import { formatDateTime } from "../format/times.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { Facts, Stat, Stats } from "../ui/stat.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { Ago } from "../ui/time.tsx";
import { ByConfidence, Label, Profit, percent, rejectionLabel, type Signal, winInterval } from "./parts.tsx";
import { FactorFacts } from "./signal-card.tsx";

const priceOr = (price: number | null): string => (price === null ? "–" : formatPrice(price));
const decimal = (value: number | null): string => value?.toFixed(1) ?? "–";

export function Archive(): ReactNode {
  const query = usePages("GET /api/v1/signals/archive", { refetchInterval: REFRESH_MS });
  const [shown, setShown] = useState<Signal>();
  const columns: Column<Signal>[] = [
    { header: "Asset", cell: (signal) => <TickerLink {...signal} /> },
    { header: "Result", cell: ({ status }) => <Label of={status} /> },
    { header: "Profit", numeric: true, cell: (signal) => <Profit value={signal.evaluated_profit_pct} /> },
    { header: "Confidence", cell: ({ confidence }) => <Label of={confidence} /> },
    { header: "Made", numeric: true, cell: ({ generated_at }) => <Ago time={generated_at} /> },
    {
      header: "Details",
      cell: (signal) => (
        <Button variant="ghost" size="small" aria-label={`Show ${signal.id}`} onClick={() => setShown(signal)}>
          Show
        </Button>
      ),
    },
  ];
  return (
    <Card title="Finished signals" actions={<Download of="trades" />}>
      <Loaded query={query}>
        {(signals) => (
          <Table
            {...{ label: "Finished signals", stack: false, columns, rows: signals }}
            rowKey={(signal) => signal.id}
            empty={
              <EmptyState icon={ArchiveIcon} title="No signal has finished yet">
                One finishes at its target or its stop, or after its four-hour hold.
              </EmptyState>
            }
          />
        )}
      </Loaded>
      <LoadMore query={query} />
      {shown && (
        <Dialog title={`${shown.symbol}, ${formatDateTime(shown.generated_at)}`} onClose={() => setShown(undefined)}>
          <p className="text-sm wrap-anywhere text-muted">{shown.reason}</p>
          <Facts
            facts={{
              ...{ Entry: priceOr(shown.entry_price), Exit: priceOr(shown.exit_price) },
              ...{ Highest: priceOr(shown.max_price_reached), Lowest: priceOr(shown.min_price_reached) },
              Score: decimal(shown.score),
            }}
          />
          {shown.factors && <FactorFacts factors={shown.factors} />}
        </Dialog>
      )}
    </Card>
  );
}

const DETECTORS = [
  { value: "momentum", label: "Momentum" },
  { value: "burst", label: "Bursts" },
] as const;

export function Statistics(): ReactNode {
  const [detector, setDetector] = useState<(typeof DETECTORS)[number]["value"]>("momentum");
  const query = useApi("GET /api/v1/signals/statistics", { query: { detector }, refetchInterval: REFRESH_MS });
  return (
    <>
      <Segmented label="Detector" options={DETECTORS} value={detector} onChange={setDetector} />
      <Loaded query={query}>
        {(record) => (
          <>
            <Stats>
              <Stat
                label="Trades"
                value={formatNumber(record.trades)}
                hint={`${record.open} still open, ${record.undecided} undecided`}
              />
              <Stat
                label="Win rate"
                value={percent(record.win_rate_pct, { decimals: 1 })}
                hint={record.trades > 0 && `95% interval: ${winInterval(record)}`}
              />
              <Stat label="Per trade" value={<Profit value={record.expectancy_pct} />} hint="After costs" />
            </Stats>
            <Card title="By confidence" actions={<Download of="signals" />}>
              <ByConfidence rows={record.by_confidence} />
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}

const READING_COLUMNS: Column<Answer<"GET /api/v1/signals/rejections">["data"][number]>[] = [
  { header: "Asset", cell: (reading) => <TickerLink {...reading} /> },
  { header: "Stopped by", cell: ({ rejection }) => rejectionLabel(rejection) },
  { header: "5m", numeric: true, cell: ({ momentum_5m }) => percent(momentum_5m) },
  { header: "15m", numeric: true, cell: ({ momentum_15m }) => percent(momentum_15m) },
  { header: "Volume", numeric: true, cell: ({ relative_volume }) => decimal(relative_volume) },
  { header: "RSI", numeric: true, cell: ({ rsi }) => decimal(rsi) },
  { header: "Score", numeric: true, cell: ({ score }) => decimal(score) },
  { header: "When", numeric: true, cell: ({ time }) => <Ago time={time} /> },
];

export function Rejections(): ReactNode {
  const query = usePages("GET /api/v1/signals/rejections", { query: { limit: 100 }, refetchInterval: REFRESH_MS });
  return (
    <Card
      title="Why there was no signal"
      lead="The first test that each asset failed."
      actions={<Download of="market" />}
    >
      <Loaded query={query}>
        {(rows) => (
          <Table
            {...{ label: "Rejections", stack: false, columns: READING_COLUMNS, rows }}
            rowKey={({ time, symbol }) => time + symbol}
            empty={
              <EmptyState icon={ListX} title="Nothing has been scanned yet">
                The first scan is at the next close of a five-minute candle.
              </EmptyState>
            }
          />
        )}
      </Loaded>
      <LoadMore query={query} />
    </Card>
  );
}

function Download({ of }: { of: "signals" | "trades" | "market" }): ReactNode {
  return (
    <ButtonLink href={`/api/v1/export/${of}?format=csv`} variant="secondary" size="small">
      Export CSV
    </ButtonLink>
  );
}
