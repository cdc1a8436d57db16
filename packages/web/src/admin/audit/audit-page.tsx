import type { Answer } from "@tickwell/client";
import { ScrollText } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useSearchParams } from "wouter";
import { usePages } from "../../api/queries.ts";
import { formatDateTime } from "../../format/times.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input } from "../../ui/field.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Facts } from "../../ui/stat.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { Aside } from "../parts.tsx";
import { summarise } from "./summary.ts";

type Entry = Answer<"GET /admin/audit-log">["data"][number];

const FILTERS = {
  actor: { label: "Who", placeholder: "An email, admin or cli" },
  action: { label: "Action", placeholder: "key, or key.revoked", list: "audit-families" },
  key_id: { label: "Key id" },
  start_date: { label: "From", type: "date" },
  end_date: { label: "To", type: "date" },
};
const FAMILIES = [
  "data",
  "dead_letter",
  "exchange_asset",
  "exchange_feed",
  "job",
  "key",
  "parameters",
  "payment_link",
  "profile",
  "report_parameters",
  "stats",
  "tier",
  "transaction",
  "user",
];

/** The filters are in the address, so that a view can be linked to. */
export function AuditPage(): ReactNode {
  const [query, setQuery] = useSearchParams();
  const filtersIn = (source: URLSearchParams | FormData) =>
    Object.fromEntries(
      Object.keys(FILTERS)
        .map((name) => [name, String(source.get(name) ?? "").trim()])
        .filter(([, value]) => value),
    );
  const filters: Record<string, string> = filtersIn(query);
  const isFiltered = Object.keys(filters).length > 0;
  const entries = usePages("GET /admin/audit-log", { query: { ...filters, limit: "50" } });
  const [opened, open] = useState<Entry>();
  return (
    <>
      <PageHeader title="Audit log" lead="Every change, and who made it. Entries are never deleted. Days are in UTC." />
      <Card>
        <form
          className="grid items-end gap-3 sm:grid-cols-2 lg:grid-cols-5"
          onSubmit={(event) => {
            event.preventDefault();
            setQuery(filtersIn(new FormData(event.currentTarget)), { replace: true });
          }}
        >
          {Object.entries(FILTERS).map(([name, control]) => (
            <Input
              key={`${name} ${filters[name]}`}
              name={name}
              className={name === "actor" ? "sm:max-lg:col-span-2" : ""}
              defaultValue={filters[name]}
              {...control}
            />
          ))}
          <datalist id="audit-families">
            {FAMILIES.map((family) => (
              <option key={family} value={family} />
            ))}
          </datalist>
          <div className="col-span-full flex gap-2">
            <Button type="submit" variant="secondary" size="small">
              Filter
            </Button>
            {isFiltered && (
              <Button variant="ghost" size="small" onClick={() => setQuery({}, { replace: true })}>
                Clear filters
              </Button>
            )}
          </div>
        </form>
      </Card>
      <Card>
        <Loaded query={entries}>
          {(rows) => (
            <Table
              label="Audit log"
              rows={rows}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={ScrollText} title={isFiltered ? "No entry matches" : "Nothing has changed yet"}>
                  {isFiltered
                    ? "Try fewer filters, or a wider range of days."
                    : "Each change to keys, feeds, tiers, users and parameters will be listed here."}
                </EmptyState>
              }
              columns={[
                {
                  header: "Action",
                  cell: ({ action, details }) => (
                    <>
                      {action}
                      <Aside>{summarise(details)}</Aside>
                    </>
                  ),
                },
                { header: "Who", cell: ({ actor }) => <span className="wrap-anywhere">{whoIs(actor)}</span> },
                { header: "When", cell: ({ created_at }) => <Ago time={created_at} /> },
              ]}
              actions={(entry) => (
                <Button variant="secondary" size="small" onClick={() => open(entry)}>
                  Details<span className="sr-only"> of entry {entry.id}</span>
                </Button>
              )}
            />
          )}
        </Loaded>
        <LoadMore query={entries} />
      </Card>
      {opened && <Details entry={opened} onClose={() => open(undefined)} />}
    </>
  );
}

function whoIs(actor: string): string {
  return actor === "admin" ? "The admin key" : actor === "cli" ? "A command" : actor.replace(/^admin:/, "");
}

function Details({
  entry: { action, actor, created_at, api_key_id, details },
  onClose,
}: {
  entry: Entry;
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog wide title={action} onClose={onClose}>
      <Facts facts={{ Who: actor, When: formatDateTime(created_at), ...(api_key_id && { Key: api_key_id }) }} />
      <pre className="rounded-lg bg-code p-3.5 text-xs/5 wrap-anywhere whitespace-pre-wrap text-code-ink">
        {JSON.stringify(details, null, 2)}
      </pre>
      {api_key_id && (
        <ButtonLink to={`/admin/customers?search=${api_key_id}`} variant="secondary">
          Find the key's customer
        </ButtonLink>
      )}
    </Dialog>
  );
}
