import { Plus, Radio } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useRoute } from "wouter";
import { formatCount, formatNumber } from "../../format/numbers.ts";
import { ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { Aside, State } from "../parts.tsx";
import { FeedPage } from "./feed-page.tsx";
import { FeedSwitch } from "./feed-switch.tsx";
import { NEW_FEED, useFeeds } from "./queries.ts";

export function FeedsPage(): ReactNode {
  const [, one] = useRoute("/admin/feeds/:name");
  return one ? <FeedPage key={one.name} name={one.name} /> : <FeedList />;
}

function FeedList(): ReactNode {
  const feeds = useFeeds();
  return (
    <>
      <PageHeader
        title="Feeds"
        lead="Each exchange is a row that says how to read its trades. A change reaches every node at once."
        actions={
          <ButtonLink to={`/admin/feeds/${NEW_FEED}`}>
            <Plus className="size-4" />
            Add exchange
          </ButtonLink>
        }
      />
      {feeds.data?.complete === false && (
        <Notice tone="warning">Valkey is down, so these are the feeds as one node sees them.</Notice>
      )}
      <Card>
        <Loaded query={feeds}>
          {({ data }) => (
            <Table
              label="Feeds"
              rows={data}
              rowKey={(feed) => feed.exchange_name}
              empty={
                <EmptyState icon={Radio} title="No exchanges">
                  Add one, or there will be no prices.
                </EmptyState>
              }
              columns={[
                {
                  header: "Exchange",
                  cell: ({ exchange_name, display_name, pair_suffix }) => (
                    <>
                      <Link to={`/admin/feeds/${exchange_name}`} className="rounded-sm wrap-anywhere hover:underline">
                        {display_name}
                      </Link>
                      <Aside>{`${exchange_name} · ${pair_suffix}`}</Aside>
                    </>
                  ),
                },
                {
                  header: "State",
                  cell: ({ status, problem, refused_symbols: refused }) => (
                    <>
                      <State is={status} />
                      {problem && <Aside>{problem}</Aside>}
                      {refused.length > 0 && <Aside>{formatCount(refused.length, "symbol")} refused</Aside>}
                    </>
                  ),
                },
                { header: "Last trade", cell: (feed) => <Ago time={feed.last_trade_at} never="None" /> },
                { header: "Assets", numeric: true, cell: (feed) => formatNumber(feed.asset_count) },
                { header: "Nodes live", numeric: true, wideOnly: true, cell: (feed) => feed.nodes_live },
                { header: "On", cell: (feed) => <FeedSwitch feed={feed} hideLabel /> },
              ]}
              actions={({ exchange_name, display_name }) => (
                <>
                  <ButtonLink to={`/admin/feeds/${exchange_name}`} variant="secondary" size="small">
                    Edit<span className="sr-only"> {display_name}</span>
                  </ButtonLink>
                  <ButtonLink to={`/admin/feeds/${NEW_FEED}?copy=${exchange_name}`} variant="ghost" size="small">
                    Copy<span className="sr-only"> {display_name}</span>
                  </ButtonLink>
                </>
              )}
            />
          )}
        </Loaded>
      </Card>
    </>
  );
}
