import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Section } from "../ui/section.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { PlanCard } from "./plan-card.tsx";
import type { Catalogue, Tier } from "./queries.ts";

const TWO_COLUMNS = "grid gap-4 sm:grid-cols-2";
const FOUR_COLUMNS = `${TWO_COLUMNS} lg:grid-cols-4`;

export function Plans({ catalogue }: { catalogue: UseQueryResult<Catalogue> }): ReactNode {
  const { data, error, refetch } = catalogue;
  const ofKind = (kind: Tier["kind"]) => data?.data.filter((tier) => tier.kind === kind) ?? [];

  return (
    <>
      <Section
        id="plans"
        title="Plans"
        lead="Every plan gets the same prices. Choose by how often you ask, and see your key as soon as the payment is in."
      >
        {data ? (
          <Cards tiers={ofKind("prices")} grid={FOUR_COLUMNS} canRegister={data.open_registration} />
        ) : error ? (
          <div className="space-y-4">
            <Notice tone="danger">The plans could not be loaded. {error.message}</Notice>
            <Button variant="secondary" onClick={() => refetch()}>
              Try again
            </Button>
          </div>
        ) : (
          <div role="status" aria-label="Loading the plans" className={FOUR_COLUMNS}>
            {[1, 2, 3, 4].map((place) => (
              <Skeleton key={place} className="h-88 rounded-2xl" />
            ))}
          </div>
        )}
      </Section>
      {ofKind("webhooks").length > 0 && (
        <Section id="webhook-plans" title="Webhook plans" lead="Priced by how many assets you follow, and how often.">
          <Cards tiers={ofKind("webhooks")} grid={TWO_COLUMNS} />
        </Section>
      )}
    </>
  );
}

function Cards({
  tiers,
  grid,
  canRegister = false,
}: {
  tiers: Tier[];
  grid: string;
  canRegister?: boolean;
}): ReactNode {
  if (tiers.length === 0) return <Notice>No plans are on offer just now.</Notice>;
  return (
    <div className={grid}>
      {tiers.map((tier) => (
        <PlanCard key={tier.tier} tier={tier} canRegister={canRegister} />
      ))}
    </div>
  );
}
