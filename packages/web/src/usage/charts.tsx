import type { Answer } from "@tickwell/client";
import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import { formatCount, formatNumber, formatPercent } from "../format/numbers.ts";
import { formatDate } from "../format/times.ts";
import { Card } from "../ui/card.tsx";
import { BarList, ColumnChart } from "../ui/chart.tsx";
import { CopyBlock } from "../ui/copy-block.tsx";
import { EmptyState } from "../ui/empty-state.tsx";

export type Overview = Answer<"GET /reports/overview">;

export function ByDay({ overview }: { overview: Overview }): ReactNode {
  const { total_requests: total, successful_requests: successful, cache_hit_rate, by_day } = overview;
  if (total === 0) {
    return (
      <>
        <EmptyState icon={ChartColumn} title={`No requests in ${by_day.length} days`}>
          Ask for a price with this key, and it shows here a few seconds later.
        </EmptyState>
        <CopyBlock
          label="Try it, with your key in $KEY"
          action="Copy command"
          text={`curl -H "X-API-Key: $KEY" "${location.origin}/price?asset=BTC"`}
        />
      </>
    );
  }
  const totals = {
    Requests: formatNumber(total),
    Successful: formatNumber(successful),
    Refused: formatNumber(total - successful),
    "From the cache": successful > 0 ? formatPercent(cache_hit_rate, { decimals: 1 }) : "–",
  };
  return (
    <>
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
        {Object.entries(totals).map(([name, value]) => (
          <div key={name}>
            <dt className="text-xs text-muted">{name}</dt>
            <dd className="text-xl font-semibold tracking-tight tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <ColumnChart
        summary={`Requests by day: ${formatCount(total, "request")} in ${by_day.length} days, ${formatNumber(total - successful)} refused`}
        axis="Day"
        points={by_day}
        name={({ day }) => formatDate(day).replace(/, \d+$/, "")}
        series={[
          { name: "Successful", colour: "bg-accent", value: (day) => day.successful },
          { name: "Refused", colour: "bg-warning", value: (day) => day.refused },
        ]}
      />
    </>
  );
}

export function Breakdowns({ overview: { by_asset, by_source, by_error } }: { overview: Overview }): ReactNode {
  const lists = [
    { title: "By asset", lead: "Prices served. A batch counts each.", bars: by_asset },
    { title: "By source", lead: "The exchange behind each price.", bars: by_source },
    { title: "Refusals", lead: "They spend no quota.", bars: by_error },
  ].filter(({ bars }) => bars.length > 0);
  if (lists.length === 0) return null;
  return (
    <div className="grid gap-6 md:grid-cols-[repeat(auto-fit,minmax(18rem,1fr))]">
      {lists.map(({ title, lead, bars }) => (
        <Card key={title} title={title} lead={lead}>
          <BarList label={title} bars={bars} />
        </Card>
      ))}
    </div>
  );
}
