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

/** Upgrades, the add-on and the billing portal, which all belong to one key. */
export function ExistingKey({ catalogue }: { catalogue?: Catalogue }): ReactNode {
  const offers = catalogue ? offersIn(catalogue) : [];
  const [pasted, setPasted] = useState("");
  const [chosen, setChosen] = useState<string>();
  const offer = offers.find(({ label }) => label === chosen) ?? offers[0];

  const leave = useMutation({
    async mutationFn({ to, body }: { to: "checkout" | "portal"; body: object }) {
      const key = keyIn(pasted);
      if (key === undefined) throw new Error("Paste your API key first. It starts with tw_.");
      return await post<{ url: string }>(`/billing/${to}`, body, key);
    },
    onSuccess: ({ url }) => location.assign(url),
  });
  const leavingFor = leave.isPending ? leave.variables.to : undefined;

  return (
    <div className="card grid gap-x-14 p-5 sm:p-9 lg:grid-cols-2">
      <Section
        id="billing"
        title="Already have a key?"
        lead="Move it to another plan, add unlimited usage reports, or see its invoices and payment method. The key itself stays the same."
      >
        {catalogue?.portal_url && (
          <p className="mb-7 text-sm text-muted lg:mb-0">
            No key at hand?{" "}
            <a href={catalogue.portal_url} className="link">
              Open billing with your email
            </a>
          </p>
        )}
      </Section>
      <form
        className="min-w-0 space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          if (offer) leave.mutate({ to: "checkout", body: offer.order });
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
        {offer && (
          <Field label="Plan or add-on">
            {(id) => (
              <div className="relative">
                <select
                  id={id}
                  className="control appearance-none truncate pr-9"
                  value={offer.label}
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
        )}
        {leave.error && <Notice tone="danger">{leave.error.message}</Notice>}
        <div className="flex flex-col gap-3 pt-1 sm:flex-row">
          {offer && (
            <Button type="submit" busy={leavingFor === "checkout"}>
              Continue to checkout
            </Button>
          )}
          <Button
            variant="secondary"
            busy={leavingFor === "portal"}
            onClick={() => leave.mutate({ to: "portal", body: {} })}
          >
            Manage billing
          </Button>
        </div>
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
