import type { Body } from "@tickwell/client";
import type { ReactNode } from "react";
import { Link, useSearchParams } from "wouter";
import { Badge } from "../ui/badge.tsx";
import { Segmented } from "../ui/tabs.tsx";

export type Interval = NonNullable<Body<"POST /api/v1/screening/filter">["interval"]>;

export const INTERVALS: Interval[] = ["1m", "5m", "15m", "1h", "4h", "1d", "1w", "1M"];
const OPTIONS = INTERVALS.map((value) => ({ value, label: value }));

/** Values change when a candle closes, which is once a minute at most. */
export const REFRESH_MS = 15_000;

/** It is kept in the URL, so that a link or the Back button keeps it. */
export function useInterval(): [Interval, (interval: Interval) => void] {
  const [parameters, setParameters] = useSearchParams();
  const interval = INTERVALS.find((each) => each === parameters.get("interval")) ?? "1d";
  return [interval, (next) => setParameters({ interval: next }, { replace: true })];
}

export function IntervalPicker(): ReactNode {
  const [interval, setInterval] = useInterval();
  return <Segmented label="Interval" options={OPTIONS} value={interval} onChange={setInterval} />;
}

/** An asset in a table. It leads to the asset's page, at the same interval. */
export function TickerLink({ symbol, name, stale }: { symbol: string; name?: string; stale?: boolean }): ReactNode {
  const [interval] = useInterval();
  return (
    <div className="flex items-center gap-2">
      <Link
        to={`/ticker/${symbol}${interval === "1d" ? "" : `?interval=${interval}`}`}
        className="group min-w-0 rounded-sm"
      >
        <span className="block font-semibold group-hover:underline">{symbol}</span>{" "}
        {name && name !== symbol && (
          <span className="block max-w-36 truncate text-xs font-normal text-muted">{name}</span>
        )}
      </Link>
      {stale && <Badge tone="warning">Stale</Badge>}
    </div>
  );
}
