import { decimalsOf } from "@tickwell/core/money";
import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { formatCount } from "../../format/numbers.ts";
import { Input, Select } from "../../ui/field.tsx";
import { type Fields, FormDialog } from "../../ui/form.tsx";
import { readNumber, requireNumber } from "../typed-numbers.ts";
import type { Tier } from "./tiers-page.tsx";

/** `blank` is what an empty field means, where it may be empty. `initial` is what a new tier starts with. */
type Numbers = Partial<
  Record<keyof Tier, { label: string; blank?: string; initial?: number; hint?: string; decimals?: number }>
>;

const GROUPS: Record<string, Numbers> = {
  Limits: {
    query_limit: { label: "Requests a month", blank: "No limit", initial: 10_000 },
    rate_limit_qps: { label: "Requests a second", initial: 5, hint: "0 is no limit." },
    burst_limit: { label: "Burst", initial: 0, hint: "0 is a second's worth." },
    min_wait_seconds: { label: "Least wait, in seconds", initial: 0, decimals: 3 },
    report_limit: { label: "Reports a month", blank: "No limit", initial: 10 },
    priority: { label: "Priority", initial: 1, hint: "Under overload, 0 goes first and 2 last." },
  },
  "Streams, pushes and alerts": {
    max_streams: { label: "Open streams", blank: "No limit", initial: 1 },
    stream_max_assets: { label: "Assets a stream", initial: 10 },
    stream_interval_ms: { label: "Ms between updates", initial: 1000 },
    push_interval_seconds: { label: "Seconds between pushes", blank: "No pushes" },
    push_max_assets: { label: "Assets a push", blank: "No pushes" },
    max_alerts: { label: "Active alerts", initial: 10 },
  },
};

interface Props {
  /** Undefined for a new one. */
  tier: Tier | undefined;
  taken: string[];
  currency: string | undefined;
  onClose: () => void;
}

export function TierDialog({ tier, taken, currency, onClose }: Props): ReactNode {
  const decimals = decimalsOf(currency ?? "");

  async function save(field: Fields): Promise<{ isRepriced: boolean }> {
    const name = tier?.tier ?? field("tier").trim().toLowerCase();
    if (!tier && taken.includes(name)) throw new Error(`There is already a tier called ${name}.`);
    const numbers = Object.values(GROUPS)
      .flatMap((group) => Object.entries(group))
      .map(([column, { label, blank, decimals }]) => [
        column,
        (blank ? readNumber : requireNumber)(label, field(column), decimals),
      ]);
    const price = readNumber("Price", field("price"), decimals);
    const terms = {
      ...Object.fromEntries(numbers),
      display_name: field("display_name").trim(),
      description: field("description").trim(),
      display_order: requireNumber("Place on the page", field("display_order")),
      ...(currency && {
        price_amount: price === null ? null : Math.round(price * 10 ** decimals),
        price_interval: field("price_interval"),
      }),
    };
    const edited = Object.fromEntries(
      Object.entries(terms).filter(([column, value]) => value !== tier?.[column as keyof Tier]),
    );
    const saved = await api.call("POST /admin/tiers/save", { body: { ...edited, tier: name } });
    return { isRepriced: Boolean(saved.price_amount) && ("price_amount" in edited || "price_interval" in edited) };
  }

  return (
    <FormDialog
      wide
      title={tier ? `Edit ${tier.display_name}` : "Add a tier"}
      submit={tier ? "Save tier" : "Add tier"}
      action={save}
      confirm={
        tier?.active_keys
          ? {
              title: `Change ${tier.display_name}?`,
              text: `It applies at once to ${formatCount(tier.active_keys, "key")}.`,
              action: "Change tier",
              harmless: true,
            }
          : undefined
      }
      success={({ isRepriced }) =>
        isRepriced ? "Saved. Run “tickwell stripe setup” for Stripe to charge the new price." : "The tier was saved."
      }
      refresh={["GET /admin/tiers"]}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-3">
        <Input
          code
          name="tier"
          label="Name"
          required
          disabled={Boolean(tier)}
          defaultValue={tier?.tier}
          hint={!tier && "It cannot be changed or deleted."}
        />
        <Input name="display_name" label="Display name" maxLength={100} defaultValue={tier?.display_name} />
        <Input
          name="display_order"
          label="Place on the page"
          inputMode="numeric"
          defaultValue={tier?.display_order ?? 1000}
        />
        <Input
          name="description"
          label="Description"
          maxLength={500}
          className="sm:col-span-3"
          defaultValue={tier?.description}
        />
        {currency && (
          <>
            <Input
              name="price"
              label={`Price in ${currency.toUpperCase()}`}
              inputMode="decimal"
              placeholder="Not for sale"
              className="sm:col-span-2"
              hint="Stripe charges the old price until you run “tickwell stripe setup”."
              defaultValue={
                typeof tier?.price_amount === "number" ? (tier.price_amount / 10 ** decimals).toFixed(decimals) : ""
              }
            />
            <Select name="price_interval" label="Paid" defaultValue={tier?.price_interval}>
              <option value="month">Monthly</option>
              <option value="year">Yearly</option>
              <option value="once">Once</option>
            </Select>
          </>
        )}
      </div>
      {Object.entries(GROUPS).map(([title, group]) => (
        <fieldset key={title} className="grid grid-cols-2 gap-4 pt-3 sm:grid-cols-3">
          <legend className="w-full border-t pt-4 font-semibold">{title}</legend>
          {Object.entries(group).map(([column, { label, blank, initial, hint }]) => (
            <Input
              key={column}
              name={column}
              label={label}
              hint={hint}
              inputMode="decimal"
              placeholder={blank}
              defaultValue={(tier ? tier[column as keyof Tier] : initial) ?? ""}
            />
          ))}
        </fieldset>
      ))}
    </FormDialog>
  );
}
