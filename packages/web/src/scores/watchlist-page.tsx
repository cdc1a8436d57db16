import type { Answer } from "@tickwell/client";
import { Plus, Star, X } from "lucide-react";
import { type ReactNode, useId, useState } from "react";
import { IntervalPicker, REFRESH_MS, TickerLink, useInterval } from "../analysis/interval.tsx";
import { LivePrice, LivePrices } from "../analysis/live-price.tsx";
import { capitalised, formatValue, NotAdvice } from "../analysis/values.tsx";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Input } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { type Action, useAction } from "../ui/use-action.ts";
import { Score, WATCHLIST } from "./score.tsx";

type Entry = Answer<typeof WATCHLIST>[number];

const levelOf = ({ sr_levels }: Entry, wanted: string) =>
  formatValue(sr_levels.find(({ type }) => type === wanted)?.price_level, "price");

const COLUMNS: Column<Entry>[] = [
  {
    header: "Asset",
    cell: (entry) => (
      <div className="flex items-center gap-2">
        <TickerLink {...entry} stale={entry.composite_stale} />
        {entry.entry_type === "auto" && <Badge tone="info">Auto</Badge>}
      </div>
    ),
  },
  { header: "Live price", numeric: true, cell: ({ symbol }) => <LivePrice symbol={symbol} /> },
  { header: "Composite", numeric: true, cell: ({ composite_score }) => <Score score={composite_score} /> },
  {
    header: "Dimensions",
    cell: ({ dimensions }) => (
      <ul className="flex max-w-64 flex-wrap gap-x-3 text-xs text-muted max-sm:justify-end">
        {dimensions.map(({ dimension, score }) => (
          <li key={dimension} className="whitespace-nowrap">
            {capitalised(dimension)} <span className="font-medium text-ink">{score.toFixed(0)}</span>
          </li>
        ))}
      </ul>
    ),
  },
  {
    header: "Setup",
    numeric: true,
    cell: ({ rr_ratio, rr_direction }) => (
      <span className="whitespace-nowrap">{rr_ratio === null ? "–" : `${rr_ratio.toFixed(1)} ${rr_direction}`}</span>
    ),
  },
  {
    header: "Nearest levels",
    numeric: true,
    cell: (entry) => (
      <div className="text-xs">
        <div className="text-danger">
          <span className="sr-only">Resistance </span>
          {levelOf(entry, "resistance")}
        </div>
        <div className="text-accent">
          <span className="sr-only">Support </span>
          {levelOf(entry, "support")}
        </div>
      </div>
    ),
  },
];

export function useWatch(onSuccess?: () => void): Action<string, unknown> {
  return useAction((symbol: string) => api.call("POST /api/v1/watchlist/{symbol}", { path: { symbol } }), {
    success: ({ symbol }) => `${symbol} is on your watchlist`,
    refresh: [WATCHLIST],
    onSuccess,
  });
}

export function useUnwatch(): Action<string, unknown> {
  return useAction((symbol: string) => api.call("DELETE /api/v1/watchlist/{symbol}", { path: { symbol } }), {
    success: (_result, symbol) => `${symbol} is off your watchlist`,
    refresh: [WATCHLIST],
  });
}

export function WatchlistPage(): ReactNode {
  const [interval] = useInterval();
  const query = useApi(WATCHLIST, { query: { interval }, refetchInterval: REFRESH_MS });
  const unwatch = useUnwatch();
  return (
    <>
      <PageHeader
        title="Watchlist"
        lead="Your own picks, and then the assets that rank best by your weights, marked Auto."
        actions={<IntervalPicker />}
      />
      <Card>
        <AddForm />
        <Loaded query={query}>
          {(entries) => (
            <LivePrices>
              <Table
                label="Watchlist"
                columns={COLUMNS}
                rows={entries}
                rowKey={({ symbol }) => symbol}
                actions={({ symbol }) => (
                  <Button
                    variant="ghost"
                    size="small"
                    icon={X}
                    aria-label={`Remove ${symbol}`}
                    busy={unwatch.input === symbol}
                    onClick={() => unwatch.run(symbol)}
                  >
                    <span className="sm:hidden">Remove</span>
                  </Button>
                )}
                empty={
                  <EmptyState icon={Star} title="Nothing is on your watchlist">
                    Add an asset here, or from its own page.
                  </EmptyState>
                }
              />
            </LivePrices>
          )}
        </Loaded>
      </Card>
      <NotAdvice />
    </>
  );
}

function AddForm(): ReactNode {
  const list = useId();
  const [typed, setTyped] = useState("");
  const tickers = useApi("GET /api/v1/tickers").data ?? [];
  const watch = useWatch(() => setTyped(""));
  return (
    <form
      className="flex gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        watch.run(typed);
      }}
    >
      <Input
        label="Asset to add"
        hideLabel
        code
        required
        className="w-56"
        placeholder="BTC, or bitcoin"
        list={list}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <datalist id={list}>
        {tickers.map(({ symbol, name }) => (
          <option key={symbol} value={symbol}>
            {name}
          </option>
        ))}
      </datalist>
      <Button type="submit" variant="secondary" icon={Plus} busy={watch.busy}>
        Add
      </Button>
    </form>
  );
}
