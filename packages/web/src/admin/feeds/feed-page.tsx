import { Radio } from "lucide-react";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import { useApi } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Options, Select } from "../../ui/field.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Stat, Stats } from "../../ui/stat.tsx";
import { Ago } from "../../ui/time.tsx";
import { State } from "../parts.tsx";
import { type Draft, draftOf } from "./draft.ts";
import { Editor } from "./editor.tsx";
import { FeedSwitch } from "./feed-switch.tsx";
import { type Feed, MAPPINGS, NEW_FEED, useFeeds } from "./queries.ts";

const LOOPBACK = /^\w+:\/\/(localhost|127(\.\d+){3}|\[::1\])[:/]/;

/** One exchange, or with NEW_FEED a new one, which `?copy=` can start from another. */
export function FeedPage({ name }: { name: string }): ReactNode {
  const [query, setQuery] = useSearchParams();
  const isNew = name === NEW_FEED;
  const feeds = useFeeds();
  const mappings = useApi(MAPPINGS, { refetchOnWindowFocus: false });
  const all = feeds.data?.data ?? [];
  const source = all.find(({ exchange_name }) => exchange_name === (isNew ? query.get("copy") : name));
  // The editor keeps what it starts with, so it must not start with an answer left over from an earlier visit.
  const fresh = <Query extends typeof feeds | typeof mappings>(one: Query): Query =>
    one.isFetchedAfterMount ? one : { ...one, data: undefined };

  const picker = (
    <Select
      label="Start from"
      hideLabel
      className="w-52"
      value={source?.exchange_name ?? ""}
      onChange={({ target }) => setQuery(target.value ? { copy: target.value } : {}, { replace: true })}
    >
      <option value="">Start from nothing</option>
      <Options of={all.map(({ exchange_name, display_name }) => [exchange_name, `Start from ${display_name}`])} />
    </Select>
  );
  return (
    <>
      <PageHeader
        title={isNew ? "Add an exchange" : (source?.display_name ?? name)}
        lead={
          isNew
            ? "Every node connects to it as soon as it is added, and its trades count in the median."
            : "Saving reconnects this exchange alone."
        }
        actions={isNew ? picker : source && <FeedSwitch feed={source} />}
      />
      {!isNew && source && <LiveState feed={source} />}
      <Loaded query={fresh(feeds)}>
        {({ simulator_url }) => (
          <Loaded query={fresh(mappings)}>
            {({ data }) => {
              if (!isNew && !source) return <NoSuchFeed />;
              const own = data.filter(({ exchange_name }) => exchange_name === source?.exchange_name);
              const row = isNew ? { ...source, exchange_name: "", display_name: "", notes: "" } : { ...source };
              return (
                <Editor
                  key={source?.exchange_name}
                  start={draftOf(row, own)}
                  isNew={isNew}
                  taken={all.map(({ exchange_name }) => exchange_name)}
                  addressNote={
                    isNew && simulator_url
                      ? (draft, setDraft) => <SimulatorNote {...{ simulator_url, source, draft, setDraft }} />
                      : undefined
                  }
                />
              );
            }}
          </Loaded>
        )}
      </Loaded>
    </>
  );
}

function LiveState({
  feed: { status, last_trade_at, nodes_live, asset_count, problem, refused_symbols },
}: {
  feed: Feed;
}): ReactNode {
  return (
    <>
      <Stats>
        <Stat label="State" value={<State is={status} />} />
        <Stat label="Last trade" value={<Ago time={last_trade_at} never="None yet" />} />
        <Stat label="Nodes live" value={nodes_live} />
        <Stat label="Assets" value={formatNumber(asset_count)} />
      </Stats>
      {problem && <Notice tone="danger">{problem}.</Notice>}
      {refused_symbols.length > 0 && <Notice tone="warning">The exchange refused {refused_symbols.join(", ")}.</Notice>}
    </>
  );
}

function NoSuchFeed(): ReactNode {
  return (
    <Card>
      <EmptyState
        icon={Radio}
        title="No exchange has that name"
        action={<ButtonLink to="/admin/feeds">See the feeds</ButtonLink>}
      >
        Check the address, or choose one from the list.
      </EmptyState>
    </Card>
  );
}

interface SimulatorProps {
  simulator_url: string;
  source: Feed | undefined;
  draft: Draft;
  setDraft: (draft: Draft) => void;
}

/** The simulator knows its exchanges by their rows' names, so a copy has to be pointed at the original's. */
function SimulatorNote({ simulator_url, source, draft, setDraft }: SimulatorProps): ReactNode {
  if (LOOPBACK.test(draft.texts.ws_endpoint)) return null;
  const moved = (address: string, base: string) =>
    address.replace(/^\w+:\/\/[^/?]*/, `${base}/${source?.exchange_name}`);
  const ws_endpoint = moved(draft.texts.ws_endpoint, simulator_url.replace(/^http/, "ws"));
  const rest_url = moved(draft.texts.rest_url, simulator_url);
  const candles_url = moved(draft.texts.candles_url, simulator_url);
  const action = source && (
    <Button
      variant="secondary"
      size="small"
      onClick={() => setDraft({ ...draft, texts: { ...draft.texts, ws_endpoint, rest_url, candles_url } })}
    >
      Point it at the simulator
    </Button>
  );
  return (
    <Notice tone="info" action={action}>
      This market is simulated, so only an address on this machine is contacted.
    </Notice>
  );
}
