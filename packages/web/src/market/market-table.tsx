import { ArrowDown, ArrowUp, SearchX } from "lucide-react";
import { type ReactNode, useMemo, useRef, useState } from "react";
import { formatCount, formatNumber } from "../format/numbers.ts";
import { Button } from "../ui/button.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Options, Search, Select } from "../ui/field.tsx";
import { MarketRow } from "./market-row.tsx";
import { type Histories, matcherOf, type Row, type Sort, sortedAssets } from "./rows.ts";

/** The work of each second is bounded by this, however many assets there are. */
const PAGE_ROWS = 150;
const NO_FILTER = { search: "", category: "" };

interface Props {
  rows: readonly Row[];
  histories: Histories;
  /** What the histories cover, such as "Last 15 min". */
  span: string;
  onOpen: (asset: string) => void;
}

export function MarketTable({ rows, histories, span, onOpen }: Props): ReactNode {
  const top = useRef<HTMLDivElement>(null);
  const [filter, setFilter] = useState(NO_FILTER);
  const [sort, setSort] = useState<Sort>({ by: "rank", descending: false });
  const [wantedPage, setPage] = useState(0);

  const ranks = new Map(rows.map(({ asset }, rank) => [asset, rank]));
  const tickers = [...ranks.keys()].join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: rows keep their places as prices move, or none could be read or pressed.
  const order = useMemo(() => sortedAssets(rows, histories, sort), [sort, tickers]);
  const matches = matcherOf(filter.search);
  const found = order
    .flatMap((asset) => rows[ranks.get(asset) ?? -1] ?? [])
    .filter((row) => (filter.category === "" || row.category === filter.category) && matches(row));
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_ROWS) - 1);
  const page = Math.min(wantedPage, lastPage);
  const shown = found.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS);

  function narrow(change: Partial<typeof filter>): void {
    setFilter({ ...filter, ...change });
    setPage(0);
  }

  function turnTo(next: number): void {
    setPage(next);
    top.current?.scrollIntoView({ block: "center" });
  }

  function heading(by: Sort["by"], label: string, className: string): ReactNode {
    const isChosen = sort.by === by;
    const readsFromLeft = by === "rank" || by === "asset";
    const Arrow = sort.descending ? ArrowDown : ArrowUp;
    function choose(): void {
      setSort({ by, descending: isChosen ? !sort.descending : !readsFromLeft });
      setPage(0);
    }
    return (
      <th
        scope="col"
        aria-sort={isChosen ? (sort.descending ? "descending" : "ascending") : undefined}
        className={`${readsFromLeft ? "text-left" : "text-right"} ${className}`}
      >
        <button
          type="button"
          onClick={choose}
          className={`inline-flex min-h-9 min-w-6 cursor-pointer items-center gap-1 rounded-sm font-medium hover:text-ink ${readsFromLeft ? "" : "flex-row-reverse"} ${isChosen ? "text-ink" : ""}`}
        >
          {label}
          {isChosen && <Arrow className="size-3" />}
        </button>
      </th>
    );
  }

  return (
    <div className="space-y-3">
      <div ref={top} className="flex flex-wrap items-center gap-2">
        <Search
          label="Search assets"
          placeholder="Search by name or ticker"
          className="flex-1 basis-48 sm:max-w-xs"
          value={filter.search}
          onChange={(search) => narrow({ search })}
        />
        <Select
          label="Category"
          hideLabel
          className="flex-1 basis-40 sm:max-w-56"
          value={filter.category}
          onChange={({ target }) => narrow({ category: target.value })}
        >
          <option value="">All categories</option>
          <Options of={[...new Set(rows.flatMap(({ category }) => category || []))]} />
        </Select>
        <p aria-live="polite" className="ml-auto text-sm text-muted">
          {formatCount(found.length, "asset")}
        </p>
      </div>
      {found.length === 0 ? (
        <EmptyState
          icon={SearchX}
          title="No asset matches"
          action={
            <Button variant="secondary" onClick={() => narrow(NO_FILTER)}>
              Show all assets
            </Button>
          }
        >
          Try another name, ticker or category.
        </EmptyState>
      ) : (
        // Fixed columns, so that no new figure can move its neighbours.
        <table aria-label="Prices" className="w-full table-fixed text-sm">
          <thead className="text-xs whitespace-nowrap text-muted">
            <tr>
              {heading("rank", "#", "w-12 pl-2 max-sm:hidden")}
              {heading("asset", "Asset", "")}
              <th scope="col" className="w-44 text-left font-medium max-xl:hidden">
                Category
              </th>
              {heading("price", "Price", "w-28 sm:w-36 sm:pr-3.5")}
              {heading("change", "Change", "w-20 max-sm:hidden")}
              <th scope="col" className="w-18 text-right font-medium sm:w-32 xl:w-44">
                {span}
              </th>
              {heading("sources", "Venues", "w-20 max-lg:hidden")}
              {heading("age", "Age", "w-16 pr-2 max-sm:hidden")}
            </tr>
          </thead>
          <tbody>
            {shown.map((row) => (
              <MarketRow
                key={row.asset}
                row={row}
                rank={(ranks.get(row.asset) ?? 0) + 1}
                history={histories.get(row.asset)}
                onOpen={onOpen}
              />
            ))}
          </tbody>
        </table>
      )}
      {lastPage > 0 && (
        <nav aria-label="Pages of assets" className="flex items-center justify-between gap-3 text-sm text-muted">
          <Button variant="secondary" size="small" disabled={page === 0} onClick={() => turnTo(page - 1)}>
            Previous
          </Button>
          Page {formatNumber(page + 1)} of {formatNumber(lastPage + 1)}
          <Button variant="secondary" size="small" disabled={page === lastPage} onClick={() => turnTo(page + 1)}>
            Next
          </Button>
        </nav>
      )}
    </div>
  );
}
