import { Coins, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatCount } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Search, Switch, Textarea } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { Table } from "../../ui/table.tsx";
import { readMappings } from "./pasted-mappings.ts";
import type { Mapping } from "./queries.ts";

const FIRST_ROWS = 6;

export function AssetMap({
  mappings,
  onChange,
}: {
  mappings: Mapping[];
  onChange: (mappings: Mapping[]) => void;
}): ReactNode {
  const [search, setSearch] = useState("");
  const [isAdding, setIsAdding] = useState(false);
  const found = mappings.filter(({ asset }) => asset.includes(search.trim().toUpperCase()));
  const edit = (row: Mapping, change: Partial<Mapping>) =>
    onChange(mappings.map((one) => (one === row ? { ...one, ...change } : one)));

  async function add(text: string): Promise<void> {
    const added = readMappings(text);
    onChange([...added, ...mappings.filter(({ asset }) => !added.some((one) => one.asset === asset))]);
    setSearch("");
  }

  return (
    <Card
      title="Asset map"
      lead={`${formatCount(mappings.length, "asset")}, each with its symbol exactly as trade frames spell it.`}
      actions={
        <>
          {mappings.length > FIRST_ROWS && (
            <Search
              label="Find an asset"
              placeholder="Find an asset"
              className="w-36"
              value={search}
              onChange={setSearch}
            />
          )}
          <Button variant="secondary" icon={Plus} onClick={() => setIsAdding(true)}>
            Add assets
          </Button>
        </>
      }
    >
      <Table
        label="Asset map"
        rows={found}
        firstRows={FIRST_ROWS}
        rowKey={({ asset }) => asset}
        empty={
          <EmptyState icon={Coins} title={mappings.length === 0 ? "No assets yet" : "No asset matches"}>
            Add the assets to subscribe to. A list can be pasted from a spreadsheet.
          </EmptyState>
        }
        columns={[
          { header: "Asset", cell: ({ asset }) => asset },
          {
            header: "Symbol",
            cell: (row) => (
              <Input
                code
                hideLabel
                label={`Symbol of ${row.asset}`}
                className="max-sm:w-40"
                value={row.exchange_symbol}
                onChange={(event) => edit(row, { exchange_symbol: event.target.value })}
              />
            ),
          },
          {
            header: "REST symbol",
            cell: (row) => (
              <Input
                code
                hideLabel
                label={`REST symbol of ${row.asset}`}
                className="max-sm:w-40"
                placeholder="The same"
                value={row.rest_symbol ?? ""}
                onChange={(event) => edit(row, { rest_symbol: event.target.value || null })}
              />
            ),
          },
          {
            header: "On",
            cell: (row) => (
              <Switch
                hideLabel
                label={`${row.asset} is on`}
                checked={row.enabled}
                onChange={() => edit(row, { enabled: !row.enabled })}
              />
            ),
          },
        ]}
        actions={(row) => (
          <Button
            variant="ghost"
            size="small"
            icon={Trash2}
            aria-label={`Remove ${row.asset}`}
            onClick={() => onChange(mappings.filter((one) => one !== row))}
          />
        )}
      />
      {mappings.length > FIRST_ROWS && (
        <Button variant="ghost" size="small" onClick={() => onChange([])}>
          Remove all
        </Button>
      )}
      {isAdding && (
        <FormDialog
          title="Add assets"
          submit="Add to the map"
          action={(field) => add(field("lines"))}
          onClose={() => setIsAdding(false)}
        >
          <Textarea
            code
            required
            name="lines"
            label="One on each line"
            rows={8}
            placeholder={"BTC, BTC/USD, XBTUSD\nETH, ETH/USD"}
            hint="The asset, its symbol, and its REST symbol if that differs. An asset that is already in the map is replaced."
          />
        </FormDialog>
      )}
    </Card>
  );
}
