// How this browser shows signals. What is sent, and where, is each channel's own setting.
import type { ComponentProps, ReactNode } from "react";
import { Card } from "../ui/card.tsx";
import { Options, Select } from "../ui/field.tsx";
import { useStored } from "../ui/stored.ts";
import { EXCHANGES } from "./exchanges.ts";
import type { Signal } from "./parts.tsx";

/** The lowest first. */
const FILTERS = { LOW: "Any confidence", MEDIUM: "Medium and up", HIGH: "High and up", SNIPER: "Sniper only" };
const HOLDS = { "15": "15 minutes", "30": "30 minutes", "60": "1 hour", "120": "2 hours", hold: "The whole hold" };

const PREFERENCES = {
  confidence: { options: FILTERS, usual: "LOW" },
  exchange: {
    options: Object.fromEntries(Object.entries(EXCHANGES).map(([name, { label }]) => [name, label])),
    usual: "coinbase",
  },
  reminder: { options: HOLDS, usual: "hold" },
};
type Preference = keyof typeof PREFERENCES;

export function usePreference(name: Preference): [string, (value: string) => void] {
  const [stored, store] = useStored(`signal-${name}`);
  const { options, usual } = PREFERENCES[name];
  return [stored !== null && Object.hasOwn(options, stored) ? stored : usual, store];
}

export function useConfidenceFilter(): (signal: Signal) => boolean {
  const [[least], order] = [usePreference("confidence"), Object.keys(FILTERS)];
  return ({ confidence }) => order.indexOf(confidence) >= order.indexOf(least);
}

export function ConfidenceSelect(props: ComponentProps<typeof Select>): ReactNode {
  return (
    <Select {...props}>
      <Options of={FILTERS} />
    </Select>
  );
}

export function PreferencesCard(): ReactNode {
  return (
    <Card title="Signal cards" lead="This browser remembers these.">
      <div className="grid gap-4 sm:grid-cols-3">
        <Choice name="confidence" label="Show" />
        <Choice
          name="exchange"
          label="Exchange"
          hint="If it does not list an asset, the card links to one that does."
        />
        <Choice name="reminder" label="Remind me to exit after" hint="Or sooner, at the target or the stop." />
      </div>
    </Card>
  );
}

function Choice({ name, ...labels }: { name: Preference; label: string; hint?: string }): ReactNode {
  const [value, choose] = usePreference(name);
  return (
    <Select {...labels} value={value} onChange={({ target }) => choose(target.value)}>
      <Options of={PREFERENCES[name].options} />
    </Select>
  );
}
