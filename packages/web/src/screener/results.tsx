import { keepPreviousData } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import { Download, SearchX, X } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { REFRESH_MS, TickerLink } from "../analysis/interval.tsx";
import { LivePrice, LivePrices } from "../analysis/live-price.tsx";
import { type Field, formatValue, NoCandles } from "../analysis/values.tsx";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { formatCount } from "../format/numbers.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Select } from "../ui/field.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { save } from "../ui/save-file.ts";
import { type Column, Table } from "../ui/table.tsx";
import { useAction } from "../ui/use-action.ts";
import { FieldOptions } from "./builder.tsx";
import type { Filter } from "./draft.ts";

const SCREEN = "POST /api/v1/screening/filter";
const PAGE = 50;
const MAX_ROWS = 1000;
/** So that a number is not screened for at each of its digits. */
const TYPING_MS = 200;

type Row = Answer<typeof SCREEN>["data"][number];

interface Props {
  filter: Filter;
  fields: Field[];
  onChange: (change: Partial<Pick<Filter, "sort" | "fields">>) => void;
}

export function Results({ filter, fields, onChange }: Props): ReactNode {
  const [limit, setLimit] = useState(PAGE);
  const body = useSettled({ ...filter, limit });
  const query = useApi(SCREEN, { body, refetchInterval: REFRESH_MS, placeholderData: keepPreviousData });
  const download = useAction(async () => {
    const response = await api.download(SCREEN, { body: { ...filter, format: "csv" } });
    save(new File([await response.blob()], `tickwell-screen-${filter.interval}.csv`));
  });
  const fieldOf = (name: string) => fields.find((field) => field.name === name) as Field;
  const { total = 0, screened = 0, columns = [], next_cursor } = query.data ?? {};

  const shown: Column<Row>[] = [
    { header: "Asset", sortKey: "symbol", cell: (row) => <TickerLink {...row} /> },
    { header: "Live price", numeric: true, cell: ({ symbol }) => <LivePrice symbol={symbol} /> },
    ...columns.map(fieldOf).map(({ name, label, unit }) => ({
      header: label,
      sortKey: name,
      numeric: true,
      cell: (row: Row) => formatValue(row[name], unit),
    })),
  ];
  return (
    <Card
      title="Results"
      lead={
        query.data && (
          <span role="status">
            {total} of {formatCount(screened, "asset")}, by their newest closed candle
          </span>
        )
      }
      actions={
        <Button variant="secondary" size="small" icon={Download} busy={download.busy} onClick={() => download.run()}>
          Export CSV
        </Button>
      }
    >
      <div className="flex flex-wrap items-center gap-2">
        <Select
          label="Add a column"
          hideLabel
          className="w-44"
          value=""
          onChange={({ target }) => onChange({ fields: [...filter.fields, target.value as Field["name"]] })}
        >
          <option value="">Add a column…</option>
          <FieldOptions fields={fields.filter(({ name }) => !columns.includes(name))} />
        </Select>
        {filter.fields.map((name) => (
          <Button
            key={name}
            variant="ghost"
            size="small"
            icon={X}
            aria-label={`Remove the column ${fieldOf(name).label}`}
            onClick={() => onChange({ fields: filter.fields.filter((each) => each !== name) })}
          >
            {fieldOf(name).label}
          </Button>
        ))}
      </div>
      <Loaded query={query}>
        {({ data }) => (
          <LivePrices>
            <Table
              label="Results"
              stack={false}
              columns={shown}
              rows={data}
              rowKey={({ symbol }) => symbol}
              sort={filter.sort}
              onSort={(sort) => onChange({ sort })}
              empty={
                screened === 0 ? (
                  <NoCandles />
                ) : (
                  <EmptyState icon={SearchX} title="No asset passes">
                    Loosen a condition, or match any of them. A value that needs more history than an asset has never
                    passes.
                  </EmptyState>
                )
              }
            />
          </LivePrices>
        )}
      </Loaded>
      <LoadMore
        query={{
          hasNextPage: Boolean(next_cursor) && limit < MAX_ROWS,
          isFetchingNextPage: query.isPlaceholderData,
          fetchNextPage: () => setLimit(limit + 2 * PAGE),
        }}
      />
    </Card>
  );
}

function useSettled<Value>(value: Value): Value {
  const json = JSON.stringify(value);
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(JSON.parse(json)), TYPING_MS);
    return () => clearTimeout(timer);
  }, [json]);
  return settled;
}
