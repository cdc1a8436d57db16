import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { formatAmount, formatInterval } from "../format/numbers.ts";
import { ButtonLink } from "../ui/button.tsx";
import { track } from "../visits/beacon.ts";
import { featuresOf } from "./plan-features.ts";
import type { Tier } from "./queries.ts";

interface Props {
  tier: Tier;
  /** Whether anyone can get a free key. */
  canRegister: boolean;
}

/** A plan that is paid once stands apart, in a row of its own. */
export function PlanCard({ tier, canRegister }: Props): ReactNode {
  const { display_name, description, price } = tier;
  const wide = price.interval === "once" && price.amount > 0;
  const layout = wide
    ? "col-span-full border-accent/40 bg-linear-to-r from-accent-soft to-surface to-60% lg:grid-cols-[auto_auto_1fr_auto] lg:items-center lg:gap-x-8"
    : "row-span-4 grid-rows-subgrid";
  const columns = wide ? "sm:grid-cols-2" : tier.kind === "webhooks" ? "lg:grid-cols-2" : "";

  return (
    <article aria-label={display_name} className={`card grid gap-y-5 p-5 sm:p-6 ${layout}`}>
      <div className="min-w-0 wrap-break-word">
        <h3 className="text-lg font-semibold tracking-tight">{display_name}</h3>
        <p className="mt-0.5 text-sm text-muted">{description}</p>
      </div>
      <p className="text-sm text-muted">
        <span className="mr-0.5 text-4xl font-semibold tracking-tight text-ink">
          {formatAmount(price, { short: true })}
        </span>{" "}
        {price.amount > 0 && <span className="whitespace-nowrap">{formatInterval(price.interval)}</span>}
      </p>
      <ul className={`grid content-start gap-x-4 gap-y-2.5 text-sm ${columns}`}>
        {featuresOf(tier).map((feature) => (
          <li key={feature} className="flex gap-2">
            <Check className="mt-0.5 size-4 shrink-0 text-accent" />
            {feature}
          </li>
        ))}
      </ul>
      <div
        className="grid"
        onClickCapture={({ target }) => (target as Element).closest("a") && track("plan_chosen", tier.tier)}
      >
        <Choose tier={tier} canRegister={canRegister} />
      </div>
    </article>
  );
}

function Choose({ tier, canRegister }: Props): ReactNode {
  if (tier.tier === "free" && canRegister) {
    return (
      <ButtonLink to="/free" variant="secondary">
        Get a free key
      </ButtonLink>
    );
  }
  if (tier.checkout_url !== null) {
    return (
      <ButtonLink href={tier.checkout_url} variant={tier.kind === "prices" ? "primary" : "secondary"}>
        Choose {tier.display_name}
      </ButtonLink>
    );
  }
  return (
    <p className="grid min-h-11 place-items-center rounded-lg border border-dashed px-2 text-center text-xs text-muted">
      {tier.price.amount === 0 ? "Ask the operator for a free key" : "Cannot be bought here just now"}
    </p>
  );
}
