import type { Answer } from "@tickwell/client";
import { ReceiptText } from "lucide-react";
import type { ReactNode } from "react";
import { KEYS, nameOf } from "../api/current-key.tsx";
import { useApi, usePages } from "../api/queries.ts";
import { formatAmount } from "../format/numbers.ts";
import { formatDate } from "../format/times.ts";
import { usePlanName } from "../pricing/queries.ts";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { type Column, Table } from "../ui/table.tsx";

type Payment = Answer<"GET /api/v1/account/payments">["data"][number];

const ITEMS: Record<Payment["type"], string> = {
  subscription: "Plan",
  "lrs-addon": "Unlimited reports",
  donation: "Donation",
  refund: "Refund",
  chargeback: "Chargeback",
};

export function Payments(): ReactNode {
  const payments = usePages("GET /api/v1/account/payments", { query: { limit: 20 } });
  const keys = useApi(KEYS).data?.data;
  const planName = usePlanName();

  function keyOf({ api_key_id }: Payment): string {
    const key = keys?.find(({ id }) => id === api_key_id);
    return key ? nameOf(key) : "–";
  }

  const columns: Column<Payment>[] = [
    {
      header: "Item",
      cell: ({ type, tier }) => (type === "subscription" && tier ? `${planName(tier)} plan` : ITEMS[type]),
    },
    { header: "Key", cell: keyOf, wideOnly: true },
    { header: "Date", cell: ({ created_at }) => formatDate(created_at) },
    { header: "Amount", cell: (payment) => formatAmount(payment), numeric: true },
  ];
  return (
    <Card title="Payments" lead="For all of your keys. Invoices are in the billing portal.">
      <Loaded query={payments}>
        {(rows) => (
          <Table
            label="Payments"
            stack={false}
            columns={columns}
            rows={rows}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={ReceiptText} title="No payments yet">
                Choose a paid plan for a key, and each payment will be listed here.
              </EmptyState>
            }
          />
        )}
      </Loaded>
      <LoadMore query={payments} />
    </Card>
  );
}
