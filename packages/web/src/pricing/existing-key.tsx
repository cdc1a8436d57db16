import { type ReactNode, useState } from "react";
import { apiWithKey } from "../api/client.ts";
import { formatCharge } from "../format/numbers.ts";
import { keyIn } from "../keys/pasted-key.ts";
import { Button } from "../ui/button.tsx";
import { Input, Options, Select } from "../ui/field.tsx";
import { Notice } from "../ui/notice.tsx";
import { Section } from "../ui/section.tsx";
import { useAction } from "../ui/use-action.ts";
import type { Catalogue } from "./queries.ts";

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

  const leave = useAction(
    async (order: Offer["order"] | "portal") => {
      const key = keyIn(pasted);
      if (key === undefined) throw new Error("Paste your API key first. It starts with tw_.");
      const client = apiWithKey(key);
      return await (order === "portal"
        ? client.call("POST /billing/portal")
        : client.call("POST /billing/checkout", { body: order }));
    },
    { inline: true, onSuccess: ({ url }) => location.assign(url) },
  );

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
          if (offer) leave.run(offer.order);
        }}
      >
        <Input
          code
          label="API key"
          placeholder="tw_…"
          value={pasted}
          onChange={(event) => setPasted(event.target.value)}
        />
        {offer && (
          <Select label="Plan or add-on" value={offer.label} onChange={(event) => setChosen(event.target.value)}>
            <Options of={offers.map(({ label }) => label)} />
          </Select>
        )}
        {leave.error && <Notice tone="danger">{leave.error.message}</Notice>}
        <div className="flex flex-col gap-3 pt-1 sm:flex-row">
          {offer && (
            <Button type="submit" busy={leave.busy && leave.input !== "portal"}>
              Continue to checkout
            </Button>
          )}
          <Button variant="secondary" busy={leave.input === "portal"} onClick={() => leave.run("portal")}>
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
