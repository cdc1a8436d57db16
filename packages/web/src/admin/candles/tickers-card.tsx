import type { Answer } from "@tickwell/client";
import { MessageSquarePlus, Plus, RefreshCw, SearchX, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { TickerLink } from "../../analysis/interval.tsx";
import { api, patientApi } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { matcherOf } from "../../market/rows.ts";
import { useFetchHistory } from "../../ticker/fetch-history.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Search, Textarea } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";

const TICKERS = "GET /api/v1/tickers";

const COLUMNS: Column<Answer<typeof TICKERS>[number]>[] = [
  { header: "Asset", cell: (ticker) => <TickerLink {...ticker} /> },
  {
    header: "Candles from",
    cell: ({ on_feed, has_import }) => (
      <div className="flex gap-1.5">
        {on_feed && <Badge>Feeds</Badge>}
        {has_import && <Badge tone="info">Import</Badge>}
        {!on_feed && !has_import && <Badge tone="warning">Fetches only</Badge>}
      </div>
    ),
  },
];

export function TickersCard(): ReactNode {
  const query = useApi(TICKERS);
  const [search, setSearch] = useState("");
  const [isAdding, setAdding] = useState(false);
  const [postingFor, setPostingFor] = useState<string>();
  const fetchHistory = useFetchHistory();
  const remove = useAction(
    (symbol: string) => patientApi.call("DELETE /api/v1/tickers/{symbol}", { path: { symbol } }),
    {
      confirm: (symbol) => ({
        title: `Delete ${symbol}?`,
        text: "All its candles go, imported ones too, and it gets no new ones. Its price is not affected.",
        action: "Delete ticker",
      }),
      success: (_result, symbol) => `${symbol} is deleted`,
      refresh: [TICKERS],
    },
  );
  const matches = matcherOf(search);
  const found = query.data?.filter(({ symbol, name }) => matches({ asset: symbol, name: name ?? "" })) ?? [];

  return (
    <Card
      title="Tickers"
      lead="The assets that candles are kept for. Every asset on a feed is one."
      actions={
        <Button variant="secondary" size="small" icon={Plus} onClick={() => setAdding(true)}>
          Add ticker
        </Button>
      }
    >
      <Search
        label="Search tickers"
        placeholder="Search by name or ticker"
        className="sm:w-64"
        value={search}
        onChange={setSearch}
      />
      <Loaded query={query}>
        {() => (
          <Table
            label="Tickers"
            columns={COLUMNS}
            rows={found}
            firstRows={15}
            rowKey={({ symbol }) => symbol}
            empty={
              <EmptyState icon={SearchX} title="No ticker matches">
                Add it, or import a file of its candles.
              </EmptyState>
            }
            actions={({ symbol }) => (
              <>
                <Button
                  variant="ghost"
                  size="small"
                  icon={RefreshCw}
                  aria-label={`Fetch ${symbol}`}
                  busy={fetchHistory.input === symbol}
                  onClick={() => fetchHistory.run(symbol)}
                >
                  Fetch
                </Button>
                <Button
                  variant="ghost"
                  size="small"
                  icon={MessageSquarePlus}
                  aria-label={`Post news of ${symbol}`}
                  onClick={() => setPostingFor(symbol)}
                >
                  Post news
                </Button>
                <Button
                  variant="ghost"
                  size="small"
                  icon={Trash2}
                  aria-label={`Delete ${symbol}`}
                  busy={remove.input === symbol}
                  onClick={() => remove.run(symbol)}
                />
              </>
            )}
          />
        )}
      </Loaded>
      {isAdding && (
        <FormDialog
          title="Add a ticker"
          submit="Add"
          action={(field) => api.call("POST /api/v1/tickers", { body: { symbol: field("symbol") } })}
          success={({ symbol }) => `${symbol} is added`}
          refresh={[TICKERS]}
          onSuccess={({ symbol }) => setSearch(symbol)}
          onClose={() => setAdding(false)}
        >
          <Input
            label="Ticker"
            name="symbol"
            code
            required
            placeholder="GNO"
            hint="It need not be on a feed. Then fetch its history, or import it."
          />
        </FormDialog>
      )}
      {postingFor && (
        <FormDialog
          title={`Post news of ${postingFor}`}
          lead="It is scored by its words, and counts in the asset's sentiment for three days."
          submit="Post"
          action={(field) =>
            api.call("POST /api/v1/sentiment/{symbol}", {
              path: { symbol: postingFor },
              body: { text: field("text"), url: field("url") },
            })
          }
          success={({ classification }) => `Posted, and read as ${classification}`}
          onClose={() => setPostingFor(undefined)}
        >
          <Textarea label="Headline" name="text" required maxLength={2000} />
          <Input label="Link" name="url" type="url" code hint="Optional." />
        </FormDialog>
      )}
    </Card>
  );
}
