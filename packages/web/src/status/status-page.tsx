import type { Answer } from "@tickwell/client";
import { CircleCheck, CircleHelp, type LucideIcon, RadioTower, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "../api/queries.ts";
import { formatCount } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { Table } from "../ui/table.tsx";
import { Ago } from "../ui/time.tsx";
import { TONES, type Tone } from "../ui/tones.tsx";

type Status = Answer<"GET /public/status">;

const SERVICES: Record<string, string> = {
  lpo: "Prices and streams",
  lrs: "Usage reports",
  webhook: "Webhooks and alerts",
  market: "Candles, scores and signals",
  console: "Accounts and billing",
  writer: "Usage recording",
};

const STATES: Record<Status["status"] | Status["feeds"][string]["status"], [Tone, string]> = {
  operational: ["good", "Operational"],
  degraded: ["warning", "Degraded"],
  live: ["good", "Live"],
  connecting: ["warning", "Connecting"],
  down: ["danger", "Down"],
  misconfigured: ["danger", "Down"],
};

export function StatusPage(): ReactNode {
  // The next refresh is the retry.
  const { data, error } = useApi("GET /public/status", { refetchInterval: 5000, retry: false });
  return (
    <>
      <PageHeader
        title="Status"
        lead="Whether Tickwell and the exchanges behind its prices are working. It refreshes every 5 seconds."
      />
      {error ? (
        // What was last heard is left out: old green badges would say that all is well.
        <Verdict tone="danger" icon={CircleHelp} title="The status is unknown">
          {error.message} This page keeps asking.
        </Verdict>
      ) : data ? (
        <Report {...data} />
      ) : (
        <div role="status" aria-label="Loading" className="space-y-6">
          <Skeleton className="h-22 rounded-2xl" />
          <Skeleton className="h-72 rounded-2xl" />
        </div>
      )}
    </>
  );
}

function Report({ status, checked_at, services, feeds }: Status): ReactNode {
  // An exchange goes by its id while this has no answer, as it may not during an outage.
  const exchanges = useApi("GET /exchanges", { staleTime: 60_000, retry: false }).data?.data;
  const nameOf = (id: string): string =>
    exchanges?.find(({ exchange_name }) => exchange_name === id)?.display_name ?? id;
  const silent = Object.values(feeds).filter((feed) => feed.status !== "live").length;
  const allWell = status === "operational" && silent === 0;
  const title =
    status === "degraded"
      ? "Some systems are degraded"
      : allWell
        ? "All systems are operational"
        : `Operational, with ${formatCount(silent, "exchange")} not live`;
  return (
    <>
      <Verdict tone={allWell ? "good" : "warning"} icon={allWell ? CircleCheck : TriangleAlert} title={title}>
        Checked <Ago time={checked_at} />
      </Verdict>
      <div className="grid items-start gap-6 md:grid-cols-2">
        <Card title="Services">
          <Table
            label="Services"
            stack={false}
            rows={Object.entries(services)}
            rowKey={([name]) => name}
            columns={[
              { header: "Service", cell: ([name]) => SERVICES[name] ?? name },
              { header: "State", cell: ([, service]) => <State of={service.status} />, numeric: true },
            ]}
          />
        </Card>
        <Card title="Exchanges">
          <Table
            label="Exchanges"
            stack={false}
            rows={Object.entries(feeds).sort(([a], [b]) => a.localeCompare(b))}
            rowKey={([name]) => name}
            columns={[
              { header: "Exchange", cell: ([name]) => nameOf(name) },
              { header: "Last trade", cell: ([, feed]) => <Ago time={feed.last_trade_at} never="None yet" /> },
              { header: "State", cell: ([, feed]) => <State of={feed.status} />, numeric: true },
            ]}
            empty={
              <EmptyState icon={RadioTower} title="No exchange is connected">
                There are no live prices until the operator turns one on.
              </EmptyState>
            }
          />
        </Card>
      </div>
    </>
  );
}

function Verdict({
  tone,
  icon: Icon,
  title,
  children,
}: {
  tone: Tone;
  icon: LucideIcon;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="card flex items-center gap-4 p-4 sm:p-5">
      <div className={`grid size-12 shrink-0 place-items-center rounded-xl ${TONES[tone]}`}>
        <Icon className="size-6" />
      </div>
      <div className="min-w-0">
        <h2 aria-live="polite" className="text-lg font-semibold tracking-tight">
          {title}
        </h2>
        <p className="text-sm wrap-break-word text-muted">{children}</p>
      </div>
    </div>
  );
}

function State({ of: state }: { of: keyof typeof STATES }): ReactNode {
  const [tone, text] = STATES[state];
  return (
    <Badge dot tone={tone}>
      {text}
    </Badge>
  );
}
