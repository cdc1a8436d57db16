import type { Answer } from "@tickwell/client";
import { Receipt } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { usePages } from "../../api/queries.ts";
import { formatAmount } from "../../format/numbers.ts";
import { formatDate, formatDateTime } from "../../format/times.ts";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { Aside } from "../parts.tsx";

type Transaction = Answer<"GET /admin/transactions">["data"][number];

export const KINDS: Record<Transaction["type"], string> = {
  subscription: "Plan",
  "lrs-addon": "Reports add-on",
  donation: "Donation",
  refund: "Refund",
  chargeback: "Chargeback",
};

const CUSTOMER: Column<Transaction> = {
  header: "Customer",
  cell: ({ customer_id, email }) => (
    <Link to={`/admin/customers/${customer_id}`} className="link wrap-anywhere no-underline">
      {email}
    </Link>
  ),
};

/** Everyone's, or one customer's. */
export function Transactions({ customerId }: { customerId?: string }): ReactNode {
  const transactions = usePages("GET /admin/transactions", { query: { customer_id: customerId, limit: "20" } });
  return (
    <Card title="Transactions">
      <Loaded query={transactions}>
        {(rows) => (
          <Table
            label="Transactions"
            rows={rows}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={Receipt} title="No transactions yet">
                Each payment, refund and chargeback will be listed here as Stripe reports it.
              </EmptyState>
            }
            columns={[
              {
                header: "For",
                cell: ({ type, tier, stripe_id }) => (
                  <>
                    {KINDS[type]}
                    {tier && `: ${tier}`}
                    <Aside>{stripe_id}</Aside>
                  </>
                ),
              },
              ...(customerId ? [] : [CUSTOMER]),
              {
                header: "Date",
                cell: ({ created_at }) => (
                  <time dateTime={created_at} title={formatDateTime(created_at)}>
                    {formatDate(created_at)}
                  </time>
                ),
              },
              {
                header: "Amount",
                numeric: true,
                cell: (row) => (
                  <span className={row.amount < 0 ? "text-danger" : "font-medium"}>{formatAmount(row)}</span>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      <LoadMore query={transactions} />
    </Card>
  );
}
