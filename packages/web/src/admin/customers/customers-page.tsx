import { Plus, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link, useRoute, useSearchParams } from "wouter";
import { usePages } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { formatDate } from "../../format/times.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Search } from "../../ui/field.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Aside, useSettled } from "../parts.tsx";
import { CustomerPage } from "./customer-page.tsx";
import { NewKeyDialog } from "./key-dialogs.tsx";

export function CustomersPage(): ReactNode {
  const [, one] = useRoute("/admin/customers/:id");
  return one ? <CustomerPage id={one.id} /> : <CustomerList />;
}

function CustomerList(): ReactNode {
  const [query] = useSearchParams();
  const [typed, setTyped] = useState(query.get("search") ?? "");
  // Proxies log URLs, so of a whole key only its prefix is sent.
  const search = useSettled(typed.replace(/.*?(tw_[\w-]{6})[\w-]{16,}.*/, "$1"));
  const customers = usePages("GET /admin/customers", { query: { search, limit: "50" } });
  const [isCreating, setIsCreating] = useState(false);
  return (
    <>
      <PageHeader
        title="Customers"
        lead="Everyone who has a key, a purchase or an account."
        actions={
          <Button icon={Plus} onClick={() => setIsCreating(true)}>
            Create key
          </Button>
        }
      />
      <Card>
        <Search
          label="Search customers"
          placeholder="Search by email, name or key"
          className="max-w-sm"
          value={typed}
          onChange={setTyped}
        />
        <Loaded query={customers}>
          {(rows) => (
            <Table
              label="Customers"
              rows={rows}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={Users} title={search ? "No customer matches" : "No customers yet"}>
                  {search
                    ? "Try part of an email, or paste one of their keys."
                    : "Create a key for someone, or wait for the first to register."}
                </EmptyState>
              }
              columns={[
                {
                  header: "Customer",
                  cell: ({ id, email, name }) => (
                    <>
                      <Link to={`/admin/customers/${id}`} className="link wrap-anywhere no-underline">
                        {email}
                      </Link>
                      {name && <Aside>{name}</Aside>}
                    </>
                  ),
                },
                {
                  header: "Tiers",
                  cell: ({ tiers }) => (
                    <div className="flex flex-wrap gap-1 max-sm:justify-end">
                      {tiers.length === 0 ? "–" : tiers.map((tier) => <Badge key={tier}>{tier}</Badge>)}
                    </div>
                  ),
                },
                { header: "Keys", numeric: true, cell: (row) => formatNumber(row.active_keys) },
                { header: "Requests this month", numeric: true, cell: (row) => formatNumber(row.used) },
                { header: "Since", numeric: true, wideOnly: true, cell: (row) => formatDate(row.created_at) },
              ]}
            />
          )}
        </Loaded>
        <LoadMore query={customers} />
      </Card>
      {isCreating && <NewKeyDialog onClose={() => setIsCreating(false)} />}
    </>
  );
}
