import type { ReactNode } from "react";

/** A row of `Stat`s: two across on a phone, and as many as fit elsewhere. */
export function Stats({ children }: { children: ReactNode }): ReactNode {
  return (
    <dl className="grid grid-cols-2 gap-3 sm:grid-cols-[repeat(auto-fit,minmax(10rem,1fr))] sm:gap-4">{children}</dl>
  );
}

/** One headline figure. It belongs inside `Stats`. */
export function Stat({ label, value, hint }: { label: string; value: ReactNode; hint?: ReactNode }): ReactNode {
  // A long figure is set smaller, since one that broke across lines would be misread. A digit is some 0.62 em wide.
  const fontSize = typeof value === "string" ? `clamp(0.6em, ${100 / 0.62 / value.length}cqi, 1em)` : undefined;
  return (
    <div className="card @container min-w-0 p-4">
      <dt className="text-sm text-muted">{label}</dt>
      <dd className="mt-1 text-xl font-semibold tracking-tight wrap-anywhere tabular-nums sm:text-2xl">
        <span style={{ fontSize }}>{value}</span>
      </dd>
      {hint && <dd className="mt-1 text-xs text-muted">{hint}</dd>}
    </div>
  );
}

/** Names and their values, a line each. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className="space-y-2.5 text-sm">
      {Object.entries(facts).map(([name, value]) => (
        <div key={name} className="flex justify-between gap-6">
          <dt className="shrink-0 text-muted">{name}</dt>
          <dd className="min-w-0 text-right font-medium wrap-anywhere">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** How much of a limit is used. It turns amber at four fifths, and red when it is full. */
export function Meter({ label, used, limit }: { label: string; used: number; limit: number }): ReactNode {
  const share = limit > 0 ? Math.min(1, used / limit) : 1;
  const colour = share === 1 ? "bg-danger" : share >= 0.8 ? "bg-warning" : "bg-accent";
  return (
    // biome-ignore lint/a11y/useSemanticElements: browsers do not let a <meter> be styled alike.
    <div
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={limit}
      aria-valuenow={Math.min(used, limit)}
      className="h-1.5 overflow-hidden rounded-full bg-line"
    >
      <div
        className={`h-full rounded-full ${colour} ${used > 0 ? "min-w-1" : ""}`}
        style={{ width: `${share * 100}%` }}
      />
    </div>
  );
}
