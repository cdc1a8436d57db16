import type { Answer } from "@tickwell/client";
import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import type { AccountKey } from "../api/current-key.tsx";
import { useApi } from "../api/queries.ts";
import { formatCount, formatEvery, formatNumber } from "../format/numbers.ts";
import { formatDate } from "../format/times.ts";
import { KeyStatus } from "../keys/key-status.tsx";
import { usePlanName } from "../pricing/queries.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { Facts, Meter } from "../ui/stat.tsx";
import { useAction } from "../ui/use-action.ts";

type Purchase = Answer<"GET /api/v1/account/purchases">["data"][number];

/** While a key has one of these, it can buy nothing. */
export const TROUBLES: Partial<Record<AccountKey["subscription_status"], string>> = {
  past_due:
    "The last payment failed, and the key stops working once the grace period is over. Update your payment method in the billing portal.",
  unpaid: "The key is blocked until its invoice is paid. Pay it in the billing portal.",
  paused: "The subscription is paused, and the key is blocked until it is resumed.",
  disputed: "A payment is disputed, and the key is blocked until that is settled.",
};

export function CurrentPlan({ of: key }: { of: AccountKey }): ReactNode {
  const planName = usePlanName();
  const purchases = useApi("GET /api/v1/account/purchases");
  const portal = useAction(() => api.withKeyId(key.id).call("POST /billing/portal"), {
    onSuccess: ({ url }) => location.assign(url),
  });
  const bought = purchases.data?.data.filter(({ api_key_id }) => api_key_id === key.id);
  const trouble = TROUBLES[key.subscription_status];

  return (
    <Card
      title="Current plan"
      actions={
        // A key that nothing was bought for has no portal.
        (purchases.isError || Boolean(bought?.length)) && (
          <Button variant="secondary" size="small" icon={ExternalLink} busy={portal.busy} onClick={() => portal.run()}>
            Open billing portal
          </Button>
        )
      }
    >
      {trouble && <Notice tone="warning">{trouble}</Notice>}
      <div className="grid gap-x-12 gap-y-6 md:grid-cols-2">
        <div className="min-w-0 space-y-2 text-sm">
          <p className="flex flex-wrap items-center gap-3">
            <span className="text-2xl font-semibold tracking-tight wrap-anywhere">{planName(key.tier)}</span>
            <KeyStatus of={key} />
          </p>
          <Loaded query={purchases} skeleton={<Skeleton className="h-5 w-40 rounded" />}>
            {() => (
              <Terms
                running={bought?.filter(({ status, type }) => status !== "canceled" && type !== "donation") ?? []}
              />
            )}
          </Loaded>
          <p className="pt-3 tabular-nums">
            {key.query_limit === null
              ? formatCount(key.used, "request")
              : `${formatNumber(key.used)} of ${formatCount(key.query_limit, "request")}`}{" "}
            this month
          </p>
          {key.query_limit !== null && <Meter label="Quota used" used={key.used} limit={key.query_limit} />}
        </div>
        <Facts
          facts={{
            "Rate limit":
              key.rate_limit_qps === 0
                ? "None"
                : `${formatNumber(key.rate_limit_qps)} a second, in bursts of ${formatNumber(key.burst_limit)}`,
            "Usage reports": key.report_limit === null ? "Unlimited" : `${formatNumber(key.report_limit)} a month`,
            "Live streams": key.max_streams === null ? "Unlimited" : formatNumber(key.max_streams),
            "Price alerts": formatNumber(key.max_alerts),
            Pushes:
              key.push_interval_seconds === null
                ? "None"
                : `${formatCount(key.push_max_assets, "asset")}, ${formatEvery(key.push_interval_seconds)}`,
          }}
        />
      </div>
    </Card>
  );
}

function Terms({ running }: { running: Purchase[] }): ReactNode {
  if (running.length === 0) return <p className="text-muted">Nothing is charged for this key.</p>;
  return running.map((purchase) => (
    <p key={purchase.id} className="text-muted">
      {purchase.type === "lrs-addon" ? "The reports add-on" : "The plan"} {termOf(purchase)}.
    </p>
  ));
}

function termOf({ status, cancel_at, current_period_end, created_at }: Purchase): string {
  if (cancel_at) return `ends on ${formatDate(cancel_at)}`;
  if (status !== "active") return `is ${status.replace("_", " ")}`;
  return current_period_end ? `renews on ${formatDate(current_period_end)}` : `was bought on ${formatDate(created_at)}`;
}
