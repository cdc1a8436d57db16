import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import { formatCount } from "../format/numbers.ts";
import { formatDuration } from "../format/times.ts";
import { Badge } from "../ui/badge.tsx";
import { ButtonLink } from "../ui/button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { Sparkline } from "../ui/sparkline.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { colourOfChange, formatChange, formatTick } from "./figures.ts";
import { Flags } from "./flags.tsx";
import { changeOf, soundPrice } from "./rows.ts";
import { useLive } from "./use-market.ts";

const ROUTE = "GET /api/v1/market/{asset}";
type Detail = Answer<typeof ROUTE>;

interface Trend {
  history: readonly (number | null)[] | undefined;
  span: string;
}

export function AssetDialog({ asset, onClose, ...trend }: Trend & { asset: string; onClose: () => void }): ReactNode {
  const query = useLive([ROUTE, asset], (signal) => api.call(ROUTE, { path: { asset }, signal }));
  const about = query.data && [query.data.name, query.data.category].filter(Boolean).join(" · ");
  return (
    <Dialog title={asset} lead={about} wide onClose={onClose}>
      <Loaded query={query}>
        {(detail) => (
          <>
            <Headline detail={detail} {...trend} />
            <Warning detail={detail} />
            <Venues detail={detail} />
            <ButtonLink to={`/ticker/${asset}`} variant="secondary">
              Chart and scores
            </ButtonLink>
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function Headline({ detail, history, span }: Trend & { detail: Detail }): ReactNode {
  const { price, source, sources, age_seconds, simulated } = detail;
  const change = changeOf(detail, history);
  return (
    <div className="grid items-center gap-x-8 gap-y-4 tabular-nums sm:grid-cols-[1fr_14rem]">
      <div>
        <p className="flex flex-wrap items-center gap-2">
          {price !== null && (
            <span className="text-3xl font-semibold tracking-tight wrap-anywhere">{formatTick(price)}</span>
          )}
          <Flags row={detail} />
          {simulated && <Badge tone="warning">Simulated</Badge>}
        </p>
        {age_seconds !== null && (
          <p className="mt-1 text-sm text-muted">
            From {source}, {formatAge(age_seconds)} ago. Backed by {formatCount(sources, "venue")}.
          </p>
        )}
      </div>
      {history && (
        <div className={colourOfChange(change)}>
          <Sparkline values={[...history, soundPrice(detail)]} className="h-12 w-full" />
          <p className="mt-2 flex justify-between text-xs">
            <span className="text-muted">{span}</span>
            {change !== null && formatChange(change)}
          </p>
        </div>
      )}
    </div>
  );
}

function Warning({ detail: { price, stale, disputed } }: { detail: Detail }): ReactNode {
  if (price === null) return <Notice>No exchange has traded it lately, so there is no price to show.</Notice>;
  if (disputed) return <Notice tone="warning">No other venue is within 2% of this price. Do not act on it.</Notice>;
  return stale && <Notice tone="warning">This trade is no longer fresh. Do not act on it.</Notice>;
}

function Venues({ detail: { as_of, price, source, venues, exchanges } }: { detail: Detail }): ReactNode {
  const silent = exchanges.filter((name) => !venues.some(({ exchange }) => exchange === name));
  if (price === null) return <p className="text-sm text-muted">It is listed on {exchanges.join(", ")}.</p>;
  const columns: Column<Detail["venues"][number]>[] = [
    {
      header: "Venue",
      cell: ({ exchange, outlier, fresh }) => (
        <span className="flex flex-wrap items-center gap-x-2 gap-y-1 sm:w-64">
          {exchange}
          {source?.replace(/-(ws|rest)$/, "") === exchange && <Badge tone="good">Median</Badge>}
          {outlier && <Badge tone="danger">Outlier</Badge>}
          {!fresh && <Badge>Not fresh</Badge>}
        </span>
      ),
    },
    { header: "Traded in", wideOnly: true, cell: ({ quote }) => quote },
    { header: "Price", numeric: true, cell: (venue) => formatTick(venue.price) },
    { header: "Difference", numeric: true, wideOnly: true, cell: (venue) => formatChange(venue.price / price - 1) },
    {
      header: "Age",
      numeric: true,
      cell: ({ timestamp }) => (
        <span className="inline-block w-12">{formatAge((Date.parse(as_of) - Date.parse(timestamp)) / 1000)}</span>
      ),
    },
  ];
  return (
    <div className="space-y-3">
      <Table label="Venues" columns={columns} rows={venues} rowKey={({ exchange }) => exchange} stack={false} />
      <p className="text-xs text-muted">
        An outlier is over 2% from the price.{silent.length > 0 && ` No trade has come from ${silent.join(", ")}.`}
      </p>
    </div>
  );
}

function formatAge(seconds: number): string {
  return seconds < 10 ? `${Math.max(0, seconds).toFixed(1)} s` : formatDuration(seconds);
}
