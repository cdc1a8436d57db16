import type { LucideIcon } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId } from "react";
import { Panel } from "./panel.tsx";

interface Props<Value> {
  /** For screen readers. */
  label: string;
  options: readonly { value: Value; label: string; icon?: LucideIcon }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** `children` is the chosen tab's content. */
export function Tabs<Value extends string>({
  label,
  options,
  value,
  onChange,
  children,
}: Props<Value> & { children: ReactNode }): ReactNode {
  const id = useId();
  const chosen = options.findIndex((option) => option.value === value);

  function move(event: KeyboardEvent): void {
    const target = { ArrowLeft: chosen - 1, ArrowRight: chosen + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const tab = event.currentTarget.children[(target + options.length) % options.length] as HTMLElement;
    tab.focus();
    tab.click();
  }

  return (
    <div>
      <div role="tablist" aria-label={label} onKeyDown={move} className="flex gap-5 overflow-x-auto border-b">
        {options.map((option, place) => (
          <button
            key={option.value}
            type="button"
            role="tab"
            id={`${id}-${place}`}
            aria-selected={place === chosen}
            aria-controls={id}
            tabIndex={place === chosen ? 0 : -1}
            onClick={() => onChange(option.value)}
            className="min-h-10 cursor-pointer border-b-2 border-transparent text-sm font-medium whitespace-nowrap text-muted -outline-offset-2 transition-colors hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {option.label}
          </button>
        ))}
      </div>
      <div role="tabpanel" id={id} aria-labelledby={`${id}-${chosen}`} className="mt-5 space-y-6">
        <Panel key={value}>{children}</Panel>
      </div>
    </div>
  );
}

/** One of a few, side by side: a range of days, say. An option with an icon shows only that. */
export function Segmented<Value extends string | number>({ label, options, value, onChange }: Props<Value>): ReactNode {
  const name = useId();
  return (
    <div role="radiogroup" aria-label={label} className="inline-flex max-w-full flex-wrap rounded-lg bg-sunken p-0.5">
      {options.map(({ icon: Icon, ...option }) => (
        <label
          key={option.value}
          title={Icon && option.label}
          className="relative grid min-h-8 place-items-center min-w-8 rounded-md px-1.5 text-sm font-medium text-muted transition-colors hover:text-ink sm:px-2.5 has-checked:bg-surface has-checked:text-ink has-checked:shadow-card"
        >
          <input
            type="radio"
            name={name}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
            className="absolute inset-0 size-full cursor-pointer appearance-none rounded-md"
          />
          {Icon && <Icon className="size-4" />}
          <span className={Icon && "sr-only"}>{option.label}</span>
        </label>
      ))}
    </div>
  );
}
