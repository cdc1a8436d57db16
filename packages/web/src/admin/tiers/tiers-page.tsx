import type { Answer } from "@tickwell/client";
import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useApi } from "../../api/queries.ts";
import { formatCharge, formatNumber } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Aside, formatLimit } from "../parts.tsx";
import { TierDialog } from "./tier-dialog.tsx";

export type Tier = Answer<"GET /admin/tiers/{tier}">;

export function TiersPage(): ReactNode {
  const tiers = useApi("GET /admin/tiers");
  // Without it a price cannot be read, so prices are left alone.
  const setting = useApi("GET /admin/parameters").data?.data.find(({ name }) => name === "billing_currency")?.value;
  const currency = typeof setting === "string" ? setting : undefined;
  const [editing, setEditing] = useState<Tier | "new">();

  function priceOf({ price_amount: amount, price_interval: interval }: Tier): ReactNode {
    if (amount === null) return <span className="text-muted">Not for sale</span>;
    return amount === 0 ? "Free" : currency ? formatCharge({ amount, currency, interval }) : "–";
  }

  return (
    <>
      <PageHeader
        title="Tiers"
        lead="The limits and the price of each plan. A change applies at once to every key on the tier."
        actions={
          <Button icon={Plus} onClick={() => setEditing("new")}>
            Add tier
          </Button>
        }
      />
      <Card>
        <Loaded query={tiers}>
          {({ data }) => (
            <Table
              label="Tiers"
              rows={data}
              rowKey={({ tier }) => tier}
              columns={[
                {
                  header: "Tier",
                  cell: ({ tier, display_name }) => (
                    <>
                      {display_name}
                      <Aside>{tier}</Aside>
                    </>
                  ),
                },
                { header: "Price", cell: priceOf },
                { header: "Requests a month", numeric: true, cell: (tier) => formatLimit(tier.query_limit) },
                { header: "A second", numeric: true, cell: (tier) => formatLimit(tier.rate_limit_qps || null) },
                {
                  header: "Pushes",
                  numeric: true,
                  wideOnly: true,
                  cell: ({ push_interval_seconds: seconds }) => (seconds === null ? "–" : `Every ${seconds} s`),
                },
                { header: "Keys", numeric: true, cell: (tier) => formatNumber(tier.active_keys) },
              ]}
              actions={(tier) => (
                <Button
                  variant="secondary"
                  size="small"
                  aria-label={`Edit ${tier.display_name}`}
                  onClick={() => setEditing(tier)}
                >
                  Edit
                </Button>
              )}
            />
          )}
        </Loaded>
      </Card>
      {editing && (
        <TierDialog
          tier={editing === "new" ? undefined : editing}
          taken={tiers.data?.data.map(({ tier }) => tier) ?? []}
          currency={currency}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
