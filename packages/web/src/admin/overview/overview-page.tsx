import type { Answer } from "@tickwell/client";
import { RotateCcw } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatCount, formatNumber, formatPercent } from "../../format/numbers.ts";
import { formatDuration } from "../../format/times.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Skeleton } from "../../ui/skeleton.tsx";
import { Sparkline } from "../../ui/sparkline.tsx";
import { Stat, Stats } from "../../ui/stat.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside, formatBytes, State } from "../parts.tsx";
import { Background, FeedTiles, Governor, Stores, UsageQueue } from "./panels.tsx";
import { advance, COUNTERS, type Counter, NO_TREND, type Rates } from "./rates.ts";

const CLUSTER = "GET /admin/cluster-stats";
export type Cluster = Answer<typeof CLUSTER>;

export function OverviewPage(): ReactNode {
  const cluster = useApi(CLUSTER, { refetchInterval: 3000 });
  const [{ history }, setTrend] = useState(NO_TREND);
  const nodes = cluster.data?.nodes;
  useEffect(() => nodes && setTrend((trend) => advance(trend, nodes)), [nodes]);

  return (
    <>
      <PageHeader
        title="Overview"
        lead="The whole cluster, renewed every 3 seconds."
        actions={cluster.data && !cluster.error && <State is={stateOf(cluster.data)} />}
      />
      <Loaded query={cluster} skeleton={<Skeleton className="h-28 rounded-2xl" />}>
        {(data) => (
          <>
            {troublesOf(data).map((trouble) => (
              <Notice key={trouble} tone="warning">
                {trouble}
              </Notice>
            ))}
            <Headlines cluster={data} history={history} />
          </>
        )}
      </Loaded>
      <div className="grid gap-4 sm:grid-cols-2 xl:grid-cols-4">
        <Stores cluster={cluster.data} />
        <UsageQueue cluster={cluster.data} />
        <Governor cluster={cluster.data} />
        <Background />
      </div>
      <FeedTiles />
      {cluster.data && <Nodes nodes={cluster.data.nodes} />}
      {cluster.data && <Counters totals={cluster.data.totals} rates={history.at(-1)} />}
    </>
  );
}

function stateOf(cluster: Cluster): string {
  const isWell = cluster.nodes.every(({ health, shed_share }) => health.status === "ok" && shed_share === 0);
  return isWell && troublesOf(cluster).length === 0 ? "ok" : "degraded";
}

function troublesOf({ complete, missing }: Cluster): string[] {
  return [
    ...(complete ? [] : ["Valkey is down, so these figures are those of one node alone."]),
    ...(missing.length > 0
      ? [`Went silent in the last ten minutes, without stopping cleanly: ${missing.join(", ")}.`]
      : []),
  ];
}

const formatRate = (rate: number | undefined): string =>
  rate === undefined ? "–" : formatNumber(Number(rate.toFixed(rate < 100 ? 1 : 0)));
const formatShare = (percent: number | null): string => (percent === null ? "–" : formatPercent(percent / 100));

function Headlines({ cluster: { totals }, history }: { cluster: Cluster; history: Rates[] }): ReactNode {
  const live = (label: string, rate: (rates: Rates) => number, first?: number) => {
    const values = history.map(rate);
    const hint =
      values.length > 1 ? (
        <Sparkline values={values} className="mt-2 h-5 w-full text-accent" />
      ) : (
        <div className="h-6">Measuring…</div>
      );
    return <Stat label={label} value={formatRate(values.at(-1) ?? first)} hint={hint} />;
  };
  return (
    <Stats>
      {live("Requests a second", (rates) => rates.tcp_requests + rates.udp_requests, totals.total_rps)}
      {live("Trades a second", (rates) => rates.feed_trades)}
      <Stat
        label="Prices from memory"
        value={totals.prices_answered > 0 ? formatShare(totals.syncmap_hit_percent) : "–"}
        hint={`${formatCount(totals.prices_answered, "request")} answered`}
      />
      <Stat
        label="Server errors"
        value={formatShare(totals.error_5xx_percent)}
        hint={`${formatNumber(totals.errors_5xx)} of ${formatNumber(totals.tcp_requests)} over HTTP`}
      />
    </Stats>
  );
}

function Nodes({ nodes }: { nodes: Cluster["nodes"] }): ReactNode {
  // The node that answers lists itself first, and it is another each time.
  const rows = nodes.toSorted(
    (a, b) => a.cluster_node.localeCompare(b.cluster_node) || b.uptime_seconds - a.uptime_seconds,
  );
  return (
    <Card title="Nodes" lead={`${formatCount(nodes.length, "node")} reporting`}>
      <Table
        label="Nodes"
        rows={rows}
        rowKey={(node) => rows.indexOf(node)}
        columns={[
          {
            header: "Node",
            cell: ({ cluster_node, services, region }) => (
              <>
                {cluster_node}
                <Aside>{[services.join(", "), region].filter(Boolean).join(" · ")}</Aside>
              </>
            ),
          },
          {
            header: "State",
            cell: ({ health, shed_share }) => (
              <>
                <State is={shed_share > 0 ? "shedding" : health.status} />
                {health.status !== "ok" && <Aside>{causesOf(health).join(", ")}</Aside>}
              </>
            ),
          },
          { header: "Up for", numeric: true, cell: (node) => formatDuration(node.uptime_seconds) },
          { header: "Requests/s", numeric: true, cell: (node) => formatRate(node.total_rps) },
          { header: "Streams", numeric: true, cell: (node) => formatNumber(node.open_streams) },
          { header: "Push backlog", numeric: true, cell: (node) => formatNumber(node.push_backlog) },
          { header: "Memory", numeric: true, cell: (node) => formatBytes(node.memory_bytes) },
        ]}
      />
    </Card>
  );
}

function causesOf({ postgres, valkey, usage, feeds }: Cluster["nodes"][number]["health"]): string[] {
  return [
    postgres === "down" && "Postgres is down",
    valkey === "down" && "Valkey is down",
    usage !== undefined && usage !== "shipping" && "Usage is held up",
    feeds !== undefined && !Object.values(feeds).includes("live") && "No feed is live",
  ].filter((cause) => cause !== false);
}

function Counters({ totals, rates }: { totals: Cluster["totals"]; rates: Rates | undefined }): ReactNode {
  const reset = useAction(() => api.call("POST /admin/stress-reset"), {
    confirm: {
      title: "Reset the counters?",
      text: "They start from zero on every node. Billing and Prometheus keep their own.",
      action: "Reset counters",
    },
    success: "The counters were reset.",
    refresh: [CLUSTER],
  });
  const names = Object.keys(COUNTERS) as Counter[];
  const halves = { Requests: names.slice(0, names.length / 2), Work: names.slice(names.length / 2) };
  return (
    <Card
      title="Counters"
      lead={`Over the last ${formatDuration(totals.counting_seconds)}`}
      actions={
        <Button variant="secondary" size="small" icon={RotateCcw} busy={reset.busy} onClick={() => reset.run()}>
          Reset
        </Button>
      }
    >
      <div className="grid gap-x-10 gap-y-4 lg:grid-cols-2">
        {Object.entries(halves).map(([header, rows]) => (
          <Table
            key={header}
            label={header}
            stack={false}
            rows={rows}
            rowKey={(name) => name}
            columns={[
              { header, cell: (name) => COUNTERS[name] },
              { header: "Total", numeric: true, cell: (name) => formatNumber(totals[name]) },
              { header: "A second", numeric: true, cell: (name) => formatRate(rates?.[name]) },
            ]}
          />
        ))}
      </div>
    </Card>
  );
}
