import type { Answer } from "@tickwell/client";
import { Banknote, Repeat } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useApi } from "../../api/queries.ts";
import { formatAmount, formatNumber } from "../../format/numbers.ts";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Stat, Stats } from "../../ui/stat.tsx";
import { Table } from "../../ui/table.tsx";
import { Segmented } from "../../ui/tabs.tsx";
import { KINDS, Transactions } from "./transactions.tsx";

type Revenue = Answer<"GET /admin/revenue">;
type Sums = { name: string; gross: number; returned: number; net: number };

const SPANS = ["3", "12", "24"].map((value) => ({ value, label: `${value} months` }));
const MONTH = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", month: "short", year: "numeric" });

export function RevenuePage(): ReactNode {
  const [months, setMonths] = useState("12");
  const [chosen, choose] = useState<string>();
  const revenue = useApi("GET /admin/revenue", { query: { months }, placeholderData: (before) => before });
  const currencies = revenue.data?.currencies ?? [];
  // Amounts in different currencies cannot be compared, so the first shown is the one paid in most months.
  // Only a tie goes to the larger figure.
  const monthsPaid = ({ by_month }: Revenue["currencies"][number]) => by_month.filter(({ gross }) => gross > 0).length;
  const shown =
    currencies.find(({ currency }) => currency === chosen) ??
    currencies.toSorted((a, b) => monthsPaid(b) - monthsPaid(a) || b.gross - a.gross)[0];
  return (
    <>
      <PageHeader
        title="Revenue"
        lead="By UTC month, before Stripe's fees. Each currency is counted on its own."
        actions={
          <>
            {shown && currencies.length > 1 && (
              <Segmented
                label="Currency"
                value={shown.currency}
                onChange={choose}
                options={currencies.map(({ currency }) => ({ value: currency, label: currency.toUpperCase() }))}
              />
            )}
            <Segmented label="Period" value={months} onChange={setMonths} options={SPANS} />
          </>
        }
      />
      <Loaded query={revenue}>
        {({ subscriptions }) => (
          <>
            {shown ? (
              <InOneCurrency {...shown} />
            ) : (
              <Card>
                <EmptyState icon={Banknote} title={`No payments in these ${months} months`}>
                  To sell plans, give the tiers their prices and run “tickwell stripe setup”.
                </EmptyState>
              </Card>
            )}
            <Subscriptions rows={subscriptions} />
          </>
        )}
      </Loaded>
      <Transactions />
    </>
  );
}

function InOneCurrency({
  currency,
  gross,
  returned,
  net,
  by_month,
  by_type,
  by_tier,
}: Revenue["currencies"][number]): ReactNode {
  const money = (amount: number) => formatAmount({ amount, currency });
  // Months before the first payment say nothing.
  const sinceFirst = by_month.slice(by_month.findIndex((month) => month.gross !== 0 || month.returned !== 0));
  return (
    <>
      <Stats>
        <Stat label="Net this month" value={money(by_month.at(-1)?.net ?? 0)} />
        <Stat label={`Net in ${by_month.length} months`} value={money(net)} />
        <Stat label="Paid" value={money(gross)} />
        <Stat label="Refunds and disputes" value={money(returned)} />
      </Stats>
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Breakdown
          title="By month"
          header="Month"
          money={money}
          rows={sinceFirst.toReversed().map((row) => ({ ...row, name: MONTH.format(new Date(row.month)) }))}
        />
        <div className="min-w-0 space-y-6">
          <Breakdown
            title="By type"
            header="Type"
            money={money}
            rows={by_type.map((row) => ({ ...row, name: KINDS[row.type] }))}
          />
          {by_tier.length > 0 && (
            <Breakdown
              title="Plans by tier"
              header="Tier"
              money={money}
              rows={by_tier.map((row) => ({ ...row, name: row.tier }))}
            />
          )}
        </div>
      </div>
    </>
  );
}

function Breakdown({
  title,
  header,
  rows,
  money,
}: {
  title: string;
  header: string;
  rows: Sums[];
  money: (amount: number) => string;
}): ReactNode {
  const most = Math.max(1, ...rows.map(({ net }) => Math.abs(net)));
  const bar = ({ name, net }: Sums) => (
    <div className="w-32 space-y-1.5 sm:w-44">
      <div>{name}</div>
      <div
        className={`h-1 rounded-full ${net < 0 ? "bg-danger" : "bg-accent"}`}
        style={{ width: `${(100 * Math.abs(net)) / most}%` }}
      />
    </div>
  );
  return (
    <Card title={title}>
      <Table
        label={title}
        stack={false}
        rows={rows}
        rowKey={({ name }) => name}
        columns={[
          { header, cell: bar },
          {
            header: "Returned",
            numeric: true,
            wideOnly: true,
            cell: ({ returned }) => <span className="text-muted">{returned === 0 ? "–" : money(returned)}</span>,
          },
          { header: "Net", numeric: true, cell: ({ net }) => <span className="font-medium">{money(net)}</span> },
        ]}
      />
    </Card>
  );
}

function Subscriptions({ rows }: { rows: Revenue["subscriptions"] }): ReactNode {
  return (
    <Card
      title="Subscriptions"
      lead={`${formatNumber(rows.reduce((sum, { active }) => sum + active, 0))} active now, in all currencies.`}
    >
      <Table
        label="Subscriptions"
        rows={rows}
        rowKey={({ type, tier }) => `${type} ${tier}`}
        empty={
          <EmptyState icon={Repeat} title="No subscriptions">
            Plans, add-ons and donations that renew will be counted here.
          </EmptyState>
        }
        columns={[
          { header: "To", cell: ({ type, tier }) => (tier ? `${KINDS[type]}: ${tier}` : KINDS[type]) },
          { header: "Active", numeric: true, cell: ({ active }) => formatNumber(active) },
          { header: "Of those, ending", numeric: true, cell: ({ ending }) => formatNumber(ending) },
          { header: "Unpaid or paused", numeric: true, cell: ({ behind }) => formatNumber(behind) },
        ]}
      />
    </Card>
  );
}
