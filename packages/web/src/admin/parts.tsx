import { type ReactNode, useEffect, useState } from "react";
import { formatNumber } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import type { Tone } from "../ui/tones.tsx";

const STATES: [Tone, string[]][] = [
  ["good", ["ok", "up", "live", "active", "success", "shipping"]],
  ["warning", ["degraded", "connecting", "waiting", "past_due", "paused", "shedding"]],
  ["danger", ["down", "misconfigured", "refusing", "error", "unpaid", "disputed"]],
];

/** "past_due" is "Past due". */
export function inWords(name: string): string {
  return name === "ok" ? "Healthy" : name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/** One of the API's words for a state, in its colour. */
export function State({ is }: { is: string }): ReactNode {
  return (
    <Badge dot tone={STATES.find(([, states]) => states.includes(is))?.[0]}>
      {inWords(is)}
    </Badge>
  );
}

/** A second, quieter line of a table's cell. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  return <div className="mt-0.5 text-xs font-normal wrap-anywhere text-muted">{children}</div>;
}

export function Code({ children }: { children: ReactNode }): ReactNode {
  return <code className="text-[0.8125rem] wrap-anywhere">{children}</code>;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${formatNumber(Number((bytes / 1000 ** power).toPrecision(3)))} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

export function formatLimit(limit: number | null): string {
  return limit === null ? "No limit" : formatNumber(limit);
}

/** `text`, once the typing has paused. */
export function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), 250);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}
