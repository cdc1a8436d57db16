import type { Answer } from "@tickwell/client";
import { Crosshair } from "lucide-react";
import { type ReactNode, useState } from "react";
import { IntervalPicker, REFRESH_MS, TickerLink, useInterval } from "../analysis/interval.tsx";
import { NotAdvice } from "../analysis/values.tsx";
import { useApi } from "../api/queries.ts";
import { formatPrice } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Input } from "../ui/field.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { Ago } from "../ui/time.tsx";
import { Score } from "./score.tsx";

type Setup = Answer<"GET /api/v1/trades">[number];

const DIRECTIONS = [
  { value: "both", label: "Both" },
  { value: "long", label: "Long" },
  { value: "short", label: "Short" },
] as const;

const price = (header: string, name: "entry_price" | "stop_loss" | "target"): Column<Setup> => ({
  ...{ header, sortKey: name, numeric: true },
  cell: (setup) => formatPrice(setup[name]),
});

const COLUMNS: Column<Setup>[] = [
  { header: "Asset", sortKey: "symbol", cell: (setup) => <TickerLink {...setup} /> },
  {
    header: "Direction",
    sortKey: "direction",
    cell: ({ direction }) => (
      <Badge tone={direction === "long" ? "good" : "danger"}>{direction === "long" ? "Long" : "Short"}</Badge>
    ),
  },
  { header: "Reward to risk", sortKey: "rr_ratio", numeric: true, cell: ({ rr_ratio }) => rr_ratio.toFixed(2) },
  price("Entry", "entry_price"),
  price("Stop", "stop_loss"),
  price("Target", "target"),
  {
    header: "Composite",
    sortKey: "composite_score",
    numeric: true,
    cell: ({ composite_score }) => <Score score={composite_score} />,
  },
  { header: "Found", sortKey: "detected_at", numeric: true, cell: ({ detected_at }) => <Ago time={detected_at} /> },
];

export function ScannerPage(): ReactNode {
  const [interval] = useInterval();
  const [least, setLeast] = useState("2");
  const [direction, setDirection] = useState<(typeof DIRECTIONS)[number]["value"]>("both");
  const [sort, setSort] = useState("-rr_ratio");
  const query = useApi("GET /api/v1/trades", { query: { interval, min_rr: 0 }, refetchInterval: REFRESH_MS });

  const key = sort.replace("-", "") as keyof Setup;
  const compare = (a: Setup, b: Setup): number =>
    (a[key] === b[key] ? 0 : (a[key] ?? -1) < (b[key] ?? -1) ? -1 : 1) * (sort === key ? 1 : -1);
  const isWanted = (setup: Setup): boolean =>
    setup.rr_ratio >= Number(least) && (direction === "both" || setup.direction === direction);

  return (
    <>
      <PageHeader
        title="Scanner"
        lead="Setups from the last close to the nearest level, with a stop behind the level on the other side. A high ratio says nothing of the odds."
        actions={<IntervalPicker />}
      />
      <Card>
        <div className="flex flex-wrap items-end gap-4">
          <Input
            label="Least reward to risk"
            className="w-44"
            type="number"
            min={0}
            step={0.5}
            value={least}
            onChange={({ target }) => setLeast(target.value)}
          />
          <Segmented label="Direction" options={DIRECTIONS} value={direction} onChange={setDirection} />
        </div>
        <Loaded query={query}>
          {(setups) => (
            <Table
              label="Setups"
              stack={false}
              columns={COLUMNS}
              rows={setups.filter(isWanted).sort(compare)}
              firstRows={50}
              rowKey={(setup) => setup.symbol + setup.direction}
              sort={sort}
              onSort={setSort}
              empty={
                <EmptyState icon={Crosshair} title="No setup is that good">
                  Lower the ratio, or try another interval. An asset needs 30 candles, and a level on each side.
                </EmptyState>
              }
            />
          )}
        </Loaded>
      </Card>
      <NotAdvice />
    </>
  );
}
