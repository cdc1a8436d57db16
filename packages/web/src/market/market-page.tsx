import type { UseQueryResult } from "@tanstack/react-query";
import { ChartLine } from "lucide-react";
import { memo, type ReactNode, useDeferredValue, useState } from "react";
import { formatEvery } from "../format/numbers.ts";
import { formatDateTime } from "../format/times.ts";
import { Badge } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { useNow } from "../ui/time.tsx";
import { AssetDialog } from "./asset-dialog.tsx";
import { MarketTable } from "./market-table.tsx";
import { PATIENCE_MS, pollMs, type Snapshot, useHistories, useSnapshot } from "./use-market.ts";

const Prices = memo(MarketTable);

export function MarketPage(): ReactNode {
  const query = useSnapshot();
  const { histories, span } = useHistories();
  // React then draws the rows in slices, between which the page can scroll and take keys.
  const rows = useDeferredValue(query.data?.data);
  const [opened, setOpened] = useState<string>();

  return (
    <>
      <PageHeader
        title="Market"
        lead="Each price is the median of the exchanges' last trades, in US dollars. Watching spends none of your quota."
        actions={<Pulse query={query} />}
      />
      {query.data && query.error && (
        <div className="sticky top-16 z-10">
          <Notice tone="danger">
            Updates have stopped, so these prices are from {formatDateTime(query.data.as_of)}. {query.error.message}{" "}
            This page keeps trying.
          </Notice>
        </div>
      )}
      <Card className={query.data && query.error ? "grayscale" : ""}>
        <Loaded query={{ data: rows, error: rows ? null : query.error, isFetching: false, refetch: query.refetch }}>
          {(all) =>
            all.length > 0 ? (
              <Prices rows={all} histories={histories} span={span} onOpen={setOpened} />
            ) : (
              <EmptyState icon={ChartLine} title="No asset is listed">
                Prices appear here once an admin has enabled an exchange.
              </EmptyState>
            )
          }
        </Loaded>
      </Card>
      {opened && (
        <AssetDialog asset={opened} history={histories.get(opened)} span={span} onClose={() => setOpened(undefined)} />
      )}
    </>
  );
}

/** Whether the table is keeping up. */
function Pulse({ query: { data, error, dataUpdatedAt } }: { query: UseQueryResult<Snapshot> }): ReactNode {
  const now = useNow();
  if (!data) return null;
  if (error)
    return (
      <Badge tone="danger" dot>
        Stopped
      </Badge>
    );
  if (now - dataUpdatedAt > pollMs(data) + PATIENCE_MS)
    return (
      <Badge tone="warning" dot>
        Catching up
      </Badge>
    );
  if (data.refresh_seconds === 1)
    return (
      <Badge tone="good" dot>
        Live
      </Badge>
    );
  return (
    <>
      <span className="text-xs text-muted tabular-nums">As of {formatDateTime(data.as_of)}</span>
      <Badge tone="info">Updated {formatEvery(data.refresh_seconds)}</Badge>
    </>
  );
}
