import { keepPreviousData } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { IntervalPicker, REFRESH_MS, TickerLink, useInterval } from "../analysis/interval.tsx";
import { capitalised, NoCandles, NotAdvice } from "../analysis/values.tsx";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { Card } from "../ui/card.tsx";
import { Input } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { DIMENSIONS, Score, WEIGHTED } from "./score.tsx";

type Rankings = Answer<"GET /api/v1/rankings">;
type Row = Rankings["rankings"][number];

const COLUMNS: Column<Row>[] = [
  { header: "Rank", cell: ({ rank }) => <span className="text-muted tabular-nums">{rank}</span> },
  { header: "Asset", cell: (row) => <TickerLink {...row} stale={row.composite_stale} /> },
  { header: "Composite", numeric: true, cell: ({ composite_score }) => <Score score={composite_score} /> },
  ...DIMENSIONS.map((name) => ({
    header: capitalised(name),
    numeric: true,
    cell: ({ dimensions }: Row) => dimensions.find(({ dimension }) => dimension === name)?.score.toFixed(0) ?? "–",
  })),
];

export function RankingsPage(): ReactNode {
  const [interval] = useInterval();
  const query = useApi("GET /api/v1/rankings", {
    query: { interval },
    refetchInterval: REFRESH_MS,
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <PageHeader
        title="Rankings"
        lead="Every asset by its composite score, from 0, the most bearish, to 100."
        actions={<IntervalPicker />}
      />
      <Card
        title="Your weights"
        lead="Only their proportions matter. A dimension that an asset lacks is left out of its score."
      >
        <Loaded query={query}>
          {({ weights }) => <WeightsForm key={JSON.stringify(weights)} weights={weights} />}
        </Loaded>
      </Card>
      <Card>
        <Loaded query={query}>
          {({ rankings }) => (
            <Table
              label="Rankings"
              stack={false}
              columns={COLUMNS}
              rows={rankings}
              firstRows={50}
              rowKey={({ symbol }) => symbol}
              empty={<NoCandles />}
            />
          )}
        </Loaded>
      </Card>
      <NotAdvice />
    </>
  );
}

function WeightsForm({ weights }: Pick<Rankings, "weights">): ReactNode {
  return (
    <Form
      submit="Save weights"
      action={(field) =>
        api.call("PUT /api/v1/scores/weights", {
          body: { weights: Object.fromEntries(DIMENSIONS.map((name) => [name, Number(field(name))])) },
        })
      }
      success="Your weights are saved"
      refresh={WEIGHTED}
    >
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-5">
        {DIMENSIONS.map((name) => (
          <Input
            key={name}
            label={capitalised(name)}
            name={name}
            type="number"
            required
            min={0}
            max={1000}
            step="any"
            defaultValue={weights[name]}
          />
        ))}
      </div>
    </Form>
  );
}
