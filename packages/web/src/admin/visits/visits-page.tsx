import { keepPreviousData } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import { MousePointerClick } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useApi } from "../../api/queries.ts";
import { formatCount, formatNumber } from "../../format/numbers.ts";
import { formatDate } from "../../format/times.ts";
import { Card } from "../../ui/card.tsx";
import { BarList, ColumnChart } from "../../ui/chart.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Stat, Stats } from "../../ui/stat.tsx";
import { Segmented } from "../../ui/tabs.tsx";
import { inWords } from "../parts.tsx";
import { Funnel } from "./funnel.tsx";

type Report = Answer<"GET /admin/page-analytics">;

const REFRESH_MS = 5000;
const RANGES = [1, 7, 30, 90, 180].map((days) => ({ value: days, label: days === 1 ? "Today" : `${days} days` }));
const COUNTRIES = new Intl.DisplayNames("en", { type: "region" });

export function VisitsPage(): ReactNode {
  const [days, setDays] = useState(30);
  const report = useApi("GET /admin/page-analytics", {
    query: { days: String(days) },
    refetchInterval: REFRESH_MS,
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <PageHeader
        title="Site analytics"
        lead="Counted here, with no IP address kept. Admin pages are left out, and so are browsers that ask not to be tracked."
        actions={<Segmented label="Range" options={RANGES} value={days} onChange={setDays} />}
      />
      <Loaded query={report}>
        {(data) =>
          data.visitors + data.views > 0 ? (
            <Figures report={data} />
          ) : (
            <Card>
              <EmptyState icon={MousePointerClick} title="No views in this range">
                Open the pricing page, and the view will be here within seconds.
              </EmptyState>
            </Card>
          )
        }
      </Loaded>
    </>
  );
}

function Figures({ report }: { report: Report }): ReactNode {
  const { views, visits, visitors, by_day, countries } = report;
  return (
    <>
      <Stats>
        <Stat label="Visitors" value={formatNumber(visitors)} hint="Each is one browser." />
        <Stat label="Visits" value={formatNumber(visits)} hint="Each is one tab." />
        <Stat
          label="Views"
          value={formatNumber(views)}
          hint={`Kept for ${formatCount(report.retention_days, "day")}.`}
        />
        <Stat label="Views a visit" value={visits > 0 ? formatNumber(views / visits) : "–"} />
      </Stats>
      <Funnel funnel={report.funnel} />
      {by_day.length > 1 && (
        <Card title="Views by day" lead="Days are in UTC.">
          <ColumnChart
            summary={`${formatCount(views, "view")} in ${by_day.length} days`}
            axis="Day"
            points={by_day}
            name={({ day }) => formatDate(day)}
            series={[
              { name: "First of a visit", colour: "bg-accent", value: (day) => day.visits },
              { name: "Further views", colour: "bg-accent/40", value: (day) => day.views - day.visits },
            ]}
          />
        </Card>
      )}
      <div className="grid gap-6 lg:grid-cols-2">
        <Ranking
          title="Pages"
          lead="Views."
          rows={report.pages}
          name={(path) => (path === "/" ? "/ (pricing)" : path)}
        />
        <Ranking title="Referrers" lead="Visits." rows={report.referrers} name={(site) => site || "Direct or hidden"} />
        <Ranking
          title="Countries"
          lead={
            countries.some(({ name }) => name)
              ? "Visits."
              : "To learn them, name your proxy's header in the parameter page_analytics_country_header."
          }
          rows={countries}
          name={(code) => (code && COUNTRIES.of(code)) || "Unknown"}
        />
        <Ranking title="Events" lead="Times that each happened." rows={report.events} name={eventInWords} />
        <Ranking title="Devices" lead="Visits." rows={report.devices} name={(kind) => inWords(kind || "unknown")} />
        <Ranking title="Browsers" lead="Visits." rows={report.browsers} name={(family) => family || "Other"} />
      </div>
    </>
  );
}

function eventInWords(event: string): string {
  const [type = "", target] = event.split(":");
  return target ? `${inWords(type)}: ${target}` : inWords(type);
}

interface RankingProps {
  title: string;
  lead: string;
  rows: Report["pages"];
  name: (value: string) => string;
}

function Ranking({ title, lead, rows, name }: RankingProps): ReactNode {
  return (
    <Card title={title} lead={lead}>
      {rows.length > 0 ? (
        <BarList
          label={title}
          bars={rows
            .map((row) => ({ ...row, name: row.name === "(others)" ? "All others" : name(row.name) }))
            .sort((a, b) => b.count - a.count)}
        />
      ) : (
        <p className="text-sm text-muted">None in this range.</p>
      )}
    </Card>
  );
}
