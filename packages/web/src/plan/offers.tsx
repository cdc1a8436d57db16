import type { Body } from "@tickwell/client";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import type { AccountKey } from "../api/current-key.tsx";
import { formatCharge } from "../format/numbers.ts";
import { featuresOf } from "../pricing/plan-features.ts";
import { type Tier, useCatalogue } from "../pricing/queries.ts";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { Segmented } from "../ui/tabs.tsx";
import { useAction } from "../ui/use-action.ts";
import { TROUBLES } from "./current-plan.tsx";

const KINDS = [
  { value: "prices", label: "Price plans" },
  { value: "webhooks", label: "Webhook plans" },
] as const;

export function Offers({ to: key }: { to: AccountKey }): ReactNode {
  const catalogue = useCatalogue();
  const [kind, setKind] = useState<Tier["kind"]>(key.push_interval_seconds === null ? "prices" : "webhooks");
  const checkout = useAction(
    (body: Body<"POST /billing/checkout">) => api.withKeyId(key.id).call("POST /billing/checkout", { body }),
    {
      onSuccess: ({ url }) => location.assign(url),
    },
  );
  const blocked = key.subscription_status in TROUBLES;

  return (
    <Card
      title="Change plan"
      lead="The key stays the same, and unused time on its old plan is credited. To cancel, use the billing portal."
      actions={<Segmented label="Kind of plan" options={KINDS} value={kind} onChange={setKind} />}
    >
      <Loaded query={catalogue}>
        {({ data, lrs_addon }) => {
          const tiers = data.filter(
            (tier) => tier.kind === kind && (tier.checkout_url !== null || tier.tier === key.tier),
          );
          return (
            <>
              {tiers.length === 0 && <Notice>No plans of this kind are on offer just now.</Notice>}
              <ul className="divide-y border-t">
                {tiers.map((tier) => (
                  <Offer
                    key={tier.tier}
                    name={tier.display_name}
                    charge={tier.price}
                    text={featuresOf(tier).join(" · ")}
                  >
                    {tier.tier === key.tier ? (
                      <Badge tone="good">Your plan</Badge>
                    ) : (
                      <Button
                        variant="secondary"
                        size="small"
                        aria-label={`Choose ${tier.display_name}`}
                        disabled={blocked}
                        busy={checkout.input?.tier === tier.tier}
                        onClick={() => checkout.run({ type: "subscription", tier: tier.tier })}
                      >
                        Choose
                      </Button>
                    )}
                  </Offer>
                ))}
                <Offer
                  name="Unlimited reports"
                  charge={lrs_addon.price}
                  text="An add-on for any plan, which lifts its monthly limit on usage reports."
                >
                  {key.report_limit === null ? (
                    <Badge tone="good">Included</Badge>
                  ) : (
                    <Button
                      variant="secondary"
                      size="small"
                      aria-label="Add unlimited reports"
                      disabled={blocked}
                      busy={checkout.input?.type === "lrs-addon"}
                      onClick={() => checkout.run({ type: "lrs-addon" })}
                    >
                      Add
                    </Button>
                  )}
                </Offer>
              </ul>
            </>
          );
        }}
      </Loaded>
    </Card>
  );
}

function Offer({
  name,
  charge,
  text,
  children,
}: {
  name: string;
  charge: Tier["price"];
  text: string;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="grid grid-cols-[1fr_auto] items-center gap-x-6 gap-y-1.5 py-3.5 text-sm last:pb-0 md:grid-cols-[11rem_1fr_5.5rem]">
      <div className="min-w-0">
        <p className="font-semibold wrap-anywhere">{name}</p>
        <p className="tabular-nums">{charge.amount === 0 ? "No charge" : formatCharge(charge)}</p>
      </div>
      <p className="text-pretty text-muted max-md:order-last max-md:col-span-2">{text}</p>
      <div className="text-right">{children}</div>
    </li>
  );
}
