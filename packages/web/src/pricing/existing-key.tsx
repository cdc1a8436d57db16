import { useMutation } from "@tanstack/react-query";
import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";
import { post } from "../api/request.ts";
import type { Catalogue } from "../api/types.ts";
import { formatCharge } from "../format/numbers.ts";
import { keyIn } from "../keys/pasted-key.ts";
import { Button } from "../ui/button.tsx";
import { Field } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { Section } from "../ui/section.tsx";

interface Offer {
  label: string;
  order: { type: "subscription"; tier: string } | { type: "lrs-addon" };
}

/** Upgrades and the add-on, which are bought for one key. */
export function ExistingKey({ catalogue }: { catalogue: Catalogue }): ReactNode {
  const offers = offersIn(catalogue);
  const [pasted, setPasted] = useState("");
  const [chosen, setChosen] = useState<string>();
  const offer = offers.find(({ label }) => label === chosen) ?? offers[0];

  const checkout = useMutation({
    async mutationFn(order: Offer["order"]) {
      const key = keyIn(pasted);
      if (key === undefined) throw new Error("Paste your API key first. It starts with tw_.");
      return await post<{ url: string }>("/billing/checkout", order, key);
    },
    onSuccess: ({ url }) => location.assign(url),
  });

  return (
    <div className="card grid gap-x-14 p-5 sm:p-9 lg:grid-cols-2">
      <Section
        id="billing"
        title="Already have a key?"
        lead="Move it to another plan, or add unlimited usage reports. The key itself stays the same."
      >
        {catalogue.portal_url && (
          <p className="mb-7 text-sm text-muted lg:mb-0">
            For invoices, your card or a cancellation,{" "}
            <a href={catalogue.portal_url} className="link">
              open the billing portal
            </a>
            .
          </p>
        )}
      </Section>
      <form
        className="min-w-0 space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          if (offer) checkout.mutate(offer.order);
        }}
      >
        <Field label="API key">
          {(id) => (
            <input
              id={id}
              className="control font-mono"
              placeholder="tw_…"
              autoComplete="off"
              autoCapitalize="none"
              spellCheck={false}
              value={pasted}
              onChange={(event) => setPasted(event.target.value)}
            />
          )}
        </Field>
        <Field label="Plan or add-on">
          {(id) => (
            <div className="relative">
              <select
                id={id}
                className="control appearance-none truncate pr-9"
                value={offer?.label}
                onChange={(event) => setChosen(event.target.value)}
              >
                {offers.map(({ label }) => (
                  <option key={label}>{label}</option>
                ))}
              </select>
              <ChevronDown className="pointer-events-none absolute top-3.5 right-3 size-4 text-muted" />
            </div>
          )}
        </Field>
        {checkout.error && <Notice tone="danger">{checkout.error.message}</Notice>}
        <Button type="submit" busy={checkout.isPending} className="max-sm:w-full">
          Continue to checkout
        </Button>
      </form>
    </div>
  );
}

function offersIn({ data, lrs_addon }: Catalogue): Offer[] {
  const plans = data
    .filter((tier) => tier.checkout_url !== null)
    .map(({ tier, display_name, price }): Offer => {
      return { label: `${display_name}, ${formatCharge(price)}`, order: { type: "subscription", tier } };
    });
  return [
    ...plans,
    { label: `Unlimited reports add-on, ${formatCharge(lrs_addon.price)}`, order: { type: "lrs-addon" } },
  ];
}
