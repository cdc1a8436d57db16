import { useInfiniteQuery } from "@tanstack/react-query";
import { Bell, Plus, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { type AccountKey, KeyPicker, WithKey } from "../api/current-key.tsx";
import { formatCount } from "../format/numbers.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { SecretDialog } from "../ui/secret-dialog.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { Ago } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { ALERTS, type Alert, lineOf, REFRESH_MS, State } from "./alert.tsx";
import { AttemptsDialog } from "./attempts-dialog.tsx";
import { NewAlert } from "./new-alert.tsx";

const PAGE_ROWS = 50;
/** By their `is_active`. */
const FILTERS = [
  { value: "all", label: "All" },
  { value: "true", label: "Waiting" },
  { value: "false", label: "Fired" },
] as const;

const COLUMNS: Column<Alert>[] = [
  { header: "Alert", cell: lineOf },
  { header: "Status", cell: (alert) => <State alert={alert} /> },
  {
    header: "Sent to",
    freeText: true,
    cell: ({ webhook_url }) => (
      <span title={webhook_url} className="line-clamp-2 text-muted">
        {webhook_url}
      </span>
    ),
  },
  { header: "Created", wideOnly: true, cell: ({ created_at }) => <Ago time={created_at} /> },
  { header: "Fired", cell: ({ triggered_at }) => <Ago time={triggered_at} never="Not yet" /> },
];

export function AlertsPage(): ReactNode {
  return (
    <>
      <PageHeader
        title="Alerts"
        lead="One signed webhook when a price crosses your line, checked on every trade. They spend no quota."
        actions={<KeyPicker />}
      />
      <WithKey>{(key) => <Alerts apiKey={key} />}</WithKey>
    </>
  );
}

function Alerts({ apiKey: { id: keyId, max_alerts } }: { apiKey: AccountKey }): ReactNode {
  const client = api.withKeyId(keyId);
  const [filter, setFilter] = useState<(typeof FILTERS)[number]["value"]>("all");
  const [isCreating, setCreating] = useState(false);
  const [secret, setSecret] = useState<string>();
  const [opened, setOpened] = useState<Alert>();
  // This list is a bare array, and its cursor the last id, so `usePages` cannot follow it.
  const query = useInfiniteQuery({
    queryKey: [ALERTS, keyId, filter],
    queryFn: ({ pageParam: cursor, signal }) =>
      client.call(ALERTS, {
        query: { limit: `${PAGE_ROWS}`, cursor, is_active: filter === "all" ? undefined : filter },
        signal,
      }),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: (page) => page[PAGE_ROWS - 1]?.id,
    select: ({ pages }) => pages.flat(),
    refetchInterval: ({ state }) => REFRESH_MS * (state.data?.pages.length ?? 1),
  });
  const remove = useAction(({ id }: Alert) => client.call("DELETE /api/v1/alerts/{id}", { path: { id } }), {
    confirm: (alert) => ({
      title: "Delete this alert?",
      text: `${lineOf(alert)} ${alert.is_active ? "will never fire" : "goes with its attempts, and is not sent again"}. This cannot be undone.`,
      action: "Delete alert",
    }),
    success: "Alert deleted",
    refresh: [ALERTS],
  });

  const actions = (alert: Alert): ReactNode => (
    <>
      {!alert.is_active && (
        <Button
          variant="secondary"
          size="small"
          aria-label={`Attempts of ${lineOf(alert)}`}
          onClick={() => setOpened(alert)}
        >
          Attempts
        </Button>
      )}
      <Button
        variant="ghost"
        size="small"
        icon={Trash2}
        aria-label={`Delete ${lineOf(alert)}`}
        busy={remove.input?.id === alert.id}
        onClick={() => remove.run(alert)}
      />
    </>
  );
  const empty = (
    <EmptyState
      icon={Bell}
      title={{ all: "No alerts yet", true: "No alert is waiting", false: "No alert has fired" }[filter]}
    >
      Press New alert, choose an asset and a price, and your server hears of it the moment that the price gets there.
    </EmptyState>
  );

  return (
    <>
      <Card
        title="Your alerts"
        lead={`This key can have ${formatCount(max_alerts, "alert")} waiting. Each fires once.`}
        actions={
          <>
            <Segmented label="Show" options={FILTERS} value={filter} onChange={setFilter} />
            <Button size="small" icon={Plus} onClick={() => setCreating(true)}>
              New alert
            </Button>
          </>
        }
      >
        <Loaded query={query}>
          {(rows) => (
            <Table
              label="Alerts"
              columns={COLUMNS}
              rows={rows}
              rowKey={({ id }) => id}
              actions={actions}
              empty={empty}
            />
          )}
        </Loaded>
        <LoadMore query={query} />
      </Card>
      {isCreating && (
        <NewAlert
          keyId={keyId}
          url={query.data?.[0]?.webhook_url}
          onSecret={setSecret}
          onClose={() => setCreating(false)}
        />
      )}
      {secret && <SecretDialog secret={secret} onClose={() => setSecret(undefined)} />}
      {opened && <AttemptsDialog keyId={keyId} alert={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
