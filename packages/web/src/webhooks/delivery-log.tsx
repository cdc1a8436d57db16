import type { Answer } from "@tickwell/client";
import { Inbox } from "lucide-react";
import { type ReactNode, useState } from "react";
import { usePages } from "../api/queries.ts";
import { formatNumber, formatPercent } from "../format/numbers.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { Stat, Stats } from "../ui/stat.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { Ago } from "../ui/time.tsx";
import { OUTCOME_COLUMNS } from "./attempt.tsx";
import { DELIVERIES, PROTOCOLS, type Pushes, REFRESH_MS } from "./pushes.ts";

const PAGE_ROWS = "15";
const FILTERS = [
  { value: "all", label: "All" },
  { value: "delivered", label: "Delivered" },
  { value: "failed", label: "Failed" },
] as const;

const COLUMNS: Column<Answer<typeof DELIVERIES>["data"][number]>[] = [
  {
    header: "Event",
    cell: ({ event_type, sequence, delivery_id }) => (
      <span title={delivery_id} className="whitespace-nowrap">
        {event_type} {sequence !== null && <span className="font-normal text-muted tabular-nums">#{sequence}</span>}
      </span>
    ),
  },
  { header: "When", cell: ({ delivered_at }) => <Ago time={delivered_at} /> },
  { header: "Over", wideOnly: true, cell: ({ protocol }) => PROTOCOLS[protocol] },
  ...OUTCOME_COLUMNS,
];

export function Statistics({ pushes: { stats_24h, last_delivered_at } }: { pushes: Pushes }): ReactNode {
  if (!stats_24h?.total) return null;
  const { total, successful, failed, avg_latency_ms } = stats_24h;
  return (
    <Stats>
      <Stat label="Pushes in 24 hours" value={formatNumber(total)} />
      {/* Rounded down, so that 100% means all. */}
      <Stat
        label="Delivered"
        value={formatPercent(Math.floor((1000 * successful) / total) / 1000, { decimals: 1 })}
        hint={`${formatNumber(failed)} failed`}
      />
      <Stat label="Average response" value={avg_latency_ms === null ? "–" : `${formatNumber(avg_latency_ms)} ms`} />
      <Stat label="Last delivered" value={<Ago time={last_delivered_at} never="Not in 24 h" />} />
    </Stats>
  );
}

export function DeliveryLog({ keyId }: { keyId: string }): ReactNode {
  const [filter, setFilter] = useState<(typeof FILTERS)[number]["value"]>("all");
  // Older rows would slide away under their reader, and each refresh would ask for every page again.
  const [isPaused, setPaused] = useState(false);
  const query = usePages(DELIVERIES, {
    keyId,
    query: { limit: PAGE_ROWS, status: filter === "all" ? undefined : filter },
    refetchInterval: !isPaused && REFRESH_MS,
    refetchOnWindowFocus: !isPaused,
  });

  function loadMore(): void {
    setPaused(true);
    void query.fetchNextPage();
  }

  return (
    <Card
      title="Deliveries"
      lead="Newest first. A failed push is not sent again, since the next one is newer."
      actions={
        <>
          <Button variant="ghost" size="small" onClick={() => setPaused(!isPaused)}>
            {isPaused ? "Follow new ones" : "Pause"}
          </Button>
          <Segmented label="Result" options={FILTERS} value={filter} onChange={setFilter} />
        </>
      }
    >
      <Loaded query={query}>
        {(rows) => (
          <Table
            label="Deliveries"
            columns={COLUMNS}
            rows={rows}
            rowKey={({ delivery_id, protocol, delivered_at }) => delivery_id + protocol + delivered_at}
            empty={
              <EmptyState icon={Inbox} title={filter === "failed" ? "Nothing has failed" : "Nothing delivered yet"}>
                Each attempt shows here moments after it is made. Send a test to see one now.
              </EmptyState>
            }
          />
        )}
      </Loaded>
      <LoadMore
        query={{
          hasNextPage: query.hasNextPage,
          isFetchingNextPage: query.isFetchingNextPage,
          fetchNextPage: loadMore,
        }}
      />
    </Card>
  );
}
